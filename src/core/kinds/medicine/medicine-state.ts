/** How each version stores what became of a medicine, for quick entry and the form alike. */
import { withKeys } from "../../json/json-path";
import { asList, asObject, isArray, isObject, type JsonObject, type JsonValue } from "../../json/json-value";
import { inElement, inFirstElement } from "../../model/element-values";
import type { Model } from "../../model/model";
import { CHANGE_TYPES } from "../../model/versions";
import { codesOf, codingsOf } from "../../text/concept-text";
import { lowerFirst } from "../../words/letter-case";

export type State =
  "new" | "continued" | "restarted" | "increased" | "reduced" | "changed" | "held" | "stopped" | "completed";

const ADHERENCE = "http://hl7.org/fhir/CodeSystem/medication-statement-adherence";

const CHANGED = { code: "02", text: "Changed" };
const STORED: Readonly<Record<State, { status?: string; category?: { code: string; text: string }; verb: string }>> = {
  new: { category: { code: "04", text: "New" }, verb: "Started" },
  continued: { category: { code: "01", text: "Continued" }, verb: "Continued" },
  restarted: { verb: "Restarted" },
  increased: { category: CHANGED, verb: "Increased" },
  reduced: { category: CHANGED, verb: "Reduced" },
  changed: { category: CHANGED, verb: "Changed" },
  held: { status: "on-hold", verb: "Held" },
  stopped: { status: "stopped", verb: "Stopped" },
  completed: { status: "completed", verb: "Completed" },
};

const REASON_LABELS: Readonly<Record<string, string>> = {
  ...{ stopped: "Reason for stopping", completed: "Reason for stopping", held: "Reason for holding" },
  ...{ increased: "Reason for the change", reduced: "Reason for the change", changed: "Reason for the change" },
};

export const stateVerb = (state: State): string => STORED[state].verb;

export const reasonLabel = (state: State | undefined): string | undefined => REASON_LABELS[state ?? ""];

/** The elements that say so, and the reason if this version has no place for it. */
export function stateElements(
  model: Model,
  type: string,
  state: State | undefined,
  reason?: JsonObject,
): [JsonObject, string] {
  const { status, category } = state ? STORED[state] : { status: undefined, category: undefined };
  const asNote = reason ? `${reasonLabel(state) ?? "Reason"}: ${lowerFirst(String(reason.text))}` : "";
  if (category) {
    return [
      inElement(model, type, "category", {
        coding: [{ system: CHANGE_TYPES, code: category.code }],
        text: category.text,
      }),
      asNote,
    ];
  }
  if (!status) return [{}, asNote];
  if (model.element(type, "adherence")) {
    const isOver = status === "completed";
    const code = { coding: [{ system: ADHERENCE, code: status === "on-hold" ? status : "stopped" }] };
    const why = isOver ? { text: "Course completed" } : reason;
    return [{ adherence: { code, ...(why && { reason: why }) } }, isOver ? asNote : ""];
  }
  const reasonElement = reason && inFirstElement(model, type, ["statusReason"], "CodeableConcept", reason);
  return [{ status, ...reasonElement }, reasonElement ? "" : asNote];
}

const CHANGES = ["new", "continued", "changed"] as const;

function changeCoded(coding: JsonValue): State | undefined {
  const { system, code } = asObject(coding) ?? {};
  return CHANGES.find((state) => system === CHANGE_TYPES && code === STORED[state].category?.code);
}

export const changeIn = (category: JsonValue | undefined): State | undefined =>
  codingsOf(category).map(changeCoded).find(Boolean);

/** The other categories, as they were. Absent where there are none. */
export function withoutChange(category: JsonValue | undefined): JsonValue | undefined {
  if (!changeIn(category)) return category;
  if (isArray(category)) {
    const others = category.flatMap((concept) => withoutChange(concept) ?? []);
    return others.length > 0 ? others : undefined;
  }
  if (!isObject(category)) return category;
  const coding = asList(category.coding).filter((own) => !changeCoded(own));
  return coding.length > 0 ? withKeys(category, { coding }) : undefined;
}

/** R5 says in `adherence` what the other versions say in a statement's status. */
export function haltByAdherence({ adherence }: JsonObject): string | undefined {
  const codes = codesOf(asObject(adherence)?.code);
  return ["stopped", "on-hold", "not-taking"].find((halt) => codes.some((code) => code.startsWith(halt)));
}
