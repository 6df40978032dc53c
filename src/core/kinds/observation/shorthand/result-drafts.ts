/** One result as an Observation. */
import { type JsonObject, numberFromText } from "../../../json/json-value";
import { conceptOf, draftOf } from "../../../lines/drafts";
import type { Draft } from "../../../lines/kind-reading";
import { inElement } from "../../../model/element-values";
import type { Model } from "../../../model/model";
import { CHECKING_RULES, hl7CodeSystem, INTERPRETATION_SYSTEM, LOINC } from "../../../model/versions";
import type { Moment } from "../../../reading/moments";
import { upperFirst } from "../../../words/letter-case";
import type { TypedResult } from "./result-grammar";
import type { Flag, Remark } from "./result-remarks";
import { timeElements } from "./result-times";
import type { SettledValue } from "./settle-value";
import { testOf } from "./test-names";

export interface Setting {
  readonly model: Model;
  readonly moment?: Moment;
  /** The time of a vital sign that has none of its own. */
  readonly now?: string;
  readonly note?: string;
}

const FLAGS: Readonly<Record<Flag, string>> = { H: "High", L: "Low", N: "Normal" };

function remarkElements(remark: Remark, { unit = {} }: SettledValue, model: Model): JsonObject {
  if (remark.kind === "flag") {
    const system = hl7CodeSystem(model.version, INTERPRETATION_SYSTEM[model.version]);
    const concept = conceptOf(FLAGS[remark.flag], { system, code: remark.flag });
    return inElement(model, "Observation", "interpretation", concept);
  }
  if (remark.kind !== "range") return {};
  const [low, high] = (remark.ends ?? []).map((end) => ({ value: numberFromText(end), ...unit }));
  const isInOtherUnit = remark.unit && remark.unit.code !== unit.code;
  const text = remark.unit ? `${remark.typed} ${remark.unit.typed}` : remark.typed;
  return { referenceRange: [low && !isInOtherUnit ? { low, high } : { text }] };
}

function conceptFor({ name }: TypedResult, { code }: SettledValue, { version }: Model): JsonObject {
  const [test, term] = [testOf(name), name.terms[0]];
  if (!test) return conceptOf(upperFirst(term?.name ?? name.typed), term?.coding);
  const own = code && (CHECKING_RULES[version].vitalSignCodes[code] ?? code);
  return conceptOf(test.name, own ? { system: LOINC, code: own } : undefined);
}

export function resultDraft(result: TypedResult, value: SettledValue, { model, moment, now, note }: Setting): Draft {
  const code = testOf(result.name)?.category;
  const system = hl7CodeSystem(model.version, "observation-category");
  const elements: JsonObject = Object.assign(
    code ? { category: [{ coding: [{ system, code }] }] } : {},
    timeElements(moment?.value, code === "vital-signs", now),
    value.elements,
    ...result.remarks.map((remark) => remarkElements(remark, value, model)),
  );
  return draftOf(model, "Observation", conceptFor(result, value, model), elements, [
    value.note,
    ...result.remarks.map((remark) => "note" in remark && remark.note),
    !moment?.value && moment?.typed,
    note,
  ]);
}
