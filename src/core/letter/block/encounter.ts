/** The document's Encounter, which is made with the first fact about it and dropped with the last. */
import type { ClinicalDocument, Edit } from "../../document/clinical-document";
import { addEntry, inTurn } from "../../document/entry-edits";
import { compositionOf, referenceTo } from "../../document/links";
import { newEntry } from "../../document/new-entry";
import { withKeys } from "../../json/json-path";
import { asObject, asString, type JsonObject, type JsonValue, Unsettled } from "../../json/json-value";
import { unreadTextIn } from "../../json/settle";
import { inElement } from "../../model/element-values";
import type { Model } from "../../model/model";
import { endedEncounterStatus, hl7CodeSystem } from "../../model/versions";
import { localNow } from "../../reading/clock";
import type { Box, EncounterKind } from "./box";
import {
  belongsToBox,
  changeAt,
  compositionSite,
  follow,
  holdsOnly,
  release,
  type Site,
  setAt,
  withPruned,
} from "./records";

export function encounterSite(document: ClinicalDocument): Site | undefined {
  const composition = compositionSite(document);
  const site = follow(document, composition, composition.resource.encounter);
  return site?.resource.resourceType === "Encounter" ? site : undefined;
}

/** The first of an element's names that this version has. */
export const keyIn = (model: Model, typeName: string, ...names: [string, ...string[]]): string =>
  names.find((name) => model.element(typeName, name)) ?? names[0];

const CLASSES = {
  admission: { code: "IMP", display: "inpatient encounter" },
  visit: { code: "AMB", display: "ambulatory" },
} as const;

function classOf(model: Model, kind: EncounterKind): JsonObject {
  const coding = { system: hl7CodeSystem(model.version, "v3-ActCode"), ...CLASSES[kind] };
  const isConcept = model.element("Encounter", "class")?.types[0]?.code === "CodeableConcept";
  return inElement(model, "Encounter", "class", isConcept ? { coding: [coding] } : coding);
}

function withEncounter(kind: EncounterKind): Edit {
  return (document) => {
    if (encounterSite(document)) return document;
    const composition = compositionSite(document);
    const hospital = follow(document, composition, composition.resource.custodian);
    const entry = newEntry(document, "Encounter", {
      status: "unknown",
      ...classOf(document.model, kind),
      serviceProvider: hospital?.path.length === 0 ? referenceTo(hospital.entry) : undefined,
    });
    return inTurn(addEntry(entry), setAt(composition, ["encounter"], referenceTo(entry)))(document);
  };
}

const GIVEN_AT_THE_START = ["status", "class", "subject", "serviceProvider"];

const withoutEmptyEncounter: Edit = (document) => {
  const site = encounterSite(document);
  if (!site || !holdsOnly(site, GIVEN_AT_THE_START) || unreadTextIn(site.resource).length > 0) return document;
  if (!belongsToBox(document, site, GIVEN_AT_THE_START)) return document;
  // It may be all that still names the hospital.
  if (site.resource.serviceProvider && !compositionOf(document).resource.custodian) return document;
  return inTurn(setAt(compositionSite(document), ["encounter"], undefined), release(site, true))(document);
};

export function inEncounter(kind: EncounterKind, isBlank: boolean, edit: (site: Site) => Edit): Edit {
  return (before) => {
    const document = isBlank ? before : withEncounter(kind)(before);
    const site = encounterSite(document);
    return site ? inTurn(edit(site), withoutEmptyEncounter)(document) : before;
  };
}

/** A date without a time has come once its day has. */
const hasCome = (date: string, now: string): boolean =>
  date.includes("T") ? Date.parse(date) <= Date.parse(now) : date <= now.slice(0, date.length);

type Stage = "unknown" | "planned" | "in-progress" | "ended";

function stageBy(period: JsonValue | undefined, kind: EncounterKind, now: string): Stage {
  const [start, end] = [asString(asObject(period)?.start), asString(asObject(period)?.end)];
  if (start && !hasCome(start, now)) return "planned";
  if (end) return hasCome(end, now) ? "ended" : "in-progress";
  if (!start) return "unknown";
  return kind === "visit" ? "ended" : "in-progress";
}

/** The others, such as cancelled, are no matter of dates. */
const STAGES: ReadonlyMap<unknown, Stage> = new Map([
  ...[undefined, "unknown"].map((code) => [code, "unknown"] as const),
  ["planned", "planned"],
  ...["in-progress", "arrived", "triaged", "onleave", "on-hold"].map((code) => [code, "in-progress"] as const),
  ...["finished", "completed", "discharged"].map((code) => [code, "ended"] as const),
]);

/** A status that somebody else set stays, unless the dates now speak against it. */
function statusAfter(model: Model, was: JsonObject, period: JsonValue | undefined, kind: EncounterKind): JsonObject {
  const now = localNow();
  const stated = STAGES.get(was.status);
  const next = stageBy(period, kind, now);
  const hasFollowed = stated === stageBy(was[periodKey(model)], kind, now) || stated === "unknown";
  const lacksOnlyItsEnd = stated === "ended" && next === "in-progress" && !asString(asObject(period)?.end);
  if (!stated || stated === next || (!hasFollowed && (next === "unknown" || lacksOnlyItsEnd))) return {};
  return { status: next === "ended" ? endedEncounterStatus(model.version) : next };
}

export const periodKey = (model: Model): string => keyIn(model, "Encounter", "period", "actualPeriod");

export function dateBox(bound: "start" | "end"): Box {
  return {
    read: (document) => asObject(encounterSite(document)?.resource[periodKey(document.model)])?.[bound],
    write: (typed, kind) => (document) => {
      const { model } = document;
      const key = periodKey(model);
      const value = typed instanceof Unsettled && !typed.problem ? undefined : typed;
      const change = (was: JsonObject): JsonObject => {
        const dated = withPruned(withPruned(was, [key, `_${bound}`], undefined), [key, bound], value);
        // A length of stay was worked out from the old dates.
        return withKeys(dated, { ...statusAfter(model, was, dated[key], kind), length: undefined });
      };
      return inEncounter(kind, value === undefined, (site) => changeAt(site, change))(document);
    },
  };
}
