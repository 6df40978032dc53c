import { expect, test } from "vitest";
import { pageHtml, safeHtml } from "./safe-html";

const marked = (xhtml, name) =>
  [...pageHtml(xhtml).matchAll(new RegExp(`class="${name}">([^<]*)`, "g"))].map((match) => match[1]);

test("a number stays with its unit", () => {
  const text = "<p>Give 12,500 units, then 0.5 micrograms/kg for 3 days if &lt;3.5 mmol/L (56 y). Bed 4 gate 2.</p>";
  expect(marked(text, "whole")).toEqual(["12,500 units", "0.5 micrograms/kg", "3 days", "&lt;3.5 mmol/L", "56 y"]);
  expect(pageHtml(text).replace(/<\/?span[^>]*>/g, "")).toBe(safeHtml(text));
});

test("a cell has room for the quantity that starts it", () => {
  expect(pageHtml("<table><tr><td><b>12500 µg/L High</b></td></tr></table>")).toContain(
    '<td style="min-width: 11ch;"><b>12500 µg/L High</b></td>',
  );
});

test("only a run longer than any word may break", () => {
  const address = "https://example.org/a/very/long/address/indeed";
  expect(marked(`<p>Hydrochlorothiazide ${address}</p>`, "may-break")).toEqual([address]);
});
