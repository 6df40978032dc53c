/** Compiles a profile's snapshot, element by element as the base model is, and keeps what it adds to that model. */
import { asString, type JsonObject } from "../json/json-value";
import type { ElementDefinition } from "../model/definitions";
import type { Model } from "../model/model";
import {
  compileElement,
  helpOf,
  type SourceElement,
  type StructureDefinition,
  typeCode,
} from "../model/structure-definition";
import { spelledOut } from "../words/labels";
import { withoutVersion } from "./claims";
import type { Discriminator, ElementRule, Profile, ProfileType } from "./definitions";
import { baseTypeAt } from "./profile-set";

interface ProfileElement extends SourceElement {
  readonly sliceName?: string;
  readonly mustSupport?: boolean;
  readonly maxLength?: number;
  readonly slicing?: {
    readonly discriminator?: readonly Discriminator[];
    readonly rules?: string;
    readonly ordered?: boolean;
  };
}

export interface ProfileDefinition extends StructureDefinition {
  readonly version?: string;
  readonly title?: string;
  readonly snapshot?: { readonly element: readonly ProfileElement[] };
}

export interface Base {
  readonly model: Model;
  readonly invariantKeys: ReadonlySet<string>;
}

interface Node {
  readonly source: ProfileElement;
  readonly children: Node[];
  readonly slices: Node[];
}

const DEEPEST_PATH = 24;
const nodeOf = (source: ProfileElement): Node => ({ source, children: [], slices: [] });
/** STU3 writes a choice's type into the path, so its slices do not share the path of what they slice. */
const isSliceOf = ({ path }: ProfileElement, sliced: string): boolean =>
  path === sliced || (sliced.endsWith("[x]") && path.startsWith(sliced.slice(0, -3)));

/** A snapshot lists elements depth first, each slice after the element that it slices. */
function treeOf(first: ProfileElement, rest: readonly ProfileElement[]): Node {
  const root = nodeOf(first);
  const open = [root];
  for (const source of rest) {
    const depth = source.path.split(".").length - 1;
    const parent = open[depth - 1];
    if (!parent || depth > DEEPEST_PATH) throw new Error(`Its element ${source.path} is out of place.`);
    const node = nodeOf(source);
    const { sliceName } = source;
    let sliced = parent.children.at(-1);
    if (sliceName === undefined || !sliced || !isSliceOf(source, sliced.source.path)) {
      const isLoneSlice = sliceName !== undefined && /[eE]xtension$/.test(source.path);
      sliced = isLoneSlice ? nodeOf({ path: source.path }) : undefined;
      parent.children.push(sliced ?? node);
    }
    const resliced = sliced?.slices.findLast((slice) => sliceName?.startsWith(`${slice.source.sliceName}/`));
    (resliced ?? sliced)?.slices.push(node);
    open.splice(depth, open.length, node);
  }
  return root;
}

function typesOf({ type = [] }: ProfileElement, element: ElementDefinition, model: Model): ProfileType[] {
  return [...new Set(type.map(typeCode))].map((code) => {
    const variants = type.filter((variant) => typeCode(variant) === code);
    const own = element.types.find((candidate) => candidate.code === code)?.profile;
    const profiles = variants
      .flatMap(({ profile }) => profile ?? [])
      .map(withoutVersion)
      .filter((url) => !baseTypeAt(model, url) && !url.endsWith(`/${own ?? "SimpleQuantity"}`));
    const targets = variants.flatMap(({ targetProfile }) => targetProfile ?? []).map(withoutVersion);
    return { code, ...(profiles.length > 0 && { profiles }), ...(targets.length > 0 && { targets }) };
  });
}

function narrows(types: readonly ProfileType[], element: ElementDefinition, model: Model): boolean {
  if (element.choice && types.length < element.types.length) return true;
  return types.some(({ code, profiles, targets }) => {
    const own = element.types.find((type) => type.code === code);
    if (profiles || (!own && model.type(code)?.kind === "resource")) return true;
    const targetTypes = targets?.map((url) => baseTypeAt(model, url));
    if (!targetTypes || targetTypes.includes("Resource")) return false;
    return targetTypes.includes(undefined) || targetTypes.length !== own?.targets?.length;
  });
}

function presetOf(source: object): ElementRule["preset"] {
  const [name, value] = Object.entries(source as JsonObject).find(([key]) => /^(fixed|pattern)[A-Z]/.test(key)) ?? [];
  if (name === undefined || value === undefined || value === null) return undefined;
  return { key: name.replace(/^(fixed|pattern)/, ""), value, ...(name.startsWith("fixed") && { isExact: true }) };
}

