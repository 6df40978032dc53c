/** The parts of sentences that all kinds share. None of them says anything about the entry. */
import { either, inOrder, lineEnd, noSpace, notBefore, type Parser, read } from "../reading/grammar";
import { mark, meanings, words } from "../reading/words";

/** Wordings for `words`. */
export const PATIENT = "([the|this] (patient|pt)|he|she)";
export const REPORTS = `(${PATIENT} [also] (reports|states|says) [that])`;

export const NONE = "((none|nil) [known|reported|noted|stated|by history|at present|at this time|currently])";
/** Before a noun. */
export const NOT_ANY = `([${REPORTS}] [${PATIENT}] [currently] (denies [taking|using|having] [any]|nil|
  ([is] not (on|taking)|does not (take|have)) [any]|[has [had]|takes|is (on|taking)|on|reports|there (is|are)] no))`;

export const NOUNS = {
  medicine: "[prescription|prescribed|home] (medications|medication|medicines|meds)",
  problem: "[medical] (history|hx|problems|conditions|illnesses)|pmh|pmhx|diagnoses",
  procedure: "procedures|surgeries|surgery|operations|surgical history",
  immunization: "immunizations|immunisations|vaccines|vaccinations",
} as const;

/** "None except", which opens a list of what there is. */
export const noneExcept = (noun: string): string =>
  `(${NONE}|nothing|[essentially] (negative|unremarkable)|${NOT_ANY} [known|other|significant|regular] [past] (${noun}))
  [,] (except [for]|other than|apart from|aside from|besides)`;

/** A bullet or a list's number, which may open a line. */
export const bullet: Parser<unknown> = (line, at) => {
  const numbered = inOrder(mark(..."123456789"), noSpace, mark(".", ")"));
  const opening = inOrder(either(mark("-", "•", "*", "·"), numbered), notBefore(noSpace));
  const next = at === 0 ? opening(line, at)[0]?.next : undefined;
  return next !== undefined && line.tokens[next]?.kind === "word" ? [{ value: undefined, next }] : [];
};

/** What parts two entries. A full stop and a semicolon part them most firmly. */
export const joint: Parser<string> = either(
  meanings({ and: "[,] (and [also]|&|as well as|plus)", or: "[,] (or|nor)", ",": ",", ";": "; [and]|[,] but" }),
  read(inOrder(noSpace, mark("."), notBefore(noSpace)), () => ";"),
);

/** The end of the line, with any closing punctuation. */
export const ending: Parser<unknown> = inOrder(words("[.|;|,]"), lineEnd);
