/** A medicine by name, with its directions. */
import type { JsonObject } from "../formats/json-value";
import { upperFirst } from "../narrative/wording";
import { readDirections } from "./dosage/read-directions";
import { scan, type Token, TURNING_WORD } from "./dosage/scan";
import { draftOf } from "./draft";
import {
  adding,
  askingFirst,
  type LineReading,
  type Match,
  MOST_NEAR_MATCHES,
  type Option,
  type Surroundings,
} from "./line-reading";
import { anyOf, asName, folded, type Question, retyped, tidied } from "./question";

const FORM = anyOf(
  `tablet tab capsule cap inhaler mdi cream ointment gel lotion patch patches suspension solution liquid syrup elixir
  injection pen suppository sachet nebule mr m/r sr xl xr er cr ec e/c dispersible chewable`
    .split(/\s+/)
    .flatMap((form) => [form, `${form}s`])
    .concat("eye drops", "ear drops", "nasal spray", "oral solution", "oral suspension"),
);
const MASS = String.raw`\d+(?:\.\d+)? ?(?:mg|mcg|ug|micrograms?|g|units|iu)`;
/** 30/500 and 200/6, but not a fraction, nor the UK's 5/7, 2/52, 3/12 and 4/24 for spans of time. */
const TWO_STRENGTHS = String.raw`(?:\d+/\d{3}|\d{3,}/[\d.]+|(?:\d\d|[5-9]|\d+\.\d+)/(?!(?:7|12|24|52)\b)\d+(?:\.\d+)?)(?: ?(?:mg|mcg))?`;
const RELEASE = `${MASS} ?(?:/ ?|per )(?:24 ?)?(?:h|hrs?|hours?)`;
const PATCH_STRENGTH = `${RELEASE}(?= patch)|(?<=patch(?:es)? )${RELEASE}`;
/** What can only be a strength: 1%, 250mg/5ml, or an amount in brackets. */
const STRENGTH = String.raw`\d+(?:\.\d+)? ?%|${MASS} ?/ ?[\d.]* ?(?:ml|mg|mcg|g|puff|actuation)|${TWO_STRENGTHS}|${PATCH_STRENGTH}|\((?:${MASS}|\d+)\)`;
const PRODUCT_WORD = new RegExp(`(?:${STRENGTH}|${FORM})(?=$|[ ,;])`, "y");
const STRENGTH_AND_FORM = new RegExp(`${MASS} ${FORM}(?=$|[ ,;])`, "y");
const PRODUCT_WORDS = new RegExp(` (?:${STRENGTH}|${MASS}|${FORM})(?= |$)`, "g");
const NOT_TO_TAKE =
  /^(?:\?|(?:no|not|nil|avoid|stop|hold|withhold|omit|cease|discontinue|suspend|pause|d\/?c|off|consider|previous(?:ly)?|prior|past|was|had|allerg\w+|intolerant)\b)/;
