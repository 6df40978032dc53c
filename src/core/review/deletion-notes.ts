/** Names whatever in the file still holds or repeats something that the author deleted. */
import type { ClinicalDocument, Deletion, Edit, Entry, Section } from "../document/clinical-document";
import { listedEntries } from "../document/deletion";
import { deleteEntry, regenerateEntryNarrative, usesOf } from "../document/entry-edits";
import { deriveSummary, linkEntry, nameOf } from "../document/linked-entry";
import { includedEntries, reachableKeys } from "../document/reachability";
import { allSections } from "../document/section-tree";
import { type JsonPath, valueAt } from "../json/json-path";
import { asObject } from "../json/json-value";
import { isWithdrawn } from "../kinds/allergy/allergy-banner";
import { filesIn, imageDataUrl } from "../letter/attachments";
import { isSomeoneElses } from "../text/resource-name";
import { distinct } from "../words/joining";
import { listed, wordsFor } from "../words/lists-and-plurals";
import { removeElement } from "./link-repairs";
import { type DocumentLocation, locationName } from "./location";
import { comparable, mentionIn } from "./mentions";
import type { Note, Repair } from "./note";

const RULE = "deleted-content";
const MOST_NAMED = 8;

function namesOf(deletions: readonly Deletion[]): string {
  const names = distinct(deletions.map(({ name }) => `“${name}”`));
  const more = names.length - MOST_NAMED;
  return listed(more > 0 ? [...names.slice(0, MOST_NAMED), `${more} more`] : names);
}

const standsIn = ({ acceptedIn }: Deletion, key: string): boolean => acceptedIn?.includes(key) ?? false;

function letStand(key: string): Repair {
  const accept = (deletion: Deletion): Deletion => ({ ...deletion, acceptedIn: [...(deletion.acceptedIn ?? []), key] });
  const edit: Edit = (document) => ({ ...document, deletions: document.deletions?.map(accept) });
  return { label: "Let it stay", edit };
}

function note(where: DocumentLocation, message: string, ...repairs: Repair[]): Note {
  return { severity: "warning", rule: RULE, message, where, repairs: [...repairs, letStand(where.key)] };
}

/** Offered only where it works. */
function removalOf(document: ClinicalDocument, { key }: Entry): Repair[] {
  const edit = deleteEntry(key);
  return edit(document) === document ? [] : [{ label: "Remove it from the file", edit }];
}

function userOf(document: ClinicalDocument, key: string): string {
  const [use] = usesOf(document, key);
  if (!use) return "another record";
  const { holder, section, path } = use;
  return locationName(document, { kind: section ? "section" : "entry", key: (section ?? holder).key, path });
}

/** Records that had to stay, and those that lost their last link in a form while a record in no section still has one. */
function keptNotes(document: ClinicalDocument, rows: ReadonlySet<Entry>): Note[] {
  const included = includedEntries(document);
  const reachable = included.some(({ isAnchored }) => isAnchored) ? reachableKeys(document) : undefined;
  const deletions = new Map((document.deletions ?? []).map((deletion) => [deletion.keptKey, deletion]));
  return included.flatMap((entry): Note[] => {
    const { key } = entry;
    const deletion = deletions.get(key);
    const where: DocumentLocation = { kind: "entry", key, path: [] };
    if (deletion && !rows.has(entry) && !standsIn(deletion, key)) {
      return [
        note(
          where,
          `“${deletion.name}” was deleted, and is still in the file because ${userOf(document, key)} needs it.`,
        ),
      ];
    }
    if (deletion || !reachable || reachable.has(key) || entry.isAnchored) return [];
    const message = `“${nameOf(document, entry)}” is no longer in the document, and is still in the file because ${userOf(document, key)} points to it.`;
    return [{ severity: "warning", rule: RULE, message, where, repairs: removalOf(document, entry) }];
  });
}

interface Sought {
  readonly deletion: Deletion;
  /** It is mentioned where all the phrases of one list are. */
  readonly wordings: readonly (readonly string[])[];
  /** The same, for the rows that stay, which may have its name by right. */
  readonly inRows: readonly (readonly string[])[];
}

/** Another person's record, or one that is withdrawn, does not explain why a text has the name. */
function standsForPatient(document: ClinicalDocument, row: Entry): boolean {
  const { resource } = row;
  return resource.status !== "entered-in-error" && !isWithdrawn(resource) && !isSomeoneElses(linkEntry(document, row));
}

const eachAlone = (phrases: readonly string[]): string[][] => phrases.filter(Boolean).map((phrase) => [phrase]);

