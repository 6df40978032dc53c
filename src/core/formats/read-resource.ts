import type { FhirVersion } from "../model/definitions";
import { loadModel, type Model } from "../model/model";
import { DEFAULT_VERSION } from "../model/versions";
import { parseJson } from "./json-text";
import { isObject, type JsonObject } from "./json-value";
import { ReadError } from "./read-error";
import type { XmlProblem } from "./xml-reader";

export { requireDocument } from "./require-document";

export interface ResourceFile {
  readonly resource: JsonObject;
  readonly model: Model;
  readonly format: "json" | "xml";
  readonly text: string;
  readonly problems: readonly XmlProblem[];
  readonly notices: readonly string[];
  readonly upgrade?: {
    readonly from: "DSTU2" | "1.4.0";
    readonly changed: readonly string[];
    readonly kept: readonly string[];
    readonly original: JsonObject;
  };
}

export async function readResource(
  input: string | Uint8Array,
  options: { readonly version?: FhirVersion; readonly encoding?: string } = {},
): Promise<ResourceFile> {
  const text = (typeof input === "string" ? input : new TextDecoder(options.encoding).decode(input)).replace(
    /^\uFEFF/,
    "",
  );
  const model = await loadModel(options.version ?? DEFAULT_VERSION);
  if (text.trimStart().startsWith("<")) {
    const { parseXml, readXml } = await import("./xml-reader");
    const { resource, problems } = readXml(parseXml(text), model);
    return { resource, problems, model, text, format: "xml", notices: [] };
  }
  const resource = parseJson(text);
  if (!isObject(resource)) throw new ReadError("The file is JSON, but not FHIR.");
  return { resource, model, text, format: "json", problems: [], notices: [] };
}
