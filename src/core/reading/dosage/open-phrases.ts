/** Settles the phrases whose sense depends on the rest of their step, the product or the writer's region. */
import { asObject, type JsonObject, type JsonValue } from "../../json/json-value";
import { sizeOf } from "../amounts";
import { often } from "./frequency-rules";
import { settledByNeighbours } from "./neighbours";
import { type Direction, doubted, has } from "./phrases";
import { type Facts, type Phrase, twoMeanings } from "./rule";

export interface Product {
  /** What a plain number counts, such as "tablet". */
  readonly unit?: string;
  /** It comes in a form that is measured out, such as a liquid, so a plain number lacks its unit. */
  readonly isMeasured?: boolean;
  /** A strength was typed, so a plain number after it is no amount in milligrams. */
  readonly hasStrength?: boolean;
  readonly isForEyes?: boolean;
}

const UNITS_OFFERED = ["mg", "micrograms", "g", "mL", "units", "tablets", "puffs"];
/** The largest plain number that is taken for a count: by itself, and where the line shows that it counts. */
const MOST_COUNTED = { unmarked: 2, marked: 4, ofKnownStrength: 8, ofKnownForm: 12 };

const isTimed = (pieces: readonly Direction[]): boolean =>
  has(pieces, "frequency", "when", "times", "days", "count", "asNeeded") ||
  pieces.some(({ meaning }) => meaning?.open === "od" || meaning?.open === "on");

function amountsIn(keys: JsonValue | undefined): JsonObject[] {
  const object = asObject(keys);
  if (!object) return [];
  return object.value === undefined ? Object.values(object).flatMap(amountsIn) : object.unit ? [] : [object];
}

function withUnit(keys: JsonObject, unit: string): JsonObject {
  if (keys.value !== undefined) return { ...keys, unit: keys.unit ?? unit };
  return Object.fromEntries(
    Object.entries(keys).map(([key, value]) => [key, asObject(value) ? withUnit(asObject(value) ?? {}, unit) : value]),
  );
}

function counted(piece: Direction, facts: Facts, unit: string | undefined): Direction {
  const slots = Object.entries(facts).map(([slot, keys]) => [slot, unit ? withUnit(keys, unit) : keys]);
  return { ...piece, meaning: { facts: Object.fromEntries(slots) } };
}

/** "Max 8 in 24 hours" counts what the dose counts. Beside a dose in milligrams it could be tablets or doses. */
function maximumCount(piece: Direction, facts: Facts, step: readonly Direction[], product: Product): Direction {
  const dose = step.find((own) => has([own], "dose"))?.meaning?.facts?.dose;
  const quantity = asObject(dose?.doseQuantity) ?? asObject(asObject(dose?.doseRange)?.high);
  if (quantity && !quantity.code) return counted(piece, facts, quantity.unit?.toString() ?? product.unit);
  const rewordings = ["doses", "tablets"].map((unit) => piece.typed.replace(/\d+/, `$& ${unit}`));
  return doubted(piece, `What does “${piece.typed}” count?`, ...(/\d/.test(piece.typed) ? rewordings : []));
}

function mostCounted({ typed }: Direction, step: readonly Direction[], product: Product): number {
  if (product.unit) return MOST_COUNTED.ofKnownForm;
  if (product.hasStrength) return MOST_COUNTED.ofKnownStrength;
  return has(step, "method") || /^[a-z½]/i.test(typed) ? MOST_COUNTED.marked : MOST_COUNTED.unmarked;
}

function count(piece: Direction, step: readonly Direction[], product: Product): Direction {
  const facts = piece.meaning?.facts ?? {};
  if (facts.maxPerPeriod || facts.maxPerDose) return maximumCount(piece, facts, step, product);
  const index = step.indexOf(piece);
  const isByUnknown = index + 1 < step.length && !step[index + 1]?.meaning;
  const most = mostCounted(piece, step, product);
  const sizes = amountsIn(facts.dose ?? facts.rate).map(sizeOf);
  // A decimal with no unit, as in "bisoprolol 1.25 od", is nearly always milligrams.
  const isDecimal = /\d[.,]\d|^[.,]/.test(piece.typed) && !product.unit;
  const isCount = sizes.every((size) => size > 0 && size <= most) && !isDecimal && !product.isMeasured;
  if (isCount && !isByUnknown && (isTimed(step) || has(step, "method", "instruction") || facts.rate)) {
    return counted(piece, facts, product.unit);
  }
  if (isByUnknown || has([step[index + 1]], "dose")) return doubted(piece);
  const [, size = piece.typed, rest = ""] = /^(.*?)((?: an? | per | daily|\s*\/).*)?$/.exec(piece.typed) ?? [];
  const rewordings = UNITS_OFFERED.map((unit) => `${size} ${unit}${rest}`);
  return doubted(piece, `“${size}” has no unit that is known here.`, ...rewordings);
}

