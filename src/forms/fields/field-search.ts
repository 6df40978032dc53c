/** Finds the fields of a type, nested ones too, by their labels, everyday words and the model's descriptions. */
import type { JsonPath } from "../../core/json/json-path";
import type { Details, ElementDefinition } from "../../core/model/definitions";
import { type Model, propertiesOf } from "../../core/model/model";
import { everydayWords } from "../../core/words/everyday-words";
import { elementLabel, spelledOut } from "../../core/words/labels";
import { startingType } from "./hints";

export interface Findable {
  readonly label: string;
  /** Other names for it. */
  readonly words: readonly string[];
  /** The labels of what it stands in, outermost first. */
  readonly within?: readonly string[];
  readonly descriptions?: readonly string[];
}

export interface FoundField extends Findable {
  /** From the owner, through the first row of each list. */
  readonly path: JsonPath;
}

/** The datatypes that a form lays out part by part. A part of any other is no field in its own right. */
const OPENED = ["Address", "Dosage", "ExtendedContactDetail", "HumanName", "Timing", "Timing.repeat"];
const PLUMBING = ["id", "extension", "modifierExtension"];
const DEEPEST = 4;

/** The element, and all that is nested in it. */
export function fieldsUnder(
  model: Model,
  typeName: string,
  element: ElementDefinition,
  help: Details["help"] = {},
  outer?: FoundField,
): FoundField[] {
  const { name, repeats, choice } = element;
  const property = propertiesOf(element).find(({ type }) => type === startingType(element));
  if (!property || property.type.code === "Narrative") return [];
  const { short = "", definition = "" } = help[`${typeName}.${name}`] ?? {};
  const found: FoundField = {
    label: elementLabel(typeName, name),
    words: everydayWords(typeName, name),
    within: outer ? [...(outer.within ?? []), outer.label] : [],
    descriptions: [`${spelledOut(name)} ${short}`, definition],
    path: [...(outer?.path ?? []), property.key, ...(repeats ? [0] : [])],
  };
  const { code } = property.type;
  const opens = !choice && (code.includes(".") || OPENED.includes(code)) && (found.within?.length ?? 0) < DEEPEST - 1;
  const inner = opens && code !== typeName ? model.elements(code).filter((own) => !PLUMBING.includes(own.name)) : [];
  return [found, ...inner.flatMap((own) => fieldsUnder(model, code, own, help, found))];
}

const SMALL_WORDS = ["a", "an", "of", "the", "for", "to", "s"];

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

/** "Repeats" finds "repeat", and "discharged" finds "discharge". */
const stemOf = (word: string): string => word.replace(/(?<=.{4})(ed|ing|es|s|e)$/, "");

/** Lower is better, and -1 is no match. */
function rankOf({ label, words, within = [], descriptions = [] }: Findable, query: string): number {
  const typed = wordsOf(query);
  const telling = typed.filter((word) => !SMALL_WORDS.includes(word));
  const stems = (telling.length > 0 ? telling : typed).map(stemOf);
  const holds = (...texts: string[]): boolean => {
    const own = texts.flatMap(wordsOf);
    return stems.length > 0 && stems.every((stem) => own.some((word) => word.startsWith(stem)));
  };
  const is = (text: string): boolean => wordsOf(text).join(" ") === typed.join(" ");
  const [short = "", definition = ""] = descriptions;
  // Its surroundings may narrow a match, but do not make one, or a group would bring all its parts.
  const isNamed = [label, ...words].flatMap(wordsOf).some((word) => stems.some((stem) => word.startsWith(stem)));
  return [
    is(label),
    words.some(is),
    label.toLowerCase().startsWith(query.trim().toLowerCase()),
    holds(label),
    words.some((word) => holds(word)),
    isNamed && holds(label, ...words, ...within),
    holds(label, short),
    query.trim().length > 3 && holds(definition),
  ].indexOf(true);
}

/** The best first. Of two that match alike, the earlier. */
export function bestMatches<Item extends Findable>(items: readonly Item[], query: string): Item[] {
  return items
    .map((item) => ({ item, rank: rankOf(item, query) }))
    .filter(({ rank }) => rank >= 0)
    .sort((left, right) => left.rank - right.rank)
    .map(({ item }) => item);
}
