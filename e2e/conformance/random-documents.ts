/** Builds documents by random edits. An edit is kept when our own checks find no error in its result. */
import { applyEdit } from "../../src/core/document/apply-edit";
import { assemble } from "../../src/core/document/assemble";
import type { ClinicalDocument, Edit, Entry } from "../../src/core/document/clinical-document";
import { addEntry, inTurn, setEntryValue } from "../../src/core/document/entry-edits";
import { referenceTo } from "../../src/core/document/links";
import { newEntry } from "../../src/core/document/new-entry";
import { includedEntries } from "../../src/core/document/reachability";
import * as sections from "../../src/core/document/section-edits";
import { allSections } from "../../src/core/document/section-tree";
import type { JsonObject } from "../../src/core/json/json-value";
import type { Model } from "../../src/core/model/model";
import { newDocument } from "../../src/core/templates/new-document";
import { TEMPLATES } from "../../src/core/templates/templates";
import type { Finding } from "../../src/core/validation/engine/finding";
import { validateResource } from "../../src/core/validation/validate";
import { Dice, editableElements, type Palette, randomField, randomObject } from "./random-values";

const EDITS_PER_DOCUMENT = 40;
/** These documents are judged by the specification alone, so they claim no profile. */
const PLAIN_TEMPLATES = TEMPLATES.filter(({ profile }) => !profile);

const ENTRY_TYPES = `AllergyIntolerance CarePlan CareTeam ClinicalImpression Condition Consent Device DiagnosticReport
  DocumentReference Encounter FamilyMemberHistory Flag Goal Immunization List Location Medication
  MedicationAdministration MedicationDispense MedicationRequest MedicationRequest MedicationStatement NutritionOrder
  Observation Observation Observation Organization Practitioner PractitionerRole Procedure ProcedureRequest
  RelatedPerson RiskAssessment ServiceRequest Specimen`.split(/\s+/);

const PROSE = [
  "<p>Seen today. K &lt;3.5 &amp; falling.</p>",
  "<ul><li><b>Rest</b></li><li>H<sub>2</sub>O&#160;😀</li></ul>",
  '<table><tbody><tr><th colspan="2">Na</th></tr></tbody></table><p><a href="https://clinic.test/a?b=1&amp;c">More</a></p>',
  "<p><ul><li>misplaced</li></ul></p>",
  '<p><u>old</u> <a href="#nowhere">there</a></p>',
  '<p><a href="#nowhere">there</a></p>',
  "",
];

export interface RandomDocument {
  readonly document: ClinicalDocument;
  /** The result of the last edit that our checks refused. */
  readonly refused?: ClinicalDocument | undefined;
}

const errorsIn = async (document: ClinicalDocument): Promise<Finding[]> =>
  (await validateResource(assemble(document), document.model)).filter(({ severity }) => severity === "error");

function startingDocument(model: Model, dice: Dice): ClinicalDocument {
  const draft = newDocument(model, dice.pick(PLAIN_TEMPLATES));
  const author = newEntry(draft, "Practitioner", { name: [{ family: "Example", given: ["Dr"] }] });
  const written = allSections(draft.sections).map(({ section }) =>
    sections.setProse(section.key, "<p>Nothing new.</p>"),
  );
  const signed = setEntryValue(draft.compositionKey, ["author"], [referenceTo(author)]);
  const plan = sections.newSection({ title: "Plan" });
  return applyEdit(
    draft,
    inTurn(
      addEntry(author),
      signed,
      ...written,
      sections.addSection(plan),
      sections.setProse(plan.key, "<p>Rest.</p>"),
    ),
  );
}

async function randomEdit(document: ClinicalDocument, dice: Dice): Promise<Edit> {
  const { model } = document;
  const entries = includedEntries(document);
  const section = dice.pick(allSections(document.sections)).section.key;
  const entry = dice.pick(entries);
  const roll = dice.below(20);
  const type =
    roll < 4 ? dice.pick(ENTRY_TYPES.filter((name) => model.type(name))) : String(entry.resource.resourceType);
  const [details, { extensions, valueSets }] = await Promise.all([model.loadDetails(type), model.loadExtensions()]);
  const reference = (targets: readonly string[] | undefined): JsonObject => {
    const fits = ({ resource }: Entry): boolean => targets?.includes(String(resource.resourceType)) ?? true;
    const candidates = dice.oneIn(10) ? entries : entries.filter(fits);
    return candidates.length > 0 ? referenceTo(dice.pick(candidates)) : { display: "Somewhere else" };
  };
  const palette: Palette = { model, dice, extensions, reference, valueSets: { ...details.valueSets, ...valueSets } };
  if (roll < 4) {
    const made = newEntry(document, type, randomObject(type, palette, 0, "required"));
    return inTurn(addEntry(made), sections.addRow(section, referenceTo(made)));
  }
  if (roll === 4) return sections.setProse(section, dice.pick(PROSE));
  if (roll === 5) {
    const slot = sections.slotTowards(document.sections, section, dice.pick(["up", "down", "in", "out"] as const));
    const canGo = document.sections.length > 1 && dice.oneIn(2);
    return slot
      ? sections.moveSection(section, slot)
      : canGo
        ? sections.deleteSection(section)
        : sections.removeRow(section, 0);
  }
  const owner = roll === 6 ? "Composition.section" : type;
  const field = randomField(dice.pick(editableElements(owner, model)), owner, palette);
  const edits = Object.entries(field).map(([key, value]) =>
    roll === 6 ? sections.setSectionValue(section, [key], value) : setEntryValue(entry.key, [key], value),
  );
  return roll === 7
    ? setEntryValue(
        entry.key,
        [
          dice.pick(
            editableElements(type, model)
              .map(({ name }) => name)
              .filter((name, index) => index === 0 || name in entry.resource),
          ),
        ],
        undefined,
      )
    : inTurn(...edits);
}

export async function randomDocument(model: Model, seed: number): Promise<RandomDocument> {
  const dice = new Dice(Math.imul(seed, 2654435761));
  let document = startingDocument(model, dice);
  const [fault] = await errorsIn(document);
  if (fault)
    throw new Error(`The ${model.version} document to start from is not valid: ${fault.path}: ${fault.message}`);
  let refused: ClinicalDocument | undefined;
  for (let count = 0; count < EDITS_PER_DOCUMENT; count++) {
    const edited = applyEdit(document, await randomEdit(document, dice));
    if ((await errorsIn(edited)).length === 0) document = edited;
    else refused = edited;
  }
  return { document, refused };
}
