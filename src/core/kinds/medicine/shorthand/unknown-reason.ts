/**
 * A line that is understood up to its reason, as "stop propranolol as it made her wheezy" is. The reason's words are
 * unknown, so the reading is only ever an answer, whose label shows where they go.
 */
import type { Answer, KindContext } from "../../../lines/kind-reading";
import { nameQuestion } from "../../../lines/names";
import { directionPhrase } from "../../../reading/dosage/phrases";
import { either, inOrder, longestAt, notBefore, type Parser, placeOf, read } from "../../../reading/grammar";
import { number } from "../../../reading/numbers";
import type { Question } from "../../../reading/question";
import { isInnerHyphen, type Line, type Span, unshouted } from "../../../reading/tokens";
import { mark, meanings, words } from "../../../reading/words";
import { directionsText } from "../../../text/dosage-text";
import { joined } from "../../../words/joining";
import { type Part, partsOf } from "./line-parts";
import { doubtAbout } from "./medicine-doubts";
import { medicineDraft, stateOf } from "./medicine-draft";
import { assumedIn, itemsOf, type MedicineItem, valuesOf } from "./medicine-item";
import type { MedicineName } from "./medicine-name";
import type { Clinical } from "./reasons";
import { DENIAL, isChange, isNotTaken, standing, standingLabel } from "./standing";

type Link = "for" | "until" | "because" | "dash";

const leadIn: Parser<Link> = either(
  meanings<Exclude<Link, "dash">>({ for: "for", until: "until|till", because: "because [of]|due to|owing to" }),
  read(inOrder(mark("as"), notBefore(words("of|from|soon|long|well|if|and|much|often"))), () => "because" as const),
  read(mark("-"), (_, { line, at }) => (isInnerHyphen(line.tokens, at) ? undefined : ("dash" as const))),
);

const TIME_OR_CONDITION =
  words(`then|if|unless|except|once|twice|double|dose|doses|tablet|tablets|hour|hours|day|days|week|weeks|fortnight|month|months|
  year|years|today|tonight|tomorrow`);

/** These say nothing of how much or when. */
const HARMLESS_SLOTS = /^(purpose|remark|route|site|method)$/;

const dosing = read(directionPhrase(), ({ facts = {}, open, doubt }, { line, next }) => {
  // Before another word, "on" is seldom "every night".
  if (open === "on" && line.tokens[next]?.kind === "word") return undefined;
  return open || doubt || Object.keys(facts).some((slot) => !HARMLESS_SLOTS.test(slot)) ? true : undefined;
});

/** Whatever could be a dose, a timing, a condition or another standing must not be filed away as a reason. */
const moreThanReason = either(number, TIME_OR_CONDITION, dosing, standing);

interface Tail {
  readonly part: Part;
  readonly shown: string;
}

/** `whole` has the lead-in, and `rest` is what follows it. */
function tailOf(link: Link, whole: string, rest: string, { standing: said }: MedicineItem): Tail {
  const isHalted = isNotTaken(said?.state);
  if (link === "until") {
    const part = isHalted ? { until: { text: whole } } : { direction: { facts: { instruction: { text: whole } } } };
    return { part, shown: `until “${rest}”` };
  }
  if (isHalted || isChange(said?.state) || link === "because") {
    // What it was stopped or changed "for" is no indication.
    const reason = link === "for" ? whole : rest;
    return { part: { reason }, shown: `with the reason “${reason}”` };
  }
  return link === "for"
    ? { part: { direction: { facts: { purpose: { text: rest, wording: whole } } } }, shown: `for “${rest}”` }
    : { part: { direction: { facts: { remark: { text: rest } } } }, shown: `with the note “${rest}”` };
}

interface Reader {
  readonly name: Parser<MedicineName>;
  readonly clinical: Clinical;
  readonly context: KindContext;
}

function questionFrom(line: Line, at: number, { name, clinical, context }: Reader): Question<Answer> | undefined {
  const link = longestAt(leadIn, line, at);
  const end = line.tokens.findLastIndex(({ text }) => !/^[.,;]$/.test(text)) + 1;
  if (!link || link.next >= end) return undefined;
  const tokens = line.tokens.slice(at, end);
  if (tokens.some(({ kind }, index) => kind === "number" || moreThanReason(line, at + index).length > 0))
    return undefined;

  // It keeps the whole text, so that an answer which retypes the line keeps the reason.
  const head = { ...line, tokens: line.tokens.slice(0, at) };
  const { version } = context.model;
  const parts = partsOf(head, name, clinical);
  const [before, ...others] = itemsOf(head, parts, version);
  const names = valuesOf(parts, "name");
  if (!before || others.length > 0 || names.length === 0 || before.directions.unknown.length > 0) return undefined;
  const mayDeny = !before.standing || (link.value === "dash" && !isNotTaken(before.standing.state));
  if (mayDeny && tokens.some(({ text }) => DENIAL.test(text))) return undefined;
  const doubt = nameQuestion(head, names) ?? doubtAbout(before, head);
  if (doubt) return doubt.question.answers.length > 0 ? doubt.question : undefined;

  const place = placeOf(line, at, end);
  const rest = unshouted(placeOf(line, link.next, end).typed);
  const { part, shown } = tailOf(link.value, unshouted(place.typed), rest, before);
  const [item] = itemsOf(line, [...parts, { ...place, meaning: part }], version);
  if (!item || item.directions.unknown.length > 0 || doubtAbout(item, line)) return undefined;
  const directions = directionsText(before.directions.dosages, version);
  const answer = {
    label: `${joined(": ", [standingLabel(stateOf(item, [item])), directions])}, ${shown}`,
    assumed: assumedIn(item),
    drafts: [medicineDraft(item, context, clinical, [item])],
  };
  return { ask: `What should be recorded for ${names[0]?.typed}?`, answers: [answer] };
}

/** The shortest reason that holds every unknown word. A doubt about the words before it is asked first. */
export function unknownReasonQuestion(
  line: Line,
  unknown: readonly Span[],
  reader: Reader,
): Question<Answer> | undefined {
  const firstUnknown = Math.min(...unknown.map(({ start }) => start));
  for (let at = line.tokens.findLastIndex(({ start }) => start <= firstUnknown); at > 0; at -= 1) {
    const question = questionFrom(line, at, reader);
    if (question) return question;
  }
  return undefined;
}
