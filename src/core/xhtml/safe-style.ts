/**
 * The part of a stranger's `style` that is shown. Each value is matched whole against known words and small
 * lengths, so nothing can fetch, move, shrink or cover. No rule looks at an ancestor: text colours are made dark
 * and backgrounds light (the reverse in a dark colour scheme), so that any pair of them can be read.
 */
import { type Colord, colord, extend } from "colord";
import contrastPlugin from "colord/plugins/a11y";
import namesPlugin from "colord/plugins/names";
import { BLOCK_ELEMENTS, nameSet } from "./xhtml-rules";
import { readStyle } from "./xhtml-style";

extend([contrastPlugin, namesPlugin]);

const KEYWORDS = new Map([
  ["font-weight", /^(?:normal|bold|bolder|[4-9]00)$/],
  ["font-style", /^(?:normal|italic|oblique)$/],
  ["text-align", /^(?:left|right|center|justify|start|end)$/],
  ["vertical-align", /^(?:baseline|sub|super|top|middle|bottom)$/],
  ["white-space", /^(?:normal|pre-line|pre-wrap)$/],
  ["direction", /^(?:ltr|rtl)$/],
  ["list-style-type", /^(?:none|disc|circle|square|decimal|(?:lower|upper)-(?:alpha|latin|roman)|'- '|"- ")$/],
]);

const SMALL_LENGTH = /^(?:0|[1-4]?\d(?:\.\d+)?p[xt]|[0-3]?\.\d+em|[0-3]em)$/;
const SIZED_ELEMENTS = nameSet("table col td th img");

/** From 10 to 999 pixels, or 5 to 100 per cent. */
export const isModestSize = (size: string): boolean =>
  /^(?:[1-9]\d\d?(?:px)?|(?:[5-9]|[1-9]\d|100)(?:\.\d+)?%)$/.test(size);

function shifted(colour: Colord, step: number, isReadable: (luminance: number) => boolean): string {
  let result = colour.alpha(1);
  for (let tries = 0; tries < 25 && !isReadable(result.luminance()); tries++) result = result.lighten(step);
  return result.toHex();
}

function textColour(colour: Colord): string | undefined {
  // Black, white and grey say nothing that the page's own ink does not.
  if (colour.toHsv().s < 15 || colour.toHsv().v < 15) return undefined;
  return `light-dark(${shifted(colour, -0.04, (level) => level <= 0.12)}, ${shifted(colour, 0.04, (level) => level >= 0.45)})`;
}

function backgroundColour(colour: Colord): string {
  return `light-dark(${shifted(colour, 0.04, (level) => level >= 0.72)}, ${shifted(colour, -0.04, (level) => level <= 0.04)})`;
}

function safeDeclaration(element: string, property: string, value: string): string | undefined {
  if (KEYWORDS.get(property)?.test(value)) return `${property}: ${value}`;
  if (property === "white-space" && /^(?:pre|break-spaces)$/.test(value)) return "white-space: pre-wrap";
  if (property === "text-decoration" || property === "text-decoration-line") {
    const lines = new Set(value.match(/\b(?:underline|overline|line-through)\b/g));
    return lines.size > 0 ? `text-decoration: ${[...lines].join(" ")}` : undefined;
  }
  if (property === "color" || property === "background" || property === "background-color") {
    const colour = value.length < 40 ? colord(value) : undefined;
    if (!colour?.isValid() || colour.alpha() === 0) return undefined;
    if (property !== "color") return `background-color: ${backgroundColour(colour)}`;
    const readable = textColour(colour);
    return readable && `color: ${readable}`;
  }
  if (property === "width") return SIZED_ELEMENTS.has(element) && isModestSize(value) ? `width: ${value}` : undefined;
  // A box around inline text would lie over the lines next to it.
  if (!BLOCK_ELEMENTS.has(element)) return undefined;
  if (/^border(?:-(?:top|right|bottom|left))?$/.test(property) && /\b(?:solid|dashed|dotted|double)\b/.test(value)) {
    return /(?:^|\s)0(?:p[xt])?(?:\s|$)/.test(value) ? undefined : `${property}: 1px solid #b8c2cc`;
  }
  const isSpace = /^(?:margin|padding)(?:-(?:top|right|bottom|left))?$/.test(property);
  return isSpace && value.split(/\s+/).every((length) => SMALL_LENGTH.test(length))
    ? `${property}: ${value}`
    : undefined;
}

export function safeStyle(element: string, style: string | undefined): string {
  return [...readStyle(style)]
    .flatMap(([property, value]) => safeDeclaration(element, property, value) ?? [])
    .join("; ");
}
