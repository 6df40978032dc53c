import { readFileSync } from "node:fs";
import { EditorState, TextSelection } from "prosemirror-state";
import { describe, expect, it } from "vitest";
import { readProse } from "../model/read-prose";
import { writeProse } from "../model/write-prose";
import { readPaste } from "./clipboard";

const pasted = (html: string, text = "") => writeProse(readPaste(html, text).slice.content);

const wordItem = (level: number, marker: string, text: string) =>
  `<p class=MsoListParagraph style='text-indent:-18.0pt;mso-list:l0 level${level} lfo1'><![if !supportLists]><span
style='font-family:Symbol'><span style='mso-list:Ignore'>${marker}<span style='font:7.0pt "Times New Roman"'>&nbsp;&nbsp;
</span></span></span><![endif]>${text}<o:p></o:p></p>\r\n\r\n`;

describe("from Word", () => {
  it("keeps emphasis and drops fonts, colours and the page around it", () => {
    const html = `<html><head><title>Letter</title><!--[if gte mso 9]><xml><w:View>Normal</w:View></xml><![endif]-->
      <style><!-- p.MsoNormal {font-family:Calibri} --></style></head>\n<body lang=EN-GB>\n<!--StartFragment-->
      <P class=MsoNormal><FONT color=red><B>Stop</B> <U>now</U>\n<s>10</s> m<SUP>2</SUP></FONT><o:p></o:p>\n<P><I>Next</body></html>\0`;
    expect(pasted(html)).toBe(
      '<p><b>Stop</b> <span class="underline">now</span> <span class="strikethrough">10</span> m<sup>2</sup></p><p><i>Next</i></p>',
    );
  });

  it("makes real lists, with their nesting and numbers", () => {
    const html =
      wordItem(1, "3.", "One") + wordItem(2, "a)", "Sub") + wordItem(3, "·", "Deep") + wordItem(1, "4.", "Two");
    expect(pasted(html)).toBe(
      '<ol style="counter-reset: list-item 2"><li>One<ol class="little-alpha"><li>Sub<ul><li>Deep</li></ul></li></ol></li><li>Two</li></ol>',
    );
  });

  it("keeps a marker that a list cannot show, and a dash", () => {
    expect(pasted(wordItem(1, "1.2", "Dose"))).toMatch(/^<p>1\.2\s+Dose<\/p>$/);
    expect(pasted(wordItem(1, "-", "fever"))).toBe(`<ul style="list-style-type: '- '"><li>fever</li></ul>`);
  });

  it("does not turn micrograms in the Symbol font into milligrams", () => {
    expect(pasted("<p><span style='font-family:Symbol'>\uF0B3</span>50 <font face=Symbol>m</font>g</p>")).toBe(
      "<p>≥50 μg</p>",
    );
  });
});

it("reads Google Docs, whose wrapper is a b that is not bold", () => {
  const html = `<meta charset="utf-8"><b style="font-weight:normal;" id="docs-internal-guid-1"><ul><li dir="ltr"><p dir="ltr"><span style="font-weight:700;white-space:pre-wrap;">Na</span><span style="font-weight:400"><span style="font-size:0.6em;vertical-align:super;">+</span></span></p></li><ul><li><p><span style="text-decoration:line-through">low</span></p></li></ul></ul></b><br class="Apple-interchange-newline">`;
  expect(pasted(html)).toBe(
    '<ul><li><b>Na</b><sup>+</sup><ul><li><span class="strikethrough">low</span></li></ul></li></ul>',
  );
});

it("reads LibreOffice", () => {
  const html = `<!DOCTYPE html>\n<ol start="2">\n\t<li><p style="line-height: 100%"><strike>a</strike></p>\n\t<li><p>b</p>\n</ol>`;
  expect(pasted(html)).toBe(
    '<ol style="counter-reset: list-item 1"><li><span class="strikethrough">a</span></li><li>b</li></ol>',
  );
});

describe("from Excel", () => {
  it("keeps cells, spans, overflowing text and emphasis given by class", () => {
    const html = `<style>\n.xl65\n\t{text-decoration:line-through;}</style><table border=0><col width=64>
      <tr height=20><td class=xl65>10 mg<td>twice <span style='display:none'>a day</span></tr><tr><td colspan=2>&nbsp;</td></tr></table>`;
    expect(pasted(html)).toBe(
      '<table><tr><td><span class="strikethrough">10 mg</span></td><td>twice a day</td></tr><tr><td colspan="2"></td></tr></table>',
    );
  });

  it("takes one cell as its text", () => expect(pasted("<table><tr><td>5.8</td></tr></table>")).toBe("<p>5.8</p>"));
});

