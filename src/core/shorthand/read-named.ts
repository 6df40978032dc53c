/** Problems, allergies, procedures and immunizations by name. Only an exact name is coded without being chosen. */
import { fitted } from "../document/new-entry";
import type { JsonObject } from "../formats/json-value";
import { lookUp } from "../narrative/wording";
import { allergenAndReactions, isReaction, TOLERATED } from "./allergy-words";
import { draftOf, placed } from "./draft";
import {
  adding,
  type Domain,
  type Draft,
  type LineReading,
  type Match,
  MOST_NEAR_MATCHES,
  type Option,
  type Surroundings,
} from "./line-reading";
import { HEDGE, qualified, type Standing } from "./qualifiers";
import { asName, folded } from "./question";

interface Kind {
  readonly domain: Domain;
  /** A line with any other standing makes no entry. */
  readonly statuses: Partial<Record<Standing, Readonly<Record<string, string>>>>;
}

const REFUTED = { verificationStatus: "refuted", clinicalStatus: "inactive" };
const RESOLVED = { clinicalStatus: "resolved" };

export const NAMED_KINDS: Readonly<Record<string, Kind>> = {
  Condition: {
    domain: "problem",
    statuses: { refuted: REFUTED, suspected: { verificationStatus: "provisional" }, resolved: RESOLVED },
  },
  AllergyIntolerance: {
    domain: "allergy",
    statuses: { refuted: REFUTED, suspected: { verificationStatus: "unconfirmed" }, resolved: RESOLVED },
  },
  Procedure: { domain: "procedure", statuses: {} },
  Immunization: { domain: "vaccine", statuses: {} },
};

const DATE_ELEMENTS = ["onset", "performed", "occurrence", "date"];
const MOST_TO_A_LINE = 20;

interface Item {
  readonly words: string;
  readonly name: string;
  readonly hasStanding: boolean;
  readonly draft: Draft;
  readonly near: readonly Match[];
  draftFor(concept: JsonObject): Draft;
}

const exactIn = (matches: readonly Match[]): Match | undefined => matches.find(({ isExact }) => isExact);
const conceptFor = (words: string, matches: readonly Match[]): JsonObject =>
  exactIn(matches)?.concept ?? { text: asName(words) };

async function reactionElements(reactions: readonly string[], { model, find }: Surroundings): Promise<JsonObject> {
  const signs = await Promise.all(reactions.map(async (words) => conceptFor(words, await find(words, "problem"))));
  const manifestation = signs.flatMap(
    (sign) =>
      placed(model, "AllergyIntolerance.reaction", ["manifestation"], "CodeableConcept", sign).manifestation ?? [],
  );
  return signs.length > 0 ? { reaction: [{ manifestation }] } : {};
}

/** Absent where the words may not mean that the patient has it. */
async function readItem(
  words: string,
  resourceType: string,
  kind: Kind,
  surroundings: Surroundings,
): Promise<Item | undefined> {
  const { model, find } = surroundings;
  const isAllergy = kind.domain === "allergy";
  if (isAllergy && (TOLERATED.test(folded(words)) || isReaction(words))) return undefined;
  const parts = qualified(words);
  const whole = await find(words, kind.domain);
  // A search ignores punctuation, so "?sepsis" would pass for the exact name.
  const isWholeName = exactIn(whole) !== undefined && !parts.standing && !HEDGE.test(folded(words));
  const { name: core, standing, date } = isWholeName ? { name: words, standing: undefined, date: undefined } : parts;
  const { allergen: name, reactions } =
    isAllergy && !isWholeName ? allergenAndReactions(core) : { allergen: core, reactions: [] };
  const statuses = standing ? kind.statuses[standing] : {};
  // "No" before a reaction or a date could deny those and not the thing itself.
  const isUnclear =
    standing === "refuted" &&
    (reactions.length > 0 || date !== undefined || /^(known|other|further|new|change)/i.test(name));
  if (!statuses || isUnclear || HEDGE.test(folded(core))) return undefined;

  const matches = name === words ? whole : await find(name, kind.domain);
  const elements = Object.assign(
    await reactionElements(reactions, surroundings),
    ...Object.entries(statuses).map(([element, code]) => fitted(model, resourceType, element, code)),
    date && placed(model, resourceType, DATE_ELEMENTS, "dateTime", date),
  );
  const draftFor = (concept: JsonObject): Draft => draftOf(model, resourceType, concept, elements);
  const near = exactIn(matches) ? [] : matches.slice(0, MOST_NEAR_MATCHES);
  return {
    words,
    name,
    hasStanding: standing !== undefined,
    draft: draftFor(conceptFor(name, matches)),
    near,
    draftFor,
  };
}

/** Semicolons always part entries. `line` must be tidied. Absent where it should not become an entry. */
export async function readNamed(
  line: string,
  resourceType: string,
  surroundings: Surroundings,
): Promise<LineReading | undefined> {
  const kind = lookUp(NAMED_KINDS, resourceType);
  const piecesOf = (text: string, mark: RegExp): string[] =>
    text
      .split(mark)
      .map((piece) => piece.trim())
      .filter(Boolean);
  if (!kind || piecesOf(line, /[;,]/).length > MOST_TO_A_LINE) return undefined;
  const read = (pieces: readonly string[]): Promise<(Item | undefined)[]> =>
    Promise.all(pieces.map((piece) => readItem(piece, resourceType, kind, surroundings)));

  const items: Item[] = [];
  const partings: Option[] = [];
  for (const clause of piecesOf(line, /;/)) {
    const pieces = piecesOf(clause, /,(?![^(]*\))/);
    const [whole] = await read([clause]);
    const mayPart = pieces.length > 1 && !(kind.domain === "allergy" && pieces.some(isReaction));
    const listed = mayPart && !whole?.draft.isCoded ? await read(pieces) : [];
    const parted = { label: pieces.join("; "), line: line.replace(clause, () => pieces.join("; ")) };
    if (listed.some((item) => !item || item.hasStanding)) {
      return {
        ask: "A “no”, a “?” or the like may apply to one of these or to all. Put semicolons between entries.",
        options: [parted],
      };
    }
    // Commas part entries only where each is a known name, so "diabetes, diet controlled" stays whole.
    const found = listed.length > 0 && listed.every((item) => item?.draft.isCoded) ? listed : [whole];
    if (!found.every((item) => item !== undefined)) return undefined;
    items.push(...found);
    if (found !== listed && listed.some((item) => item?.draft.isCoded))
      partings.push({ ...parted, label: `Separate entries: ${parted.label}` });
  }
  const uncoded = items.find(({ near }) => near.length > 0);
  const others = (uncoded?.near ?? []).map((match) => {
    if (!uncoded || items.length === 1) return adding(...items.map((item) => item.draftFor(match.concept)));
    const retypedItems = items.map((item) =>
      item === uncoded ? item.words.replace(item.name, () => match.name) : item.words,
    );
    return { label: `${match.name}, for “${uncoded.name}”`, line: retypedItems.join("; ") };
  });
  return items.length > 0
    ? { options: [adding(...items.map(({ draft }) => draft)), ...partings, ...others] }
    : undefined;
}
