/** Where a medicine stands: new, changed or continued, or no longer to be taken, and why. */
import { asObject, type JsonObject, objectsIn } from "../../json/json-value";
import { changeIn } from "../../summaries/change-codes";
import { causeText, purposeText } from "../../summaries/reason-words";
import { detailsOf, markWorded, type Summarised, type SummaryParts, textOf } from "../../summaries/summary-parts";
import { conceptText } from "../../text/concept-text";
import { type LinkedResource, listMarksOf } from "../../text/linked-resource";
import { endsRecord, markFlag } from "../../text/list-marks";
import {
  isOrdinaryStatus,
  isWithdrawnProhibition,
  modifierFlags,
  statusCodes,
  statusFlag,
} from "../../text/modifier-flags";
import { isSomeoneElses, mayBeSomeoneElses } from "../../text/resource-name";
import { withLeadIn } from "../../words/joining";

const HALTED = /^(stopped.*|on-hold.*|completed|ended|cancelled|revoked|not-taken|not-taking)$/;
const TAKING = /^taking(-(not-)?as-directed)?$/;

/** A dose that was given is "completed", which halts nothing. */
const isDoseGiven = ({ resourceType }: JsonObject): boolean => resourceType === "MedicationAdministration";

/** Such a record says nothing of whether to take the medicine. */
const isVoid = (resource: JsonObject): boolean =>
  statusCodes(resource.status).includes("entered-in-error") || isWithdrawnProhibition(resource);

/** In any other words or codes, adherence may say that it has ended. */
function mayBeTaken({ adherence }: JsonObject): boolean {
  const codes = statusCodes(asObject(adherence)?.code);
  return adherence === undefined || (codes.length > 0 && codes.every((code) => TAKING.test(code)));
}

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
  return status.length > 0 && codes.every(isOrdinaryStatus) && mayBeTaken(resource) && !isDoubted && !isProductDoubted;
}

type Standing = Pick<SummaryParts, "flags" | "standing" | "group" | "isOwnMedicine" | "isCurrentMedicine">;

/** A medicine that was continued and has been stopped since is only stopped. */
export function medicineStanding(linked: Summarised, product: LinkedResource | undefined): Standing {
  const { resource } = linked;
  const change = changeIn(resource.category);
  markWorded(linked, ...objectsIn(resource.category).filter((category) => changeIn(category)));
  const ending = change?.group === "not-to-take" ? change.flag : undefined;
  if (!isDoseGiven(resource) && isVoid(resource)) return { flags: ending ? [ending] : [], isCurrentMedicine: false };
  const isOwnMedicine = !isDoseGiven(resource) && !isSomeoneElses(linked);
  if (isHalted(resource)) {
    const code = haltingCode(resource);
    const standing = code === undefined ? ending : statusFlag(code);
    const flags = [ending, standing].filter((flag) => flag !== undefined);
    return { flags, standing, group: isOwnMedicine ? "not-to-take" : undefined, isOwnMedicine };
  }
  const marks = listMarksOf(linked);
  const listEnding = marks.find(endsRecord);
  if (listEnding && isOwnMedicine) return { standing: markFlag(listEnding), group: "not-to-take", isOwnMedicine };
  const isUndisputed = marks.every(({ says }) => says === "kept");
  const isCurrentMedicine = isOwnMedicine && isUndisputed && !mayBeSomeoneElses(linked) && isInForce(linked, product);
  // A plain "Continued" would overrule the words beside it, which say that it may have ended.
  const isContested = !isUndisputed || !mayBeTaken(resource);
  const flag = change && isContested ? { ...change.flag, text: `Also marked “${change.flag.text}”` } : change?.flag;
  return {
    flags: flag ? [flag] : [],
    ...(isCurrentMedicine && { standing: change?.flag, group: change?.group }),
    isOwnMedicine,
    isCurrentMedicine,
  };
}

/** Why it has its status, and then what it is or was for. */
export function medicineReasons(linked: Summarised): string[] {
  const { resource } = linked;
  const code = haltingCode(resource) ?? "";
  const isStoppedOrHeld = /^(stopped|on-hold)/.test(code);
  const isPast = isHalted(resource) || listMarksOf(linked).some(endsRecord);
  const why = asObject(resource.adherence)?.reason;
  const adherence = conceptText(why);
  markWorded(linked, "adherence.reason");
  const purpose = textOf(linked, "reason", "reasonCode", "reasonReference");
  return [
    ...(isStoppedOrHeld
      ? [causeText(textOf(linked, "statusReason"), resource.statusReason), causeText(adherence, why)]
      : [...detailsOf(linked, "statusReason"), withLeadIn("Adherence: ", adherence)]),
    ...detailsOf(linked, "reasonNotTaken", "reasonNotGiven"),
    // The reason of an order not to give is the reason for that order.
    resource.doNotPerform === true ? withLeadIn("Reason: ", purpose) : purposeText(purpose, isPast),
  ];
}
