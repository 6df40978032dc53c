/** Medicines, one or several to a line, with their directions and what became of them. */

import { conceptOf, draftOf, typedNote } from "../../../lines/drafts";
import type { Answer, Draft, KindContext, KindReader, KindReading } from "../../../lines/kind-reading";
import { nameQuestion } from "../../../lines/names";
import { type Scoped, scopedDrafts, withScopes } from "../../../lines/scope";
import { has } from "../../../reading/dosage/phrases";
import { withWordsParted } from "../../../reading/dosage/run-together";
import type { Parser } from "../../../reading/grammar";
import type { Question } from "../../../reading/question";
import { type Line, type Span, tidied } from "../../../reading/tokens";
import { onFirstUse } from "../../../vocabulary/lexicon";
import { type State, stateElements } from "../medicine-state";
import { partsOf } from "./line-parts";
import { doubtAbout } from "./medicine-doubts";
import { dosageElement, medicineConcept, medicineDraft, medicineTypeIn } from "./medicine-draft";
import { assumedIn, itemsOf, type MedicineItem, partsWith, valuesOf } from "./medicine-item";
import { loadMedicineLexicon, type MedicineName, medicineName } from "./medicine-name";
import { type Clinical, NO_CLINICAL_NAMES } from "./reasons";
import { DENIAL, isChange, isNotTaken, standingLabel } from "./standing";
import { unknownReasonQuestion } from "./unknown-reason";

const loadClinicalNames = onFirstUse(async (): Promise<Clinical> => (await import("./clinical-names")).clinicalNames());

const nameOf = ({ parts }: MedicineItem): string => valuesOf(parts, "name")[0]?.typed ?? "";
const hasDirections = ({ phrases }: MedicineItem): boolean => phrases.some(({ meaning }) => !meaning?.joint);

/** New, changed or continued, where the line says just one of them. */
function typedChange({ parts, standing }: MedicineItem): State | undefined {
  const state = standing?.state;
  const isAgreed = valuesOf(parts, "standing").every((own) => standingLabel(own.state) === standingLabel(state));
  return isAgreed && !isNotTaken(state) && state !== "restarted" ? state : undefined;
}

/** The answers keep the whole line beside the name, and claim nothing that their labels do not say. */
function takenQuestion(line: Line, items: readonly MedicineItem[], context: KindContext): Question<Answer> | undefined {
  const [item, ...others] = items;
  const at = item?.parts.findIndex(({ meaning }) => meaning?.name) ?? -1;
  const name = item?.parts[at];
  if (!item || !name || others.length > 0) return undefined;
  const { model } = context;
  const type = medicineTypeIn(context);
  // An unknown word just after the name may make it another product.
  const isNameSure = item.parts[at + 1] === undefined || item.parts[at + 1]?.meaning !== undefined;
  const { text, coding } = medicineConcept({ ...item, parts: [name] });
  const concept = isNameSure && !name.meaning?.name?.meanings ? { text, coding } : conceptOf(String(text), undefined);
  const notTaken = (label: string, state: "held" | "stopped"): Answer => ({
    label,
    drafts: [draftOf(model, type, concept, stateElements(model, type, state)[0], [typedNote(line)])],
  });
  const dosage = dosageElement(model, type, [{ text: tidied(line.typed) }]);
  const taken = (label: string, state?: State): Answer => ({
    label: `${label}, with the directions as typed`,
    drafts: [draftOf(model, type, concept, { ...stateElements(model, type, state)[0], ...dosage })],
  });
  const change = typedChange(item);
  // In "do not increase ramipril" and "ramipril 5mg, increase if tolerated" nothing has changed.
  const mayBeUnchanged = change && !item.parts[0]?.meaning?.standing;
  const asTaken = [taken(standingLabel(change), change), ...(mayBeUnchanged ? [taken("Change not stated")] : [])];
  const [held, stopped] = [notTaken("On hold", "held"), notTaken("Stopped", "stopped")];
  // A hasty choice takes the first, so that is the one that the other words point to.
  const state = item.standing?.state;
  const isOldDose = (token: Span): boolean =>
    partsWith(item.parts, "was").some(({ start, end }) => start <= token.start && token.end <= end);
  const isDenied = isNotTaken(state) || line.tokens.some((token) => DENIAL.test(token.text) && !isOldDose(token));
  const answers =
    state === "held"
      ? [held, ...asTaken, stopped]
      : isDenied
        ? [stopped, held, ...asTaken]
        : [...asTaken, held, stopped];
  return { ask: `Is ${nameOf(item)} being taken?`, answers };
}

