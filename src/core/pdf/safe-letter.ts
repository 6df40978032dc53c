/** A letter whose narrative has been made safe to show. */
import type { ClinicalDocument } from "../document/clinical-document";
import { asObject } from "../json/json-value";
import { narrativeImageUrl } from "../letter/attachments";
import { type Letter, type LetterSection, letterOf } from "../letter/letter";
import type { PresentedPart } from "../letter/presentation";
import { signatureKeys } from "../model/versions";
import { safeNodes } from "../xhtml/safe-html";
import { parseXhtml } from "../xhtml/xhtml-parser";
import { repairXhtml } from "../xhtml/xhtml-repair";
import { isElement, type XhtmlNode } from "../xhtml/xhtml-tree";

export interface SafePart {
  readonly nodes: readonly XhtmlNode[];
  readonly remark?: string;
}

export interface SafeSection extends Omit<LetterSection, "parts"> {
  readonly parts: readonly SafePart[];
}

export interface SafeLetter extends Omit<Letter, "preface" | "sections"> {
  readonly preface: readonly SafePart[];
  readonly sections: readonly SafeSection[];
  readonly isSigned: boolean;
}

export function safeLetterOf(document: ClinicalDocument): SafeLetter {
  const letter = letterOf(document);
  const imageUrl = (src: string): string | undefined => narrativeImageUrl(document, src);
  const safe = ({ xhtml, remark }: PresentedPart): SafePart => ({
    nodes: safeNodes(repairXhtml(parseXhtml(xhtml)), { imageUrl }),
    remark,
  });
  return {
    ...letter,
    preface: letter.preface.map(safe),
    sections: letter.sections.map((section) => ({ ...section, parts: section.parts.map(safe) })),
    isSigned: Boolean(asObject(document.envelope?.signature)?.[signatureKeys(document.version).data]),
  };
}

const urlsIn = (nodes: readonly XhtmlNode[]): string[] =>
  nodes
    .filter(isElement)
    .flatMap(({ name, attributes, children }) => (name === "img" ? (attributes.src ?? []) : urlsIn(children)));

export function pictureUrls({ preface, sections, signOff }: SafeLetter): string[] {
  const parts = [...preface, ...sections.flatMap((section) => section.parts)];
  return [...parts.flatMap(({ nodes }) => urlsIn(nodes)), ...(signOff.image ? [signOff.image] : [])];
}
