import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parseJson, stringifyJson } from "./json-text";

describe("JSON text", () => {
  it.each(["1.50", "0.010", "1e-7", "1E3", "-0", "123456789012345678.10", "1e999"])("keeps the spelling %s", (text) => {
    expect(stringifyJson(parseJson(`[${text}]`))).toBe(`[\n  ${text}\n]`);
  });

  it("treats __proto__ as data", () => {
    const text = '{\n  "__proto__": {\n    "a": 1\n  }\n}';
    expect(Object.getPrototypeOf(parseJson(text))).toBe(Object.prototype);
    expect(stringifyJson(parseJson(text))).toBe(text);
  });

  it("writes any JSON back as the platform does", () => {
    const property = fc.property(fc.json({ stringUnit: "binary" }), (text) => {
      expect(stringifyJson(parseJson(text))).toBe(JSON.stringify(JSON.parse(text), null, 2));
    });
    fc.assert(property, { seed: 1 });
  });

  it("calls a text cut short wherever it is cut", () => {
    const text = '{"a": [1.5e3, true, null, {"b": "x\\u00e9\\n}"}], "c": -2}';
    for (let end = 1; end < text.length; end++) {
      expect(() => parseJson(text.slice(0, end))).toThrow(/cut short: it ends at line 1, column \d+/);
    }
  });

  it.each([
    ['{"a": 1,\n "a": 2}', /duplicate key "a" at line 2, column 2/],
    ['{"a": 1,}', /comma too many at line 1, column 9/],
    ['{"a": 1 // one\n}', /a comment/],
    ['{"a": 01}', /not valid JSON/],
    ['{"a": "x\ty"}', /control character/],
  ])("refuses %s", (text, message) => {
    expect(() => parseJson(text)).toThrow(message);
  });
});
