/** Compiles HL7's StructureDefinitions into the model. Pure, so that it serves the build and the tests alike. */
import type {
  Binding,
  ElementDefinition,
  ElementType,
  ExtensionDefinition,
  ExtensionRule,
  ExtensionShape,
  Help,
  Invariant,
  Structures,
  TypeDefinition,
} from "./definitions";

interface SourceExtension {
  readonly url: string;
  readonly valueString?: string;
  readonly valueUrl?: string;
  readonly valueUri?: string;
}

interface SourceType {
  readonly code?: string;
  readonly extension?: readonly SourceExtension[];
  readonly profile?: string | readonly string[];
  readonly targetProfile?: string | readonly string[];
}

export interface SourceElement {
  readonly id?: string;
  readonly path: string;
  readonly fixedUri?: string;
  readonly constraint?: readonly (Partial<Invariant> & { readonly severity: string; readonly source?: string })[];
  readonly min?: number;
  readonly max?: string;
  readonly short?: string;
  readonly definition?: string;
  readonly type?: readonly SourceType[];
  readonly contentReference?: string;
  readonly isModifier?: boolean;
  readonly representation?: readonly string[];
  readonly binding?: {
    readonly strength: Binding["strength"];
    readonly valueSet?: string;
    readonly valueSetUri?: string;
    readonly valueSetReference?: { readonly reference: string };
  };
}

/** The parts of a StructureDefinition that are read here, in any version. */
export interface StructureDefinition {
  readonly url: string;
  readonly name: string;
  readonly type: string;
  readonly kind: string;
  readonly abstract?: boolean;
  readonly derivation?: string;
  readonly baseDefinition?: string;
  readonly context?: readonly (string | { readonly expression: string })[];
  readonly contextInvariant?: readonly string[];
  readonly differential?: { readonly element: readonly SourceElement[] };
  readonly snapshot?: { readonly element: readonly SourceElement[] };
}

const KINDS: Readonly<Record<string, TypeDefinition["kind"]>> = {
  "primitive-type": "primitive",
  "complex-type": "datatype",
  resource: "resource",
};

const lastSegment = (url: string): string => url.slice(url.lastIndexOf("/") + 1);
const parentPath = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf(".")));
const withoutChoiceMark = (path: string): string => path.replace("[x]", "");

/** True for the types that the specification itself defines, as against profiles and logical models. */
export function definesType(definition: StructureDefinition): boolean {
  return definition.kind in KINDS && definition.derivation !== "constraint" && definition.snapshot !== undefined;
}

export function typeCode(type: SourceType): string {
  // From R4 on, ids and URLs have a FHIRPath type, and an extension names the FHIR one.
  const declared = type.extension?.find(({ url }) => url.endsWith("/structuredefinition-fhir-type"));
  const code = declared?.valueUrl ?? declared?.valueUri ?? type.code ?? "string";
  return code.startsWith("http://hl7.org/fhirpath/") ? "string" : code;
}

function compileTypes(types: readonly SourceType[]): ElementType[] {
  // STU3 repeats Reference once for each target.
  return [...new Set(types.map(typeCode))].map((code) => {
    const variants = types.filter((type) => typeCode(type) === code);
    const targets = variants.flatMap((type) => type.targetProfile ?? []).map(lastSegment);
    const [profile] = variants.flatMap((type) => type.profile ?? []).map(lastSegment);
    return {
      code,
      ...(targets.length > 0 && !targets.includes("Resource") && { targets }),
      ...(profile && { profile }),
    };
  });
}

export function compileElement(source: SourceElement, backbone: string | undefined): ElementDefinition {
  const { path, binding } = source;
  const valueSet = (binding?.valueSet ?? binding?.valueSetReference?.reference ?? binding?.valueSetUri)?.split("|")[0];
  return {
    name: withoutChoiceMark(path.slice(path.lastIndexOf(".") + 1)),
    types: backbone ? [{ code: backbone }] : compileTypes(source.type ?? []),
    ...((source.min ?? 0) > 0 && { required: true }),
    ...(source.max !== "1" && { repeats: true }),
    ...(path.endsWith("[x]") && { choice: true }),
    ...(source.isModifier && { modifier: true }),
    ...(source.representation?.includes("xmlAttr") && { xmlAttribute: true }),
    ...(binding && valueSet && { binding: { strength: binding.strength, valueSet } }),
  };
}

