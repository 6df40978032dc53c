/** What reading and writing XML share: namespaces, escapes, and a strict parser that also knows HTML's entities. */

import { decodeHTMLStrict } from "entities/decode";
import { SaxesParser } from "saxes";
import { characterReference, writableText } from "./xml-text";

export const FHIR_NAMESPACE = "http://hl7.org/fhir";

export type XmlParser = SaxesParser<{ xmlns: true }>;

const XML_ENTITIES = new Set(["amp", "lt", "gt", "quot", "apos"]);

/** Line ends and tabs are escaped, or every parser would read them as spaces. */
export function xmlAttribute(name: string, value: string): string {
  return ` ${name}="${writableText(value).replace(/[&<>"\t\n\r]/g, characterReference)}"`;
}

/** The nearest thing to `name` that XML accepts as a name without a prefix. */
export function xmlName(name: string): string {
  return name.replace(/[^\w.\-À-ÖØ-öø-˿Ͱ-ͽ\u037F-\u1FFF\u3001-\uD7FF]/g, "_").replace(/^(?=[\d.-]|$)/, "_");
}

function entityText(name: string): string | undefined {
  if (!/^[a-z\d]+$/i.test(name)) return undefined;
  const text = decodeHTMLStrict(`&${name};`);
  return text === `&${name};` ? undefined : text;
}

/** Respells `&nbsp;` and its kind by number. CDATA sections hold no entities, so they are passed over. */
export function withXmlEntities(markup: string): string {
  return markup.replace(/<!\[CDATA\[.*?(?:\]\]>|$)|&([a-z\d]+);/gis, (written, name: string | undefined) => {
    const text = name === undefined || XML_ENTITIES.has(name) ? undefined : entityText(name);
    return text === undefined ? written : [...text].map(characterReference).join("");
  });
}

export function createParser(onHtmlEntity?: (name: string) => void): XmlParser {
  const parser = new SaxesParser({ xmlns: true, forceXMLVersion: true, defaultXMLVersion: "1.0" });
  parser.ENTITIES = new Proxy(parser.ENTITIES, {
    get: (_known, key): string | undefined => {
      const name = String(key);
      if (!XML_ENTITIES.has(name)) onHtmlEntity?.(name);
      return entityText(name);
    },
  });
  return parser;
}
