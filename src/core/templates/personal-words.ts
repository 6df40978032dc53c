import type { ClinicalDocument } from "../document/clinical-document";
import { linkEntry } from "../document/linked-entry";
import { compositionOf } from "../document/links";
import { objectsIn } from "../json/json-value";
import { textsOf } from "../text/primitive-text";

const wordsIn = (text: string): string[] => text.normalize().match(/[\p{L}\p{M}\p{N}]{2,}/gu) ?? [];

/** The words of a title that are also in the patient's names or identifiers, and numbers as long as a year. */
export function personalWordsIn(document: ClinicalDocument, title: string): string[] {
  const composition = linkEntry(document, compositionOf(document));
  const texts = objectsIn(composition.resource.subject).flatMap((reference) => {
    const { name, identifier } = composition.resolve(reference)?.resource ?? {};
    const names = objectsIn(name).flatMap(({ text, family, given }) => [text, family, given]);
    return [reference.display, ...names, ...objectsIn(identifier).map(({ value }) => value)].flatMap((part) =>
      textsOf(part),
    );
  });
  const personal = new Set(wordsIn(texts.join(" ").toLowerCase()));
  return wordsIn(title).filter((word) => personal.has(word.toLowerCase()) || /\d{4}/.test(word));
}
