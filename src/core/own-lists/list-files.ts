/** The files in which templates and phrases travel. Each says what it is and in which format, so both can grow. */
import { decodeText } from "../formats/decode-text";
import { parseJson } from "../formats/json-text";
import { EncodingError, ReadError } from "../formats/read-error";
import { asObject, asString, isArray, type JsonArray } from "../json/json-value";

export type ListKind = "templates" | "phrases";

export interface ListInFile<Item> {
  readonly items: readonly Item[];
  readonly notices: readonly string[];
}

const FORMAT = 1;
export const LARGEST_LIST_FILE = 5_000_000;
export const MOST_LISTED = 5000;

export function listFileText(kind: ListKind, items: JsonArray): string {
  return `${JSON.stringify({ kind: `fhir-composer-${kind}`, format: FORMAT, [kind]: items }, null, 2)}\n`;
}

export function decodeListFile(bytes: Uint8Array): { text: string; notices: string[] } {
  if (bytes.length > LARGEST_LIST_FILE) throw new ReadError("The file is larger than 5 MB.");
  try {
    const { text, notices } = decodeText(bytes);
    if (text.trim() === "") throw new ReadError("The file is empty.");
    return { text, notices: notices.length > 0 ? ["The file is not in UTF-8, so check its accents and units."] : [] };
  } catch (error) {
    if (!(error instanceof EncodingError)) throw error;
    throw new ReadError(`Line ${error.line} could be read in more than one encoding. Save the file as UTF-8.`);
  }
}

export function itemsInListFile(kind: ListKind, text: string): JsonArray {
  const file = asObject(parseJson(text));
  const items = file?.[kind];
  if (file?.kind !== `fhir-composer-${kind}`) {
    const other = /^fhir-composer-(templates|phrases|backup)$/.exec(asString(file?.kind) ?? "")?.[1];
    const found = other ? ` It is a ${other} file.` : file?.resourceType ? " It holds a FHIR resource." : "";
    throw new ReadError(`This is not a file of ${kind} from fhir-composer.${found}`);
  }
  if (typeof file.format === "number" && file.format > FORMAT) {
    throw new ReadError("The file is from a newer release of fhir-composer. Update this one to import it.");
  }
  if (file.format !== FORMAT) throw new ReadError(`The file's “format” is not the number ${FORMAT}.`);
  if (!isArray(items) || items.length === 0) throw new ReadError(`The file lists no ${kind}.`);
  if (items.length > MOST_LISTED) throw new ReadError(`The file lists more than ${MOST_LISTED} ${kind}.`);
  return items;
}
