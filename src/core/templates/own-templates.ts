/** A user's own templates, as they are stored and exported. The shape has room for titles and codes, and nothing else. */

import type { Section } from "../document/clinical-document";
import { asObject, asString, type JsonValue, objectsIn } from "../json/json-value";
import { LOINC } from "../model/versions";
import { type Merged, mergedByName } from "../own-lists/named-lists";
import { type SectionTemplate, TEMPLATES, type Template } from "./templates";

export type OwnCode = { readonly system: string; readonly code: string };

/** A whole template, or one of its sections. */
export type OwnTemplate = {
  readonly title: string;
  readonly code?: OwnCode;
  readonly sections: readonly OwnTemplate[];
};

export const LONGEST_TITLE = 200;

export const tidyTitle = (title: string): string => title.replace(/[\s\p{Cc}]+/gu, " ").trim();

export function ownCodeOf(coding: JsonValue | undefined): OwnCode | undefined {
  const [system = "", code = ""] = ["system", "code"].map((key) => asString(asObject(coding)?.[key])?.trim());
  const isSound = /^[a-z][a-z\d+.-]*:[!-~]{1,200}$/i.test(system) && /^[^\s\p{C}]{1,64}$/u.test(code);
  return isSound ? { system, code } : undefined;
}

/** A concept's words and extensions are left behind, since they could be about the patient. */
export function ownCodeIn(concept: JsonValue | undefined): OwnCode | undefined {
  const codes = objectsIn(asObject(concept)?.coding).map(ownCodeOf);
  return codes.find((code) => code?.system === LOINC) ?? codes.find(Boolean);
}

export function ownTemplate(title: string, code: OwnCode | undefined, sections: readonly OwnTemplate[]): OwnTemplate {
  return { title: tidyTitle(title).slice(0, LONGEST_TITLE), ...(code && { code }), sections };
}

export function outlineOf(sections: readonly Section[], titleOf: (section: Section) => string): OwnTemplate[] {
  return sections.map((section) =>
    ownTemplate(titleOf(section), ownCodeIn(section.data.code), outlineOf(section.children, titleOf)),
  );
}

/** Takes what is sound, and passes over the rest. */
export function ownTemplatesIn(list: JsonValue | undefined): OwnTemplate[] {
  return objectsIn(list)
    .map(({ title, code, sections }) => ownTemplate(asString(title) ?? "", ownCodeOf(code), ownTemplatesIn(sections)))
    .filter(({ title }) => title !== "");
}

export function withTemplates(present: readonly OwnTemplate[], added: readonly OwnTemplate[]): Merged<OwnTemplate> {
  return mergedByName(present, added, {
    nameOf: ({ title }) => title,
    numbered: (template, number) => ({
      ...template,
      title: `${template.title.slice(0, LONGEST_TITLE - 8)} (${number})`,
    }),
    reserved: TEMPLATES.map(({ title }) => title),
  });
}

function toSection({ title, code, sections }: OwnTemplate): SectionTemplate {
  return { title, code: code && { coding: [code], text: title }, sections: sections.map(toSection) };
}

export function toTemplate(own: OwnTemplate): Template {
  const { title, code, sections = [] } = toSection(own);
  return { title, type: code ?? { text: title }, sections };
}
