/** What the banner says of one AllergyIntolerance. */

import { type Flag, modifierFlags, statusCodes } from "../../summaries/modifier-flags";
import { codesOf } from "../../text/concept-text";
import type { LinkedResource } from "../../text/linked-resource";
import { resourceLabel, resourceName } from "../../text/resource-name";
import { qualified } from "../../words/joining";
import { lowerFirst } from "../../words/letter-case";
import { allergyAbsence, exposureRisk } from "./allergy-absence";

/** Nothing for a record that is refuted or entered in error. */
export function allergyBadge(linked: LinkedResource): Flag | undefined {
  const { resource } = linked;
  if (statusCodes(resource.verificationStatus).some((code) => /^(refuted|entered-in-error)$/.test(code))) {
    return undefined;
  }
  const caveats = modifierFlags(linked)
    .map(({ text }) => lowerFirst(text))
    .join(", ");
  const absence = allergyAbsence(resource);
  if (absence) {
    const isDoubtful = caveats || !absence.denies;
    return { text: qualified(absence.text, caveats), tone: isDoubtful ? "caution" : "neutral" };
  }
  const name = resourceName(linked);
  const kind = codesOf(resource.type).includes("intolerance") || /intolerance/i.test(name) ? "Intolerance" : "Allergy";
  const substance =
    name === resourceLabel(linked) ? exposureRisk(resource).substance || "substance not recorded" : name;
  const isPast = statusCodes(resource.clinicalStatus).some((code) => /^(resolved|inactive)$/.test(code));
  // "No known allergies except latex" speaks for itself.
  const text = /^(no|nil) /i.test(name)
    ? name
    : `${kind}: ${lowerFirst(substance.replace(/^(allergy|intolerance) to /i, ""))}`;
  return { text: qualified(text, caveats), tone: isPast ? "caution" : "danger" };
}
