/** Where a medicine stands: new, changed or continued, or no longer to be taken, and why. */
import { asObject, type JsonObject, objectsIn } from "../../json/json-value";
import { changeIn } from "../../summaries/change-codes";
import { causeText, purposeText } from "../../summaries/reason-words";
import { detailsOf, markWorded, type Summarised, type SummaryParts, textOf } from "../../summaries/summary-parts";
import { conceptText } from "../../text/concept-text";
import type { LinkedResource } from "../../text/linked-resource";
import { isOrdinaryStatus, modifierFlags, statusCodes, statusFlag } from "../../text/modifier-flags";
import { isSomeoneElses, mayBeSomeoneElses } from "../../text/resource-name";
import { withLeadIn } from "../../words/joining";

const HALTED = /^(stopped.*|on-hold.*|completed|ended|cancelled|revoked|not-taken|not-taking|entered-in-error)$/;

/** A dose that was given is "completed", which halts nothing. */
const isDoseGiven = ({ resourceType }: JsonObject): boolean => resourceType === "MedicationAdministration";

/** The code that says the medicine is not being taken. */
function haltingCode(resource: JsonObject): string | undefined {
  const codes = [...statusCodes(resource.status), ...statusCodes(asObject(resource.adherence)?.code)];
  return isDoseGiven(resource) ? undefined : codes.find((code) => HALTED.test(code));
}

const isHalted = (resource: JsonObject): boolean =>
  haltingCode(resource) !== undefined ||
  resource.doNotPerform === true ||
  resource.taken === "n" ||
  changeIn(resource.category)?.group === "not-to-take";

/** It must say that it is in force. A draft, a proposal, a plan or an unknown status does not. */
function isInForce({ resource }: LinkedResource, product: LinkedResource | undefined): boolean {
  const status = statusCodes(resource.status);
  const isDoubted = resource.modifierExtension !== undefined || resource.implicitRules !== undefined;
  const isProductDoubted = product !== undefined && modifierFlags(product).some(({ tone }) => tone === "danger");
  const codes = [...status, ...statusCodes(resource.intent)];
  return status.length > 0 && codes.every(isOrdinaryStatus) && !isDoubted && !isProductDoubted;
}

type Standing = Pick<SummaryParts, "flags" | "standing" | "group" | "isOwnMedicine" | "isCurrentMedicine">;

/** A medicine that was continued and has been stopped since is only stopped. */
export function medicineStanding(linked: Summarised, product: LinkedResource | undefined): Standing {
  const { resource } = linked;
  const change = changeIn(resource.category);
  markWorded(linked, ...objectsIn(resource.category).filter((category) => changeIn(category)));
  const isOwnMedicine = !isDoseGiven(resource) && !isSomeoneElses(linked);
  if (isHalted(resource)) {
    const code = haltingCode(resource);
    const ending = change?.group === "not-to-take" ? change.flag : undefined;
    const standing = code === undefined ? ending : statusFlag(code);
    const flags = [ending, standing].filter((flag) => flag !== undefined);
    return { flags, standing, group: isOwnMedicine ? "not-to-take" : undefined, isOwnMedicine };
  }
  const isCurrentMedicine = isOwnMedicine && !mayBeSomeoneElses(linked) && isInForce(linked, product);
  return {
    flags: change ? [change.flag] : [],
    ...(isCurrentMedicine && { standing: change?.flag, group: change?.group }),
    isOwnMedicine,
    isCurrentMedicine,
  };
}

/** Why it has its status, and then what it is or was for. */
export function medicineReasons(linked: Summarised): string[] {
  const { resource } = linked;
  const code = haltingCode(resource) ?? "";
  const label = code.startsWith("stopped") ? "Reason for stopping" : code.startsWith("on-hold") && "Reason for holding";
  const adherence = conceptText(asObject(resource.adherence)?.reason);
  markWorded(linked, "adherence.reason");
  const purpose = textOf(linked, "reason", "reasonCode", "reasonReference");
  return [
    ...(label
      ? [causeText(textOf(linked, "statusReason"), label), causeText(adherence, label)]
      : [...detailsOf(linked, "statusReason"), withLeadIn("Adherence: ", adherence)]),
    ...detailsOf(linked, "reasonNotTaken", "reasonNotGiven"),
    // The reason of an order not to give is the reason for that order.
    resource.doNotPerform === true ? withLeadIn("Reason: ", purpose) : purposeText(purpose, isHalted(resource)),
  ];
}
