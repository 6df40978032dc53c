/** Puts a medicine, and what became of it, in the standard elements of its version. */
import { asObject, asString, type JsonObject } from "../../../json/json-value";
import { conceptOf, draftOf } from "../../../lines/drafts";
import type { Draft, KindContext } from "../../../lines/kind-reading";
import { innerName, shownName } from "../../../lines/names";
import { momentText } from "../../../lines/said-moment";
import { inFirstElement } from "../../../model/element-values";
import type { Model } from "../../../model/model";
import { unshouted } from "../../../reading/tokens";
import { upperFirst } from "../../../words/letter-case";
import { type State, stateElements, stateVerb } from "../medicine-state";
import type { Part } from "./line-parts";
import { asidesOf, type MedicineItem, partsWith, valuesOf } from "./medicine-item";
import { codingOf, type FormGroup } from "./medicine-name";
import { type Clinical, reasonConcept } from "./reasons";
import { isChange, isNotTaken } from "./standing";

/** A medicine taken claims less than a prescription. */
export const medicineTypeIn = ({ usualType }: KindContext): string => usualType ?? "MedicationStatement";

export const dosageElement = (model: Model, type: string, dosages: readonly JsonObject[]): JsonObject =>
  inFirstElement(model, type, ["dosageInstruction", "dosage"], "Dosage", ...dosages) ?? {};

const GROUP_BY_ROUTE: Readonly<Record<string, FormGroup>> = {
  ...{ Intravenous: "injected", Intramuscular: "injected", Subcutaneous: "injected", Topical: "topical" },
  ...{ Inhaled: "inhaled", Nebulised: "inhaled", Ophthalmic: "eye", Otic: "ear", Nasal: "nasal" },
  ...{ Rectal: "other", Vaginal: "other", Transdermal: "other" },
};

function formGroupsOf({ product, phrases, parts }: MedicineItem, expected: FormGroup | undefined): FormGroup[] {
  const byDirections = phrases.flatMap(({ meaning }): FormGroup[] => {
    const { route, dose } = meaning?.facts ?? {};
    const unit = String((asObject(dose?.doseQuantity) ?? asObject(asObject(dose?.doseRange)?.high))?.unit);
    if (/^(tablet|capsule|caplet|pill)$/.test(unit)) return ["pill"];
    if (/^(mL|.*spoon.*)$/.test(unit) && expected === "pill") return ["liquid"];
    const group = GROUP_BY_ROUTE[String(route?.label)];
    return group ? [group] : [];
  });
  const isPoured = product.isMeasured && !product.group && !product.unit && expected === "pill";
  const isDoubleStrength = partsWith(parts, "product").some(({ typed }) => /^ds$/i.test(typed));
  return [
    ...(product.group ? [product.group] : isPoured ? ["liquid" as const] : isDoubleStrength ? ["pill" as const] : []),
    ...byDirections,
  ];
}

export function medicineConcept(item: MedicineItem): JsonObject {
  const shown = item.parts.filter(({ meaning }) => meaning?.name ?? meaning?.product);
  const text = shown.map(({ meaning, typed }, index) =>
    meaning?.name ? (index > 0 ? innerName : shownName)(meaning.name) : /\d/.test(typed) ? typed : unshouted(typed),
  );
  const term = valuesOf(item.parts, "name")[0]?.term;
  const coding = term && !item.product.hasMoreIngredients ? codingOf(term, formGroupsOf(item, term.onlyAs)) : undefined;
  return conceptOf(upperFirst(text.join(" ")), coding);
}

/** In the typed words. One that follows "stopped" keeps that word, which tells it from one before. */
function purposeNotes({ parts, phrases }: MedicineItem, verb: string): string[] {
  const [said] = partsWith(parts, "standing");
  return phrases.flatMap(({ meaning, start }) => {
    const wording = asString(meaning?.facts?.purpose?.wording);
    return wording ? `${said && said.start < start ? verb : ""} ${wording}`.trim() : [];
  });
}

function untilOf(item: MedicineItem, group: readonly MedicineItem[]): Part["until"] {
  return [item, ...group.slice(-1)].flatMap(({ parts }) => valuesOf(parts, "until"))[0];
}

/** What is stopped until something happens is on hold. */
export function stateOf(item: MedicineItem, group: readonly MedicineItem[]): State | undefined {
  const said = (item.standing ?? group.find(({ standing }) => standing)?.standing)?.state;
  return said === "stopped" && untilOf(item, group) ? "held" : said;
}

/** `group` has all the medicines that share one standing, whose pause may be typed after the last of them. */
export function medicineDraft(
  item: MedicineItem,
  context: KindContext,
  clinical: Clinical,
  group: readonly MedicineItem[],
): Draft {
  const { model } = context;
  const type = medicineTypeIn(context);
  const until = untilOf(item, group);
  const state = stateOf(item, group);
  const pause = until && (until.moment ? `until ${momentText(until.moment)}` : until.text);
  const reason = [...valuesOf(item.parts, "reason"), ...(pause && state !== "completed" ? [pause] : [])].join(", ");
  const [elements, reasonNote] = stateElements(
    model,
    type,
    state,
    reason ? reasonConcept(reason, clinical) : undefined,
  );
  // What a medicine was changed or stopped "for" may be a side effect, so it is no indication.
  const isPurposeOpen = isChange(state) || state === "held" || state === "stopped" || item.mayReplace;
  const purposes = isPurposeOpen ? [] : asidesOf(item, "purpose").map((text) => reasonConcept(text, clinical));
  const [when] = valuesOf(item.parts, "when");
  const verb = state ? stateVerb(state) : "";
  const isVerbNeeded = when || /^(increased|reduced|restarted)$/.test(state ?? "");
  return draftOf(
    model,
    type,
    medicineConcept(item),
    {
      ...elements,
      ...inFirstElement(model, type, ["reasonCode", "reason"], "CodeableConcept", ...purposes),
      ...dosageElement(model, type, item.directions.dosages),
    },
    [
      isVerbNeeded && [verb, when?.link, when && momentText(when.moment)].filter(Boolean).join(" "),
      ...item.was.map((text) => `Was ${text}`),
      state === "completed" && pause,
      reasonNote,
      ...(isPurposeOpen ? purposeNotes(item, isNotTaken(state) ? verb : "") : []),
      ...asidesOf(item, "remark"),
    ],
  );
}
