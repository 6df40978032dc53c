/** The `style` and `class` attributes, read and extended. */
import { type Attributes, classesOf } from "./xhtml-tree";

/** Property and value, both in lower case. The result is for matching against known words, not for writing back. */
export function readStyle(style: string | undefined): Map<string, string> {
  const declarations = new Map<string, string>();
  for (const declaration of style?.toLowerCase().split(";") ?? []) {
    const colon = declaration.indexOf(":");
    const value = declaration.slice(colon + 1).replace("!important", "");
    if (colon > 0) declarations.set(declaration.slice(0, colon).trim(), value.trim());
  }
  return declarations;
}

/** The element's own declarations come last, and so still win. */
export function withStyle(attributes: Attributes, declaration: string): Attributes {
  return { ...attributes, style: attributes.style ? `${declaration}; ${attributes.style}` : declaration };
}

export function withClass(attributes: Attributes, name: string): Attributes {
  return { ...attributes, class: [...new Set([...classesOf(attributes), name])].join(" ") };
}

/** FHIR refuses `ol start` and `li value`, so list numbers are held as CSS counters. */
export function withListNumber(name: string, attributes: Attributes, number: number): Attributes {
  return withStyle(
    attributes,
    name === "ol" ? `counter-reset: list-item ${number - 1}` : `counter-set: list-item ${number}`,
  );
}

/** The number that `withListNumber` gave an `ol` or `li`. */
export function listNumber(name: string, attributes: Attributes): number | undefined {
  const counter = readStyle(attributes.style).get(name === "ol" ? "counter-reset" : "counter-set");
  const digits = /^list-item (-?\d{1,9})$/.exec(counter ?? "")?.[1];
  return digits === undefined ? undefined : Number(digits) + (name === "ol" ? 1 : 0);
}

/** FHIR's class for each value of a list's `type` attribute. */
export const NUMBERING_CLASSES: ReadonlyMap<string, string> = new Map([
  ["a", "little-alpha"],
  ["A", "big-alpha"],
  ["i", "little-roman"],
  ["I", "big-roman"],
]);
