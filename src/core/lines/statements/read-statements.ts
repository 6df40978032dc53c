/** Reads a line of problems, procedures, vaccines or devices. */

import { before, either, greedy, inOrder, noSpace, notBefore, type Parser, read, runOf } from "../../reading/grammar";
import { type Line, retyped, type Span } from "../../reading/tokens";
import { words } from "../../reading/words";
import { upperFirst } from "../../words/letter-case";
import { joint } from "../frames";
import { type Joined, namesIn, readList } from "../item-list";
import type { Answer, Draft, KindContext, KindReading } from "../kind-reading";
import { nameQuestion } from "../names";
import { momentQuestion } from "../said-moment";
import { scopedDrafts } from "../scope";
import type { Outcome, Statement, Subject, Topic } from "./topic";
import { scopedStatements } from "./trait-scope";
import { type Trait, type Traits, traitAfter, traitBefore } from "./traits";

interface Item extends Statement, Span {
  readonly topic: Topic;
  /** Words such as "she has" or "possible" stand before it. */
  readonly hasOpening: boolean;
}

/** Absent where two say different things of one matter, as in "no ?asthma". */
function merged(before: readonly Traits[], after: readonly Traits[]): Traits | undefined {
  const entriesAt = (all: readonly Traits[], place: Trait["place"]): [string, Trait][] =>
    all.flatMap((traits) => Object.entries(traits).map(([key, own]): [string, Trait] => [key, { place, ...own }]));
  const found = new Map<string, Trait>();
  for (const [key, own] of [...entriesAt(before, "before"), ...entriesAt(after, "after")]) {
    const earlier = found.get(key);
    // "Has" and "had" give way to whatever says more.
    const givesWay = earlier?.place === "before" && /^(affirmed|had)$/.test(earlier.value);
    if (earlier && !givesWay && (earlier.value !== own.value || /^(when|reason|relative)$/.test(key))) return undefined;
    found.set(key, own);
  }
  return Object.fromEntries(found);
}

/** In "chest pain ?MI" the mark belongs to what follows. */
const query = inOrder(notBefore(noSpace), words("?"), noSpace);
const prefixes = runOf(greedy(traitBefore));
const gap = either(
  joint,
  read(before(either(words("s/p|status post"), query)), () => ";"),
);

async function grammarOf(
  topic: Topic,
  context: KindContext,
): Promise<{ subject: Parser<Subject>; after: Parser<Traits>; item: Parser<Item> }> {
  const [subject, reason] = await Promise.all([topic.subjects(context), topic.reasons?.()]);
  const after = traitAfter(reason);
  const item = read(inOrder(prefixes, subject, runOf(greedy(after))), ([first, own, last], { start, end }) => {
    const traits = merged(first, last);
    return (
      traits && {
        topic,
        subject: own,
        traits,
        start,
        end,
        hasOpening: first.some((words) => Object.keys(words).length > 0),
      }
    );
  });
  return { subject, after, item };
}

const isTreatedBy = (line: Line, item: Item, next: Item | undefined): boolean =>
  next?.traits.past?.value === "after" &&
  next.topic !== item.topic &&
  /^[ ,]*$/.test(line.typed.slice(item.end, next.start));

/** "Breast cancer s/p mastectomy" does not say that the cancer goes on. */
function leftOpen(item: Joined<Item>): Joined<Item> {
  const { start, end } = item;
  const past = { value: "had", start, end, typed: "", text: "", place: "enclosed" } as const;
  return item.topic.canLast ? { ...item, traits: { past, ...item.traits } } : item;
}

/** In "left leg pain and weakness" the weakness may be the leg's. */
function sharedPlaceQuestion(
  line: Line,
  items: readonly Joined<Item>[],
  others: readonly Answer[],
): Pick<KindReading, "question" | "doubtful"> | undefined {
  for (const [index, second] of items.entries()) {
    const first = items[index - 1];
    const pair = first && second.joint === "and" && !second.hasOpening ? [first, second] : [];
    const [sited, open] = (["said", "open"] as const).map(
      (own) => pair.find(({ subject }) => subject.place === own)?.subject,
    );
    if (!first || !sited || !open) continue;
    const apart = { label: "No, they are apart", line: retyped(line, { start: first.end, end: second.start }, "; ") };
    const ask = `Is the ${open.name.typed} in the same place as the ${sited.name.typed}?`;
    return { question: { ask, answers: [apart, ...others.slice(0, 1)] }, doubtful: [open.name] };
  }
  return undefined;
}

export async function readStatements(line: Line, context: KindContext, topics: readonly Topic[]): Promise<KindReading> {
  const grammars = await Promise.all(topics.map((topic) => grammarOf(topic, context)));
  const subject = either(...grammars.map((own) => own.subject));
  const others = either(traitBefore, ...grammars.map(({ after }) => after));
  const { items, unknown } = readList(line, either(...grammars.map(({ item }) => item)), either(subject, others), gap);
  const seen: Traits = Object.assign({}, ...namesIn(line, others, subject));
  const freeText = topics[0]?.freeText(line, context, seen);
  if (unknown.length > 0 || items.length === 0) {
    return { drafts: [], unknown, names: namesIn(line, subject, others).map(({ name }) => name), question: freeText };
  }
  const names = items.map((item) => item.subject.name);
  const found = { drafts: [], unknown: [], names };
  const moments = items.flatMap(({ traits }) => traits.when?.moment ?? []);
  const unsure = moments.find(({ doubt }) => doubt);
  const doubt =
    nameQuestion(line, names) ??
    sharedPlaceQuestion(line, items, freeText?.answers ?? []) ??
    (unsure && { question: momentQuestion(line, unsure), doubtful: [unsure] });
  if (doubt) return { ...found, ...doubt };

  const scoped = scopedStatements(
    items.map((item, index) => (isTreatedBy(line, item, items[index + 1]) ? leftOpen(item) : item)),
  );
  if (typeof scoped === "string") return { ...found, question: { ask: scoped, answers: freeText?.answers ?? [] } };
  const outcomeOf = (item: Item, source?: Item): Outcome =>
    item.topic.outcome({ ...item, traits: { ...source?.traits, ...item.traits } }, context);
  const outcomes = scoped.map(({ item }) => outcomeOf(item));
  const ask = outcomes.find((outcome) => typeof outcome === "string");
  if (ask) return { ...found, question: { ask, answers: freeText?.answers ?? [] } };
  const [lacking] = outcomes.flatMap((own, index) =>
    typeof own === "object" && "ask" in own ? [{ ...own, item: items[index] }] : [],
  );
  if (lacking?.item) {
    const { end, subject: own } = lacking.item;
    const answers = lacking.endings.map((word) => ({
      label: upperFirst(word),
      line: retyped(line, { start: end, end }, ` (${word})`),
    }));
    return { ...found, doubtful: [own.name], question: { ask: lacking.ask, answers } };
  }
  if (outcomes.includes(undefined)) return { ...found, isText: true };
  const draftsOf = (item: Item, source?: Item): Draft[] | undefined => {
    const outcome = outcomeOf(item, source);
    return typeof outcome === "object" && !("ask" in outcome) ? [outcome] : undefined;
  };
  const wordsOf = ({ subject: own, traits }: Item): { name: string; standing: string } => ({
    name: own.name.typed,
    standing: Object.values(traits)
      .map(({ typed }) => typed)
      .join(" "),
  });
  return {
    ...found,
    ...scopedDrafts(scoped, draftsOf, wordsOf),
    assumed: moments.flatMap(({ assumed }) => assumed ?? []),
  };
}
