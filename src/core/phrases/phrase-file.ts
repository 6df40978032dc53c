/** Imports phrases from our own file, or from a CSV as spreadsheets save it. A file with a fault is refused whole. */
import Papa from "papaparse";
import { ReadError } from "../formats/read-error";
import { asObject, asString } from "../json/json-value";
import { decodeListFile, itemsInListFile, type ListInFile, MOST_LISTED } from "../own-lists/list-files";
import { type Phrase, phraseProblem, tidyPhrase } from "./phrases";

type Row = readonly string[];

const SEPARATORS = [",", ";", "\t", "|"];
const NAME_HEADING = /^((dot|smart) ?)?(phrase )?(name|shortcut|abbreviation|trigger|keyword)$/;
const TEXT_HEADING = /^(phrase )?(text|content|expansion|replacement|body)$/;
/** Beside a name it heads the text, and beside a text the name. */
const EITHER_HEADING = /^((dot|smart) ?)?phrase$/;

const withoutInvisibles = (cell: string): string => cell.replace(/[\u200B\uFEFF\u00AD]/g, "").trim();

function checked(name: string, text: string, place: string): Phrase {
  const phrase = tidyPhrase(withoutInvisibles(name), text);
  const problem = phraseProblem(phrase);
  if (problem) throw new ReadError(`${place}: ${problem}`);
  return phrase;
}

function columnsOf(row: Row): { name: number; text: number } | undefined {
  const headings = row.map((cell) =>
    withoutInvisibles(cell)
      .toLowerCase()
      .replace(/[\s_-]+/g, " "),
  );
  const find = (pattern: RegExp): number => headings.findIndex((heading) => pattern.test(heading));
  const [name = -1, text = -1] = [find(NAME_HEADING), find(TEXT_HEADING)].map((at) =>
    at < 0 ? find(EITHER_HEADING) : at,
  );
  return name >= 0 && text >= 0 && name !== text ? { name, text } : undefined;
}

function readCsv(content: string): Phrase[] {
  const text = content.replace(/\r\n?/g, "\n");
  const readings = SEPARATORS.map((delimiter) => Papa.parse<Row>(text, { delimiter, newline: "\n" }));
  const table = readings.find(({ data }) => data.some(columnsOf));
  const top = table?.data.findIndex(columnsOf) ?? -1;
  const headings = table?.data[top];
  const columns = headings && columnsOf(headings);
  if (!table || !headings || !columns) {
    throw new ReadError("No row has the headings “Name” and “Text”. Put them above the two columns.");
  }
  const badQuote = table.errors.find(({ type }) => type === "Quotes")?.row;
  if (badQuote !== undefined) throw new ReadError(`Row ${badQuote + 1} has a quotation mark that is not closed.`);
  if (table.data.length > MOST_LISTED * 2) throw new ReadError(`The file lists more than ${MOST_LISTED} phrases.`);

  const width = headings.findLastIndex(withoutInvisibles) + 1;
  const phrases = table.data.flatMap((row, index) => {
    const repeatsHeadings = headings.every((heading, column) => heading === row[column]);
    if (index <= top || repeatsHeadings || !row.some(withoutInvisibles)) return [];
    if (row.slice(width).some(withoutInvisibles)) {
      throw new ReadError(`Row ${index + 1} has too many columns. Put quotation marks around its text.`);
    }
    return checked(row[columns.name] ?? "", row[columns.text] ?? "", `Row ${index + 1}`);
  });
  if (phrases.length === 0) throw new ReadError("The file lists no phrases.");
  return phrases;
}

export function readPhraseFile(bytes: Uint8Array): ListInFile<Phrase> {
  const { text, notices } = decodeListFile(bytes);
  if (text.startsWith("PK\u0003\u0004")) throw new ReadError("This is a workbook or an archive. Save it as CSV.");
  if (!/^\s*[{[]/.test(text)) return { items: readCsv(text), notices };
  const items = itemsInListFile("phrases", text).map((item, index) =>
    checked(asString(asObject(item)?.name) ?? "", asString(asObject(item)?.text) ?? "", `Phrase ${index + 1}`),
  );
  return { items, notices };
}
