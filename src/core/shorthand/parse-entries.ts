/** What Enter would do with a line in an empty section, as plain data. */

import { applyEdit } from "../document/apply-edit";
import { stringifyJson } from "../formats/json-text";
import { withKeys } from "../json/json-path";
import type { JsonObject } from "../json/json-value";
import { ENTRY_KINDS, type EntryKind } from "../lines/entry-kind";
import { FHIR_VERSIONS, type FhirVersion } from "../model/definitions";
import { loadModel, type Model } from "../model/model";
import { DEFAULT_VERSION } from "../model/versions";
import { localNow } from "../reading/clock";
import { type Habits, REGIONS, UNIT_SYSTEMS } from "../reading/habits";
import { wordsIn } from "../reading/tokens";
import { newDocument } from "../templates/new-document";
import { applyChange } from "./apply-change";
import type { Change } from "./line-reading";
import { readLine } from "./read-line";
import { USUAL_TYPES } from "./readers";

interface Options extends Habits {
  readonly version?: FhirVersion;
  readonly now?: string;
  readonly isEncounterOver?: boolean;
}

interface Parsed {
  resources: object[];
  unread: string[];
  question?: string;
  assumed?: string[];
  emptyReason?: string;
}

function checkAmong(name: string, value: unknown, allowed: readonly unknown[]): void {
  if (value !== undefined && !allowed.includes(value)) {
    throw new Error(`parseEntries does not know the ${name} “${String(value)}”. It takes ${allowed.join(", ")}.`);
  }
}

const MOMENT = /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d)(:\d\d)?(?:\.\d+)?(Z|[+-]\d\d:\d\d))?$/;

/** To the second, with its offset. A day alone stands for its end, so that no time of that day lies ahead. */
function fullMoment(now: string): string {
  const [, day, time = "23:59", seconds = ":00", offset = "Z"] = MOMENT.exec(String(now)) ?? [];
  const moment = `${day}T${time}${seconds}${offset}`;
  if (day && !Number.isNaN(Date.parse(moment))) return moment;
  throw new Error(`parseEntries takes “now” with its offset, such as 2026-03-10T12:00:00+01:00, and not “${now}”.`);
}

/** By the screen's own edit, which also writes each Dosage's text. What only a document can give is left out. */
function added(model: Model, change: Change): JsonObject[] {
  const blank = newDocument(model, { title: "Note", type: { text: "Note" }, sections: [{ title: "Note" }] });
  const { entries } = applyEdit(blank, applyChange(blank.sections[0]?.key ?? "", change));
  return entries
    .filter(({ key }) => !blank.entries.some((own) => own.key === key))
    .map(({ resource }) =>
      withKeys(resource, { id: undefined, text: undefined, subject: undefined, patient: undefined }),
    );
}

export async function parseEntries(line: string, kind: EntryKind, options: Options): Promise<Parsed> {
  const { version = DEFAULT_VERSION, region, usualUnits, now = localNow(), isEncounterOver } = options;
  if (typeof line !== "string") throw new Error("parseEntries takes the line as a string.");
  checkAmong("kind", kind ?? "", ENTRY_KINDS);
  checkAmong("version", version, FHIR_VERSIONS);
  checkAmong("region", region, REGIONS);
  checkAmong("usual units", usualUnits, [...UNIT_SYSTEMS, "ask"]);
  const model = await loadModel(version);
  const surroundings = { model, habits: { region, usualUnits }, usualType: USUAL_TYPES[kind], isEncounterOver };
  const {
    ask,
    options: choices,
    unread,
    assumed,
  } = await readLine(line, { ...surroundings, now: fullMoment(now), entries: [] });
  const change = ask ? undefined : choices[0]?.change;
  const resources = change?.kind === "entries" ? added(model, change) : [];
  return {
    resources: JSON.parse(stringifyJson(resources)),
    unread: unread.map((span) => wordsIn({ typed: line }, span)),
    ...(ask && { question: ask }),
    ...(assumed.length > 0 && { assumed: [...assumed] }),
    ...(change?.kind === "emptyReason" && { emptyReason: change.code }),
  };
}