function invariantsOf({ constraint = [] }: ProfileElement, { model, invariantKeys }: Base): ElementRule["invariants"] {
  const added = constraint.flatMap(({ key, human, expression, severity, source }) => {
    if (typeof key !== "string" || typeof expression !== "string") return [];
    const isBase = source ? baseTypeAt(model, source) || source.endsWith("/SimpleQuantity") : invariantKeys.has(key);
    // A warning without a source cannot be told from the specification's own advice.
    if (isBase || (severity !== "error" && !source)) return [];
    return [
      { key, human: String(human ?? key), expression, ...(severity !== "error" && { isWarning: true as const }) },
    ];
  });
  return added.length > 0 ? added : undefined;
}

const defined = <Shape extends object>(shape: Shape): Shape =>
  Object.fromEntries(Object.entries(shape).filter(([, value]) => value !== undefined)) as Shape;
const unlessEmpty = <Item>(items: Item[]): Item[] | undefined => (items.length > 0 ? items : undefined);
const countOf = (value: unknown): number | undefined => (/^\d{1,9}$/.test(String(value)) ? Number(value) : undefined);

function childRules({ children }: Node, typeName: string, base: Base): ElementRule[] | undefined {
  const { model } = base;
  const rules = children.flatMap((child) => {
    const { path } = child.source;
    const name = path.slice(path.lastIndexOf(".") + 1).replace("[x]", "");
    const element = model.element(typeName, name) ?? model.property(typeName, name)?.element;
    if (!element && (name === "value" || child.source.max === "0")) return [];
    if (!element) throw new Error(`FHIR ${model.version} has no element ${path}.`);
    const rule = ruleOf(child, element, base);
    return Object.keys(rule).length > 1 ? [rule] : [];
  });
  return unlessEmpty(rules);
}

function ruleOf(node: Node, element: ElementDefinition, base: Base, sliced?: Node): ElementRule {
  const isSlice = sliced !== undefined;
  const { model } = base;
  const { source } = node;
  const { binding } = compileElement(source, undefined);
  const types = typesOf(source, element, model);
  const [min = 0, max] = [countOf(source.min), countOf(source.max)];
  const [own] = element.types;
  const isBackbone = model.type(own?.code ?? "")?.kind === "backbone";
  const typeName = (isBackbone ? own?.code : types.length === 1 ? types[0]?.code : undefined) ?? own?.code ?? "Element";
  const isRebound = binding?.valueSet !== element.binding?.valueSet || binding?.strength !== element.binding?.strength;
  const slices = unlessEmpty(node.slices.map((slice) => ruleOf(slice, element, base, node)));
  return defined({
    name: element.name,
    sliceName: isSlice ? String(source.sliceName) : undefined,
    short: isSlice && source.short !== sliced.source.short ? asString(source.short) : undefined,
    min: min > Number(!isSlice && Boolean(element.required)) ? min : undefined,
    max: max === 0 || element.repeats ? max : undefined,
    mustSupport: source.mustSupport === true || undefined,
    types: !isBackbone && types.length > 0 && (isSlice || narrows(types, element, model)) ? types : undefined,
    preset: presetOf(source),
    maxLength: countOf(source.maxLength),
    binding: isRebound ? binding : undefined,
    invariants: invariantsOf(source, base),
    children: childRules(node, typeName, base),
    slices,
    discriminators:
      slices && source.slicing?.discriminator?.map(({ type, path }) => ({ type: `${type}`, path: `${path}` })),
    isClosed: (slices && source.slicing?.rules === "closed") || undefined,
    isOrdered: (slices && source.slicing?.ordered === true) || undefined,
  });
}

/** Throws where the definition cannot be used, with a sentence that says why. */
export function compileProfile(definition: ProfileDefinition, base: Base, guide: string | undefined): Profile {
  const { url, type } = definition;
  const [first, ...rest] = definition.snapshot?.element ?? [];
  if (!first) throw new Error("It has no snapshot. Ask its publisher for a copy that has one.");
  if (!base.model.type(type)) throw new Error(`FHIR ${base.model.version} has no type called ${type}.`);
  const title = asString(definition.title) ?? spelledOut(definition.name);
  const { short, definition: text } = helpOf(first);
  return defined({
    url,
    version: asString(definition.version),
    title,
    guide: guide ?? title,
    type,
    help: type === "Extension" ? { short: String(short), definition: String(text) } : undefined,
    root: defined({
      name: type,
      invariants: invariantsOf(first, base),
      children: childRules(treeOf(first, rest), type, base),
    }),
  });
}
