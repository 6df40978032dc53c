/** The list of changes, in a clinician's words: one sentence for each kind of change to each kind of record. */
import type { FhirVersion } from "../model/definitions";
import { distinct } from "../words/joining";
import { elementLabel, spelledOut, typeLabel } from "../words/labels";
import { listed, wordsFor } from "../words/lists-and-plurals";
import type { Note } from "./engine/step";

/** In the order in which they are listed. */
export const CHANGE_KINDS = ["left-out", "caution", "filled", "carried", "reworded"] as const;

export interface Change {
  readonly kind: (typeof CHANGE_KINDS)[number];
  readonly message: string;
}

export interface RecordNotes {
  readonly resourceType: string;
  readonly notes: readonly Note[];
}

export interface LeftOut {
  readonly resourceType: string;
  readonly name: string;
  readonly reason: "no-such-type" | "does-not-fit" | "stranded";
}

function groupedBy<Value>(values: readonly Value[], keyOf: (value: Value) => string): [Value, ...Value[]][] {
  const groups = new Map<string, [Value, ...Value[]]>();
  for (const value of values) {
    const group = groups.get(keyOf(value));
    if (group) group.push(value);
    else groups.set(keyOf(value), [value]);
  }
  return [...groups.values()];
}

export function leftOutChanges(resources: readonly LeftOut[], to: FhirVersion): Change[] {
  return groupedBy(resources, ({ resourceType, reason }) => `${resourceType} ${reason}`).map((group) => {
    const [{ resourceType, reason }] = group;
    const names = groupedBy(group, ({ name }) => name).map(
      (same) => `“${same[0].name}”${same.length > 1 ? ` (${same.length})` : ""}`,
    );
    const why = {
      "no-such-type": resourceType ? `${to} has no ${resourceType}` : "it does not say what kind of record it is",
      "does-not-fit": `${resourceType} is too different in ${to}`,
      stranded: `only records that were left out led to this ${resourceType}`,
    }[reason];
    return {
      kind: "left-out",
      message: `${typeLabel(resourceType || "Record")} ${listed(names)}: left out, because ${why}.`,
    };
  });
}

/** A part's element is named with the part, such as "diagnosis rank". */
function labelOf({ type, element }: Note, resourceType: string): string {
  const label = elementLabel(type, element);
  const isOwn = type === resourceType || type === "Meta" || type === "Timing.repeat";
  return `“${isOwn ? label : `${typeLabel(type)}: ${label.toLowerCase()}`}”`;
}

/** What one step did and the next undid is no change. */
function notUndone(notes: readonly Note[]): Note[] {
  const done = new Set(notes.map(({ kind, type, element }) => `${kind} ${type}.${element}`));
  const opposites: Partial<Record<Note["kind"], Note["kind"]>> = {
    filled: "emptied",
    carried: "restored",
    restored: "carried",
  };
  return notes.filter(
    ({ kind, type, element }) => kind !== "emptied" && !done.has(`${opposites[kind]} ${type}.${element}`),
  );
}

const withNamesSpelledOut = (words = ""): string =>
  words.replace(/(?<=^|, )\w+(?= “)/g, (name) => spelledOut(name).toLowerCase());

function recordChanges(resourceType: string, notes: readonly Note[], to: FhirVersion): Change[] {
  const heading = typeLabel(resourceType);
  const label = (note: Note): string => labelOf(note, resourceType);
  const each = (kind: Change["kind"], chosen: readonly Note[], say: (note: Note) => string): Change[] =>
    distinct(chosen.map(say)).map((text) => ({ kind, message: `${heading}: ${text}.` }));
  const all = (
    kind: Change["kind"],
    chosen: readonly Note[],
    say: (labels: string, is: string) => string,
  ): Change[] => {
    const labels = distinct(chosen.map(label));
    return each(kind, chosen.slice(0, 1), () => say(listed(labels), wordsFor(labels.length, "is", "are")));
  };
  const of = (kind: Note["kind"], isWeighty = false): Note[] =>
    notes.filter((note) => note.kind === kind && Boolean(note.isWeighty) === isWeighty);
  return [
    ...each(
      "left-out",
      of("outdated"),
      (note) => `another ${label(note)}, ${note.before}, disagrees with the record and is left out`,
    ),
    ...each(
      "caution",
      of("carried", true),
      (note) => `${label(note)} was ${note.before}, which in ${to} only an extension can say in full`,
    ),
    ...all(
      "caution",
      of("stray"),
      (labels, is) => `${labels} ${is} not valid in the original, and ${is} copied unconverted`,
    ),
    ...all("filled", of("filled"), (labels, is) => `${labels} ${is} required in ${to}, and marked as unknown`),
    ...all("carried", of("carried"), (labels, is) => `${labels} ${is} kept in full in an extension`),
    ...each("reworded", of("recoded"), (note) =>
      note.element
        ? `${label(note)} ${note.before} becomes ${note.after}`
        : `${withNamesSpelledOut(note.before)} becomes ${withNamesSpelledOut(note.after)}`,
    ),
    ...all("reworded", of("restored"), (labels, is) => `${labels} ${is} restored from an extension`),
    ...all("reworded", of("moved"), (labels, is) => `${labels} ${is} stored under another name`),
  ];
}

/** These befall every kind of record alike, so each is said once. */
function generalChanges(to: FhirVersion): ReadonlyMap<string, Change> {
  return new Map<string, Change>([
    [
      "recoded Coding.system",
      { kind: "reworded", message: `HL7's code systems have their ${to} addresses. The codes are the same.` },
    ],
    [
      "carried Coding.system",
      { kind: "carried", message: "The first address of some code systems is kept in an extension." },
    ],
    [
      "carried Meta.profile",
      { kind: "carried", message: `Claims to follow a profile were not made for ${to}, and are kept in an extension.` },
    ],
    [
      "carried Composition.confidentiality",
      { kind: "reworded", message: "The confidentiality is a security label on the document." },
    ],
    [
      "moved Meta.security",
      { kind: "reworded", message: "The strictest security label is also the document's confidentiality." },
    ],
  ]);
}

export function elementChanges(records: readonly RecordNotes[], to: FhirVersion): Change[] {
  const general = generalChanges(to);
  const generalOf = ({ kind, type, element }: Note): Change | undefined => general.get(`${kind} ${type}.${element}`);
  const changes = groupedBy(records, ({ resourceType }) => resourceType).flatMap((group) => {
    const notes = group.flatMap((record) => notUndone(record.notes));
    const own = notes.filter((note) => !generalOf(note));
    return [...recordChanges(group[0].resourceType, own, to), ...notes.flatMap((note) => generalOf(note) ?? [])];
  });
  return [...new Set(changes)];
}

export function inReadingOrder(changes: readonly Change[]): Change[] {
  return CHANGE_KINDS.flatMap((kind) => changes.filter((change) => change.kind === kind));
}
