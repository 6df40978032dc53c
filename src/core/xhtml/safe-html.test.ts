import { describe, expect, it } from "vitest";
import { safeHtml } from "./safe-html";

const PIXEL = "data:image/png;base64,AAAA";

describe("untidy narrative", () => {
  it.each([
    ["<P>One<P>Two &nbsp;&trade;", "<p>One</p><p>Two \u00A0™</p>"],
    ["<h:div><h:b>x</h:b></h:div>", "<div><b>x</b></div>"],
    ["<b/>plain<title/>seen", "<b></b>plain<div></div>seen"],
    ["<p><![CDATA[K <3.5]]></p>", "<p>K &lt;3.5</p>"],
    ["<p>BP <normal, FBC&notes</p>", "<p>BP &lt;normal, FBC&amp;notes</p>"],
    ["<p>Ask <sam@example.org></p>", "<p>Ask &lt;sam@example.org&gt;</p>"],
    ["a<!-- never closed", "a&lt;!-- never closed"],
    ['a<b title="never closed>b', 'a&lt;b title="never closed&gt;b'],
    ["<b><p>a</p>b</b>", "<p><b>a</b></p><b>b</b>"],
    ["<table><tr><td>a</td>stray<td>b</td></tr></table>", "stray <table><tr><td>a</td><td>b</td></tr></table>"],
    ["<ol><li>a</li><ol><li>b</li></ol><li>c</li></ol>", "<ol><li>a<ol><li>b</li></ol></li><li>c</li></ol>"],
    ['<constructor __proto__="x">a</constructor>', "a"],
  ])("reads %s", (xhtml, html) => expect(safeHtml(xhtml)).toBe(html));

  it("keeps text apart and in order at any depth", () => {
    const html = safeHtml(`${"<div>".repeat(10_000)}1<p>5</p>mg${"</div>".repeat(10_000)}end`);
    expect(html).toBe(`${"<div>".repeat(100)}1<br/>5<br/>mg<br/>${"</div>".repeat(100)}end`);
  });

  it("does not multiply a long attribute by the blocks inside it", () => {
    const xhtml = `<b title="${"x".repeat(100_000)}">${"<p>a</p>".repeat(1_000)}</b>`;
    expect(safeHtml(xhtml).length).toBeLessThan(2 * xhtml.length);
  });

  it("reads very many siblings", () => {
    expect(safeHtml("<li>a".repeat(200_000))).toBe(`<ul>${"<li>a</li>".repeat(200_000)}</ul>`);
  });
});

describe("meaning", () => {
  it.each([
    ["<del>10</del><u>5</u>", '<span class="strikethrough">10</span><span class="underline">5</span>'],
    [
      '<ol start="3" type="a"><li value="7">x</li></ol>',
      '<ol class="little-alpha" start="3"><li value="7">x</li></ol>',
    ],
    ['<p dir="rtl" xml:lang="he">x</p>', '<p lang="he" dir="rtl">x</p>'],
    ['<i style="text-decoration: line-through 99px">x</i>', '<i style="text-decoration: line-through">x</i>'],
    ['<input type="checkbox" checked/>Smoker <input value="20"/>', "☑Smoker 20"],
    ["<iframe><b>a</b></iframe><noscript>b</noscript>", "<div><b>a</b></div><div>b</div>"],
    ["<sup>2<sup>n</sup></sup>", '<sup>2<span style="vertical-align: super">n</span></sup>'],
  ])("of %s is kept", (xhtml, html) => expect(safeHtml(xhtml)).toBe(html));
});

describe("safety", () => {
  it.each([
    '<p onclick="run()">x<script>run("<b>")</script><style>p{}</style></p>',
    '<p id="root" name="body" class="fixed inset-0 hidden" hidden="" tabindex="1">x</p>',
    '<p style="position:fixed;display:none;visibility:hidden;opacity:0;font-size:0;height:0;transform:scale(0)">x</p>',
    '<p style="margin:-20px;padding-left:9999px;text-indent:-999px;width:0;line-height:0;font-family:Impact">x</p>',
    '<p style="background:url(https://example.org/a);list-style-type:u\\72l(a);color:var(--color-surface)">x</p>',
    '<p style="color:white">x</p>',
    '<p style="color:rgba(255,0,0,0)">x</p>',
  ])("leaves only the text of %s", (xhtml) => expect(safeHtml(xhtml)).toBe("<p>x</p>"));

  it("pulls a colour and its background apart", () => {
    expect(safeHtml('<p style="color:navy;background:navy">x</p>')).toMatch(
      /color: light-dark\(#000080, #[a-c].[a-c].ff\); background-color: light-dark\(#[d-f].[d-f].ff, #000080\)/,
    );
  });

  it.each(["javascript:run()", " java\tscript:run()", "data:text/html,x", "//example.org", "#top", "Patient/1"])(
    "does not link to %s",
    (href) => expect(safeHtml(`<a href="${href}">x</a>`)).toBe("<span>x</span>"),
  );

  it("opens a link apart from the page, and shows where it goes", () => {
    expect(safeHtml('<a href="https://example.org" title="Bank">x</a>')).toBe(
      '<a title="https://example.org" href="https://example.org" rel="noopener noreferrer" target="_blank">x</a>',
    );
  });

  it("shows embedded images, and a note for any other", () => {
    const imageUrl = (src: string) => (src === "#scan" ? PIXEL : src);
    expect(safeHtml('<img src="#scan" alt="Scan" width="0"/>', { imageUrl })).toBe(`<img src="${PIXEL}" alt="Scan"/>`);
    expect(safeHtml('<img src="https://example.org/a" alt="Rash"/>', { imageUrl })).toBe(
      '<span class="image-note" title="https://example.org/a">[Image not shown: Rash]</span>',
    );
  });
});

it.each([
  ['<p><span style="display:block">Day 1</span><span style="display:block">5 mg</span></p>', "Day 1 5 mg"],
  ['<p><span style="margin-right:2em">Day 1</span><span>5 mg</span></p>', "Day 1 5 mg"],
  ['<p>Day 1<span style="display:inline-block">5 mg</span></p>', "Day 1 5 mg"],
  ['<p>1<span style="margin:0">5</span> mg</p>', "15 mg"],
  ['<p>125 <span style="font-family:Symbol"><b>m</b></span>g</p>', "125 μg"],
])("a style that is not shown changes no dose: %s", (xhtml, words) => {
  expect(
    safeHtml(xhtml)
      .replace(/<[^>]*>/g, "")
      .replace(/ +/g, " ")
      .trim(),
  ).toBe(words);
});
