import { describe, expect, it } from "vitest";
import {
  GENERATED_CLASS,
  hasVisibleContent,
  joinNarrative,
  narrativeDiv,
  plainText,
  splitNarrative,
} from "./section-narrative";

const XMLNS = 'xmlns="http://www.w3.org/1999/xhtml"';

describe("splitNarrative", () => {
  it.each(["", "\n <P class='a'>x&nbsp;</P> ", "<div>a</div><div/>", "<div><b>open", "a</div>b", "<!-- <div> -->"])(
    "gives back %j and the generated part as they were joined",
    (prose) => {
      for (const generated of [undefined, "", "<div>a</div><table/>"]) {
        expect(splitNarrative(joinNarrative({ prose, generated }))).toEqual({ prose, generated });
      }
    },
  );

  it("finds the generated part after another system rewrote the markup", () => {
    const div = `<?xml version="1.0"?>\n<h:div title='a>b'>x<h:div id='g'\n class='k ${GENERATED_CLASS}' >t</h:div >\n</h:div>\n`;
    expect(splitNarrative(div)).toEqual({ prose: "x", generated: "t" });
  });

  it.each([`<div class="${GENERATED_CLASS}">t</div>added later`, `<div title="${GENERATED_CLASS}">t</div>`])(
    "counts %s as prose",
    (prose) => expect(splitNarrative(narrativeDiv(prose))).toEqual({ prose, generated: undefined }),
  );

  it.each([
    ["no root", "no root"],
    ["<div>never closed", "never closed"],
    ["<div>a</div><div>b</div>", "<div>a</div><div>b</div>"],
    ["before<div>a</div>after", "before<div>a</div>after"],
    ["<div/>", ""],
  ])("loses no text of %s", (div, prose) => expect(splitNarrative(div).prose).toBe(prose));
});

describe("the root", () => {
  it("states the language both ways", () => {
    expect(narrativeDiv("x", "de")).toBe(`<div ${XMLNS} lang="de" xml:lang="de">x</div>`);
  });

  it("keeps the earlier root's valid attributes", () => {
    expect(
      joinNarrative({ prose: "x", generated: undefined }, '<div dir="rtl" lang="he" onload="run()">y</div>', "en"),
    ).toBe(`<div ${XMLNS} dir="rtl" lang="he" xml:lang="he">x</div>`);
  });
});

it("finds visible content in text and images only", () => {
  expect(["<p>a</p>", "&lt;", '<img src="#a"/>'].map(hasVisibleContent)).toEqual([true, true, true]);
  expect(["", "<p>&#160;<br/></p>", "<style>p{}</style>"].map(hasVisibleContent)).toEqual([false, false, false]);
});

it("keeps lines, cells and powers apart in plain text", () => {
  expect(
    plainText("<p>WBC\n 4 × 10<sup>9</sup>/L</p><table><tr><td>1</td><td></td><td><p>5</p></td></tr></table>"),
  ).toBe("WBC 4 × 10^9/L\n1\t\t5");
});
