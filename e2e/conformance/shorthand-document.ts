/** A document with every shape of entry that quick entry can add. */
import { applyEdit } from "../../src/core/document/apply-edit";
import type { ClinicalDocument } from "../../src/core/document/clinical-document";
import { ENTRY_KINDS } from "../../src/core/lines/entry-kind";
import type { Model } from "../../src/core/model/model";
import { applyChange } from "../../src/core/shorthand/apply-change";
import { readLine } from "../../src/core/shorthand/read-line";
import { USUAL_TYPES } from "../../src/core/shorthand/readers";
import { newDocument } from "../../src/core/templates/new-document";
import { loincConcept } from "../../src/core/templates/templates";
import { NOW } from "../../src/core/testing/brief-entries";
import { UNDERSTOOD_LINES } from "../../src/core/testing/understood-lines";

const SECTIONS = [
  ...ENTRY_KINDS.map((kind) => ({ usualType: USUAL_TYPES[kind], lines: UNDERSTOOD_LINES[kind] })),
  { usualType: "MedicationStatement", lines: UNDERSTOOD_LINES.medicine },
];

/** It also has the answers to the questions about a line with an unknown word. */
export async function shorthandDocument(model: Model): Promise<ClinicalDocument> {
  const sections = SECTIONS.map(({ usualType }) => ({ title: usualType }));
  const template = { title: "Note", type: loincConcept("34109-9", "Note"), sections };
  let document = newDocument(model, template, { given: "Sam", family: "Sample" });
  for (const [index, { usualType, lines }] of SECTIONS.entries()) {
    for (const line of [...lines, `${lines[0]} zonk`]) {
      const surroundings = { model, usualType, now: NOW, habits: { region: "GB" }, entries: [] } as const;
      const { options } = await readLine(line, surroundings);
      const retyped = options[0]?.line ? (await readLine(options[0].line, surroundings)).options : [];
      const changes = [...options, ...retyped].flatMap(({ change }) => (change?.kind === "entries" ? [change] : []));
      if (changes.length === 0) throw new Error(`Nothing can be added for “${line}” in ${model.version}.`);
      document = changes
        .map((change) => applyChange(document.sections[index]?.key ?? "", change))
        .reduce(applyEdit, document);
    }
  }
  return document;
}
