/** A site's list from a file: a ValueSet or CodeSystem in JSON or XML, dm+d, or a table as spreadsheets save it. */
import { decodeText } from "../../core/formats/decode-text";
import { checkSize } from "../../core/formats/limits";
import { ReadError } from "../../core/formats/read-error";
import { readResource } from "../../core/formats/read-resource";
import { asObject, asString, type JsonObject, numberText, objectsIn } from "../../core/json/json-value";
import { expansionTerms, termsIn } from "./concept-tree";
import type { ListChoices, ListFile } from "./list-file";
import { dmdLevelOf, readDmd } from "./read-dmd";
import { readTable } from "./read-table";

type Content = Pick<ListFile, "terms" | "notices">;

const EXPAND_IT = "Load its expansion, or name a terminology server.";

function valueSetContent(valueSet: JsonObject): Content {
  const expansion = asObject(valueSet.expansion);
  if (expansion?.contains) {
    const terms = expansionTerms(valueSet);
    const total = Number(numberText(expansion.total));
    return { terms, notices: total > terms.length ? [`Of its ${total} codes, ${terms.length} can be used.`] : [] };
  }
  const { include, exclude } = asObject(valueSet.compose) ?? {};
  const listedIn = (rules: JsonObject[]): Content["terms"] =>
    rules.flatMap(({ concept, system }) => termsIn(concept, asString(system)));
  const isRule = ({ concept, valueSet: others }: JsonObject): boolean => !concept || others !== undefined;
  const included = listedIn(objectsIn(include).filter((rule) => !isRule(rule)));
  const hasRules = objectsIn(include).some(isRule);
  if (objectsIn(exclude).some(isRule) || (hasRules && included.length === 0)) {
    throw new ReadError(`The value set gives rules for its codes and does not list them. ${EXPAND_IT}`);
  }
  const excluded = new Set(listedIn(objectsIn(exclude)).map(({ system, code }) => `${system}|${code}`));
  return {
    terms: included.filter(({ system, code }) => !excluded.has(`${system}|${code}`)),
    notices: hasRules ? [`Codes that the value set gives only by a rule were left out. ${EXPAND_IT}`] : [],
  };
}

function codeSystemContent({ url, concept, content }: JsonObject): Content {
  if (!asString(url)) throw new ReadError("The code system has no url, so its codes cannot be recorded.");
  if (content === "supplement") throw new ReadError("The file only adds to another code system. Load that one.");
  return { terms: termsIn(concept, asString(url)), notices: [] };
}

async function readFhir(text: string): Promise<ListFile> {
  // The elements that are read here are the same in every version.
  const { resource } = await readResource(text, { version: "R4" });
  const { resourceType, title, name, url, valueSet } = resource;
  if (resourceType !== "ValueSet" && resourceType !== "CodeSystem") {
    throw new ReadError(`The file holds a ${asString(resourceType)}. Choose a ValueSet, a CodeSystem or a CSV file.`);
  }
  const { terms, notices } = resourceType === "ValueSet" ? valueSetContent(resource) : codeSystemContent(resource);
  const nameless = terms.filter(({ code, display }) => code === display).length;
  return {
    terms,
    title: asString(title) ?? asString(name),
    valueSet: asString(resourceType === "ValueSet" ? url : valueSet)?.split("|")[0],
    notices: [...notices, ...(nameless > 0 ? [`Codes without a name, found only by code: ${nameless}.`] : [])],
  };
}

async function readFhirOrTable(text: string, choices: ListChoices): Promise<ListFile> {
  return /^\s*(<|[{[]\s*["{])/.test(text) ? readFhir(text) : readTable(text, choices);
}

function refuseBinary(input: string | Uint8Array): void {
  const start = typeof input === "string" ? input.slice(0, 4) : String.fromCharCode(...input.subarray(0, 4));
  const startsWith = (...marks: string[]): boolean => marks.some((mark) => start.startsWith(mark));
  if (startsWith("PK\x03\x04", "\xD0\xCF\x11\xE0", "%PDF")) {
    throw new ReadError(
      'The file is a workbook, an archive or a PDF. In a spreadsheet, save the list as "CSV UTF-8". ' +
        "Unpack an archive, such as a dm+d release, and choose the list inside.",
    );
  }
  if (startsWith("\x1F\x8B")) throw new ReadError("The file is compressed. Unpack it, and choose the list inside.");
}

/** Throws a `ReadError` that names the cause. Some are questions, which `choices` answers. */
export async function readCodeList(input: string | Uint8Array, choices: ListChoices = {}): Promise<ListFile> {
  const dmdLevel = dmdLevelOf(input);
  checkSize(input);
  refuseBinary(input);
  const { text, notices } = decodeText(input, choices.encoding);
  const file = dmdLevel ? readDmd(text, dmdLevel) : await readFhirOrTable(text, choices);
  if (file.terms.length === 0) throw new ReadError(["The file lists no codes.", ...file.notices].join(" "));
  const guessed = notices.map(() => "The file is not in UTF-8. Check that accents and symbols read correctly.");
  return { ...file, notices: [...guessed, ...file.notices] };
}
