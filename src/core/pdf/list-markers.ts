/** The number or bullet of each item, as a browser would give it: the text may say "see item 3". */
import { readStyle } from "../xhtml/xhtml-style";
import { classesOf, type XhtmlElement } from "../xhtml/xhtml-tree";

const ROMAN = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});

function roman(number: number): string {
  const [letters, value] = ROMAN.find(([, value]) => value <= number) ?? [];
  return letters && value ? letters + roman(number - value) : "";
}

const alphabetic = (number: number): string =>
  number < 1 ? "" : alphabetic(Math.floor((number - 1) / 26)) + String.fromCharCode(97 + ((number - 1) % 26));

const TYPE_BY_CLASS = new Map([
  ["arabic", "decimal"],
  ["little-roman", "lower-roman"],
  ["big-roman", "upper-roman"],
  ["little-alpha", "lower-alpha"],
  ["big-alpha", "upper-alpha"],
  ["disc", "disc"],
  ["circle", "circle"],
  ["square", "square"],
  ["unlist", "none"],
]);

const BULLETS = new Map([
  ["disc", "•"],
  ["circle", "◦"],
  ["square", "▪"],
  ["none", ""],
  ["'- '", "-"],
  ['"- "', "-"],
]);

function statedType({ attributes }: XhtmlElement): string | undefined {
  const byClass = classesOf(attributes).flatMap((name) => TYPE_BY_CLASS.get(name) ?? []);
  return readStyle(attributes.style).get("list-style-type") ?? byClass.at(-1);
}

function numeral(type: string, number: number): string {
  const isRoman = type.endsWith("roman");
  if (type === "decimal" || number < 1 || (isRoman && number > 3999)) return String(number);
  const letters = isRoman ? roman(number) : alphabetic(number);
  return type.startsWith("upper") ? letters.toUpperCase() : letters;
}

/** `depth` counts the bulleted lists around this one. */
export function markersOf(list: XhtmlElement, items: readonly XhtmlElement[], depth: number): string[] {
  const usual = list.name === "ol" ? "decimal" : (["disc", "circle"][depth] ?? "square");
  let number = Number(list.attributes.start ?? 1) - 1;
  return items.map((item) => {
    number = Number(item.attributes.value ?? number + 1);
    const type = statedType(item) ?? statedType(list) ?? usual;
    return BULLETS.get(type) ?? `${numeral(type, number)}.`;
  });
}
