/** Medicines that are requested, given or being taken. */

import { asObject, type JsonValue, objectsIn } from "../../json/json-value";
import { joinedWhen, type SummaryParts, textOf, whenOf } from "../../summaries/summary-parts";
import { isBareCode } from "../../text/concept-text";
import { directionsText } from "../../text/dosage-text";
import { amountText } from "../../text/dose-amount";
import type { LinkedResource } from "../../text/linked-resource";
import { modifierFlags } from "../../text/modifier-flags";
import { primitiveText } from "../../text/primitive-text";
import { ingredientTexts, resourceName } from "../../text/resource-name";
import { joined, withLeadIn } from "../../words/joining";
import { counted } from "../../words/lists-and-plurals";
import { isHalted, medicineGroup, medicineStanding, standingReasons } from "./medicine-standing";

function supplyText(value: JsonValue | undefined): string {
  const { quantity, expectedSupplyDuration, numberOfRepeatsAllowed } = asObject(value) ?? {};
  const repeats = primitiveText(numberOfRepeatsAllowed);
  return joined(", ", [
    amountText(quantity),
    withLeadIn("for ", amountText(expectedSupplyDuration)),
    repeats && counted(repeats, "repeat"),
  ]);
}

/** "1 tablet" means little without a strength, so ingredients show where the name lacks their numbers. */
function ingredientsDetail(medication: LinkedResource): string {
  const name = resourceName(medication);
  const ingredients = ingredientTexts(medication).join(" + ");
  return /\d/.test(name) && !isBareCode(name, medication.resource)
    ? ""
    : withLeadIn("Contains: ", /\d/.test(ingredients) ? ingredients : "");
}

export function medicationParts(linked: LinkedResource): SummaryParts {
  const { resource, model } = linked;
  const reference = resource.medicationReference ?? asObject(resource.medication)?.reference;
  const medication = reference === undefined ? undefined : linked.resolve(reference);
  // What was administered has the elements of a Dosage, but calls its amount `dose`.
  const steps = objectsIn(resource.dosageInstruction ?? resource.dosage).map((step) =>
    step.dose ? { ...step, doseQuantity: step.dose } : step,
  );
  const directions = directionsText(steps, model.version);
  const product = medication && asObject(resource.medication)?.concept ? resourceName(medication) : "";
  const isGiven = resource.resourceType === "MedicationAdministration";
  const rendered = primitiveText(resource.renderedDosageInstruction);
  const standing = medicineStanding(linked);
  const productFlags = medication ? modifierFlags(medication) : [];
  const reasons = [
    // Beside "Stopped", a bare "Reason" would read as the reason for stopping.
    withLeadIn(
      isHalted(resource) ? "Indication: " : "Reason: ",
      textOf(linked, "reason", "reasonCode", "reasonReference"),
    ),
    ...standingReasons(linked),
  ];
  return {
    headings: isGiven
      ? { table: "doses-given", name: "Medicine given", value: "Dose", time: "Time" }
      : { table: "medicines", name: "Medicine", value: "Directions", time: "When" },
    value: directions || rendered,
    flags: [
      ...(standing ? [standing] : []),
      ...productFlags.map(({ text, tone }) => ({ text: `Product: ${text}`, tone })),
    ],
    standing,
    group: isGiven ? undefined : medicineGroup(resource),
    reasons,
    when: joinedWhen(
      whenOf(linked, "", "effective", "occurence", "effectiveDosePeriod") ?? whenOf(linked, "requested ", "authoredOn"),
    ),
    notes: directions && !directions.includes(rendered) ? [`Directions written as “${rendered}”`] : [],
    details: [
      product === resourceName(linked) ? "" : withLeadIn("Product: ", product),
      medication ? ingredientsDetail(medication) : "",
      ...reasons,
      resource.priority === "routine" ? "" : withLeadIn("Priority: ", primitiveText(resource.priority)),
      withLeadIn("Supply: ", supplyText(resource.dispenseRequest)),
    ],
  };
}
