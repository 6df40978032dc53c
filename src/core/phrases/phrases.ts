/** Dot phrases: plain text that a short name stands for. */
import { asString, type JsonValue, objectsIn } from "../json/json-value";
import { type Merged, mergedByName } from "../own-lists/named-lists";

export type Phrase = {
  /** Without the dot. */
  readonly name: string;
  readonly text: string;
};

const LONGEST_NAME = 40;
const LONGEST_TEXT = 20_000;

/** It starts with a letter, so that ".5" is never a phrase. */
export const PHRASE_NAME = String.raw`\p{L}[\p{L}\p{M}\p{N}_-]*`;

/** None states a finding, since a finding that is filled in beforehand gets signed unexamined. */
export const BUILT_IN_PHRASES: readonly Phrase[] = [
  { name: "intro", text: "@name@, @sex@, aged @age@, presents with ***." },
  { name: "followup", text: "Follow up with *** in ***." },
  { name: "return", text: "Advised to seek urgent care if ***." },
  { name: "discussed", text: "Discussed *** with *** on @today@. Agreed to ***." },
  { name: "name", text: "@name@" },
  { name: "age", text: "@age@" },
  { name: "dob", text: "@dob@" },
  { name: "today", text: "@today@" },
];

export function tidyPhrase(name: string, text: string): Phrase {
  return {
    name: name.trim().replace(/^\./, "").normalize(),
    text: text
      .replace(/\r\n?|[\v\f]/g, "\n")
      .replace(/(?![\n\t])\p{Cc}/gu, "")
      .trim(),
  };
}

/** Why it cannot be used, as a sentence. */
export function phraseProblem({ name, text }: Phrase): string | undefined {
  if (name === "") return "The phrase has no name.";
  if (name.length > LONGEST_NAME) return `The name is longer than ${LONGEST_NAME} characters.`;
  if (!RegExp(`^${PHRASE_NAME}$`, "u").test(name)) {
    return `The name “${name}” must start with a letter, and hold only letters, digits, - and _.`;
  }
  if (text === "") return `The phrase “${name}” has no text.`;
  return text.length > LONGEST_TEXT ? `The text of “${name}” is longer than ${LONGEST_TEXT} characters.` : undefined;
}

export function withPhrases(present: readonly Phrase[], added: readonly Phrase[]): Merged<Phrase> {
  return mergedByName(present, added, {
    nameOf: ({ name }) => name,
    numbered: ({ name, text }, number) => ({ name: `${name.slice(0, LONGEST_NAME - 6)}-${number}`, text }),
  });
}

/** Takes what is sound, and passes over the rest. */
export function phrasesIn(list: JsonValue | undefined): Phrase[] {
  return objectsIn(list)
    .map(({ name, text }) => tidyPhrase(asString(name) ?? "", asString(text) ?? ""))
    .filter((phrase) => phraseProblem(phrase) === undefined);
}

/** Those that begin with the letters, an exact name first. One's own phrase hides a built-in one of its name. */
export function phrasesStarting(letters: string, own: readonly Phrase[]): Phrase[] {
  const start = letters.normalize().toLowerCase();
  const byName = new Map<string, Phrase>();
  for (const phrase of [...own, ...BUILT_IN_PHRASES]) {
    const name = phrase.name.toLowerCase();
    if (name.startsWith(start) && !byName.has(name)) byName.set(name, phrase);
  }
  const exact = byName.get(start);
  return [...new Set([...(exact ? [exact] : []), ...byName.values()])];
}
