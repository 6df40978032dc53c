/** Keeps Dosage.text in step with the structure. An author's own wording is never replaced, only questioned. */

import { type JsonPath, valueAt, withValueAt } from "../json/json-path";
import { asString, isArray, isObject, type JsonObject } from "../json/json-value";
import { settle } from "../json/settle";
import type { Model } from "../model/model";
import { dosageText, wasGeneratedIn } from "../text/dosage-text";
import { plainText } from "../xhtml/section-narrative";
import type { Entry } from "./clinical-document";
import { partsOf } from "./narratives";

interface DosageStep {
  readonly path: JsonPath;
  readonly dosage: JsonObject;
  readonly text: string | undefined;
  readonly generated: string;
}

export function dosageStepsIn(model: Model, owner: JsonObject, typeName: string, path: JsonPath = []): DosageStep[] {
  if (typeName === "Dosage") {
    return [
      { path, dosage: owner, text: asString(owner.text), generated: dosageText([settle(owner) ?? {}], model.version) },
    ];
  }
  return Object.entries(owner).flatMap(([key, value]) => {
    const type = model.property(typeName, key)?.type.code;
    if (!type || (type !== "Dosage" && model.type(type)?.kind !== "backbone")) return [];
    if (!isArray(value)) return isObject(value) ? dosageStepsIn(model, value, type, [...path, key]) : [];
    return value.flatMap((item, index) =>
      isObject(item) ? dosageStepsIn(model, item, type, [...path, key, index]) : [],
    );
  });
}

/**
 * Whether a step's text is no author's own. The record's narrative tells, even where the text was generated in other
 * words than today's. Under another system's narrative, only a text that the structure gives word for word counts.
 */
function isGenerated({ dosage, text, generated }: DosageStep, { resource }: Entry): boolean {
  return text === generated || wasGeneratedIn(plainText(partsOf(resource).generated ?? ""), settle(dosage) ?? {});
}

/** What a step with this text was before the edit. None where the text itself is new. */
function originOf(step: DosageStep, earlier: readonly DosageStep[]): DosageStep | undefined {
  const sameText = earlier.filter(({ text }) => text === step.text);
  const unchanged =
    sameText.find(({ dosage }) => dosage === step.dosage) ??
    sameText.find(({ generated }) => generated === step.generated);
  const inPlace = earlier.find(({ path }) => path.join() === step.path.join());
  if (unchanged || inPlace?.text === step.text) return unchanged ?? inPlace;
  // Text that is being typed may pass through the words of another step.
  return inPlace?.generated === step.generated ? undefined : sameText[0];
}

export function withDosageTexts(model: Model, before: Entry | undefined, after: Entry): Entry {
  const typeName = asString(after.resource.resourceType) ?? "";
  const steps = dosageStepsIn(model, after.resource, typeName);
  if (steps.length === 0) return after;
  const earlier = before ? dosageStepsIn(model, before.resource, typeName) : [];
  const stale = new Set(after.staleDosageTexts);
  let { resource } = after;

  for (const step of steps) {
    const { path, dosage, text, generated } = step;
    if (text === generated) continue;
    const origin = originOf(step, earlier);
    const hasChanged = origin?.generated !== generated;
    // Older words are renewed with any edit of a record made here. In one from a file they may be a real disagreement.
    const mayRenew = hasChanged || after.isAuthored;
    if (text === undefined ? hasChanged : mayRenew && origin && before && isGenerated(origin, before)) {
      // A blank that the author is typing in stays until there is something to put there.
      const replacement = generated || (text === undefined ? valueAt(dosage, ["text"]) : undefined);
      const changed = withValueAt(resource, [...path, "text"], replacement);
      if (isObject(changed)) resource = changed;
    } else if (text !== undefined && origin && hasChanged) {
      stale.add(text);
    }
  }
  const staleDosageTexts = [...stale].filter((text) => steps.some((step) => step.text === text));
  return { ...after, resource, staleDosageTexts };
}
