/** JSON text in and out, keeping the spelling of numbers and treating every key as data. */
import { printParseErrorCode, visit } from "jsonc-parser";
import { ExactNumber, isArray, isObject, type JsonValue, numberFromText } from "../json/json-value";
import { checkDepth, checkEntryCount, checkValueCount } from "./limits";
import { ReadError } from "./read-error";

type Container = JsonValue[] | Record<string, JsonValue>;

const SYNTAX_PROBLEMS: Readonly<Record<string, string>> = {
  InvalidSymbol: "something that is not JSON",
  InvalidNumberFormat: "a malformed number",
  UnexpectedEndOfNumber: "a malformed number",
  PropertyNameExpected: "a missing name in quotes, or a comma too many",
  ValueExpected: "a missing value, or a comma too many",
  ColonExpected: "a missing colon",
  CommaExpected: "a missing comma",
  CloseBraceExpected: "a missing }",
  CloseBracketExpected: "a missing ]",
  EndOfFileExpected: "more text after the end of the document",
  InvalidCommentToken: "a comment, which JSON does not allow",
  UnexpectedEndOfString: "text with no closing quote",
  InvalidCharacter: "a control character inside text",
};

const place = (line: number, column: number): string => `line ${line + 1}, column ${column + 1}`;

export function parseJson(text: string): JsonValue {
  const root: JsonValue[] = [];
  const open: Container[] = [root];
  let key = "";
  let entries: JsonValue[] = [];
  let valueCount = 0;

  const add = (value: JsonValue): void => {
    const container = open.at(-1) ?? root;
    if (Array.isArray(container)) container.push(value);
    else if (key !== "__proto__") container[key] = value;
    else Object.defineProperty(container, key, { value, enumerable: true, writable: true, configurable: true });
    checkEntryCount(entries.length);
    checkValueCount(++valueCount);
  };
  const enter = (container: Container): void => {
    checkDepth(open.length);
    if (open.length === 2 && key === "entry" && Array.isArray(container)) entries = container;
    add(container);
    open.push(container);
  };

  visit(
    text,
    {
      onObjectBegin: () => enter({}),
      onArrayBegin: () => enter([]),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty: (name, _offset, _length, line, column) => {
        if (Object.hasOwn(open.at(-1) ?? root, name)) {
          throw new ReadError(
            `The JSON has a duplicate key "${name.slice(0, 60)}" at ${place(line, column)}, so it is unclear which value counts. ` +
              "Remove one of the two, or ask the sender for a corrected file.",
          );
        }
        key = name;
      },
      onLiteralValue: (value: string | number | boolean | null, offset, length) =>
        add(typeof value === "number" ? numberFromText(text.slice(offset, offset + length)) : value),
      onError: (code, offset, length, line, column) => {
        const kind = printParseErrorCode(code);
        if (kind === "EndOfFileExpected" && text[offset] === "{") {
          throw new ReadError(
            `The file holds several JSON records, as in NDJSON from a bulk export: a second begins at ${place(line, column)}. ` +
              "Open a file that holds one document.",
          );
        }
        const isAtEnd = kind !== "EndOfFileExpected" && root.length > 0 && text.slice(offset + length).trim() === "";
        if (isAtEnd && !/^[}\]]$/.test(text.slice(offset, offset + length))) {
          throw new ReadError(
            `The JSON is cut short: it ends at ${place(line, column + length)}, before the document is complete. ` +
              "Save or download the file again.",
          );
        }
        const problem = SYNTAX_PROBLEMS[kind] ?? "a malformed escape inside text";
        throw new ReadError(
          `The file is not valid JSON: it has ${problem} at ${place(line, column)}. ` +
            "Correct it, or ask the sender for a new copy.",
        );
      },
    },
    { disallowComments: true },
  );
  return root[0] ?? null;
}

/** Indented by two spaces. The value must be settled. */
export function stringifyJson(value: JsonValue, indent = ""): string {
  const inner = `${indent}  `;
  const block = (open: string, lines: string[], close: string): string =>
    lines.length === 0 ? open + close : `${open}\n${inner}${lines.join(`,\n${inner}`)}\n${indent}${close}`;
  if (isArray(value)) {
    const items = value.map((item) => stringifyJson(item, inner));
    return block("[", items, "]");
  }
  if (isObject(value)) {
    const members = Object.entries(value).flatMap(([key, member]) =>
      member === undefined ? [] : [`${JSON.stringify(key)}: ${stringifyJson(member, inner)}`],
    );
    return block("{", members, "}");
  }
  if (value instanceof ExactNumber) return value.text;
  if (typeof value === "object" && value !== null) throw new Error("An unsettled value reached the JSON writer.");
  return JSON.stringify(value);
}
