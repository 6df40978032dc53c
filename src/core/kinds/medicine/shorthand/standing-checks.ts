/** Asks where it is open what holds now: whether the medicine is taken, and at which dose. */
import { asList, asObject, asString, type JsonObject } from "../../../formats/json-value";
import { amount, ratioBetween } from "../../../reading/amounts";
import { type Direction, has } from "../../../reading/dosage/phrases";
import { longestAt } from "../../../reading/grammar";
import { lineOf, retyped, spanAround } from "../../../reading/tokens";
import { momentQuestion } from "../../said-moment";
import { asking, type Check, firstWith } from "./check";
import { partsWith, valuesOf } from "./medicine-item";
import { isChange, isNotTaken } from "./standing";

const saidTwice: Check = ({ parts, was }, line) => {
  const states = partsWith(parts, "standing");
  const rivals = [
    new Set(valuesOf(states, "standing").map(({ state }) => state)).size > 1 ? states : [],
    ...(["to", "when", "until"] as const).map((key) => partsWith(parts, key)),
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
  const isForLater =
    isChange(standing.state) || /switch|change/i.test(said.typed)
      ? earlier.length > 0
      : has(phrases, "bounds", "count", "period");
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
  const [when] = partsWith(parts, "when");
  const time = when?.meaning?.when;
  if (
    when &&
    standing?.state === "held" &&
    time?.link !== "since" &&
    !time?.moment.value?.startsWith(line.now?.slice(0, 10) ?? "") &&
    !until
  ) {
    return asking(line, when, "Is it still on hold?", `since ${time?.moment.typed}`);
  }
  // "Hold the evening dose" leaves the medicine in use.
  const isDosed = has(phrases, "dose", "rate") || product.hasStrength;
  const nameStart = partsWith(parts, "name")[0]?.start ?? 0;
  const isPartOfIt = (piece: Direction): boolean =>
    has([piece], "dates", "period", "count", "times", "instruction") ||
    (has([piece], "when") &&
      !has(phrases, "frequency") &&
      standing?.state !== "completed" &&
      item.place !== "after" &&
      item.place !== "enclosed") ||
    (has([piece], "dose") &&
      standing?.state !== "completed" &&
      (piece.start < nameStart || /\bdoses?$/i.test(piece.typed))) ||
    (standing?.state !== "completed" && has([piece], "bounds")) ||
    (!isDosed && !has([piece], "route", "site", "purpose", "bounds") && !piece.meaning?.joint) ||
    piece.meaning?.joint === "then";
  // "25 mg twice a day, hold as needed for bradycardia" is a rule for when to leave it out.
  const mayBeRule = ({ meaning, start }: Direction): boolean =>
    !!meaning?.facts?.asNeeded?.reason ||
    (!!said && item.place !== "before" && item.place !== "heading" && start > said.start && !meaning?.joint);
  const piece = phrases.find(isPartOfIt) ?? (standing?.state === "completed" ? undefined : phrases.find(mayBeRule));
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
    return was.length > 0 && !item.phrases.some(({ meaning }) => meaning?.facts)
      ? asking(line, spanAround(parts), "Is it still taken? Then give the present dose.")
      : undefined;
  }
  if (dose && partsWith(parts, "to").length === 0 && (place !== "enclosed" || dose.start > said.start)) {
    return asking(line, dose, `Is ${dose.typed} the new dose, or the size of the change?`, `to ${dose.typed}`);
  }
  const range = asObject(dose?.meaning?.facts?.dose?.doseRange);
  if (dose && range?.low && partsWith(parts, "to").length + was.length === 0) {
    return asking(line, dose, `Is “${dose.typed}” a range, or the old dose and the new?`);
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

const DAY: JsonObject = { value: 1, code: "d" };
const DAY_MS = 86_400_000;

/** A course with an end, which began on an earlier day, may be over. */
const mayBeOver: Check = (item, line) => {
  const { phrases, parts, standing } = item;
  const facts = phrases.map(({ meaning }) => meaning?.facts ?? {});
  const [when] = valuesOf(parts, "when");
  const lastDay = facts
    .flatMap(({ dates }) => asList(dates?.event))
    .map(String)
    .sort()
    .at(-1);
  const start =
    lastDay ??
    facts.map(({ period }) => asString(asObject(period?.boundsPeriod)?.start)).find(Boolean) ??
    when?.moment.value;
  const limit = firstWith(item, "bounds", "count", "dates");
  if (!limit || (!start && !when) || isNotTaken(standing?.state) || !line.now) return undefined;
  const days = facts.reduce(
    (sum, { bounds }) => sum + (bounds ? ratioBetween(DAY, asObject(bounds.boundsDuration)) : 0),
    0,
  );
  const end = Date.parse(start?.slice(0, 10) ?? "") + Math.max(days - 1, 0) * DAY_MS;
  return end >= Date.parse(line.now.slice(0, 10))
    ? undefined
    : asking(line, limit, "That course may be over. If so, begin with “completed”.");
};

/** "On warfarin for 3 months" and "aspirin for 10 years" may say how long it has been taken, and not when it ends. */
const mayBeElapsed: Check = (item, line) => {
  const length = firstWith(item, "bounds");
  const { boundsDuration, boundsRange } = length?.meaning?.facts?.bounds ?? {};
  const days = ratioBetween(DAY, asObject(boundsDuration ?? asObject(boundsRange)?.high));
  const isReport = partsWith(item.parts, "frame").length > 0 || days > 2 * 365;
  if (!length || item.standing || !isReport || /further|another|next|total|course/i.test(length.typed))
    return undefined;
  const ask = `Has it been taken ${length.typed} so far, or is that the length of the course?`;
  return asking(line, length, ask, length.typed.replace(/^(for|x)? ?/i, "for a total of "));
};

/** In "40 mg twice a day, reduced to daily" the dose is not said again, and nothing carries over unasked. */
const lostInChange: Check = (item, line) => {
  const { parts, phrases } = item;
  const [to] = partsWith(parts, "to");
  const old = parts.flatMap(({ meaning, ...place }): Direction[] =>
    to && place.end <= to.start && meaning?.direction ? [{ ...place, meaning: meaning.direction }] : [],
  );
  const isTiming = (piece: Direction): boolean =>
    has([piece], "frequency", "when") || /^(od|on)$/.test(piece.meaning?.open ?? "");
  const isAmount = (piece: Direction): boolean => has([piece], "dose", "rate");
  const [amount, timing] = [isAmount, isTiming].map((is) => (phrases.some(is) ? undefined : old.find(is)));
  const lost = amount ?? timing;
  const end = amount ? to?.end : phrases.find(isAmount)?.end;
  if (!lost || end === undefined || has(phrases, "rate")) return undefined;
  const answers = [{ label: `Yes, still ${lost.typed}`, line: retyped(line, { start: end, end }, ` ${lost.typed}`) }];
  return { question: { ask: `Is it still “${lost.typed}”?`, answers }, doubtful: [lost] };
};

/** In "started 2/52" the weeks are how long ago. */
const mayBeAgo: Check = (item, line) => {
  const length = firstWith(item, "bounds");
  if (
    !length ||
    !item.standing ||
    item.standing.isOrder ||
    item.standing.state === "completed" ||
    !/^\d/.test(length.typed)
  )
    return undefined;
  return asking(
    line,
    length,
    `Is ${length.typed} how long ago, or for how long?`,
    `${length.typed} ago`,
    `for ${length.typed}`,
  );
};

/** "Ramipril up to 10 mg" is how an increase is said. */
const mayBeIncrease: Check = (item, line) => {
  const dose = firstWith(item, "dose");
  if (!dose || !/^up ?to/i.test(dose.typed) || has(item.phrases, "asNeeded", "method")) return undefined;
  const amount = dose.typed.replace(/^up ?to /i, "");
  return asking(
    line,
    dose,
    `Was it increased to ${amount}, or is that the most in a dose?`,
    `increased to ${amount}`,
    `take ${dose.typed}`,
  );
};

/** A patch is changed every few days, and its prescription is not. */
const mayBeRenewal: Check = ({ parts, standing, was }, line) => {
  const [said] = partsWith(parts, "standing");
  if (!said || standing?.state !== "changed" || partsWith(parts, "to").length + was.length > 0) return undefined;
  const isTimed = parts.some(
    ({ start, meaning }) => start > said.start && meaning?.direction && !meaning.direction.joint,
  );
  return isTimed
    ? asking(
        line,
        said,
        "Has the prescription changed, or is a patch renewed? If it has changed, say what to.",
        "apply",
      )
    : undefined;
};

/** "5 mg to 10 mg" with no word of need may be the old dose and the new. */
const mayBeOldAndNew: Check = (item, line) => {
  const dose = firstWith(item, "dose");
  const [, old, present] = /^(\d.*[a-z]) to (\d.*)$/i.exec(dose?.typed ?? "") ?? [];
  if (!dose || !old || has(item.phrases, "asNeeded", "method")) return undefined;
  return asking(
    line,
    dose,
    `Is “${dose.typed}” a range, or a change?`,
    `changed from ${old} to ${present}`,
    `take ${dose.typed}`,
  );
};

export const STANDING_CHECKS: readonly Check[] = [
  saidTwice,
  timeInDoubt,
  laterOrder,
  dayOfTheChange,
  directionsOfWhatIsNotTaken,
  unclearChange,
  mayBeOver,
  mayBeElapsed,
  lostInChange,
  mayBeAgo,
  mayBeIncrease,
  mayBeRenewal,
  mayBeOldAndNew,
];
