/** A profile's demands, in a clinician's words. `guide` names who makes them. */

import { isObject, type JsonValue, objectsIn } from "../../json/json-value";
import type { Concept, Invariant } from "../../model/definitions";
import type { Model } from "../../model/model";
import { elementLabel } from "../../words/labels";
import { alternatives, wordsFor } from "../../words/lists-and-plurals";
import { error, type Fault, quoted } from "../engine/finding";

const LONGEST_LIST = 8;

function wordsOf(value: JsonValue | undefined): string {
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (!isObject(value)) return String(value);
  const [coding = value] = objectsIn(value.coding);
  const { display, code } = coding;
  if (typeof code === "string") return typeof display === "string" ? `${display} (${code})` : `code ${code}`;
  return Object.values(value).flat().map(wordsOf).join(" ");
}

export const presetMessage = (label: string, value: JsonValue, guide: string): string =>
  `${label} must be ${quoted(wordsOf(value))} for ${guide}.`;

export function choicesMessage(label: string, concepts: readonly Concept[], guide: string): string {
  if (concepts.length > LONGEST_LIST) return `${label} must be chosen from the list that ${guide} allows.`;
  return `${label} must be ${alternatives(concepts.map(({ display }) => quoted(display)))} for ${guide}.`;
}

export function countFault(label: string, count: number, min: number, max: number, guide: string): Fault | undefined {
  if (count < min) {
    return error(
      "required",
      min === 1 ? `${label} is required by ${guide}.` : `${label} is needed at least ${min} times for ${guide}.`,
    );
  }
  if (count <= max) return undefined;
  const most = wordsFor(max, "once", `${max} times`);
  return error(
    "profile-cardinality",
    max === 0 ? `${label} is not allowed by ${guide}.` : `${label} can be given only ${most} for ${guide}.`,
  );
}

/** One that only asks for any of several fields is a gap to fill, and is worded from their labels. */
export function brokenInvariant(
  { key, human, expression }: Invariant,
  model: Model,
  typeName: string,
  guide: string,
): Fault {
  const terms = expression.replace(/^\((.*)\)$/, "$1").split(" or ");
  const names = terms.flatMap(
    (term) => model.element(typeName, /^(\w+)[\w.]*\.exists\(\)$/.exec(term.trim())?.[1] ?? "")?.name ?? [],
  );
  if (names.length < terms.length) return error(key, `${human.trim().replace(/\.$/, "")} (a rule of ${guide}).`);
  const fields = names.map((name) => (name === "entry" ? "an entry" : quoted(elementLabel(typeName, name))));
  return error("required", `Fill in ${alternatives(fields)}, as ${guide} requires.`);
}