it("says where an image could not come along", () => {
  expect(pasted('<p>See <img src="https://example.org/a.png" alt="rash"></p>')).toBe(
    "<p>See [Image not pasted: rash]</p>",
  );
});

it("takes plain text literally", () => {
  expect(pasted("", "K <3.5 & falling\u00A0™\r\n\r\n- 5 mg <b>")).toBe(
    "<p>K &lt;3.5 &amp; falling\u00A0™</p><p><br/></p><p>- 5 mg &lt;b&gt;</p>",
  );
});

it("joins the line at the caret", () => {
  const { tr } = EditorState.create({ doc: readProse("<p>ab</p>") });
  tr.setSelection(TextSelection.create(tr.doc, 2)).replaceSelection(readPaste("<p> <b>x</b> </p>", "").slice);
  expect(writeProse(tr.doc.content)).toBe("<p>a <b>x</b> b</p>");
});

const fault = (name: string) => readFileSync(`src/core/testing/faults/paste-${name}.html`, "utf8");

describe("symbol fonts", () => {
  it("gives Wingdings' boxes and arrows", () => {
    expect(pasted(fault("wingdings"))).toBe("<p>Smoker ☑ Alcohol ☐ Sodium ↓ → ward</p>");
    expect(readPaste(fault("wingdings"), "").notice).toBe("");
  });

  it.each([
    ["font-family:Wingdings", "\uF0FC\uF0FBýáŸ", "✓✗☒↑•"],
    ['font-family:"Wingdings 2",serif', "PRO£", "✓☑✗☐"],
    ['font-family:"Wingdings 3"', "#$hiÓÔ", "↑↓↑↓↑↓"],
    ["font-family:Webdings", "ar", "✓✗"],
    ["font:bold 11.0pt/1.2 SymbolMT", "£5 m¯å", "≤5 μ↓∑"],
    ["font-family:Symbol", "μ≥", "μ≥"],
    ['font-family:"Segoe UI Symbol"', "mg", "mg"],
  ])("reads %s", (style, text, shown) => {
    expect(pasted(`<p><span style='${style}'>${text}</span></p>`)).toBe(`<p>${shown}</p>`);
  });

  it.each([
    ["<p><font face=Wingdings>Q</font></p>", ""],
    ["<p><font face='MT Extra'>m</font></p>", ""],
    ["<p>\uF06D</p>", ""],
    ["", "\uF06D"],
  ])("marks a sign that it does not know, and says so: %s%s", (html, text) => {
    expect(pasted(html, text)).toBe("<p>[symbol]</p>");
    expect(readPaste(html, text).notice).toContain("A symbol could not be read");
  });

  it("keeps a list's ticked and empty boxes apart", () => {
    const items = wordItem(1, "\uF0FE", "Smoker") + wordItem(1, "\uF0A8", "Alcohol");
    expect(pasted(items.replaceAll("Symbol", "Wingdings"))).toMatch(/^<p>☑\s+Smoker<\/p><p>☐\s+Alcohol<\/p>$/);
  });
});

it.each([
  [fault("hidden"), "<p>Well.</p>", "hidden text"],
  ["<style>.h{visibility:hidden}</style><p>Well.<b class=h>x</b><i hidden>y</i></p>", "<p>Well.</p>", "hidden text"],
  ["<p hidden>Hint</p>", "", "hidden text"],
  ["<table><tr><td hidden>x<td>5</table>", "<table><tr><td></td><td>5</td></tr></table>", "hidden text"],
  [fault("comment"), "<p>Dose is right.</p>", "comments"],
  [
    '<p>Dose<a href="#cmnt1">[a]</a></p><div><p><a href="#cmnt_ref1">[a]</a>Is it?</p></div>',
    "<p>Dose</p>",
    "comments",
  ],
  [
    '<p><span class=msoDel><del cite="mailto:A">10</del></span><span class=msoIns><ins cite="mailto:A">5</ins></span> mg</p>',
    "<p>5 mg</p>",
    "tracked deletions",
  ],
])("leaves out what the writer did not see as text, and says so: %#", (html, kept, what) => {
  expect(pasted(html, "Plain text with all of it")).toBe(kept);
  expect(readPaste(html, "").notice).toBe(`Left out of the paste: ${what}.`);
});