const NO_LONGER_TAKEN =
  /(?<!(?:until|till|when|once) )\b(?:stopped|held|withheld|ceased|discontinued|suspended|paused|omitted|completed|finished|cancell?ed|declined|refused|on hold|d\/?c['’]?d|not taking|no longer|course complete|to restart|to resume)\b|^\S+ (?:allergy|intolerance)$/;

const AFTER_NAME = /^(for|as|to|at|in|on|with|by|via|sliding|variable|according)$/;

interface Parts {
  readonly name: string;
  readonly directions: string;
}

const isCounted = (token: Token | undefined): boolean =>
  !!token?.facts?.dose && !new RegExp(`${MASS}$`).test(token.text);

/** The name is the first run of plain words, with the strength and form that follow it. */
function partsOf(line: string, tokens: readonly Token[]): Parts {
  const text = folded(line);
  const isPlain = ({ kind, ask, text: word }: Token): boolean =>
    kind === "word" && !ask && /^\p{L}/u.test(word) && !TURNING_WORD.test(word);
  const first = tokens.find((token) => token.kind === "word" && token.text !== "of");
  if (
    !first ||
    !isPlain(first) ||
    (first.start > 0 && tokens.some(({ start, facts }) => start < first.start && facts?.frequency))
  ) {
    return { name: "", directions: line };
  }
  let end = first.end;
  for (const token of tokens) {
    if (token.start < end) continue;
    const at = (pattern: RegExp): number | undefined => {
      pattern.lastIndex = token.start;
      return pattern.test(text) ? pattern.lastIndex : undefined;
    };
    // In "75mg tablets, 2 tabs" the 75 mg is a strength. With no other dose it may be the dose.
    const isDosedLater = tokens.some(
      (later) => later.start > token.end && (later.facts?.dose || /^\d$|^(one|two)$/.test(later.text)),
    );
    const next =
      at(PRODUCT_WORD) ??
      (isDosedLater ? at(STRENGTH_AND_FORM) : undefined) ??
      (isPlain(token) && !AFTER_NAME.test(token.text) ? token.end : undefined);
    if (next === undefined) break;
    end = next;
  }
  const before = line.slice(0, first.start).replace(/ of $/i, " ");
  return {
    name: line.slice(first.start, end).replace(/[.:]$/, ""),
    directions: tidied(before + line.slice(end)).replace(/^[,;:] /, ""),
  };
}

/** "Paracetamol 500 mg 2 tablets" may be 500 mg or 1 g. */
function strengthQuestion({ name, directions }: Parts, surroundings: Surroundings): Question[] {
  const tokens = scan(directions, { version: surroundings.model.version, isOwnWording: false });
  const [mass, counted] = tokens.filter(({ facts }) => facts?.dose);
  const isOneStep = !tokens.some(({ kind, start }) => kind === "link" && start < (counted?.start ?? 0));
  if (!name || !mass || !counted || mass.start > 0 || isCounted(mass) || !isCounted(counted) || !isOneStep) return [];
  const [amount, count] = [mass, counted].map(({ start, end }) => directions.slice(start, end));
  const answers = [
    { label: `The strength: ${count}, each of ${amount}`, line: `${name} ${retyped(directions, mass, `(${amount})`)}` },
    {
      label: `The whole dose: ${amount} in ${count}`,
      line: `${name} ${retyped(retyped(directions, counted, ""), mass, `${amount} (${count})`)}`,
    },
  ];
  return [{ ask: `Is ${amount} the strength or the whole dose?`, answers }];
}

/** In "Novomix 30 20 units" the 30 names the product. In "aspirin 2 75 mg" the 2 does not. */
function nameQuestion({ name, directions }: Parts): Question[] {
  const number = name && /^\d{2,}(?= (?:\d|one |two ))/.exec(directions)?.[0];
  if (!number) return [];
  const answer = { label: `Yes: ${name} ${number}`, line: `${name} (${number})${directions.slice(number.length)}` };
  return [{ ask: `Is ${number} part of the medicine's name?`, answers: [answer] }];
}

/** Absent for a line about a medicine that is not to be taken. `line` must be tidied. */
export async function readMedicine(
  line: string,
  resourceType: string,
  surroundings: Surroundings,
): Promise<LineReading | undefined> {
  const { model } = surroundings;
  const text = folded(line);
  if (NOT_TO_TAKE.test(text) || NO_LONGER_TAKEN.test(text)) return undefined;
  const parts = partsOf(line, scan(line, { version: model.version, isOwnWording: false }));
  const { name, directions } = parts;
  const { dosagesAsTyped, unread, questions } = readDirections(directions, model.version);
  const product = folded(name).search(PRODUCT_WORDS);
  const isAllProduct = product > 0 && folded(name).slice(product).replace(PRODUCT_WORDS, "") === "";
  const ingredient = isAllProduct ? name.slice(0, product) : name;
  const matches = ingredient ? await surroundings.find(ingredient, "medicine") : [];

  const dosageKey = model.element(resourceType, "dosageInstruction") ? "dosageInstruction" : "dosage";
  // Unread words are in the step's own text, so they need no note.
  const option = (concept: JsonObject | undefined, dosages = dosagesAsTyped): Option =>
    adding({ ...draftOf(model, resourceType, concept, dosages.length > 0 ? { [dosageKey]: dosages } : {}), unread });
  const coded = (match: Match): JsonObject => ({
    ...match.concept,
    text: upperFirst(match.name) + name.slice(ingredient.length),
  });
  const exact = matches.find(({ isExact }) => isExact);
  const medicine = exact ? coded(exact) : name ? { text: asName(name) } : undefined;

  const others = await Promise.all(
    unread.slice(0, MOST_NEAR_MATCHES).map((words) => surroundings.find(words, "medicine")),
  );
  // The doses of a second medicine would pass for further doses of the first.
  const namesAnother = others.flat().some(({ isExact }) => isExact);
  const risky = unread.find((words) => dosagesAsTyped.length > 1 || /\d/.test(words));
  const doubts = [
    ...(namesAnother ? [{ ask: "Give each medicine a line of its own.", answers: [] }] : []),
    ...nameQuestion(parts),
    ...strengthQuestion(parts, surroundings),
    ...questions.map(({ ask, answers }) => ({
      ask,
      answers: answers.map((answer) => ({ ...answer, line: tidied(`${name} ${answer.line}`) })),
    })),
    ...(risky ? [{ ask: `“${risky}” was not understood, and may change the dose.`, answers: [] }] : []),
  ];
  const near = exact ? [] : matches.slice(0, MOST_NEAR_MATCHES).map((match) => option(coded(match)));
  // While anything is in doubt, the parts that were read may make a wrong dose, so only the words are kept.
  const reading = askingFirst(doubts, option(medicine, doubts.length > 0 ? [{ text: directions }] : undefined), near);
  return name ? reading : { ...reading, notice: "No medicine is named. Type its name first." };
}
