/** Finds the table in a CSV file: its separator, where it starts below any titles, and what its columns hold. */
import Papa from "papaparse";
import { ReadError } from "../../core/formats/read-error";
import { type Columns, ColumnsError } from "./list-file";

export type Role = "code" | "name" | "system" | "synonyms" | "status";

export interface Table {
  /** Every row of the file, so that a position is a spreadsheet's row number less one. */
  readonly rows: readonly (readonly string[])[];
  readonly start: number;
  readonly headings?: readonly string[];
  readonly columns: Readonly<Partial<Record<Role, number>>>;
}

const SYSTEM = "(snomed( ?ct)?|sct|loinc|icd[ \\d]*(cm)?|rxnorm|cvx|ucum)";

/** For each role, the plainest heading first. */
const HEADINGS: Readonly<Record<Role, readonly RegExp[]>> = {
  code: [/^code$/, RegExp(`^(.+ code|concept ?id|sctid|rxcui|${SYSTEM}( (num|number|id))?)$`), /^id$/],
  name: [
    /^(display( name)?|preferred (term|name)|long common name)$/,
    /^((concept )?name|term|label)$/,
    /^((long|full) )?description$/,
    /^(.+ (name|description|term)|title|text)$/,
  ],
  system: [/^((code|coding) ?)?system( ur[il])?$/],
  synonyms: [/^(synonyms?|alias(es)?|abbreviations?)$/],
  status: [/^(status|active)$/],
};

const SEPARATORS = [",", ";", "\t", "|"];
const ROWS_SEARCHED = 40;

/** Drops invisible marks and a terminal's colours. Spreadsheets keep leading zeros by writing `="007"` or `'007`. */
const cellText = (cell: string): string =>
  cell
    .replace(/[\u200B\uFEFF\u00AD]|\p{Cc}\[[\d;]*m/gu, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim()
    .replace(/^=?"([^"]*)"$|^'(?=\d+$)/, "$1")
    .normalize();

function parse(text: string, delimiter: string, preview = 0): { rows: string[][]; badQuote?: number } {
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, preview, newline: "\n", transform: cellText });
  return { rows: data, badQuote: errors.find(({ type }) => type === "Quotes")?.row };
}

function candidates(row: readonly string[], role: Role): number[] {
  const headings = row.map((cell) =>
    cell
      .toLowerCase()
      .replace(/[^a-z\d]+/g, " ")
      .trim(),
  );
  const matches = HEADINGS[role].map((pattern) => headings.flatMap((text, at) => (pattern.test(text) ? at : [])));
  return matches.find((found) => found.length > 0) ?? [];
}

const isHeadingRow = (row: readonly string[]): boolean =>
  candidates(row, "code").length > 0 && candidates(row, "name").length > 0;
const filled = (row: readonly string[]): number => row.filter(Boolean).length;

function separatorOf(text: string): string {
  const likeness = (separator: string): number => {
    const { rows } = parse(text, separator, ROWS_SEARCHED);
    return (rows.some(isHeadingRow) ? ROWS_SEARCHED : 0) + rows.filter((row) => filled(row) > 1).length;
  };
  // On a tie a comma loses, since names hold commas more often than the others.
  return SEPARATORS.reduce((best, separator) => (likeness(separator) >= likeness(best) ? separator : best));
}

export function findTable(content: string, chosen: Columns | undefined): Table {
  const text = content.replace(/\r\n?/g, "\n").replace(/^"?sep=."?\n/i, "");
  const { rows, badQuote } = parse(text, separatorOf(text));
  if (badQuote !== undefined) {
    throw new ReadError(
      `Row ${badQuote + 1} has a quotation mark that is not closed. Mend it and load the file again.`,
    );
  }
  const headingAt = rows.slice(0, ROWS_SEARCHED).findIndex(isHeadingRow);
  const top = headingAt >= 0 ? headingAt : rows.findIndex((row) => filled(row) > 1);
  const firstRow = rows[top];
  if (!firstRow) throw new ReadError("The file lists no codes. It needs a column of codes and a column of names.");

  const only = (role: Role): number | undefined => {
    const found = candidates(firstRow, role);
    return found.length === 1 ? found[0] : undefined;
  };
  const { code, name, hasHeadings } = chosen ?? { code: only("code"), name: only("name"), hasHeadings: true };
  if (code === undefined || name === undefined || code === name) {
    const cause = headingAt < 0 ? 'No row has the headings "Code" and "Name"' : "More than one column could be meant";
    throw new ColumnsError(`${cause}. Say which column holds the codes and which the names.`, firstRow);
  }
  if (!hasHeadings) return { rows, start: top, columns: { code, name } };
  const columns = { code, name, system: only("system"), synonyms: only("synonyms"), status: only("status") };
  return { rows, start: top + 1, headings: firstRow, columns };
}
