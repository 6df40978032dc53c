/** Phrases that are read one way or another by what stands beside them in their step. */
import { asObject } from "../../json/json-value";
import { quantityOf, ratioBetween, spanOf } from "../amounts";
import { MOST_TIMES, often } from "./frequency-rules";
import { type Direction, doubted, factsOf, has } from "./phrases";
import type { Facts } from "./rule";

/** Gives nothing where the phrase stands as it was read. */
type Settler = (piece: Direction, step: readonly Direction[], index: number) => Direction | undefined;

const meaning = (piece: Direction, facts: Facts): Direction => ({ ...piece, meaning: { facts } });
const isInjected = (step: readonly Direction[]): boolean =>
  step.some((piece) => /^(Intravenous|Intramuscular|Subcutaneous)$/.test(String(factsOf(piece).route?.label)));

/** In "every 4 hours, up to 4 times a day" the second is a ceiling. */
const ceiling: Settler = (piece, step) => {
  const { frequency, frequencyMax, period, periodUnit } = factsOf(piece).frequency ?? {};
  if (frequency || !frequencyMax || period !== 1 || periodUnit !== "d") return undefined;
  if (!step.some((own) => factsOf(own).frequency?.periodUnit === "h")) return undefined;
  const numerator = quantityOf(String(frequencyMax), { unit: "dose" });
  return meaning(piece, { maxPerPeriod: { numerator, denominator: spanOf("1", "d") } });
};

/** "Every 5 minutes x3" can only count doses. After a longer interval it may count days, and after a tablet, tablets. */
const repeats: Settler = (piece, step, index) => {
  const count = Number(/^x ?([2-9]|10)$/i.exec(piece.typed)?.[1]);
  if (!count || !piece.meaning?.doubt) return undefined;
  const before = step.slice(0, index);
  const { period, periodMax, periodUnit } = factsOf(before.find((own) => has([own], "frequency"))).frequency ?? {};
  const isShort = periodUnit === "min" || (periodUnit === "h" && (periodMax ?? period) === 1);
  const isOnDemand = has([before.at(-1)], "asNeeded") || /^on ?call$/i.test(before.at(-1)?.typed ?? "");
  const countsDoses = has(before, "dose") && (periodUnit ? isShort : isOnDemand && isInjected(before));
  return countsDoses
    ? meaning(piece, { count: has(step, "asNeeded") ? { count: 1, countMax: count } : { count } })
    : undefined;
};

/** Orders end in ONE for a single injection. By mouth it may be one tablet. */
const oneInjection: Settler = (piece, step, index) => {
  if (index !== step.length - 1 || !/^one$/i.test(piece.typed)) return undefined;
  const before = step.slice(0, index);
  const isPlain = before.every((own) => has([own], "dose", "route", "instruction") && !own.meaning?.open);
  return isPlain && has(before, "dose") && isInjected(before) ? meaning(piece, { count: { count: 1 } }) : undefined;
};

/** "50 mg x1 at night" may be one tablet every night. */
const onceOrOne: Settler = (piece, step, index) => {
  if (!has([piece], "count") || !/^(x ?1|1 ?x)$/i.test(piece.typed) || has([step[index - 1]], "route"))
    return undefined;
  const isDaily = (own: Direction): boolean =>
    has([own], "days") || own.meaning?.open === "on" || /^(?!IMD)./.test(String(factsOf(own).when?.when ?? ""));
  return step.some(isDaily) ? doubted(piece, `What does “${piece.typed}” count?`, "once only", "1 tablet") : undefined;
};

/** "Once every morning" is each day, and "once at night" may be. */
const onceOrDaily: Settler = (piece, step) => {
  if (!has([piece], "count") || !/^(once|(one|1) time)$/i.test(piece.typed)) return undefined;
  const occasion = step.find(
    (own) =>
      has([own], "days", "bounds", "times") ||
      own.meaning?.open === "on" ||
      /^(?!IMD)./.test(String(factsOf(own).when?.when ?? "")),
  );
  if (!occasion) return undefined;
  const isDaily =
    has([occasion], "when") && /^(every|each|nightly)/i.test(occasion.typed) && !has(step, "frequency", "days");
  if (isDaily) return meaning(piece, { frequency: often(1, 1, "d") });
  return doubted(
    piece,
    "Is that a single dose, or is it repeated?",
    has(step, "days") ? "once a week" : "once a day",
    "once only",
  );
};

/** "1 am 2 pm" is how one tablet in the morning and two in the evening are written. */
const hourOrCount: Settler = (piece, step) => {
  const [, size, gap, half = ""] = /^(\d\d?)( ?)([ap])\.?m\b/i.exec(piece.typed) ?? [];
  if (!size || !has([piece], "times")) return undefined;
  const isMorning = half.toLowerCase() === "a";
  const isFew = isMorning ? Number(size) <= 4 : Number(size) <= 2 && gap !== "";
  if (!isFew && has(step, "dose", "frequency")) return undefined;
  const asDoses = piece.typed.replace(/ ?a\.?m\b\.?/gi, " in the morning").replace(/ ?p\.?m\b\.?/gi, " in the evening");
  return doubted(piece, `Is the ${size} in “${piece.typed}” an hour or a dose?`, `at ${piece.typed}`, asDoses);
};

