/** Asks where it is open which product is meant, or whether an amount is its dose. */
import { asObject } from "../../../json/json-value";
import { sizeOf } from "../../../reading/amounts";
import { has } from "../../../reading/dosage/phrases";
import { spanAround, wordsIn } from "../../../reading/tokens";
import { asking, type Check, firstWith } from "./check";
import { valuesOf } from "./medicine-item";
import { combinationOf } from "./medicine-name";

const productInDoubt: Check = ({ parts }, line) => {
  const part = parts.find(({ meaning }) => meaning?.product?.doubt);
  const { ask = "", rewordings = [] } = part?.meaning?.product?.doubt ?? {};
  return part && asking(line, part, ask, ...rewordings);
};

/** "Proventil, Ventolin" is one medicine by two names. */
const namedTwice: Check = (item, line, previous) => {
  const [first, second] = [previous, item].map((own) =>
    own?.parts.length === 1 ? own.parts[0]?.meaning?.name : undefined,
  );
  const code = first?.term.coding?.code;
  if (!first || !second || !code || code !== second.term.coding?.code) return undefined;
  return asking(
    line,
    spanAround([first, second]),
    "Are these two names for one medicine?",
    `${first.typed} (${second.typed})`,
  );
};

/** Makers end their names with these, and so do directions. The second wording has only the directions' sense. */
const ENDINGS_OF_ANY_NAME: ReadonlyMap<string, string> = new Map([
  ["am", "in the morning"],
  ["pm", "in the evening"],
  ["ac", "before meals"],
  ["regular", "regularly"],
  ["nighttime", "at night"],
  ["night time", "at night"],
  ["night", "at night"],
]);
const ENDINGS_OF_BRANDS: ReadonlyMap<string, string> = new Map([
  ["pr", "rectally"],
  ["hs", "at bedtime"],
  ["td", "transdermally"],
  ["pc", "after meals"],
]);

const nameMayGoOn: Check = ({ parts }, line) => {
  const at = parts.findIndex(({ meaning }) => meaning?.name);
  const [name, next] = [parts[at], parts[at + 1]];
  const term = name?.meaning?.name?.term;
  const ending = next?.meaning?.direction ? next.typed.toLowerCase() : "";
  const isBrand = term?.isBrand || !term?.ingredients;
  const plain = ENDINGS_OF_ANY_NAME.get(ending) ?? (isBrand ? ENDINGS_OF_BRANDS.get(ending) : undefined);
  if (!name || !next || !plain) return undefined;
  const whole = spanAround([name, next]);
  const typed = wordsIn(line, whole).replace(/[{}]/g, "");
  return asking(line, whole, `Is “${next.typed}” part of the name?`, `{${typed}}`, `${name.typed} ${plain}`);
};

const mayBeCombination: Check = (item, line, previous) => {
  const [first, second] = [previous, item].flatMap((own) => valuesOf(own?.parts ?? [], "name"));
  const isBare =
    previous && !has(previous.phrases, "frequency", "when", "times", "asNeeded") && item.parts[0]?.meaning?.name;
  const isJoined =
    item.joint === "and" || (item.joint === "," && item.parts.some(({ typed }) => /\d ?(mg)? ?[/-] ?\d/.test(typed)));
  if (!first || !second || !isJoined || !isBare || !combinationOf(first.term, second.term)) return undefined;
  const [one, other] = [first.typed, second.typed];
  const apart = `${wordsIn(line, { start: first.start, end: previous.parts.at(-1)?.end ?? first.end })}; ${other}`;
  const together = previous.parts.at(-1)?.meaning?.name ? [`${one}/${other}`] : [];
  return asking(
    line,
    spanAround([first, second]),
    "Is this one combined product, or two medicines?",
    ...together,
    apart,
  );
};

/** Above these an amount is as likely a pack's as a dose's: with no word on how often, and with one. */
const MOST_IN_A_DOSE: Readonly<Record<string, readonly [number, number]>> = {
  counted: [4, 12],
  mL: [30, 99],
  L: [0, 0],
  g: [5, 24],
};

