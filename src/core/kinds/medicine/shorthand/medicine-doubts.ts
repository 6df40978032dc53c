/** Parts that are each understood may still not say one thing together. These checks find that, and ask. */
import { asList, asObject } from "../../../formats/json-value";
import { amount, ratioBetween } from "../../../reading/amounts";
import { type Direction, has } from "../../../reading/dosage/phrases";
import { longestAt } from "../../../reading/grammar";
import { type Question, questionAbout } from "../../../reading/question";
import { type Line, lineOf, type Span, spanAround, wordsIn } from "../../../reading/tokens";
import { momentQuestion } from "../../said-moment";
import { type MedicineItem, partsWith, valuesOf } from "./medicine-item";
import { combinationOf } from "./medicine-name";
import { isChange, isNotTaken } from "./standing";

export interface Doubtful {
  readonly question: Question;
  readonly doubtful: readonly Span[];
}

type Check = (item: MedicineItem, line: Line, previous: MedicineItem | undefined) => Doubtful | undefined;

const asking = (line: Line, { start, end }: Span, ask: string, ...rewordings: string[]): Doubtful => ({
  question: questionAbout(line, { start, end, ask, rewordings }),
  doubtful: [{ start, end }],
});

const firstWith = ({ phrases }: MedicineItem, ...slots: Parameters<typeof has>[1][]): Direction | undefined =>
  phrases.find((piece) => has([piece], ...slots));

const productInDoubt: Check = ({ parts }, line) => {
  const part = parts.find(({ meaning }) => meaning?.product?.doubt);
  const { ask = "", rewordings = [] } = part?.meaning?.product?.doubt ?? {};
  return part && asking(line, part, ask, ...rewordings);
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
  const isBare = previous?.parts.at(-1)?.meaning?.name && item.parts[0]?.meaning?.name;
  const isDosed = has(item.phrases, "dose") || item.product.hasStrength;
  if (!first || !second || item.joint !== "and" || !isBare || !isDosed || !combinationOf(first.term, second.term))
    return undefined;
  const [one, other] = [first.typed, second.typed];
  return asking(
    line,
    spanAround([first, second]),
    "Is this one combined product, or two medicines?",
    `${one}/${other}`,
    `${one}; ${other}`,
  );
};

const saidTwice: Check = ({ parts, was }, line) => {
  const states = partsWith(parts, "standing");
  const rivals = [
    new Set(valuesOf(states, "standing").map(({ state }) => state)).size > 1 ? states : [],
    ...(["to", "when", "until", "reason"] as const).map((key) => partsWith(parts, key)),
  ].find((group) => group.length > 1);
  const span = rivals ? spanAround(rivals) : was.length > 1 && spanAround(parts);
  return span ? asking(line, span, "This says two things about one medicine. Type what holds now.") : undefined;
};

const timeInDoubt: Check = ({ parts, standing }, line) => {
  const [when] = valuesOf(parts, "when");
  const end = valuesOf(parts, "until")[0]?.moment;
  const moment = [when?.moment, end].find((own) => own?.doubt);
  const question = momentQuestion(line, moment);
  if (moment && question) return { question, doubtful: [moment] };
  if (end?.tense === "past") return asking(line, end, `${end.typed} has passed. Type what holds now.`);
  const [part] = partsWith(parts, "when");
  if (!part || when?.moment.tense !== "future") return undefined;
  const rewordings = standing?.state === "new" && when.moment.value ? [`from ${when.moment.typed}`] : [];
  return asking(line, part, `“${when.moment.typed}” is yet to come, and an entry says what holds now.`, ...rewordings);
};

const laterOrder: Check = ({ parts, standing, phrases }, line) => {
  const [said] = partsWith(parts, "standing");
  if (!said || !standing?.isOrder || standing.state === "continued") return undefined;
  const earlier = parts.filter(({ meaning, end }) => end <= said.start && meaning?.direction?.facts);
  const isAfterName = partsWith(parts, "name").some(({ end }) => end <= said.start);
  const isForLater = isChange(standing.state) ? earlier.length > 0 : has(phrases, "bounds", "count", "period");
  return isAfterName && isForLater
    ? asking(line, said, `Is “${said.typed}” for now, or for later? Type what holds now.`)
    : undefined;
};

