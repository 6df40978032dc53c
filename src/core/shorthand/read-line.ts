/** Reads one quick-entry line. The kind of entry follows the section, and where that has none, the text. */
import { isSameValue, type JsonObject, objectsIn } from "../formats/json-value";
import { allergyAbsenceText } from "../narrative/allergy-absence";
import { readAbsence } from "./absences";
import { LONGEST_LINE } from "./dosage/read-directions";
import { draftOf } from "./draft";
import { adding, type Draft, type LineReading, type Option, type Surroundings } from "./line-reading";
import { HEDGE, qualified } from "./qualifiers";
import { asName, folded, tidied } from "./question";
import { readMedicine } from "./read-medicine";
import { NAMED_KINDS, readNamed } from "./read-named";
import { readResults } from "./results/read-results";

const FREE_TEXT = "Add as free text";

function draftsOf(option: Option | undefined): readonly Draft[] {
  return option?.change?.kind === "entries" ? option.change.drafts : [];
}

const isPrescribed = (dosage: JsonObject): boolean =>
  !!dosage.timing && Object.keys(dosage).some((key) => /^dose/.test(key));

async function readAs(
  resourceType: string,
  line: string,
  surroundings: Surroundings,
): Promise<LineReading | undefined> {
  if (resourceType === "Observation") return readResults(line, surroundings);
  if (resourceType.startsWith("Medication")) return readMedicine(line, resourceType, surroundings);
  return readNamed(line, resourceType, surroundings);
}

/** A kind counts only if the line names something known of that kind. A medicine taken claims less than a prescription. */
async function readAsAnyKind(line: string, surroundings: Surroundings): Promise<LineReading | undefined> {
  const named = Object.keys(NAMED_KINDS).filter((type) => (type === "AllergyIntolerance") === /\ballerg/i.test(line));
  const types = ["Observation", "MedicationStatement", ...named];
  const readings = await Promise.all(types.map((type) => readAs(type, line, surroundings)));
  const isKnown = (draft: Draft): boolean =>
    draft.isCoded || draft.elements.category !== undefined || objectsIn(draft.elements.dosage).some(isPrescribed);
  const [first, ...others] = readings.flatMap((reading) => {
    const drafts = draftsOf(reading?.options.find(({ change }) => change));
    const isAskedResult = reading === readings[0] && reading?.options[0]?.line !== undefined;
    return reading && (drafts.some(isKnown) || isAskedResult) ? [reading] : [];
  });
  // "Digoxin 125 mcg daily" is a medicine, although digoxin is also a test.
  const sure = [first, ...others].find((reading) => reading && !reading.ask) ?? first;
  if (!sure) return undefined;
  const prescription =
    sure === readings[1] && !sure.ask ? await readMedicine(line, "MedicationRequest", surroundings) : undefined;
  const alternatives = [prescription, first, ...others].flatMap((reading) =>
    reading && reading !== sure && !reading.ask ? reading.options.slice(0, 1) : [],
  );
  return { ...sure, options: [...sure.options, ...alternatives] };
}

export async function readLine(typed: string, surroundings: Surroundings): Promise<LineReading> {
  const line = tidied(typed);
  const { model, usualType } = surroundings;
  const asProse: Option = { label: FREE_TEXT, change: { kind: "prose", text: line } };
  if (line === "" || line.length > LONGEST_LINE) return { options: [asProse] };
  const absence = readAbsence(line, surroundings);
  const reading =
    absence ?? (await (usualType ? readAs(usualType, line, surroundings) : readAsAnyKind(line, surroundings)));
  const isAllergies = usualType === "AllergyIntolerance";
  // An allergy that went into the text unnoticed would be missing from the banner.
  if (!reading && isAllergies) {
    return {
      ask: "Is this an allergy?",
      options: [adding(draftOf(model, usualType, { text: asName(line) })), asProse],
    };
  }
  if (!reading) return { options: [asProse] };

  // As an entry, "no chest pain" would be an active problem, whatever its text says.
  const isPlainName =
    usualType && usualType !== "Observation" && !absence && !HEDGE.test(folded(line)) && !qualified(line).standing;
  const freeText = isPlainName
    ? { ...adding(draftOf(model, usualType, { text: asName(line) })), label: FREE_TEXT }
    : asProse;
  const [first, ...rest] = reading.options;
  const [own, second] = draftsOf(first);
  const isFreeAlready = own && !second && isSameValue(own.elements, draftsOf(freeText)[0]?.elements);
  const denial = isAllergies && !absence ? surroundings.entries.map(allergyAbsenceText).find(Boolean) : undefined;
  return {
    ...reading,
    ...(denial && { notice: `This section also says “${denial}”. Remove that if it is no longer true.` }),
    options: isFreeAlready ? [freeText, ...rest] : [...reading.options, freeText],
  };
}