/** Where a row of the same name stays, only its value or its notes tell that the deleted one is meant. */
function sought(document: ClinicalDocument, rows: ReadonlySet<Entry>): Sought[] {
  const rowsByName = new Map<string, Entry[]>();
  for (const row of rows) {
    const name = comparable(deriveSummary(document, row).value.name);
    rowsByName.set(name, [...(rowsByName.get(name) ?? []), row]);
  }
  return (document.deletions ?? []).flatMap((deletion): Sought[] => {
    if (deletion.keptKey) return [];
    const { drug = "", codes = [], sentences = [] } = deletion.traces ?? {};
    const namesakes = rowsByName.get(comparable(deletion.name)) ?? [];
    const values = namesakes
      .filter((row) => standsForPatient(document, row))
      .map((row) => comparable(deriveSummary(document, row).value.value));
    const notes = eachAlone(sentences.map(comparable)).filter(
      (note) => !namesakes.some(({ resource }) => mentionIn(resource, [note])),
    );
    const phrases = deletion.phrases.map(comparable).filter(Boolean);
    if (values.length > 0) {
      const value = comparable(deletion.value ?? "");
      const byValue = value === "" || values.includes(value) ? [] : phrases.map((phrase) => [phrase, value]);
      return [{ deletion, wordings: [...byValue, ...notes], inRows: notes }];
    }
    const short = comparable(drug);
    const isStillTaken = short !== "" && [...rowsByName.keys()].some((name) => name.includes(short));
    const wordings = [...eachAlone([...phrases, isStillTaken ? "" : short, ...codes]), ...notes];
    return [{ deletion, wordings, inRows: namesakes.length > 0 ? notes : wordings }];
  });
}

function mentionRepairs(document: ClinicalDocument, entry: Entry, path: JsonPath): Repair[] {
  if (path[0] === "text") return [{ label: "Write the text anew", edit: regenerateEntryNarrative(entry.key) }];
  if (entry.isAnchored) return removalOf(document, entry);
  const ownerPath = path.slice(0, -1);
  const isReference = path.at(-1) === "display" && asObject(valueAt(entry.resource, ownerPath))?.code === undefined;
  const edit = removeElement({ kind: "entry", key: entry.key, path: ownerPath });
  return isReference && edit(document) !== document ? [{ label: "Remove the mention", edit }] : [];
}

function mentionNotes(document: ClinicalDocument, part: Entry | Section, all: readonly Sought[]): Note[] {
  const entry = "resource" in part ? part : undefined;
  const value = "resource" in part ? part.resource : part.data;
  const found = all.flatMap(({ deletion, wordings }) => {
    const path = standsIn(deletion, part.key) ? undefined : mentionIn(value, wordings);
    return path ? [{ deletion, path }] : [];
  });
  const [first] = found;
  if (!first) return [];
  const where: DocumentLocation = { kind: entry ? "entry" : "section", key: part.key, path: first.path.slice(0, 1) };
  const verb = found.every(({ deletion }) => deletion.isText) ? "repeats words from" : "mentions";
  const message = `This still ${verb} ${namesOf(found.map(({ deletion }) => deletion))}, which you deleted.`;
  return [note(where, message, ...(entry ? mentionRepairs(document, entry, first.path) : []))];
}

/** No search can tell what a PDF or a scan shows. */
function attachmentNotes(document: ClinicalDocument, entry: Entry): Note[] {
  const files = entry.isAuthored ? [] : filesIn(document.model, entry);
  const isShownAsPicture = files.every(imageDataUrl) && (entry.isAnchored || entry.key === document.compositionKey);
  if (isShownAsPicture || files.every(({ contentType }) => contentType === "text/css")) return [];
  const deletions = (document.deletions ?? []).filter((item) => item.wasReceived && !standsIn(item, entry.key));
  if (deletions.length === 0) return [];
  const message = `${wordsFor(files.length, "Its attached file", "Its attached files")} may still show ${namesOf(deletions)}, which you deleted.`;
  return [note({ kind: "entry", key: entry.key, path: [] }, message, ...removalOf(document, entry))];
}

/** For the warning that a sender's text may be out of date, which must say what to look for. */
export function deletedFromText({ deletions = [] }: ClinicalDocument, { key }: Section): string {
  const own = deletions.filter(({ sectionKey }) => sectionKey === key);
  return own.length > 0 ? ` It may still mention ${namesOf(own)}, which you deleted.` : "";
}

export function deletionNotes(document: ClinicalDocument): Note[] {
  if (!document.revision) return [];
  if (!document.deletions) return keptNotes(document, new Set());
  const rows = listedEntries(document);
  const all = sought(document, rows);
  const forRows = all.map((item) => ({ ...item, wordings: item.inRows }));
  const ofEntries = includedEntries(document).flatMap((entry) => [
    ...mentionNotes(document, entry, rows.has(entry) ? forRows : all),
    ...attachmentNotes(document, entry),
  ]);
  const ofSections = allSections(document.sections).flatMap(({ section }) => {
    const isWarnedOf = ({ deletion }: Sought): boolean =>
      section.hasStaleNarrative === true && deletion.sectionKey === section.key;
    return mentionNotes(
      document,
      section,
      all.filter((item) => !isWarnedOf(item)),
    );
  });
  return [...keptNotes(document, rows), ...ofEntries, ...ofSections];
}
