/** Runs HL7's invariants. As in HL7's validator, one that gives no answer has failed. */
import { isObject, type JsonValue } from "../../json/json-value";
import type { Invariant } from "../../model/definitions";
import type { Property } from "../../model/model";
import { type Engine, elementOf, type Site } from "../engine/engine";
import { type Fault, under } from "../engine/finding";
import { invariantFault } from "./invariant-wording";

/** Met at every element or quadratic in a large Bundle, so other files here check them in plain code. */
const NATIVE = /^(ele-1|ext-1|dom-\d|ref-1|txt-\d|per-1|rng-2|qty-3|sqty-1|cmp-1|bdl-(7|8|9|10|11|15))$/;

/** Published expressions that give no answer, or the wrong one, on valid data. Each pair is a text and its mending. */
const MENDINGS: readonly (readonly [string | RegExp, string])[] = [
  ["(code or value.empty())", "(code.exists() or value.empty())"],
  [/^probability is decimal implies/, "probability.exists() and probability is decimal implies"],
  ["(abatement as boolean).not() ", "(abatement is boolean).not() or (abatement as boolean).not()"],
  ["(when in ('C' | 'CM' | 'CD' | 'CV')).not()", "when.select($this in ('C' | 'CM' | 'CD' | 'CV')).allFalse()"],
  ["enableWhen.count() > 2", "enableWhen.count() >= 2"],
  [/^searchType implies/, "searchType.exists() implies"],
  [/^isModifier implies/, "isModifier.exists() and isModifier implies"],
  ["answer is Boolean", "answer is boolean"],
];

const applicable = new WeakMap<Engine, Map<Property | string, readonly Invariant[]>>();

function mended(invariant: Invariant): Invariant {
  const expression = MENDINGS.reduce((text, [wrong, right]) => text.replace(wrong, () => right), invariant.expression);
  return { ...invariant, expression };
}

function invariantsAt(site: Site): readonly Invariant[] {
  const { engine, typeName, parent } = site;
  const known = applicable.get(engine) ?? new Map<Property | string, readonly Invariant[]>();
  if (known.size === 0) applicable.set(engine, known);
  const key = parent?.property ?? typeName;
  let invariants = known.get(key);
  if (!invariants) {
    const owners = new Set([elementOf(site), parent?.property.type.profile ?? typeName]);
    for (let type: string | undefined = typeName; type; type = engine.model.type(type)?.base) owners.add(type);
    invariants = [...owners]
      .flatMap((owner) => engine.rules.invariants[owner] ?? [])
      .filter((invariant) => !NATIVE.test(invariant.key))
      .map(mended);
    known.set(key, invariants);
  }
  return invariants;
}

/** `isSound` is false where a fault inside the value was reported, which would explain a missing answer. */
export function invariantFaults(value: JsonValue, site: Site, isSound: boolean): Fault[] {
  const { engine, report, location, typeName, label, resource } = site;
  // The rules of a Bundle walk all its entries, so those of a document, which is checked as it is typed, are native.
  if (typeName === "Bundle" && isObject(value) && value.type === "document") return [];
  return invariantsAt(site).flatMap((invariant) => {
    if (invariant.expression.includes("resolve()")) {
      if (isObject(value))
        report.openInvariants.push(...under(location, [{ location: [], invariant, value, typeName }]));
      return [];
    }
    const verdict = engine.fhirPath.test(invariant.expression, typeName, value, { resource });
    return verdict === "false" || (verdict === "unknown" && isSound) ? [invariantFault(invariant, label)] : [];
  });
}
