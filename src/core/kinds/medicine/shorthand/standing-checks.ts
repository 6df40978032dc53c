import { type Direction, has } from "../../../reading/dosage/phrases";
import { spanAround } from "../../../reading/tokens";
import { asking, type Check } from "./check";
import { partsWith, valuesOf } from "./medicine-item";
import { isNotTaken } from "./standing";

const saidTwice: Check = ({ parts, was }, line) => {
  const states = partsWith(parts, "standing");
  const rivals = [
    new Set(valuesOf(states, "standing").map(({ state }) => state)).size > 1 ? states : [],
    ...(["to", "when", "until"] as const).map((key) => partsWith(parts, key)),
  ].find((group) => group.length > 1);
  const span = rivals ? spanAround(rivals) : was.length > 1 && spanAround(parts);
  return span ? asking(line, span, "This says two things about one medicine. Type what holds now.") : undefined;
};

const directionsOfWhatIsNotTaken: Check = (item, line) => {
  const { standing, phrases, parts, product } = item;
  const [said] = partsWith(parts, "standing");
  const [until] = partsWith(parts, "until");
  if (!isNotTaken(standing?.state))
    return until && !standing ? undefined : until && asking(line, until, "It is being taken, so what ends then?");
  const purpose = phrases.find((piece) => has([piece], "purpose") && (!said || piece.start > said.start));
  if (purpose && standing?.isOrder) {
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
    (!!said &&
      item.place !== "before" &&
      item.place !== "heading" &&
      start > said.start &&
      !meaning?.joint &&
      !meaning?.facts?.purpose);
  const piece = phrases.find(isPartOfIt) ?? (standing?.state === "completed" ? undefined : phrases.find(mayBeRule));
  return piece && asking(line, piece, `Is the whole medicine not being taken? Then leave out “${piece.typed}”.`);
};

export const STANDING_CHECKS: readonly Check[] = [saidTwice, directionsOfWhatIsNotTaken];
