// @vitest-environment jsdom
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { baseKeymap } from "prosemirror-commands";

import { type Command, EditorState, Selection, TextSelection } from "prosemirror-state";
import { addColumnAfter, tableEditing } from "prosemirror-tables";
import { describe, expect, it } from "vitest";
import { corpusDocuments, hasTestData } from "../../../core/testing/test-data";
import { safeHtml } from "../../../core/xhtml/safe-html";
import { splitNarrative } from "../../../core/xhtml/section-narrative";
import { actionsAt } from "../actions";
import { addRowBelow, insertLineBreak } from "../commands";
import { readPaste } from "../paste/clipboard";
import { drawStatic } from "../static-view";
import { countPieces, narrativeFaults, untidyMarkup } from "../testing/narrative-judge";
import { readProse, withoutOrigin } from "./read-prose";
import { writeProse } from "./write-prose";

/** As if every block had been edited, so that no original bytes are used. */
const rewritten = (prose: string) => writeProse(withoutOrigin(readProse(prose)).content);

/** Runs the command with the caret at the "|". */
function edited(prose: string, command: Command) {
  let state = EditorState.create({ doc: readProse(prose), plugins: [tableEditing()] });
  state.doc.descendants((node, start) => {
    const caret = start + (node.text?.indexOf("|") ?? -1);
    if (caret >= start)
      state = state.apply(state.tr.setSelection(TextSelection.create(state.doc, caret, caret + 1)).deleteSelection());
  });
  command(state, (transaction) => {
    state = state.apply(transaction);
  });
  return writeProse(state.doc.content);
}

const type =
  (text: string): Command =>
  (state, dispatch) => {
    dispatch?.(state.tr.insertText(text));
    return true;
  };

describe("another system's narrative", () => {
  it.each([
    '<div id="a" class="x y" style="display: none"><div lang="de"><h3>Title</h3>bare <span id="s"><span>text</span></span></div></div>',
    "<dl><dt>Term</dt><dd>Meaning</dd></dl><pre>a\n  b</pre><blockquote><p>a</p><p>b</p></blockquote><hr/>",
    '<p><a name="top"></a><a href="Patient/1"><strong>a</strong>b</a><a href="Patient/1">c</a><img src="#i" alt="x"/></p>',
    '<table class="grid"><caption>Doses</caption><colgroup><col width="20%"/></colgroup><thead><tr><th colspan="2">a</th></tr></thead><tbody id="b"><tr><td rowspan="2">b</td><td></td></tr><tr><td>c</td></tr></tbody><tfoot><tr><td>short</td></tr></tfoot></table>',
    '<ol class="big-roman"><li id="i">a<ul><li>b</li></ul></li></ol><p><br/></p><p>two  spaces </p>',
  ])("is written again without loss: %s", (prose) => expect(rewritten(prose)).toBe(prose));

  it("keeps the bytes of valid blocks that were not edited, at any depth", () => {
    const untouched = "<p  class='a'>&#160;x<!-- note --><br /></p>";
    expect(edited(`${untouched}<div>${untouched}<p>|</p></div>`, type("new"))).toBe(
      `${untouched}<div>${untouched}<p>new</p></div>`,
    );
  });

  it("mends what is invalid and keeps its meaning", () => {
    expect(edited("<P>a&nbsp;<s>b</s></P><ol start=3><li>c</ol><p>|</p>", type("d"))).toBe(
      '<p>a\u00A0<span class="strikethrough">b</span></p><ol style="counter-reset: list-item 2"><li>c</li></ol><p>d</p>',
    );
  });

  it("does not copy an id when a block is split", () => {
    expect(edited('<p id="a">x|y</p>', baseKeymap.Enter)).toMatch(/^<p id="a">x<\/p><p>y<\/p>$/);
  });

  it("moves no cell of a short row when the table is edited", () => {
    const table = (text: string) => `<table><tr><td>a</td></tr><tr><td>${text}</td><td>c</td></tr></table>`;
    expect(edited(table("b|"), type("!"))).toBe(table("b!"));
  });

  it("adds a row under the head to the body, and drops column widths that no longer fit", () => {
    const table =
      '<table><col width="9%"/><thead><tr><th>a|</th></tr></thead><tbody><tr><td>b</td></tr></tbody></table>';
    expect(edited(table, addRowBelow)).toContain("</thead><tbody><tr><td></td></tr><tr><td>b</td></tr></tbody>");
    expect(edited(table, addColumnAfter)).toMatch(/^<table><thead><tr><th>a<\/th><th><\/th>/);
  });
});

