/** What a safe element's name, classes and style do to its text. */
import { readStyle } from "../xhtml/xhtml-style";
import { classesOf, isBlock, type XhtmlElement } from "../xhtml/xhtml-tree";
import { BODY, COLOURS, LABEL, SMALL_PRINT, type TextStyle } from "./layout/text-style";

type Look = Partial<TextStyle>;

const looks = (rows: readonly (readonly [names: string, look: Look])[]): ReadonlyMap<string, Look> =>
  new Map(rows.flatMap(([names, look]) => names.split(" ").map((name) => [name, look] as const)));

const BY_NAME = looks([
  ["b strong dt th caption h3 h4 h5 h6", { isBold: true }],
  ["h1", { isBold: true, size: 11 }],
  ["h2", { isBold: true, size: 10.25 }],
  ["i em cite dfn var address", { isItalic: true }],
  ["code kbd samp tt", { isMono: true }],
  ["pre", { isMono: true, keeps: "spaces", size: 8.5 }],
  ["small", SMALL_PRINT],
  ["big", { size: 11 }],
  ["sup", { shift: "super" }],
  ["sub", { shift: "sub" }],
  ["a", { colour: COLOURS.accent, isUnderlined: true }],
]);

/** Where two of an element's classes disagree, the later here wins. */
const BY_CLASS = looks([
  ["bold", { isBold: true }],
  ["italics", { isItalic: true }],
  ["underline", { isUnderlined: true }],
  ["strikethrough", { isStruck: true }],
  ["left justify", { align: "left" }],
  ["center", { align: "center" }],
  ["right", { align: "right" }],
  ["image-note", { isItalic: true, colour: COLOURS.muted }],
  ["document-flags", { ...LABEL, colour: COLOURS.caution }],
  ["letter-group", LABEL],
  ["letter-note", { colour: COLOURS.muted }],
  ["letter-alert", { isBold: true, colour: COLOURS.danger }],
]);

const BY_DECLARATION = looks([
  ["font-weight:bold font-weight:bolder font-weight:600 font-weight:700", { isBold: true }],
  ["font-weight:800 font-weight:900", { isBold: true }],
  ["font-weight:normal font-weight:400 font-weight:500", { isBold: false }],
  ["font-style:italic font-style:oblique", { isItalic: true }],
  ["font-style:normal", { isItalic: false }],
  ["text-decoration:underline", { isUnderlined: true }],
  ["text-decoration:overline", { isOverlined: true }],
  ["text-decoration:line-through", { isStruck: true }],
  ["text-align:left text-align:start text-align:justify", { align: "left" }],
  ["text-align:center", { align: "center" }],
  ["text-align:right text-align:end", { align: "right" }],
  ["white-space:normal", { keeps: undefined }],
  ["white-space:pre-line", { keeps: "lines" }],
  ["white-space:pre-wrap", { keeps: "spaces" }],
]);

const INLINE_SHIFTS = looks([
  ["super", { shift: "super" }],
  ["sub", { shift: "sub" }],
]);

export const COLUMN_HEADING: Look = { ...SMALL_PRINT, size: BODY.size - 1.5 };

/** A safe style gives each colour for a light page first. */
const onPaper = (colours: string | undefined): string | undefined => colours?.match(/#[\da-f]{6}/)?.[0];

export const backgroundOf = ({ attributes }: XhtmlElement): string | undefined =>
  onPaper(readStyle(attributes.style).get("background-color"));

/** The same object when the element changes nothing. */
export function styleIn(element: XhtmlElement, around: TextStyle): TextStyle {
  const { name, attributes } = element;
  const classes = classesOf(attributes);
  const declarations = readStyle(attributes.style);
  const colour = onPaper(declarations.get("color"));
  const highlight = isBlock(element) ? undefined : backgroundOf(element);
  const changes = [
    BY_NAME.get(name),
    ...[...BY_CLASS].map(([className, look]) => classes.includes(className) && look),
    ...[...declarations].flatMap(([property, values]) =>
      values.split(" ").map((value) => BY_DECLARATION.get(`${property}:${value}`)),
    ),
    !isBlock(element) && INLINE_SHIFTS.get(declarations.get("vertical-align") ?? ""),
    colour && { colour },
    highlight && { highlight },
    attributes.href && { href: attributes.href },
    attributes.lang && { language: attributes.lang },
  ].filter(Boolean);
  return changes.length > 0 ? Object.assign({}, around, ...changes) : around;
}
