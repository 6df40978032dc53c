/** All the rules of directions in one place. Where several match, the longest wins, and then the first. */
import { either, type Parser, read } from "../grammar";
import { withDigitsChecked } from "../numbers";
import type { Piece } from "../pieces";
import { mark, words } from "../words";
import { COURSE_RULES } from "./course-rules";
import { DOSE_RULES } from "./dose-rules";
import { EVENT_RULES } from "./event-rules";
import { FREQUENCY_RULES } from "./frequency-rules";
import { MANNER_RULES } from "./manner-rules";
import { MAXIMUM_RULES } from "./maximum-rules";
import { purposeRules } from "./purpose-rules";
import { RATE_RULES } from "./rate-rules";
import type { Facts, Phrase, Rule, Slot } from "./rule";

export type Direction = Piece<Phrase>;

/** A point or a dash that touches a number may belong to it, so it is no pause. */
export const pause: Parser<string> = (line, at) => {
  const [before, token, after] = [line.tokens[at - 1], line.tokens[at], line.tokens[at + 1]];
  const isBeforeNumber = after?.kind === "number";
  const isLoosePoint = token?.text === "." && isBeforeNumber && (!token.isJoined || before?.kind === "number");
  const isSign = token?.text === "-" && isBeforeNumber && (after.isJoined || before?.kind === "number");
  return isLoosePoint || isSign ? [] : mark(",", ";", ".", ":", "-", "(", ")")(line, at);
};

const JOINTS: readonly Rule[] = [
  read(words("[and] then|followed by|->"), () => ({ joint: "then" })),
  read(words("and|&|+|plus"), () => ({ joint: "and" })),
  read(either(pause, mark("please")), () => ({ joint: "pause" })),
];

/** `knownAilment` matches the problems that a medicine may be for, besides the everyday ones. */
export function directionPhrase(knownAilment: Parser<unknown> = () => []): Rule {
  const rules = either(
    ...MAXIMUM_RULES,
    ...FREQUENCY_RULES,
    ...DOSE_RULES,
    ...RATE_RULES,
    ...COURSE_RULES,
    ...MANNER_RULES,
    ...EVENT_RULES,
    ...purposeRules(knownAilment),
    ...JOINTS,
  );
  return withDigitsChecked(rules);
}

export const factsOf = (piece: Direction | undefined): Facts => piece?.meaning?.facts ?? {};

// The keys of Facts are slots.
export const slotsOf = (piece: Direction | undefined): Slot[] => Object.keys(piece?.meaning?.facts ?? {}) as Slot[];

export const has = (pieces: readonly (Direction | undefined)[], ...slots: Slot[]): boolean =>
  pieces.some((piece) => slots.some((slot) => piece?.meaning?.facts?.[slot]));

export const isUnread = ({ meaning }: Direction): boolean => !meaning || meaning.doubt !== undefined;

export const doubted = (piece: Direction, ask?: string, ...rewordings: string[]): Direction => ({
  ...piece,
  meaning: ask ? { doubt: { ask, rewordings } } : undefined,
});