const mayBeSupply: Check = (item, line) => {
  const { phrases } = item;
  const dose = firstWith(item, "dose");
  const quantity = asObject(dose?.meaning?.facts?.dose?.doseQuantity);
  const isMeasured = quantity?.code !== undefined || /^(unit|drop)|\//.test(String(quantity?.unit));
  const [untimed = Number.POSITIVE_INFINITY, timed = untimed] =
    MOST_IN_A_DOSE[isMeasured ? String(quantity?.code) : "counted"] ?? [];
  if (!dose || sizeOf(quantity) <= (has(phrases, "frequency", "when", "times", "asNeeded", "count") ? timed : untimed))
    return undefined;
  const isGiven = phrases.some(
    (own) =>
      (has([own], "method") && own.start < dose.start) ||
      (has([own], "route") && isMeasured && own.meaning?.facts?.route?.label !== "Topical"),
  );
  // A plain number that cannot be a count has a question of its own.
  if (
    !quantity ||
    isGiven ||
    (dose.meaning?.open && item.directions.questions.length > 0) ||
    has(phrases, "duration", "rate")
  )
    return undefined;
  return asking(
    line,
    dose,
    `Is ${dose.typed} one dose, or the amount supplied?`,
    `give ${dose.typed}`,
    `dispense ${dose.typed}`,
  );
};

/** Drops and creams are not poured out, so an amount of them in millilitres or grams is as a rule the pack's. */
const mayBePack: Check = (item, line) => {
  const { product, phrases } = item;
  const dose = firstWith(item, "dose");
  const quantity = asObject(dose?.meaning?.facts?.dose?.doseQuantity);
  if (
    !dose ||
    !/^(mL|g)$/.test(String(quantity?.code)) ||
    has(
      phrases.filter(({ start }) => start < dose.start),
      "method",
    )
  )
    return undefined;
  const isForEyeOrEar = phrases.some(
    (own) => has([own], "route", "site") && /\b(eyes?|ears?|otic|ophth\w*)\b/i.test(own.typed),
  );
  const isMetered = /^(drop|spray)$/.test(product.unit ?? "") || /^(eye|ear|nasal)$/.test(product.group ?? "");
  if (!isForEyeOrEar && !isMetered && !(product.group === "topical" && sizeOf(quantity) > 4)) return undefined;
  return asking(
    line,
    dose,
    `Is ${dose.typed} the pack, or one dose?`,
    `, dispense ${dose.typed},`,
    `use ${dose.typed}`,
  );
};

/** Strengths are typed without their units too: "Butrans 10 patch", "Eliquis 2.5 tab". */
const countMayBeStrength: Check = (item, line) => {
  const dose = firstWith(item, "dose", "rate");
  const { dose: keys, rate } = dose?.meaning?.facts ?? {};
  const quantity = asObject(keys?.doseQuantity ?? asObject(rate?.rateRatio)?.numerator);
  const [size, unit] = [sizeOf(quantity), quantity?.unit ?? item.product.unit];
  if (!dose || quantity?.code || !/^\d/.test(dose.typed) || !/^(tablet|capsule|caplet|pill|patch)$/.test(String(unit)))
    return undefined;
  const isUnlikeCount = size > 2 && (size % 5 === 0 || size % 1 > 0 || /\b(tab|tablet|cap|capsule)$/i.test(dose.typed));
  const isCounted =
    item.product.hasStrength || item.phrases.some((own) => has([own], "method") && own.start < dose.start);
  if (unit === "patch" ? size <= 1 || (isCounted && size === 2 && !rate) : !isUnlikeCount || isCounted)
    return undefined;
  return asking(
    line,
    dose,
    `Does “${dose.typed}” count them? If it is a strength, give its unit.`,
    ...(unit === "patch" ? [] : [`take ${dose.typed}`]),
  );
};

/** Laxative powders are measured in the cap of their bottle. */
const mayBeCapful: Check = (item, line) => {
  const dose = firstWith(item, "dose");
  const isPowder = valuesOf(item.parts, "name")[0]?.term.ingredients?.some((own) =>
    own.startsWith("polyethylene glycol"),
  );
  return dose && isPowder && /caps?$/i.test(dose.typed)
    ? asking(line, dose, "Is that a capful? Give the dose in grams.")
    : undefined;
};

export const PRODUCT_CHECKS: readonly Check[] = [
  productInDoubt,
  namedTwice,
  nameMayGoOn,
  mayBeCombination,
  mayBePack,
  mayBeSupply,
  countMayBeStrength,
  mayBeCapful,
];
