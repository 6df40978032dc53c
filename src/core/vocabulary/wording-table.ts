/**
 * A table of everyday wordings has one meaning a line: the wordings between `=` signs, the one that is shown first,
 * then after a bar how it is coded.
 *
 *     Pneumonia = pna                           a list has a term of just this name
 *     Stroke = cva | Cerebrovascular accident   a list has it under another name
 *     Viral wheeze | < Wheezing                 a list has only something broader
 *     Gout | icd M10.9                          a code that we ship no list for: `icd` (ICD-10-CM) or `cvx`
 *     Red man syndrome | uncoded
 *
 * A wording that ends in `?` may mean something else too. A `*` after the first says that a body site may go with it.
 */
import { nameKey } from "./name-key";
import type { TermCoding } from "./term";

export type RowCode =
  | { readonly by: "name" | "broaderName"; readonly listName: string }
  | { readonly by: "code"; readonly coding: TermCoding }
  | { readonly by: "nothing" };

export interface WordingRow {
  readonly name: string;
  /** The list's name for the same thing comes first. */
  readonly synonyms: readonly string[];
  readonly doubtful: readonly string[];
  readonly takesSite: boolean;
  readonly code: RowCode;
}

export const ICD_10_CM = "http://hl7.org/fhir/sid/icd-10-cm";
export const CVX = "http://hl7.org/fhir/sid/cvx";

function readCode(text: string): RowCode {
  if (text === "uncoded") return { by: "nothing" };
  if (text.startsWith("< ")) return { by: "broaderName", listName: text.slice(2) };
  if (text.startsWith("icd ")) return { by: "code", coding: { system: ICD_10_CM, code: text.slice(4) } };
  if (text.startsWith("cvx ")) return { by: "code", coding: { system: CVX, code: text.slice(4) } };
  return { by: "name", listName: text };
}

function readRow(line: string): WordingRow {
  const [wordings = "", coded] = line.split(" | ");
  const [first = "", ...others] = wordings.split(" = ");
  const name = first.replace(/\*$/, "");
  const code = readCode(coded ?? name);
  const listNames = code.by === "name" && nameKey(code.listName) !== nameKey(name) ? [code.listName] : [];
  return {
    name,
    synonyms: [...listNames, ...others.filter((wording) => !wording.endsWith("?"))],
    doubtful: others.filter((wording) => wording.endsWith("?")).map((wording) => wording.slice(0, -1)),
    takesSite: first !== name,
    code,
  };
}

export function readWordings(table: string): WordingRow[] {
  return table.split("\n").filter(Boolean).map(readRow);
}
