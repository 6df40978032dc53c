/** Lists the codes of value sets: from HL7's expansions where they exist, and otherwise from the code systems. */
import type { Concept } from "./definitions";

interface SourceConcept {
  readonly system?: string;
  readonly code?: string;
  readonly display?: string;
  readonly abstract?: boolean;
  readonly property?: readonly { readonly code: string; readonly valueBoolean?: boolean }[];
  readonly concept?: readonly SourceConcept[];
  readonly contains?: readonly SourceConcept[];
}

interface Rule {
  readonly system?: string;
  readonly concept?: readonly SourceConcept[];
  readonly valueSet?: readonly string[];
  readonly filter?: readonly { readonly op: string; readonly value: string }[];
}

export interface ValueSet {
  readonly url: string;
  readonly compose?: { readonly include: readonly Rule[]; readonly exclude?: readonly Rule[] };
  readonly expansion?: { readonly contains?: readonly SourceConcept[] };
}

export interface CodeSystem {
  /** Only its codes are known, and not which is a kind of which. */
  readonly isFlattened?: boolean;
  readonly url: string;
  readonly content?: string;
  readonly concept?: readonly SourceConcept[];
}

function flatten(concepts: readonly SourceConcept[] = []): SourceConcept[] {
  return concepts.flatMap((concept) => [concept, ...flatten(concept.concept ?? concept.contains)]);
}

function selectable(concepts: readonly SourceConcept[], ruleSystem = ""): Concept[] {
  return concepts.flatMap(({ system = ruleSystem, code, display, abstract, property }) => {
    const isGrouping = abstract || property?.some((item) => item.code === "notSelectable" && item.valueBoolean);
    return code === undefined || isGrouping ? [] : [{ system, code, display: display ?? code }];
  });
}

const identity = ({ system, code }: Concept): string => `${system}|${code}`;

/** Whatever else is a kind of a code, the code itself is. */
function topOfKind({ system, filter = [] }: Rule): Concept[] {
  const [only, ...others] = filter;
  return only?.op === "is-a" && others.length === 0 ? selectable([{ code: only.value }], system) : [];
}

export class ValueSets {
  readonly #valueSets = new Map<string, ValueSet>();
  readonly #codeSystems = new Map<string, CodeSystem>();
  readonly #finite = new Map<string, boolean>();
  readonly #expansions = new Map<string, Concept[] | undefined>();

  /** Later ones win over earlier ones. */
  constructor(valueSets: readonly ValueSet[], codeSystems: readonly CodeSystem[]) {
    for (const valueSet of valueSets) {
      this.#valueSets.set(valueSet.url, { ...this.#valueSets.get(valueSet.url), ...valueSet });
    }
    for (const system of codeSystems) this.#codeSystems.set(system.url, system);
  }

  /** `undefined` where the codes cannot be listed from the packages. */
  expand(url: string): Concept[] | undefined {
    if (this.#expansions.has(url)) return this.#expansions.get(url);
    // A value set that includes itself cannot be listed.
    this.#expansions.set(url, undefined);
    const valueSet = this.#valueSets.get(url.split("|")[0] ?? url);
    const expanded = valueSet?.expansion?.contains;
    const concepts = expanded ? selectable(flatten(expanded)) : this.#compose(valueSet);
    const distinct = concepts && [...new Map(concepts.map((concept) => [identity(concept), concept])).values()];
    this.#expansions.set(url, distinct);
    return distinct;
  }

  /** False where an expansion can only be a sample, as of media types or languages. */
  isFinite(url: string): boolean {
    const known = this.#finite.get(url);
    if (known !== undefined) return known;
    this.#finite.set(url, false);
    const rules = this.#valueSets.get(url.split("|")[0] ?? url)?.compose?.include;
    const isListable =
      rules?.every(({ system, concept, valueSet = [] }) =>
        system === undefined
          ? valueSet.every((part) => this.isFinite(part))
          : concept !== undefined || this.#codeSystems.get(system)?.content === "complete",
      ) ?? false;
    this.#finite.set(url, isListable);
    return isListable;
  }

  /** Every code, groupings included, of each code system that is published whole. */
  completeCodeSystems(): [url: string, codes: string[]][] {
    return [...this.#codeSystems.values()]
      .filter(({ content, concept }) => content === "complete" && concept !== undefined)
      .map(({ url, concept }) => [url, flatten(concept).flatMap(({ code }) => code ?? [])]);
  }

  #compose(valueSet: ValueSet | undefined): Concept[] | undefined {
    const included = valueSet?.compose?.include.map((rule) => this.#apply(rule));
    if (!included || included.includes(undefined)) return undefined;
    const exclusions = valueSet?.compose?.exclude ?? [];
    const excluded = new Set(exclusions.flatMap((rule) => this.#apply(rule) ?? topOfKind(rule)).map(identity));
    return included.flatMap((concepts) => concepts ?? []).filter((concept) => !excluded.has(identity(concept)));
  }

  #apply(rule: Rule): Concept[] | undefined {
    if (rule.system === undefined) {
      const parts = (rule.valueSet ?? []).map((url) => this.expand(url));
      return parts.includes(undefined) ? undefined : parts.flatMap((part) => part ?? []);
    }
    const codeSystem = this.#codeSystems.get(rule.system);
    const all = flatten(codeSystem?.concept);
    if (rule.concept) {
      const displays = new Map(all.map(({ code, display }) => [code, display]));
      const named = rule.concept.map(({ code, display }) => ({ code, display: displays.get(code) ?? display }));
      return selectable(named, rule.system);
    }
    if (codeSystem?.content !== "complete") return undefined;
    const [filter, ...others] = rule.filter ?? [];
    if (!filter) return selectable(all, rule.system);
    const top = all.find(({ code }) => code === filter.value);
    if (!top || codeSystem.isFlattened || others.length > 0 || !["is-a", "descendent-of"].includes(filter.op))
      return undefined;
    return selectable(flatten(filter.op === "is-a" ? [top] : top.concept), rule.system);
  }
}
