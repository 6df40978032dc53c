/** Where a medicine stands: new, changed or continued, or no longer to be taken, and why. */
import { asObject, type JsonObject } from "../formats/json-value";
import { CHANGE_TYPES } from "../model/versions";
import { codingsOf, conceptText } from "./concept-text";
import type { LinkedResource } from "./linked-resource";
import { type Flag, statusCodes, statusFlag } from "./modifier-flags";
import { detailsOf, textOf } from "./summary-parts";
import { lookUp, phrase, primitiveText } from "./wording";

const CHANGES: Readonly<Record<string, Flag>> = {
  "01": { text: "Continued", tone: "neutral" },
  "02": { text: "Changed", tone: "caution" },
  "04": { text: "New", tone: "notable" },
};

const HALTED = /^(stopped.*|on-hold.*|completed|ended|cancelled|not-taken|not-taking|entered-in-error)$/;

/** The code that says the medicine is not being taken. */
function haltingCode({ resourceType, status, adherence }: JsonObject): string | undefined {
  // A dose that was given is "completed", which halts nothing.
  if (resourceType === "MedicationAdministration") return undefined;
  return [...statusCodes(status), ...statusCodes(asObject(adherence)?.code)].find((code) => HALTED.test(code));
}

export const isHalted = (resource: JsonObject): boolean =>
  haltingCode(resource) !== undefined || resource.doNotPerform === true || resource.taken === "n";

/** A medicine that was continued and has been stopped since is only stopped. */
export function medicineStanding({ resource }: LinkedResource): Flag | undefined {
  const code = haltingCode(resource);
  if (isHalted(resource)) return code === undefined ? undefined : statusFlag(code);
  const change = codingsOf(resource.category).find(({ system }) => system === CHANGE_TYPES);
  return lookUp(CHANGES, primitiveText(change?.code));
}

/** Why it has its status, in words that cannot pass for what it was taken for. */
export function standingReasons(linked: LinkedResource): string[] {
  const code = haltingCode(linked.resource) ?? "";
  const adherence = conceptText(asObject(linked.resource.adherence)?.reason);
  const label = code.startsWith("stopped")
    ? "Reason for stopping: "
    : code.startsWith("on-hold") && "Reason for holding: ";
  const others = detailsOf(linked, "reasonNotTaken", "reasonNotGiven");
  return label
    ? [phrase(label, textOf(linked, "statusReason")), ...others, phrase(label, adherence)]
    : [...detailsOf(linked, "statusReason"), ...others, phrase("Adherence: ", adherence)];
}
