/**
 * A FHIR file does not state its version. Each version is charged for what does not fit its model and for telltale
 * values, and the cheapest wins. R4 wins ties, and is the only model loaded when nothing speaks against it.
 */

import { asObject, type JsonObject } from "../json/json-value";
import { forEachText } from "../json/text-values";
import { FHIR_VERSIONS, type FhirVersion } from "../model/definitions";
import { misfitsIn } from "../model/misfits";
import { loadModel, type Model } from "../model/model";
import { DEFAULT_VERSION, VERSION_TELLTALES, type VersionTelltale } from "../model/versions";
import type { OldVersion } from "./upgrade/change";
import type { XmlReading } from "./xml-reader";

export interface Source {
  readonly format: "json" | "xml";
  /** XML reads differently under each model. JSON is always the same. */
  readonly read: (model: Model) => XmlReading;
}

export interface Detection {
  readonly model: Model;
  readonly reading: XmlReading;
  /** Set for a file older than STU3. `model` is then STU3's, and `reading` is in the old version's form. */
  readonly old?: OldVersion;
}

interface Candidate extends Detection {
  readonly cost: number;
}

const MISFIT_WEIGHT = 4;
const MISPLACED_WEIGHT = 2;

function telltalesIn(resource: JsonObject): VersionTelltale[] {
  const found = new Set<VersionTelltale>();
  forEachText(resource, (text, key) => {
    for (const telltale of VERSION_TELLTALES) {
      if (telltale.key === key && telltale.pattern.test(text)) found.add(telltale);
    }
  });
  return [...found];
}

function chargeFor(version: FhirVersion, telltales: readonly VersionTelltale[]): number {
  return telltales.reduce((sum, { against, weight }) => sum + (against.includes(version) ? weight : 0), 0);
}

function unknownTargets(resource: JsonObject, model: Model): number {
  const unknown = new Set<string>();
  forEachText(resource, (text, key) => {
    const type = key === "reference" ? /^([A-Z][A-Za-z]+)\/[^/]+$/.exec(text)?.[1] : undefined;
    if (type && !model.type(type)) unknown.add(type);
  });
  return unknown.size;
}

/** Comments are no evidence: tools wrote them into JSON long after the versions that allowed it. */
function misfitCost(resource: JsonObject, model: Model): number {
  const misfits = misfitsIn(resource, model).filter(({ key }) => key !== "fhir_comments");
  return MISFIT_WEIGHT * misfits.length + unknownTargets(resource, model);
}

/** A document gives its time in `timestamp` where the model has that, and before then in `meta`. */
function isDatedTheOldWay(resource: JsonObject, model: Model): boolean {
  const hasOnlyMeta = resource.timestamp === undefined && asObject(resource.meta)?.lastUpdated !== undefined;
  return resource.type === "document" && hasOnlyMeta && model.element("Bundle", "timestamp") !== undefined;
}

function assess(model: Model, source: Source): Candidate {
  const reading = source.read(model);
  const { resource, misplaced } = reading;
  const cost =
    misfitCost(resource, model) + MISPLACED_WEIGHT * misplaced.size + Number(isDatedTheOldWay(resource, model));
  return { model, reading, cost };
}

/** Before STU3, JSON narrative had no namespace, and an XML Composition began with its date. */
function hasOldHabits({ resource, misplaced }: XmlReading, { format }: Source): boolean {
  if (format === "xml") return misplaced.has("Composition.type") && misplaced.has("Composition.status");
  const bare = new Set<boolean>();
  forEachText(resource, (text, key) => key === "div" && bare.add(/^\s*<div>/.test(text)));
  return bare.has(true) && !bare.has(false);
}

/** An old version must explain something that STU3 cannot: its model is derived from STU3's, and knows no order. */
async function oldCandidates(stu3: Candidate, source: Source): Promise<Candidate[]> {
  const { OLD_VERSIONS, oldModel } = await import("./upgrade/old-model");
  const unexplained = misfitCost(stu3.reading.resource, stu3.model);
  const hasHabits = hasOldHabits(stu3.reading, source);
  return OLD_VERSIONS.flatMap((old) => {
    const { reading, cost } = assess(oldModel(old, stu3.model), source);
    // Habits break a tie with STU3, but are too common a slip to count against later versions.
    const isBetter = cost < unexplained || (cost === unexplained && hasHabits);
    return isBetter ? [{ model: stu3.model, reading, old, cost }] : [];
  });
}

export async function detectVersion(source: Source): Promise<Detection> {
  const usual = assess(await loadModel(DEFAULT_VERSION), source);
  const telltales = telltalesIn(usual.reading.resource);
  const total = ({ cost, model }: Candidate): number => cost + chargeFor(model.version, telltales);
  if (total(usual) === 0) return usual;

  const models = await Promise.all(FHIR_VERSIONS.filter((version) => version !== DEFAULT_VERSION).map(loadModel));
  const others = models.map((model) => assess(model, source));
  const stu3 = others.find(({ model }) => model.version === "STU3");
  const older = stu3 ? await oldCandidates(stu3, source) : [];
  // Among equals the first wins. The newest goes before R4B, which few systems ever used.
  return [...older, ...(stu3 ? [stu3] : []), ...others.toReversed()].reduce(
    (best, other) => (total(other) < total(best) ? other : best),
    usual,
  );
}
