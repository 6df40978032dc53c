/**
 * Directions from the structure of a Dosage. The shapes of all versions are read whatever version is named, so that
 * a dose in the wrong version's place still reaches the reader.
 */
import { asList, asObject, isObject, type JsonObject, type JsonValue, objectsIn } from "../json/json-value";
import type { FhirVersion } from "../model/definitions";
import { distinct, joined, qualified, withLeadIn } from "../words/joining";
import { lowerFirst, lowerWords } from "../words/letter-case";
import { listed } from "../words/lists-and-plurals";
import { codingsOf, conceptText, displayText } from "./concept-text";
import { amountRangeText, amountText, perAmountText } from "./dose-amount";
import { extensionText, modifierExtensionTexts } from "./extension-text";
import { primitiveText, textsOf } from "./primitive-text";
import { timingPhrases } from "./timing-text";

const NO_MAXIMUM = " (no maximum given)";

/** Words that hold a separator are quoted, so that they cannot pass for a further part or step. */
const enclosed = (words: string): string => (/ - |, then |, and |; /.test(words) ? `“${words}”` : words);
const conceptWords = (concept: JsonValue | undefined): string => enclosed(conceptText(concept));

function ratioText(value: JsonValue | undefined, denominatorText: (value: JsonValue | undefined) => string): string {
  const amount = amountText(isObject(value) ? value.numerator : value);
  const period = denominatorText(asObject(value)?.denominator);
  return amount || period ? `${amount || "(amount not given)"} ${period || "(period not given)"}` : "";
}

function doseAndRateTexts(step: JsonObject): string[] {
  const entries = [step, ...objectsIn(step.doseAndRate)].map((entry) => ({
    dose: joined(" - ", [amountText(entry.doseQuantity), amountRangeText(entry.doseRange, NO_MAXIMUM)]),
    rates: [
      ratioText(entry.rateRatio, perAmountText),
      amountRangeText(entry.rateRange, NO_MAXIMUM),
      amountText(entry.rateQuantity),
    ].filter(Boolean),
    type: lowerFirst(conceptWords(entry.type)),
  }));
  return entries.map(({ dose, rates, type }, index) => {
    if (!dose && rates.length === 0) return withLeadIn("dose not given (", type, ")");
    // A second dose restates the first, and must not read as one to add to it.
    const restates = entries.slice(0, index).some((earlier) => (dose ? earlier.dose : earlier.rates.length > 0));
    const rateTexts = rates.map((rate, at) =>
      restates && !dose && at === 0 ? `a rate of ${rate}` : `at a rate of ${rate}`,
    );
    const amounts = joined(" - ", [dose, ...rateTexts]);
    return qualified(restates ? `also stated as ${amounts}` : amounts, type);
  });
}

/** Before R5 there is room for one concept only, and senders list several reasons as its codings. */
function reasonsIn(concept: JsonValue): string[] {
  const displays = primitiveText(asObject(concept)?.text) ? [] : distinct(codingsOf(concept).map(displayText));
  return displays.length > 0 ? displays : textsOf(concept, conceptText);
}

function asRequiredTexts(step: JsonObject): string[] {
  const reasons = [
    ...asList(step.asNeededCodeableConcept).flatMap(reasonsIn),
    ...textsOf(step.asNeededFor, conceptText),
  ];
  const isAsRequired = step.asNeededBoolean ?? step.asNeeded;
  const stated = isAsRequired === true || isAsRequired === "true" ? "as required" : "";
  return [
    isAsRequired === false ? "as scheduled" : "",
    withLeadIn("as required for ", listed(reasons.map(enclosed))) || stated,
  ];
}

function maximumTexts(step: JsonObject): string[] {
  return [
    ...textsOf(step.maxDosePerPeriod, (ratio) => ratioText(ratio, (period) => withLeadIn("in ", amountText(period)))),
    withLeadIn("", amountText(step.maxDosePerAdministration), " per dose"),
    withLeadIn("", amountText(step.maxDosePerLifetime), " for the lifetime of the patient"),
  ].map((maximum) => withLeadIn("up to a maximum of ", maximum));
}

/** A link into the narrative, or an identifier, tells the reader nothing about the dose. */
export const isForMachines = ({ url, valueIdentifier }: JsonObject): boolean =>
  valueIdentifier !== undefined || /\/(narrativeLink|textLink)$/.test(primitiveText(url));

