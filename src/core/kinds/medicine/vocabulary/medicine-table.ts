/**
 * Expands the compact tables. A row is `code | names | brands | salts`, with commas between the entries of a cell.
 *
 * - The code is RxNorm's, or SNOMED CT's after "S", or "-". A combination's RxNorm code is followed by its dose form.
 * - The first name is the US one. It gives the ingredients, with "/" between them, and is not shown if in brackets.
 * - Synonyms follow a name or a brand after "=", and a doubtful one starts with "?".
 */
import { RXNORM, SNOMED_CT } from "../../../model/versions";
import type { KnownTerm, TermCoding } from "../../../vocabulary/term";
import { DOSE_FORM_GROUPS, type Medicine } from "./medicine";
import { SALT_ABBREVIATIONS } from "./salts";
import { SNOMED_NAMES } from "./snomed-names";

/** "Alendronic acid sodium" and "vitamin B1 hydrochloride" are nobody's wording. */
const TAKES_NO_SALT = / acid$|^(vitamin|sodium|potassium|calcium) /i;

const linesOf = (table: string): string[] => table.split("\n").filter((line) => line !== "");

const entriesOf = (cell: string): string[] => (cell === "" ? [] : cell.split(", "));

function termOf(entry: string): KnownTerm {
  const [name = "", ...wordings] = entry.split(" = ");
  const synonyms = wordings.filter((wording) => !wording.startsWith("?"));
  const doubtful = wordings.filter((wording) => wording.startsWith("?")).map((wording) => wording.slice(1));
  return {
    name: name.charAt(0).toUpperCase() + name.slice(1),
    ...(synonyms.length > 0 && { synonyms }),
    ...(doubtful.length > 0 && { doubtful }),
  };
}

function codingOf(code: string): TermCoding | undefined {
  if (code === "-") return undefined;
  if (!code.startsWith("S")) return { system: RXNORM, code };
  const display = SNOMED_NAMES[code.slice(1)];
  return { system: SNOMED_CT, code: code.slice(1), ...(display && { display }) };
}

function saltOf({ name, synonyms = [] }: KnownTerm, salt: string): KnownTerm {
  const endings = [salt, ...(SALT_ABBREVIATIONS[salt] ?? [])];
  const starts = [name.toLowerCase(), ...synonyms.filter((synonym) => !TAKES_NO_SALT.test(synonym))];
  const wordings = starts.flatMap((start) => endings.map((ending) => `${start} ${ending}`)).slice(1);
  return { name: `${name} ${salt}`, ...(wordings.length > 0 && { synonyms: wordings }) };
}

function medicinesOfRow(row: string): Medicine[] {
  const [codeCell = "", names = "", brands = "", salts = ""] = row.split("|").map((cell) => cell.trim());
  const [code = "", form] = codeCell.split(" ");
  const coding = codingOf(code);
  const onlyAs = DOSE_FORM_GROUPS.find((group) => group === form);
  const generics = entriesOf(names).map(termOf);
  const ingredients = (generics[0]?.name ?? "").replace(/[[\]]/g, "").toLowerCase().split("/");
  const shown = generics.filter(({ name }) => !name.startsWith("["));
  const salted = shown
    .filter(({ name }) => !TAKES_NO_SALT.test(name))
    .flatMap((term) => entriesOf(salts).map((salt) => saltOf(term, salt)));
  const shared = { ingredients, ...(coding && { coding }), ...(onlyAs && { onlyAs }) };
  return [
    ...[...shown, ...salted].map((term): Medicine => ({ ...term, ...shared })),
    ...entriesOf(brands).map((brand): Medicine => ({ ...termOf(brand), ...shared, isBrand: true })),
  ];
}

export function medicinesOf(table: string): Medicine[] {
  return linesOf(table).flatMap(medicinesOfRow);
}

/** Reads a table of names alone, which have neither ingredients nor codes. */
export function namesOf(table: string, marks: Pick<Medicine, "isBrand" | "isClass">): Medicine[] {
  return linesOf(table)
    .flatMap(entriesOf)
    .map((entry): Medicine => ({ ...termOf(entry), ingredients: [], ...marks }));
}