function scopesOf(items: readonly MedicineItem[]): Scoped<MedicineItem>[] {
  const scoped = withScopes(items, {
    matters: ({ standing }) => !isChange(standing?.state),
    covers: (source, followers) =>
      (source.place === "heading" || followers.at(-1)?.joint === "and") &&
      (!isNotTaken(source.standing?.state) || source.place === "heading" || !followers.some(hasDirections)) &&
      partsWith(source.parts, "reason").length + partsWith(source.parts, "until").length === 0,
  });
  // One that is not said to be new or continued is still truly taken.
  return scoped.map((own) =>
    own.isSure || isNotTaken(own.source?.standing?.state) ? own : { item: own.item, isSure: true },
  );
}

function understood(
  line: Line,
  items: readonly MedicineItem[],
  clinical: Clinical,
  context: KindContext,
): Pick<KindReading, "drafts" | "question"> {
  const scoped = scopesOf(items);
  const draftsOf = (item: MedicineItem, source: MedicineItem | undefined): Draft[] | undefined => {
    const head = source ?? item;
    const group = scoped
      .filter((own) => own.item === head || (own.source === head && (own.isSure || source)))
      .map((own) => own.item);
    const standing = item.standing ?? source?.standing;
    const isAdrift = !standing && partsWith(item.parts, "until").length + partsWith(item.parts, "reason").length > 0;
    const isMisfit = source && doubtAbout({ ...item, standing }, line);
    return isAdrift || isMisfit ? undefined : [medicineDraft(item, context, clinical, group)];
  };
  return scopedDrafts(scoped, draftsOf, (item) => ({
    name: nameOf(item),
    standing: partsWith(item.parts, "standing")[0]?.typed.replace(/ ?[:-]$/, "") ?? "",
  }));
}

function readWith(line: Line, name: Parser<MedicineName>, clinical: Clinical, context: KindContext): KindReading {
  const parts = partsOf(line, name, clinical);
  const items = itemsOf(line, parts, context.model.version);
  const names = valuesOf(parts, "name");
  const nameless = items.filter((item) => nameOf(item) === "").flatMap((item) => item.parts);
  const strangers = items.flatMap(({ directions }) => directions.unknown);
  const found = {
    names,
    drafts: [],
    unknown: strangers.length > 0 ? strangers : nameless,
    hasShape: items.some(
      ({ phrases, product, standing }) => has(phrases, "dose", "frequency") || product.hasStrength || standing,
    ),
  };
  const asTyped = takenQuestion(line, items, context);
  if (found.unknown.length > 0 || names.length === 0) {
    const reason = asTyped && unknownReasonQuestion(line, found.unknown, { name, clinical, context });
    if (!reason) return { ...found, question: asTyped };
    return {
      ...found,
      isReasonUnknown: true,
      question: { ...reason, answers: [...reason.answers, ...asTyped.answers] },
    };
  }
  const doubt =
    nameQuestion(line, names) ?? items.map((item, index) => doubtAbout(item, line, items[index - 1])).find(Boolean);
  if (doubt) {
    const { ask, answers } = doubt.question;
    return {
      ...found,
      ...doubt,
      question: {
        ask,
        answers: [
          ...answers,
          ...(asTyped?.answers.slice(
            0,
            answers.length > 0 && !items.some(({ standing }) => isNotTaken(standing?.state)) ? 1 : undefined,
          ) ?? []),
        ],
      },
    };
  }
  // Outside a list of medicines, a name alone may be a plan, an allergy or an everyday word.
  const isBare = items.every((item) => !item.standing && !hasDirections(item) && !item.product.hasStrength);
  if (!context.usualType && isBare && partsWith(parts, "frame").length === 0) {
    return { ...found, isText: true };
  }
  return {
    ...found,
    ...understood(line, items, clinical, context),
    assumed: items.flatMap(assumedIn),
  };
}

export const readMedicines: KindReader = async (line, context) => {
  const name = medicineName(await context.withLocalNames("medicine", await loadMedicineLexicon()));
  const plain = readWith(line, name, NO_CLINICAL_NAMES, context);
  const mayGiveReason = plain.unknown.length > 0 || line.tokens.some(({ text }) => text === "for");
  if (!mayGiveReason || (plain.names.length === 0 && !plain.hasShape)) return plain;
  const clinical = await loadClinicalNames();
  const fuller = readWith(line, name, clinical, context);
  const parted = withWordsParted(line, fuller.unknown);
  return [parted && readWith(parted, name, clinical, context)].find((again) => again?.unknown.length === 0) ?? fuller;
};