/** "5 days" is the length of the course only after its frequency. "1D" and a lone "6/12" could be how often. */
function span(piece: Direction, step: readonly Direction[]): Direction {
  const { typed } = piece;
  const before = step.slice(0, step.indexOf(piece));
  // In the US these are dates.
  if (piece.line.habits?.region === "US" && /\/(7|12)$/.test(typed))
    return doubted(piece, `Is ${typed} a date, or for how long?`, `for ${typed}`);
  const isLong = /(d|days?|w|wks?|weeks?|mo|mths?|months?|years?|yrs?|\/(7|12|52))$/i.test(typed);
  const isPlainlyLong = /(days|\/7|([5-9]|\d\d) ?d)$/i.test(typed) && has(before, "dose");
  if (Number(/^(\d+) ?d(ays?)?$/i.exec(typed)?.[1]) >= 28) {
    return doubted(piece, `Is ${typed} the course, or the supply?`, `for ${typed}`, `${typed} supply`);
  }
  // Sevenths also count the days of each week, and six is hardly ever a course.
  if (/^6 ?\/7$/.test(typed) || (typed.endsWith("/7") && has(step, "days"))) {
    return doubted(piece, `Is ${typed} the length of the course, or the days of each week?`, `for ${typed}`);
  }
  const assumed = typed.includes("/") && `${typed} is the length of the course`;
  if (isLong && (isTimed(before) || isPlainlyLong))
    return assumed ? { ...piece, meaning: { ...piece.meaning, assumed } } : piece;
  const asDose = /^\d+ ?d$/i.test(typed) ? [typed.replace(/ ?d$/i, " daily")] : [];
  return doubted(piece, `Is ${typed} how often, or for how long?`, ...asDose, `every ${typed}`, `for ${typed}`);
}

function od({ line, typed }: Direction, step: readonly Direction[], product: Product): Phrase {
  const isInDrops = product.isForEyes || step.some(({ typed }) => /\b(drops?|gtts?)\b/i.test(typed));
  if (line.habits?.region === "GB" && !has(step, "frequency")) {
    return { facts: { frequency: often(1, 1, "d") }, assumed: `“${typed}” is once a day in the UK` };
  }
  if (line.habits?.region === "US" && isInDrops && isTimed(step.filter(({ meaning }) => meaning?.open !== "od"))) {
    return { facts: { site: { site: { text: "right eye" } } }, assumed: `“${typed}” is the right eye in the US` };
  }
  return twoMeanings(typed, "once a day", "right eye");
}

/** The UK's ON, for every night, where the English word would make no sense. */
function on(piece: Direction, step: readonly Direction[], product: Product): Direction {
  const index = step.indexOf(piece);
  const before = step.slice(0, index);
  const isPatch = product.unit === "patch" || before.some(({ typed }) => /patch/i.test(typed));
  const after = step[index + 1];
  const goesOn =
    !after || after.meaning?.joint || has([after], "asNeeded", "route", "bounds", "purpose", "instruction");
  const isNight = has([before.at(-1)], "dose", "route", "method") && has(before, "dose") && goesOn && !isPatch;
  return isNight ? { ...piece, meaning: { facts: { when: { when: ["NIGHT"] } } } } : doubted(piece);
}

/** In "take two hourly" the two may be the dose, and in "thirty four hourly" the thirty. */
function interval(piece: Direction, step: readonly Direction[]): Direction {
  const mayHoldDose =
    has([step[step.indexOf(piece) - 1]], "method") || /^\S+[ -]\w+[ -]\w+ly$/i.test(piece.typed.replace(/^\d.*/, ""));
  if (has(step, "dose") || !mayHoldDose) return piece;
  return doubted(piece, `Is there a dose in “${piece.typed}”?`, `every ${piece.typed}`);
}

export function withOpenPhrasesSettled(found: readonly Direction[], product: Product): Direction[] {
  const step = settledByNeighbours(found);
  return step.map((piece, index) => {
    const { open, isFragile } = piece.meaning ?? {};
    if (isFragile && [step[index - 1], step[index + 1]].some((own) => own && !own.meaning)) return doubted(piece);
    if (open === "count") return count(piece, step, product);
    if (open === "span") return span(piece, step);
    if (open === "od") return { ...piece, meaning: od(piece, step, product) };
    if (open === "on") return on(piece, step, product);
    return open === "interval" ? interval(piece, step) : piece;
  });
}