/** The type that a definition defines, and one more for each of its backbone elements. */
export function compileStructures(definition: StructureDefinition): Structures {
  const sources = (definition.snapshot?.element ?? []).filter(({ max }) => max !== "0");
  const parents = new Set(sources.map(({ path }) => parentPath(path)));
  const kind = KINDS[definition.kind] ?? "datatype";
  const root = sources[0]?.path ?? definition.type;
  const valuePath = kind === "primitive" ? `${root}.value` : undefined;
  const elementsOf = (parent: string): ElementDefinition[] =>
    sources
      .filter(({ path }) => parentPath(path) === parent && path !== valuePath)
      .map((source) =>
        compileElement(source, parents.has(source.path) ? source.path : source.contentReference?.split("#")[1]),
      );
  const pattern = sources
    .find(({ path }) => path === valuePath)
    ?.type?.[0]?.extension?.find(({ url }) => url.endsWith("regex"))?.valueString;

  const structures: Record<string, TypeDefinition> = {
    [definition.type]: {
      kind,
      ...(definition.baseDefinition && { base: lastSegment(definition.baseDefinition) }),
      ...(definition.abstract && { abstract: true }),
      ...(pattern && { pattern }),
      elements: elementsOf(root),
    },
  };
  for (const { path, type } of sources.slice(1)) {
    if (parents.has(path)) structures[path] = { kind: "backbone", base: type?.[0]?.code, elements: elementsOf(path) };
  }
  return structures;
}

export const helpOf = (source: SourceElement | undefined): Help => ({
  short: source?.short ?? "",
  definition: source?.definition ?? "",
});

export function compileHelp(definition: StructureDefinition): Record<string, Help> {
  const sources = definition.snapshot?.element ?? [];
  return Object.fromEntries(sources.map((source) => [withoutChoiceMark(source.path), helpOf(source)]));
}

export function compileExtension(definition: StructureDefinition): ExtensionDefinition {
  const sources = definition.snapshot?.element ?? [];
  const [root] = sources;
  const value = sources.find(({ path, max }) => /^Extension\.value[^.]*$/.test(path) && max !== "0");
  return {
    url: definition.url,
    name: definition.name,
    help: helpOf(root),
    contexts: (definition.context ?? []).map((context) =>
      withoutChoiceMark(typeof context === "string" ? context : context.expression),
    ),
    ...(root?.max !== "1" && { repeats: true }),
    ...(root?.isModifier && { modifier: true }),
    // STU3 writes the chosen type into the path.
    ...(value && { value: compileElement({ ...value, path: "Extension.value[x]" }, undefined) }),
  };
}

/** The invariants that a definition itself declares. A datatype profile's stand under the profile's name. */
export function compileInvariants(definition: StructureDefinition): Record<string, Invariant[]> {
  const entries = (definition.differential?.element ?? []).map(({ path, constraint = [] }): [string, Invariant[]] => [
    definition.derivation === "constraint" ? lastSegment(definition.url) : withoutChoiceMark(path),
    constraint.flatMap(({ key, severity, human = "", expression }) =>
      severity === "error" && key && expression ? [{ key, human, expression }] : [],
    ),
  ]);
  return Object.fromEntries(entries.filter(([, invariants]) => invariants.length > 0));
}

function compileShape(sources: readonly SourceElement[], own: SourceElement): ExtensionShape {
  const childrenOf = (parent: SourceElement): SourceElement[] =>
    sources.filter(({ id = "", max }) => parentPath(id) === parent.id && max !== "0");
  const children = childrenOf(own);
  const value = children.find(({ path }) => /\.value[^.]*$/.test(path));
  const compiled = value && compileElement(value, undefined);
  const parts = children.flatMap((child) => {
    const url = childrenOf(child).find(({ path }) => path.endsWith(".url"))?.fixedUri;
    return url === undefined ? [] : [[url, compileShape(sources, child)] as const];
  });
  return {
    types: compiled?.types.map(({ code }) => code) ?? [],
    ...(compiled?.binding?.strength === "required" && { valueSet: compiled.binding.valueSet }),
    ...((own.min ?? 0) > 0 && { required: true }),
    ...(own.max !== "1" && { repeats: true }),
    ...(parts.length > 0 && { parts: Object.fromEntries(parts) }),
  };
}

export function compileExtensionRule(definition: StructureDefinition): ExtensionRule {
  const sources = definition.snapshot?.element ?? [];
  const { contexts, modifier } = compileExtension(definition);
  return {
    ...compileShape(sources, sources[0] ?? { path: "Extension" }),
    contexts,
    conditions: definition.contextInvariant,
    ...(modifier && { modifier }),
  };
}
