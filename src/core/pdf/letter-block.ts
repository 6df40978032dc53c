/** The whole letter as one block: its heading, its sections and its sign-off. */
import type { SignOff } from "../letter/sign-off";
import { headingBlock } from "./heading-block";
import { adjusted, type Block, gap, leading, rule, stack, tagged } from "./layout/blocks";
import { paragraph, plainText } from "./layout/paragraph";
import { decorationTag, extentOf, keptTogether, keptWithNext, type Strip, underRepeats } from "./layout/strips";
import { BODY, COLOURS, SMALL_PRINT, type TextStyle } from "./layout/text-style";
import { type Materials, narrativeBlock, pictureRun } from "./narrative-blocks";
import { statusColour } from "./page-marks";
import type { SafeLetter, SafePart, SafeSection } from "./safe-letter";

const SECTION_HEADING: TextStyle = { ...BODY, size: 11, isBold: true };
const SUBSECTION_HEADING: TextStyle = { ...BODY, size: 10, isBold: true };
const TWO_LINES = 26;
const SIGNATURE_HEIGHT = 48;
/** So much of the letter goes with its sign-off, which would mean nothing on a page of its own. */
const KEPT_WITH_SIGN_OFF = 36;

const headingRole = (level: number): string => `H${Math.min(level, 6)}`;

function withEnd(block: Block, height: number, keep: (end: readonly Strip[]) => Strip[]): Block {
  return adjusted(block, (strips) => {
    let start = strips.length;
    while (start > 0 && extentOf(strips.slice(start)) < height) start--;
    return [...strips.slice(0, start), ...keep(strips.slice(start))];
  });
}

function partsBlock(parts: readonly SafePart[], level: number, materials: Materials): Block {
  return stack(
    parts.flatMap(({ nodes, remark }, index) => [
      ...(index > 0 ? [gap(7)] : []),
      ...(remark ? [leading(plainText(remark, SMALL_PRINT, materials.typeface)), gap(1.5)] : []),
      narrativeBlock(nodes, { ...materials, style: BODY, headingRole: headingRole(level + 1) }),
    ]),
  );
}

/** `path` is its heading after those of the sections around it. A page that starts inside it says where it is. */
function sectionBlock(section: SafeSection, path: readonly string[], isLeading: boolean, materials: Materials): Block {
  const { depth, heading, parts } = section;
  const { typeface } = materials;
  const continuing = (headings: readonly string[], block: Block): Block => {
    if (headings.length === 0) return block;
    const reminder = plainText(`${headings.join(" › ")} (continued)`, { ...SMALL_PRINT, isBold: true }, typeface);
    return adjusted(block, (strips, frame) =>
      underRepeats(stack([reminder, gap(3)]).lay(frame, decorationTag()), strips),
    );
  };
  const title = plainText(
    heading,
    depth === 0 ? SECTION_HEADING : SUBSECTION_HEADING,
    typeface,
    headingRole(depth + 2),
  );
  const top = continuing(path.slice(0, -1), depth === 0 ? stack([title, rule(COLOURS.rule, 0.7, 1.5, 3)]) : title);
  const body = continuing(path, withEnd(partsBlock(parts, depth + 2, materials), TWO_LINES, keptTogether));
  return tagged("Sect", stack([gap(depth === 0 ? 11 : 7), isLeading ? leading(top) : top, body]));
}

function sectionBlocks(sections: readonly SafeSection[], materials: Materials): Block[] {
  let path: readonly string[] = [];
  return sections.map((section, index) => {
    path = [...path.slice(0, section.depth), section.heading];
    const isLeading = section.parts.length > 0 || (sections[index + 1]?.depth ?? 0) > section.depth;
    return sectionBlock(section, path, isLeading, materials);
  });
}

function signOffBlock({ image, typedName = "", lines }: SignOff, materials: Materials): Block {
  const { typeface } = materials;
  const drawn = image ? [pictureRun(image, "Drawn signature", BODY, materials, { height: SIGNATURE_HEIGHT })] : [];
  const lineBlocks = lines.map(({ lead, rest }) => {
    const runs = [
      { text: lead, style: { ...BODY, isBold: true } },
      { text: rest, style: lead ? BODY : { ...BODY, colour: COLOURS.muted } },
    ];
    return paragraph(runs, BODY, typeface);
  });
  const typed = plainText(typedName, { ...BODY, size: 13, isItalic: true }, typeface);
  return leading(stack([gap(18), paragraph(drawn, BODY, typeface), typed, ...lineBlocks]));
}

export function letterBlock(letter: SafeLetter, materials: Materials): Block {
  const body = stack([
    headingBlock(letter.heading, statusColour(letter), materials.typeface),
    gap(8),
    partsBlock(letter.preface, 1, materials),
    ...sectionBlocks(letter.sections, materials),
  ]);
  return stack([withEnd(body, KEPT_WITH_SIGN_OFF, keptWithNext), signOffBlock(letter.signOff, materials)]);
}
