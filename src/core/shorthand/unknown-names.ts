/** What to offer for unknown words that may simply be a name: the words themselves, or a term that is like them. */
import type { EntryKind } from "../lines/entry-kind";
import { isUnderstood, type KindReading } from "../lines/kind-reading";
import { wholeWords } from "../reading/pieces";
import { type Line, lineOf, retyped, runsOf, type Span, spanAround, wordsIn } from "../reading/tokens";
import type { KnownTerm } from "../vocabulary/term";
import { adding, type Option, type Surroundings } from "./line-reading";
import { contextOf } from "./local-names";
import type { SectionReader } from "./readers";

const MOST_NEAR_MATCHES = 4;
/** Longer runs are sentences. */
const MOST_WORDS = 6;

const NOUNS: Readonly<Record<EntryKind, string>> = {
  ...{ medicine: "a medicine", allergy: "an allergen", problem: "a problem" },
  ...{ procedure: "a procedure", immunization: "a vaccine", result: "a test" },
};

export interface NameOptions {
  /** The unknown words are a name by themselves. */
  readonly alone: readonly Option[];
  /** They make a longer name with a known one beside them. They may as well negate it, so this is offered last. */
  readonly joined: readonly Option[];
}

export async function nameOptions(
  line: Line,
  { unknown, names }: KindReading,
  { kind, read }: SectionReader,
  surroundings: Surroundings,
): Promise<NameOptions> {
  const runs = runsOf(
    line,
    unknown.map((span) => wholeWords(line, span)),
  );
  if (runs.length === 0 || /[{}]/.test(line.typed)) return { alone: [], joined: [] };

  async function tried(span: Span, term?: KnownTerm): Promise<Option[]> {
    const name = wordsIn(line, span);
    if (name.split(" ").length > MOST_WORDS || !/\p{L}/u.test(name)) return [];
    const typed = retyped(line, span, term?.name ?? `{${name}}`);
    const reading = await read(lineOf(typed, line), contextOf(surroundings, term && kind && { kind, term }));
    if (reading.unknown.length > 0 || reading.isText) return [];
    // Beside another name, words that raise a question even as a name are hardly one.
    const isBesideName = names.some(({ start, end }) => end <= span.start || span.end <= start);
    if (!isUnderstood(reading) && isBesideName && kind !== "result") return [];
    const outcome = isUnderstood(reading)
      ? { ...adding(...reading.drafts), assumed: reading.assumed }
      : { line: typed };
    if (term) return [{ label: term.name, ...outcome }];
    const label = `“${name}” is the name of ${kind ? NOUNS[kind] : "a device"}`;
    return [{ label, ...outcome, ...(kind && { confirms: { kind, name } }) }];
  }

  const whole = spanAround(runs);
  const touching = names.filter(({ start, end }) =>
    /^\s*$/.test(line.typed.slice(Math.min(end, whole.end), Math.max(start, whole.start))),
  );
  const span = spanAround([whole, ...touching]);
  const own = await tried(span);
  const near = own.length > 0 && kind ? await surroundings.nearMatches?.(wordsIn(line, span), kind) : undefined;
  const offers = await Promise.all((near ?? []).slice(0, MOST_NEAR_MATCHES).map((term) => tried(span, term)));
  const options = [...own, ...offers.flat()];
  return touching.length > 0 ? { alone: [], joined: options } : { alone: options, joined: [] };
}
