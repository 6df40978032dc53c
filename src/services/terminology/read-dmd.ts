/** Medicines from a release of the NHS dictionary of medicines and devices (dm+d), which has an XML file for each level. */
import { ReadError } from "../../core/formats/read-error";
import { createParser } from "../../core/formats/xml-syntax";
import { DMD } from "./code-systems";
import type { ListFile } from "./list-file";
import type { ListedTerm } from "./terms";

/** The elements that are read from one of the files. */
export interface DmdLevel {
  /** The same in every release, so that a newer list replaces the older. */
  readonly title: string;
  readonly record: string;
  readonly id: string;
  /** The first that a record has is its name, and the rest are synonyms. */
  readonly names: readonly string[];
}

/** By outermost element. */
const LEVELS: ReadonlyMap<string, DmdLevel> = new Map([
  [
    "VIRTUAL_THERAPEUTIC_MOIETIES",
    { title: "dm+d substances (VTM)", record: "VTM", id: "VTMID", names: ["NM", "ABBREVNM"] },
  ],
  [
    "VIRTUAL_MED_PRODUCTS",
    { title: "dm+d generic products (VMP)", record: "VMP", id: "VPID", names: ["NM", "ABBREVNM"] },
  ],
  // Only DESC names the supplier. With NM as a synonym, typing a generic name would record one supplier's product.
  [
    "ACTUAL_MEDICINAL_PRODUCTS",
    { title: "dm+d suppliers' products (AMP)", record: "AMP", id: "APID", names: ["DESC"] },
  ],
]);

const TELLING_LENGTH = 8192;

/** Looks only at the start, since the files of packs are too large to decode. Throws for a release's other files. */
export function dmdLevelOf(input: string | Uint8Array): DmdLevel | undefined {
  const head = input.slice(0, TELLING_LENGTH);
  // Without what is not ASCII, markup reads the same in every encoding.
  const start = (typeof head === "string" ? head : String.fromCharCode(...head)).replace(/[^ -~\t\r\n]/g, "");
  const root = /^\s*<([\w:]+)/.exec(start.replace(/<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^>]*>/gs, ""))?.[1] ?? "";
  const level = LEVELS.get(root);
  // Every file of a release is a schema or has its outermost element in capitals, which no FHIR resource has.
  if (level || !/^([A-Z_]+|\w+:schema)$/.test(root)) return level;
  throw new ReadError(
    `The file holds <${root.slice(0, 60)}>, which cannot be loaded. From a dm+d release, choose the XML file whose ` +
      "name starts with f_vtm2 (substances), f_vmp2 (generic products) or f_amp2 (suppliers' products).",
  );
}

type Fields = ReadonlyMap<string, string>;

/** Keeps no tree, as the file of suppliers' products has millions of elements. */
function forEachRecord(text: string, record: string, onRecord: (fields: Fields, line: number) => void): void {
  const parser = createParser();
  let fields: Map<string, string> | undefined;
  let content = "";
  let line = 0;
  let isAtEnd = false;
  const onText = (more: string): void => {
    content += more;
  };
  parser.on("text", onText);
  parser.on("cdata", onText);
  parser.on("opentag", ({ local }) => {
    content = "";
    if (local !== record) return;
    fields = new Map();
    line = parser.line;
  });
  parser.on("closetag", ({ local }) => {
    if (local !== record) fields?.set(local, content);
    else if (fields) {
      onRecord(fields, line);
      fields = undefined;
    }
  });
  parser.on("error", ({ message }) => {
    const cause = message.replace(/^\d+:\d+: |\.$/g, "").slice(0, 120);
    const fault = isAtEnd ? "is cut short" : `is not well-formed XML (${cause})`;
    throw new ReadError(`The dm+d file ${fault} at line ${parser.line}. Download and unpack the release again.`);
  });
  // Editors put white space before the declaration, which XML forbids.
  parser.write(text.replace(/^(\s+)<\?xml\s[^>]*\?>/, "$1"));
  isAtEnd = true;
  parser.close();
}

export function readDmd(text: string, { title, record, id, names }: DmdLevel): ListFile {
  const terms = new Map<string, ListedTerm>();
  let invalid = 0;
  let incomplete = 0;
  forEachRecord(text, record, (fields, line) => {
    const field = (name: string): string => fields.get(name)?.replace(/\s+/g, " ").trim() ?? "";
    const code = field(id);
    const [display = field("NM"), ...synonyms] = new Set(names.map(field).filter(Boolean));
    if (Number(field("INVALID")) === 1) invalid++;
    else if (!code || !display) incomplete++;
    else if (/^\d+$/.test(code))
      terms.set(code, { system: DMD, code, display, ...(synonyms.length > 0 && { synonyms }) });
    else throw new ReadError(`The ${record} at line ${line} has the id "${code}", which is not a dm+d code.`);
  });
  const notice = (what: string, count: number): string[] =>
    count > 0 ? [`${what}: ${count.toLocaleString("en")}.`] : [];
  return {
    title,
    domain: "medicine",
    terms: [...terms.values()],
    notices: [
      ...notice("Left out as marked invalid", invalid),
      ...notice("Left out for lack of a code or a name", incomplete),
    ],
  };
}
