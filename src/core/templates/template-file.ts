/** Imports templates. A file with a fault is refused whole, so that no section goes missing unnoticed. */

import { DEEPEST_SECTION } from "../document/section-edits";
import { ReadError } from "../formats/read-error";
import { asList, asObject, asString, type JsonValue } from "../json/json-value";
import { decodeListFile, itemsInListFile, type ListInFile } from "../own-lists/list-files";
import { LONGEST_TITLE, type OwnTemplate, ownCodeOf, ownTemplatesIn, tidyTitle } from "./own-templates";

const MOST_SECTIONS = 1000;

/** Returns the number of sections below it. */
function checkOutline(value: JsonValue, place: string, depth: number): number {
  const { title, code, sections } = asObject(value) ?? {};
  const words = tidyTitle(asString(title) ?? "");
  if (words === "") throw new ReadError(`${place} has no title.`);
  if (words.length > LONGEST_TITLE) throw new ReadError(`${place} has a title of over ${LONGEST_TITLE} characters.`);
  if (code !== undefined && code !== null && !ownCodeOf(code)) {
    throw new ReadError(`The code of “${words}” needs a “system” that is an address and a “code” without spaces.`);
  }
  if (depth > DEEPEST_SECTION) throw new ReadError(`“${words}” lies more than ${DEEPEST_SECTION} sections deep.`);
  const count = asList(sections).reduce<number>(
    (sum, section, index) => sum + 1 + checkOutline(section, `Section ${index + 1} of “${words}”`, depth + 1),
    0,
  );
  if (count > MOST_SECTIONS) throw new ReadError(`“${words}” has more than ${MOST_SECTIONS} sections.`);
  return count;
}

export function readTemplateFile(bytes: Uint8Array): ListInFile<OwnTemplate> {
  const { text, notices } = decodeListFile(bytes);
  const items = itemsInListFile("templates", text);
  for (const [index, item] of items.entries()) checkOutline(item, `Template ${index + 1}`, 0);
  return { items: ownTemplatesIn(items), notices };
}
