/** Devices in shorthand, as statements of their use. */

import type { JsonObject } from "../../json/json-value";
import { conceptOf, freeTextConcept, noteElements } from "../../lines/drafts";
import type { Draft } from "../../lines/kind-reading";
import { described, loadSiteLexicon } from "../../lines/statements/described";
import type { Topic } from "../../lines/statements/topic";
import { misfit, strayTrait, whenText } from "../../lines/statements/traits";
import { resourceTypeIn } from "../../model/clinical-kind";
import { inFirstElement } from "../../model/element-values";
import type { Model } from "../../model/model";
import { either } from "../../reading/grammar";
import { words } from "../../reading/words";
import { lexiconOf, onFirstUse, vouchedName } from "../../vocabulary/lexicon";
import { DEVICE_KIND } from "./kind";
import { loadDevices } from "./vocabulary/devices";

const loadLexicon = onFirstUse(async () => lexiconOf(await loadDevices()));

const KIND = words("long term|permanent|temporary|indwelling|new");

function deviceDraft(model: Model, concept: JsonObject, isRemoved = false, note?: string, site?: JsonObject): Draft {
  const resourceType = resourceTypeIn(DEVICE_KIND, model.version);
  const device = inFirstElement(model, resourceType, ["device"], "CodeableConcept", concept) ?? {
    contained: [{ resourceType: "Device", id: "device", type: concept }],
    device: { reference: "#device", display: concept.text },
  };
  const elements = {
    status: isRemoved ? "completed" : "active",
    ...device,
    ...(site && inFirstElement(model, resourceType, ["bodySite"], "CodeableConcept", site)),
    ...noteElements(model, resourceType, [note]),
  };
  return { resourceType, elements, isCoded: concept.coding !== undefined };
}

export const DEVICE: Topic = {
  async subjects() {
    const [builtIn, sites] = await Promise.all([loadLexicon(), loadSiteLexicon()]);
    return described(either(builtIn, vouchedName), sites, { before: KIND, after: KIND });
  },
  outcome({ subject, traits }, { model, usualType, isAboutRelatives }) {
    const { certainty, course, when, past, relative } = traits;
    if (relative || isAboutRelatives || certainty?.value === "refuted") return undefined;
    const isRemoved = course?.value === "removed";
    if (past && !course) return { ask: "Is the device still in use?", endings: ["in situ", "removed"] };
    const stray =
      strayTrait(traits, "certainty", "course", "when", "past") ??
      (certainty?.value === "provisional" ? certainty : undefined) ??
      (course && !isRemoved && course.value !== "active" ? course : undefined) ??
      (when?.moment?.tense === "future" || when?.value === "diagnosed" ? when : undefined);
    if (stray) return misfit(stray, "a device in use");
    if (!usualType && !course && !when && !certainty) return undefined;
    const remarks = [isRemoved ? course : undefined, when]
      .filter((own) => own !== undefined)
      .toSorted((left, right) => left.start - right.start);
    const note = remarks.map((own) => (own === when ? whenText(when) : own.text)).join(" ");
    return deviceDraft(model, conceptOf(subject.text, subject.coding), isRemoved, note, subject.site);
  },
  freeText: (line, { model }) => ({
    ask: "Is this a device that the patient has now?",
    answers: [{ label: "Add as free text: a device in use", drafts: [deviceDraft(model, freeTextConcept(line))] }],
  }),
};
