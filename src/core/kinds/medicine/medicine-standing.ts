/** Where a medicine stands: new, changed or continued, or no longer to be taken, and why. */
import { asObject, type JsonObject } from "../../json/json-value";
import { lookUp } from "../../json/look-up";
import { CHANGE_TYPES } from "../../model/versions";
import { detailsOf, type Group, textOf } from "../../summaries/summary-parts";
import { codingsOf, conceptText } from "../../text/concept-text";
import type { LinkedResource } from "../../text/linked-resource";
import { type Flag, statusCodes, statusFlag } from "../../text/modifier-flags";
import { primitiveText } from "../../text/primitive-text";
import { withLeadIn } from "../../words/joining";

const CHANGES: Readonly<Record<string, Flag>> = {
  "01": { text: "Continued", tone: "neutral" },
  "02": { text: "Changed", tone: "caution" },
  "04": { text: "New", tone: "notable" },
};

const GROUPS: Readonly<Record<string, Group>> = { "01": "continued", "02": "changed", "04": "new" };

const HALTED = /^(stopped.*|on-hold.*|completed|ended|cancelled|not-taken|not-taking|entered-in-error)$/;

/** The code that says the medicine is not being taken. */
function haltingCode({ resourceType, status, adherence }: JsonObject): string | undefined {
  // A dose that was given is "completed", which halts nothing.
  if (resourceType === "MedicationAdministration") return undefined;
  return [...statusCodes(status), ...statusCodes(asObject(adherence)?.code)].find((code) => HALTED.test(code));
}

export const isHalted = (resource: JsonObject): boolean =>
  haltingCode(resource) !== undefined || resource.doNotPerform === true || resource.taken === "n";

const changeCode = ({ category }: JsonObject): string =>
  primitiveText(codingsOf(category).find(({ system }) => system === CHANGE_TYPES)?.code);

export const medicineGroup = (resource: JsonObject): Group | undefined =>
  isHalted(resource) ? "not-to-take" : lookUp(GROUPS, changeCode(resource));

/** A medicine that was continued and has been stopped since is only stopped. */
export function medicineStanding({ resource }: LinkedResource): Flag | undefined {
  const code = haltingCode(resource);
  if (isHalted(resource)) return code === undefined ? undefined : statusFlag(code);
  return lookUp(CHANGES, changeCode(resource));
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
    ? [withLeadIn(label, textOf(linked, "statusReason")), ...others, withLeadIn(label, adherence)]
    : [...detailsOf(linked, "statusReason"), ...others, withLeadIn("Adherence: ", adherence)];
}
