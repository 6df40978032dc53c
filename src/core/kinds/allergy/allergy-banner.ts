/** What the banner says of one AllergyIntolerance, or of a Condition or a Flag that stands for one. */

import { type JsonObject, objectsIn } from "../../json/json-value";
import { codesOf, conceptText } from "../../text/concept-text";
import type { LinkedResource } from "../../text/linked-resource";
import { type Flag, modifierFlags, statusCodes } from "../../text/modifier-flags";
import { resourceLabel, resourceName } from "../../text/resource-name";
import { distinct, qualified } from "../../words/joining";
import { lowerFirst } from "../../words/letter-case";
import { allergyAbsence, exposureRisk } from "./allergy-absence";

/** A reaction may name the only substance, or a more exact one than a code such as "Drug allergy". */
function substancesOf(linked: LinkedResource, name: string): string {
  const { resource } = linked;
  const own = name === resourceLabel(linked) ? exposureRisk(resource).substance : name;
  const ofReactions = objectsIn(resource.reaction)
    .map(({ substance }) => conceptText(substance))
    .filter((substance) => !own.toLowerCase().includes(substance.toLowerCase()));
  const named = distinct([own.replace(/^(allergy|intolerance) to | allergy$/i, ""), ...ofReactions].map(lowerFirst));
  return named.join(", ") || "substance not recorded";
}

export const isWithdrawn = ({ verificationStatus }: JsonObject): boolean =>
  statusCodes(verificationStatus).some((code) => /^(refuted|entered-in-error)$/.test(code));

/** Nothing for a record that is refuted or entered in error. `doubts` come from around the record. */
export function allergyBadge(linked: LinkedResource, doubts: readonly string[] = []): Flag | undefined {
  const { resource } = linked;
  if (isWithdrawn(resource)) return undefined;
  const caveats = modifierFlags(linked)
    .map(({ text }) => lowerFirst(text))
    .concat(doubts)
    .join(", ");
  const absence = allergyAbsence(resource);
  if (absence) {
    const isDoubtful = caveats || !absence.denies;
    return { text: qualified(absence.text, caveats), tone: isDoubtful ? "caution" : "neutral" };
  }
  const name = resourceName(linked);
  const kind = codesOf(resource.type).includes("intolerance") || /intolerance/i.test(name) ? "Intolerance" : "Allergy";
  const isPast = statusCodes(resource.clinicalStatus).some((code) => /^(resolved|inactive)$/.test(code));
  // "No known allergies except latex" speaks for itself.
  const text = /^(no|nil) /i.test(name) ? name : `${kind}: ${substancesOf(linked, name)}`;
  return { text: qualified(text, caveats), tone: isPast ? "caution" : "danger" };
}