describe("any markup", () => {
  it("is judged invalid when it is", () => {
    for (const bad of ["<p>&nbsp;</p>", "<u>a</u>", "<p><div/></p>", "<b><b/></b>", "<li/>", "<ul>a</ul>"]) {
      expect(narrativeFaults(bad)).not.toEqual([]);
    }
  });

  it("is written as valid narrative with all its text", () => {
    const property = fc.property(untidyMarkup, (markup) => {
      for (const written of [writeProse(readProse(markup).content), rewritten(markup)]) {
        expect(narrativeFaults(written)).toEqual([]);
        expect(countPieces(written)).toBe(countPieces(markup));
      }
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  it("is shown with all its text and nothing active, in the preview and in the editor", () => {
    const property = fc.property(untidyMarkup, (markup) => {
      const [preview, editor] = [document.createElement("div"), document.createElement("div")];
      preview.innerHTML = safeHtml(markup);
      drawStatic(editor, readProse(markup), {});
      for (const shown of [preview, editor]) {
        expect(countPieces(shown.textContent)).toBe(countPieces(markup));
        expect(
          shown.querySelector("[id], [onclick], [src], [href^=j], [style*=none], [style*=url], svg, iframe, form"),
        ).toBeNull();
      }
    });
    fc.assert(property, { seed: 2, numRuns: 150 });
  });

  it("stays valid through any edits", () => {
    const edit = fc.record({
      from: fc.nat(),
      length: fc.nat(12),
      choice: fc.nat(),
      text: fc.string({ unit: "binary" }),
      pasted: untidyMarkup,
    });
    const property = fc.property(untidyMarkup, fc.array(edit, { maxLength: 8 }), (markup, edits) => {
      let state = EditorState.create({ doc: readProse(markup), plugins: [tableEditing()] });
      for (const { from, length, choice, text, pasted } of edits) {
        const { doc } = state;
        const start = from % doc.content.size;
        const end = Math.min(start + length, doc.content.size);
        state = state.apply(
          state.tr.setSelection(
            length > 3
              ? TextSelection.between(doc.resolve(start), doc.resolve(end))
              : Selection.near(doc.resolve(start)),
          ),
        );
        const paste: Command = ({ tr }, dispatch) =>
          Boolean(dispatch?.(tr.replaceSelection(readPaste(pasted, text).slice)));
        const buttons = Object.values(actionsAt(state)).flatMap((group) => group.map(({ command }) => command));
        const commands = [
          ...buttons,
          baseKeymap.Enter,
          baseKeymap.Backspace,
          insertLineBreak,
          type(text),
          paste,
          paste,
        ];
        commands[choice % commands.length](state, (transaction) => {
          state = state.apply(transaction);
        });
        const written = writeProse(state.doc.content);
        expect(narrativeFaults(written)).toEqual([]);
        expect(countPieces(written)).toBeGreaterThanOrEqual(countPieces(state.doc.textContent));
      }
    });
    fc.assert(property, { seed: 3, numRuns: 200 });
  });
});

describe.skipIf(!hasTestData)("the public documents (needs FHIR_TEST_DATA)", () => {
  function sectionProse(value): string[] {
    if (typeof value !== "object" || value === null) return [];
    const own = Array.isArray(value.section) ? value.section.map((section) => section.text?.div) : [];
    return [
      ...own.filter(Boolean).map((div) => splitNarrative(div).prose),
      ...Object.values(value).flatMap(sectionProse),
    ];
  }

  /** As the DOM's own parsers see it. */
  function facts(prose: string) {
    const xml = new DOMParser().parseFromString(`<div>${prose}</div>`, "application/xml");
    const root = xml.querySelector("parsererror")
      ? new DOMParser().parseFromString(prose, "text/html").body
      : xml.documentElement;
    for (const unseen of root.querySelectorAll("style, script")) unseen.remove();
    const letters = (node: Element) => node.textContent.replace(/\s/g, "");
    const values = (name: string) =>
      [...root.querySelectorAll(`[${name}]`)].map((node) => node.getAttribute(name)?.trim().replaceAll("%20", " "));
    const cell = (node: Element) => [
      letters(node),
      node.getAttribute("colspan") || "1",
      node.getAttribute("rowspan") || "1",
    ];
    return {
      text: letters(root),
      images: values("src"),
      links: values("href"),
      names: new Set([...values("id"), ...values("name")]),
      looks: new Set([...values("class"), ...values("style")]),
      rows: [...root.querySelectorAll("tr")].map((row) => [...row.children].map(cell)),
    };
  }

  it.each(corpusDocuments().filter(({ format }) => format === "json"))(
    "$name keeps every section's content",
    ({ path }) => {
      for (const prose of new Set(sectionProse(JSON.parse(readFileSync(path, "utf8").replace(/^\uFEFF/, ""))))) {
        const written = rewritten(prose);
        expect(narrativeFaults(written)).toEqual([]);
        expect(facts(written)).toEqual(facts(prose));
      }
    },
  );
});
