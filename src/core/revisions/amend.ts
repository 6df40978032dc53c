/** A signed document never changes. An addendum, a correction and a retraction are each a new draft that points to it. */
import { v4 as newUuid } from "uuid";
import { supersedes, supersessionsOf } from "../document/amend-relation";
import { applyEdit } from "../document/apply-edit";
import { assemble, EMPTY_ENVELOPE, uuidIdentifier } from "../document/assemble";
import type { ClinicalDocument, Edit, Entry } from "../document/clinical-document";
import { inTurn, updateEntry } from "../document/entry-edits";
import { fullUrlOf, withEntries } from "../document/links";
import { includedEntries } from "../document/reachability";
import { addSection, newSection } from "../document/section-edits";
import { stringifyJson } from "../formats/json-text";
import { withKeys } from "../json/json-path";
import { asObject, asString, type JsonObject, objectsIn } from "../json/json-value";
import { documentTitle } from "../letter/presentation";
import { inElement } from "../model/element-values";
import { OTHER_CONFIDENTIALITY, retractionCode } from "../model/versions";
import { localNow } from "../reading/clock";
import { citationOf, identifiersOf, namesOf, targetName } from "./related-documents";

export type Amendment = "addendum" | "correction" | "retraction";

/** Whether `earlier` is the document that `later` says it replaces. */
export function isReplacedBy(earlier: ClinicalDocument, later: ClinicalDocument): boolean {
  const names = namesOf(earlier);
  return supersessionsOf(later).some((relation) => names.includes(targetName(relation)));
}

/** A Reference holds both what identifies the earlier document and what a reader knows it by. */
function relationTo(earlier: ClinicalDocument, code: string): JsonObject {
  const target = withKeys({}, { identifier: identifiersOf(earlier)[0], display: citationOf(earlier) });
  return earlier.model.element("Composition.relatesTo", "code")
    ? { code, targetReference: target }
    : { type: code, resourceReference: target };
}

/** Security labels always carry over. A server's version does not, and nor does a profile that asks for sections. */
function carriedMeta(owner: JsonObject | undefined, isWhole: boolean): JsonObject | undefined {
  const { profile, security, tag } = asObject(owner?.meta) ?? {};
  const meta = withKeys({}, { profile: isWhole ? profile : undefined, security, tag });
  return Object.keys(meta).length > 0 ? meta : undefined;
}

const orNone = (items: readonly JsonObject[]): readonly JsonObject[] | undefined =>
  items.length > 0 ? items : undefined;

/** A Composition of its own, about the same patient and encounter, and as confidential. */
function withoutContent(title: string): (entry: Entry, document: ClinicalDocument) => Entry {
  return (entry, { version }) => {
    const id = newUuid();
    const { contained, extension, text: _text, section: _section, note: _note, ...header } = entry.resource;
    const headerText = JSON.stringify(header);
    // Relative references resolve against this address, so it keeps its base.
    const base = /^https?:.*\/Composition\//.exec(fullUrlOf(entry) ?? "")?.[0] ?? "urn:uuid:";
    const resource = withKeys(header, {
      id,
      title,
      _title: undefined,
      contained: orNone(objectsIn(contained).filter((item) => headerText.includes(`"#${asString(item.id)}"`))),
      extension: orNone(objectsIn(extension).filter(({ url }) => url === OTHER_CONFIDENTIALITY[version])),
    });
    return { key: entry.key, frame: withKeys(entry.frame, { fullUrl: base + id }), resource, isAuthored: true };
  };
}

function emptied(title: string, sectionTitle: string): Edit {
  return inTurn(
    (document) => updateEntry(document.compositionKey, withoutContent(title))({ ...document, sections: [] }),
    (document) =>
      withEntries(
        document,
        document.entries.map((entry) => (entry.isAnchored ? { ...entry, isAnchored: false } : entry)),
      ),
    (document) => withEntries(document, includedEntries(document)),
    addSection(newSection({ title: sectionTitle })),
  );
}

/** A Provenance that signs the earlier content would seem to sign the new. */
const withoutSignedProvenance: Edit = (document) =>
  withEntries(
    document,
    document.entries.filter(({ isAnchored, resource }) => !(isAnchored && resource.signature !== undefined)),
  );

export function amend(earlier: ClinicalDocument, kind: Amendment): ClinicalDocument {
  const { version, model, envelope, entries, compositionKey, sections } = earlier;
  const isWhole = kind === "correction";
  const code = { addendum: "appends", correction: "replaces", retraction: retractionCode(version) }[kind];
  const header = updateEntry(compositionKey, (entry) => {
    const kept = isWhole ? objectsIn(entry.resource.relatesTo).filter((relation) => !supersedes(relation)) : [];
    const resource = withKeys(entry.resource, {
      meta: carriedMeta(entry.resource, isWhole),
      ...(kind === "addendum" && inElement(model, "Composition", "identifier", uuidIdentifier(newUuid()))),
      status: kind === "retraction" ? "entered-in-error" : "preliminary",
      date: localNow(),
      attester: undefined,
      relatesTo: [...kept, relationTo(earlier, code)],
    });
    return { ...entry, resource };
  });
  const content = {
    addendum: emptied(`Addendum to ${documentTitle(earlier)}`, "Addendum"),
    correction: withoutSignedProvenance,
    retraction: emptied(`Retraction of ${documentTitle(earlier)}`, "Reason for retraction"),
  }[kind];

  const stylesheets = isWhole ? objectsIn(envelope?.link).filter(({ relation }) => relation === "stylesheet") : [];
  const draft: ClinicalDocument = {
    version,
    model,
    envelope: withKeys(EMPTY_ENVELOPE, {
      meta: carriedMeta(envelope, isWhole),
      language: envelope?.language,
      link: orNone(stylesheets),
    }),
    entries,
    compositionKey,
    sections,
    ...(kind !== "addendum" && { replaces: stringifyJson(assemble(earlier)) }),
  };
  return applyEdit(draft, inTurn(header, content));
}
