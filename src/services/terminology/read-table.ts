/** Terms from the rows of a CSV file. A damaged code stops the reading: it would be recorded for a patient. */

import { ReadError } from "../../core/formats/read-error";
import { wordsFor } from "../../core/words/lists-and-plurals";
import { damageTo, systemNamed, withDot } from "./code-systems";
import { type ListChoices, type ListFile, SystemError } from "./list-file";
import { findTable, type Role } from "./table-layout";
import type { ListedTerm } from "./terms";

const INACTIVE = /^(0|no|false|inactive|retired|deprecated)$/i;

function rowsNotice(what: string, rows: readonly number[]): string[] {
  const more = rows.length > 5 ? ` and ${rows.length - 5} more` : "";
  return rows.length === 0
    ? []
    : [`${what}: ${wordsFor(rows.length, "row", "rows")} ${rows.slice(0, 5).join(", ")}${more}.`];
}

function systemOf(cell: string, chosen: string | undefined, row: number): string {
  const system = systemNamed(cell || (chosen?.trim() ?? ""));
  if (system) return system;
  const expected = "Give an address such as http://loinc.org.";
  if (cell) throw new ReadError(`Row ${row} names the code system "${cell}", which is not known. ${expected}`);
  throw new SystemError(chosen ? expected : `Row ${row} does not say which code system its code belongs to.`);
}

export function readTable(text: string, choices: ListChoices): ListFile {
  const { rows, start, headings, columns } = findTable(text, choices.columns);
  const width = (headings ?? rows[start] ?? []).length;
  const terms = new Map<string, ListedTerm>();
  const noted: Record<"incomplete" | "inactive" | "repeated" | "dotted", number[]> = {
    incomplete: [],
    inactive: [],
    repeated: [],
    dotted: [],
  };

  function read(cells: readonly string[], row: number): void {
    const cell = (role: Role): string => cells[columns[role] ?? -1] ?? "";
    const [written, display] = [cell("code"), cell("name")];
    if (!written || !display) noted.incomplete.push(row);
    else if (INACTIVE.test(cell("status"))) noted.inactive.push(row);
    else if (cells.slice(width).some(Boolean)) {
      throw new ReadError(`Row ${row} has too many columns. Put quotation marks around a name that holds a separator.`);
    } else add(systemOf(cell("system"), choices.system, row), written, display, cell("synonyms"), row);
  }

  function add(system: string, written: string, display: string, aliases: string, row: number): void {
    const damage = damageTo(system, written);
    if (damage) {
      throw new ReadError(`In row ${row}, "${written}" ${damage}. Format the column as text, and fill it in afresh.`);
    }
    const code = withDot(system, written);
    if (code !== written) noted.dotted.push(row);
    const earlier = terms.get(`${system}|${code}`);
    if (earlier && earlier.display !== display) noted.repeated.push(row);
    const names = [earlier?.display, ...(earlier?.synonyms ?? []), display, ...aliases.split(/[;|]/)];
    const [first = display, ...synonyms] = new Set(names.flatMap((name) => name?.trim() || []));
    terms.set(`${system}|${code}`, { system, code, display: first, ...(synonyms.length > 0 && { synonyms }) });
  }

  rows.forEach((cells, position) => {
    const repeatsHeadings = headings?.every((heading, column) => heading === (cells[column] ?? ""));
    if (position >= start && cells.some(Boolean) && !repeatsHeadings) read(cells, position + 1);
  });
  return {
    terms: [...terms.values()],
    notices: [
      ...rowsNotice("Left out for lack of a code or a name", noted.incomplete),
      ...rowsNotice("Left out as inactive", noted.inactive),
      ...rowsNotice("Taken as another name for an earlier row's code", noted.repeated),
      ...rowsNotice("Given the dot that ICD-10 codes need", noted.dotted),
    ],
  };
}