const LONG_ADVERB = /^(weekly|fortnightly|monthly|yearly|annually)\b/i;

/** In "weekly dosette" and "10 mg weekly bloods monthly", either the dose or the remark may own the period. */
const periodOfRemark: Settler = (piece, step, index) => {
  if (!LONG_ADVERB.test(piece.typed)) return undefined;
  const [before, after] = [step[index - 1], step[index + 1]];
  const isShared = has([piece], "remark")
    ? has([before], "dose", "route") && !has(step.slice(0, index), "frequency", "when")
    : has([before], "remark") || (has([after], "remark") && has(step, "when", "times"));
  return isShared ? doubted(piece, `Does “${piece.typed}” say how often it is taken?`) : undefined;
};

/** With no other timing, the first word of "ON both eyes" may be the UK's every night. */
const nightOrSite: Settler = (piece, step) => {
  const [, site] = /^on (.*)/i.exec(piece.typed) ?? [];
  const isTimed = step.some((own) => has([own], "frequency", "when", "times", "count") || own.meaning?.open === "od");
  if (!site || !has([piece], "site") || isTimed) return undefined;
  return doubted(piece, "Does “on” mean at night here?", `at night to ${site}`, `to ${site}`);
};

/** "One taken daily" is a direction. "300 mg taken" and "has taken 8 g" tell of the past. */
const alreadyTaken: Settler = (piece, step, index) => {
  if (!has([piece], "method") || !/^\w+(en|ed)$/i.test(piece.typed)) return undefined;
  const isRepeated = has(step.slice(index), "frequency", "when", "asNeeded") && has(step.slice(0, index), "dose");
  return isRepeated
    ? undefined
    : doubted(piece, "Is that a dose already had, or one to be had?", `to be ${piece.typed}`);
};

/** TD is also written for twice or three times daily. */
const transdermal: Settler = (piece, step) =>
  /^t\.?d\.?$/i.test(piece.typed) && !has(step, "frequency", "rate") && !step.some(({ typed }) => /patch/i.test(typed))
    ? doubted(piece, `What does “${piece.typed}” mean here?`, "transdermal", "twice a day", "3 times a day")
    : undefined;

/** In "I take it daily" the I is no Roman one. */
const pronoun: Settler = (piece, step, index) =>
  /^i$/i.test(piece.typed) && has([step[index + 1]], "method") ? doubted(piece) : undefined;

/** "Three times a day meals" has lost its "with". Elsewhere a meal alone says nothing. */
const bareMeal: Settler = (piece, step, index) => {
  if (piece.meaning?.open !== "meal") return undefined;
  return has([step[index - 1]], "frequency") ? meaning(piece, factsOf(piece)) : doubted(piece);
};

/** "Take 13 times a day" has lost a space, and "1 1/2 hour before food" is one, half an hour before. */
const hiddenDose: Settler = (piece, step) => {
  const { frequency, period, periodUnit } = factsOf(piece).frequency ?? {};
  const isTooOften = Number(frequency) > MOST_TIMES && period === 1 && periodUnit === "d";
  const mayHold = isTooOften || /^\d ?(1\/2|½) ?(an )?(hour|hr|h)\b/i.test(piece.typed);
  return mayHold && !has(step, "dose") ? doubted(piece, `Is there a dose in “${piece.typed}”?`) : undefined;
};

/** "2 or 3 mg on alternate days" is how two doses in turn are written. */
const dosesInTurn: Settler = (piece, step) => {
  const isRange = asObject(factsOf(piece).dose?.doseRange)?.low !== undefined;
  if (!isRange || !step.some((own) => has([own], "frequency") && /\balt/i.test(own.typed))) return undefined;
  return doubted(piece, `Is “${piece.typed}” a range, or two doses in turn? For a range, type “every 2 days”.`);
};

/** "250 mg (500 mg)" is not one dose said twice. */
const otherDose: Settler = (piece, step) => {
  const restated = asObject(factsOf(piece).restatedDose?.doseQuantity);
  const dose = restated && asObject(factsOf(step.find((own) => has([own], "dose"))).dose?.doseQuantity);
  const differs = dose && Math.abs(ratioBetween(dose, restated) - 1) > 1e-9;
  return differs ? doubted(piece, `“${piece.typed}” differs from the dose. Which is meant?`) : undefined;
};

const SETTLERS: readonly Settler[] = [
  ...[ceiling, repeats, oneInjection, onceOrOne, onceOrDaily, hourOrCount],
  ...[periodOfRemark, nightOrSite, alreadyTaken, transdermal, pronoun, bareMeal, hiddenDose, dosesInTurn, otherDose],
];

export function settledByNeighbours(step: readonly Direction[]): Direction[] {
  return step.map((piece, index) => {
    if (piece.line.isOwnWording && !piece.meaning?.open) return piece;
    return SETTLERS.reduce<Direction | undefined>((found, own) => found ?? own(piece, step, index), undefined) ?? piece;
  });
}
