/** Asks where it is open which dose holds after a change. */
import { asObject } from "../../../json/json-value";
import { amount, ratioBetween } from "../../../reading/amounts";
import { type Direction, has } from "../../../reading/dosage/phrases";
import { longestAt } from "../../../reading/grammar";
import { lineOf, retyped, spanAround } from "../../../reading/tokens";
import { asking, type Check, firstWith } from "./check";
import { partsWith } from "./medicine-item";
import { isChange } from "./standing";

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

export const CHANGE_CHECKS: readonly Check[] = [
  unclearChange,
  lostInChange,
  mayBeIncrease,
  mayBeRenewal,
  mayBeOldAndNew,
];