/** Plain extensions show too: the day of the month or of a cycle can be said in no other way. */
function extensionTexts(step: JsonObject): string[] {
  const timing = asObject(step.timing);
  const holders = [step, ...objectsIn(step.doseAndRate), timing, asObject(timing?.repeat)];
  const plain = holders.flatMap((holder) => objectsIn(holder?.extension)).filter((one) => !isForMachines(one));
  return [...plain.map(extensionText), ...modifierExtensionTexts(step)].map((text) => `[${text}]`);
}

function coreText(step: JsonObject): string {
  const { pattern, limits } = timingPhrases(step.timing);
  const parts = [
    ...doseAndRateTexts(step),
    ...pattern,
    lowerWords(conceptWords(step.route)),
    conceptWords(step.site),
    ...asRequiredTexts(step),
    ...limits,
    ...maximumTexts(step),
    ...textsOf(step.additionalInstruction, conceptWords),
    enclosed(primitiveText(step.patientInstruction)),
  ];
  const method = conceptWords(step.method);
  // A method that ends in a digit would run into the dose.
  return joined(/\d$/.test(method) ? " - " : " ", [method, joined(" - ", parts)]);
}

const stepText = (step: JsonObject): string => joined(" - ", [coreText(step), ...extensionTexts(step)]);

function sequenceOf(step: JsonObject): number {
  const written = primitiveText(step.sequence);
  return /^-?\d{1,15}$/.test(written) ? Number(written) : Number.MAX_SAFE_INTEGER;
}

/** Steps without a sequence come last, after a semicolon, which claims neither "then" nor "and". */
function joinSteps(dosages: readonly JsonObject[], textOf: (step: JsonObject) => string): string {
  const steps = objectsIn(dosages)
    .map((step) => ({ text: textOf(step), sequence: sequenceOf(step) }))
    .filter(({ text, sequence }) => text || sequence !== Number.MAX_SAFE_INTEGER)
    .sort((left, right) => left.sequence - right.sequence);
  if (!steps.some(({ text }) => text)) return "";
  const linked = steps.map(({ text, sequence }, index) => {
    const words = text || "(step not specified)";
    if (index === 0) return words;
    if (sequence === Number.MAX_SAFE_INTEGER) return `; ${words}`;
    return sequence === steps[index - 1]?.sequence ? `, and ${words}` : `, then ${words}`;
  });
  return linked.join("");
}

/** From the structure alone: `Dosage.text` is ignored. Empty when there is no structure. */
export function dosageText(dosages: readonly JsonObject[], _version: FhirVersion): string {
  return joinSteps(dosages, stepText);
}

/** These marks are a stored format, the same in every release and language: see `wasGeneratedIn`. */
const inQuotes = (own: string): string => `“${own}”`;

const numbersIn = (text: string): string[] => text.replace(/(?<=\d),(?=\d{3})/g, "").match(/\d+(?:\.\d+)?/g) ?? [];

/** Where a step begins and ends in a narrative's plain text, by its punctuation alone. */
const BEFORE_STEP = /(?:^|[\t\n]|: |[,;] (?:\p{L}+ )?)$/u;
const AFTER_STEP = /^(?:$|[\t\n]| · |[,;] )/;

/**
 * Whether a narrative in which `directionsText` wrote this step, in whatever words, gives its text as generated: whole,
 * and unquoted. An author's own is quoted, unless it is all that the step has, or is its instruction for the patient.
 */
export function wasGeneratedIn(narrative: string, step: JsonObject): boolean {
  const { text: written, ...structure } = step;
  const text = primitiveText(written).replace(/ +/g, " ");
  if (!text || !coreText(step) || primitiveText(written) === primitiveText(step.patientInstruction)) return false;
  // A number that the structure lacks is no matter of wording: another system has changed the dose under the text.
  const numbers = new Set(numbersIn(`${stepText(step)} ${JSON.stringify(structure)}`));
  if (!numbersIn(text).every((number) => numbers.has(number)) || narrative.includes(inQuotes(text))) return false;
  const around = narrative.split(text);
  return around.slice(1).some((rest, index) => BEFORE_STEP.test(around[index] ?? "") && AFTER_STEP.test(rest));
}

/** For rows and narrative: each step's generated text, and the author's own where it says something else. */
export function directionsText(dosages: readonly JsonObject[], _version: FhirVersion): string {
  return joinSteps(dosages, (step) => {
    const generated = stepText(step);
    const own = primitiveText(step.text);
    if (!coreText(step) && own !== generated) return joined(" - ", [own, generated]);
    const isSaid = own === generated || own === primitiveText(step.patientInstruction);
    return isSaid ? generated : qualified(generated, own && `written as ${inQuotes(own)}`);
  });
}
