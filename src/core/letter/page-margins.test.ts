import { expect, test } from "vitest";
import { setEntryValue } from "../document/entry-edits";
import { subjectOf } from "../document/linked-entry";
import { exampleDocument } from "../templates/example";
import { freshDocument } from "../testing/documents";
import { pageMarginStyle } from "./page-margins";

const unescaped = (css: string) =>
  css.replace(/\\([\da-f]+) /g, (_escape, code) => String.fromCodePoint(Number.parseInt(code, 16)));

test("the margins name the patient, the draft and its confidentiality", async () => {
  const style = unescaped(pageMarginStyle(await exampleDocument()));
  expect(style).toContain('"EXAMPLE, Alex · born 12 Apr 1970 · MRN 4471902 · Restricted"');
  expect(style).toContain('"DRAFT"');
  expect(unescaped(pageMarginStyle(await freshDocument()))).toContain('"Unnamed patient"');
});

test("no name can leave its string or the style element", async () => {
  const document = await exampleDocument();
  const text = '"; } </style><b>\\ 山田 𠮷';
  const style = pageMarginStyle(
    setEntryValue(subjectOf(document)?.key ?? "", ["name"], [{ text: `\u202E${text}` }])(document),
  );
  const [, content = ""] = /@bottom-left \{ content: "([^"]*)";/.exec(style) ?? [];
  expect(content).toMatch(/^[A-Za-z\d \\]+$/);
  expect(unescaped(content).split(" · ")[0]).toBe(text);
});