/** In "stop aspirin on Monday" and "start ramipril 5 mg daily on Monday" the day is not one on which it is taken. */
const dayOfTheChange: Check = (item, line) => {
  const day = firstWith(item, "days");
  if (!day || !item.standing || item.standing.state === "continued") return undefined;
  const isWeekly = firstWith(item, "frequency")?.meaning?.facts?.frequency?.periodUnit === "wk";
  const isRepeated =
    asList(day.meaning?.facts?.days?.dayOfWeek).length > 1 || /^(every|each|q)|days\b/i.test(day.typed);
  if (isWeekly || (isRepeated && !isNotTaken(item.standing.state))) return undefined;
  return asking(line, day, `Is “${day.typed}” when it is taken, or when the change is made? Type what holds now.`);
};

const directionsOfWhatIsNotTaken: Check = (item, line) => {
  const { standing, phrases, parts, product } = item;
  const [said] = partsWith(parts, "standing");
  const [until] = partsWith(parts, "until");
  if (!isNotTaken(standing?.state))
    return until && !standing ? undefined : until && asking(line, until, "It is being taken, so what ends then?");
  const purpose = phrases.find((piece) => has([piece], "purpose") && (!said || piece.start > said.start));
  if (purpose && standing?.state !== "completed") {
    const text = String(purpose.meaning?.facts?.purpose?.text);
    const rewordings = purpose.typed.toLowerCase().startsWith("for ") ? [`because of ${text}`] : [];
    return asking(line, purpose, `Is it not being taken, because of ${text}?`, ...rewordings);
  }
  if (until?.meaning?.until?.isSpan && said && /(ed|held)$/i.test(said.typed) && standing?.state !== "completed") {
    return asking(line, spanAround([said, until]), "Is that pause over? Type what holds now.");
  }
  // "Hold the evening dose" leaves the medicine in use.
  const isDosed = has(phrases, "dose", "rate") || product.hasStrength;
  const isPartOfIt = (piece: Direction): boolean =>
    has([piece], "dates", "period", "count", "times", "instruction") ||
    (standing?.state !== "completed" && has([piece], "bounds")) ||
    (!isDosed && !has([piece], "route", "site", "purpose", "bounds") && !piece.meaning?.joint) ||
    piece.meaning?.joint === "then";
  const piece = phrases.find(isPartOfIt);
  return piece && asking(line, piece, `Is the whole medicine not being taken? Then leave out “${piece.typed}”.`);
};

const unclearChange: Check = (item, line) => {
  const { standing, parts, was, place } = item;
  const [said] = partsWith(parts, "standing");
  if (was.length > 0 && said && !isChange(standing?.state) && standing?.state !== "restarted") {
    return asking(line, said, `Is it “${said.typed}”, or changed?`);
  }
  const dose = firstWith(item, "dose", "rate");
  if (!said || !isChange(standing?.state)) {
    return was.length > 0 && !item.phrases.some(({ meaning }) => meaning?.facts) && !item.product.hasStrength
      ? asking(line, spanAround(parts), "Is it still taken? Then give the present dose.")
      : undefined;
  }
  if (dose && partsWith(parts, "to").length === 0 && (place !== "enclosed" || dose.start > said.start)) {
    return asking(line, dose, `Is ${dose.typed} the new dose, or the size of the change?`, `to ${dose.typed}`);
  }
  const old = lineOf(was[0] ?? "");
  const growth = ratioBetween(longestAt(amount, old, 0)?.value, asObject(dose?.meaning?.facts?.dose?.doseQuantity));
  const often = firstWith(item, "frequency", "when")?.typed.toLowerCase() ?? "";
  const rest = old.typed
    .slice(old.tokens[longestAt(amount, old, 0)?.next ?? 0]?.start ?? old.typed.length)
    .toLowerCase();
  const isWrongWay = standing?.state === "increased" ? growth < 1 : standing?.state === "reduced" && growth > 1;
  return isWrongWay && (rest === "" || rest === often)
    ? asking(line, said, `From ${was[0]} to ${dose?.typed} is not what “${said.typed}” says. Check the doses.`)
    : undefined;
};

const CHECKS: readonly Check[] = [
  ...[productInDoubt, nameMayGoOn, mayBeCombination, saidTwice, timeInDoubt],
  ...[laterOrder, dayOfTheChange, directionsOfWhatIsNotTaken, unclearChange],
];

export function doubtAbout(item: MedicineItem, line: Line, previous?: MedicineItem): Doubtful | undefined {
  const own = CHECKS.map((check) => check(item, line, previous)).find(Boolean);
  const { questions, doubtful } = item.directions;
  if (own || doubtful.length + questions.length === 0) return own;
  return { question: questions[0] ?? { ask: "These directions disagree.", answers: [] }, doubtful };
}
