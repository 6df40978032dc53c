/** Medicines that are requested, given or being taken. */

import { asObject, type JsonValue, objectsIn } from "../../json/json-value";
import { unwordedFacts, unwordedFactsOfPart } from "../../summaries/remaining-facts";
import { joinedWhen, markWorded, type Summarised, type SummaryParts, whenOf } from "../../summaries/summary-parts";
import { directionsText } from "../../text/dosage-text";
import { amountText } from "../../text/dose-amount";
import type { LinkedResource } from "../../text/linked-resource";
import { primitiveText } from "../../text/primitive-text";
import { ingredientTexts, namedParts, resourceName } from "../../text/resource-name";
import { joined, withLeadIn } from "../../words/joining";
import { counted } from "../../words/lists-and-plurals";
import { medicineReasons, medicineStanding } from "./medicine-standing";

const SUPPLY = ["quantity", "expectedSupplyDuration", "numberOfRepeatsAllowed"].map(
  (name) => `dispenseRequest.${name}`,
);

const IN_INGREDIENT = ["item", "strength", "amount", "isActive"];

function supplyText(value: JsonValue | undefined): string {
  const { quantity, expectedSupplyDuration, numberOfRepeatsAllowed } = asObject(value) ?? {};
  const repeats = primitiveText(numberOfRepeatsAllowed);
  return joined(", ", [
    amountText(quantity),
    withLeadIn("for ", amountText(expectedSupplyDuration)),
    repeats && counted(repeats, "repeat"),
  ]);
}

/** "1 tablet" means little without a strength, so the ingredients show unless the name gives each whole. */
function ingredientsText(product: LinkedResource): string {
  const squeezed = (text: string): string => ` ${text.toLowerCase().replace(/[^\p{L}\d.]+/gu, " ")} `;
  const name = squeezed(resourceName(product));
  const ingredients = ingredientTexts(product);
  const isInName = ingredients.every((ingredient) => name.includes(squeezed(ingredient)));
  return isInName ? "" : withLeadIn("Contains: ", ingredients.join(" + "));
}

/** A Medication has no row of its own, so all that it says goes with the medicine. */
function productDetails(product: LinkedResource): string[] {
  const active = objectsIn(product.resource.ingredient).filter(({ isActive }) => isActive !== false);
  return [
    ...unwordedFacts(product, [...namedParts(product), ...active]),
    ...active.flatMap((one) => unwordedFactsOfPart(product, one, "Medication.ingredient", IN_INGREDIENT)),
  ].map((fact) => `Product – ${fact}`);
}

export function medicationParts(linked: Summarised): SummaryParts {
  const { resource, model } = linked;
  const reference = resource.medicationReference ?? asObject(resource.medication)?.reference;
  const product = reference === undefined ? undefined : linked.resolve(reference);
  // What was administered has the elements of a Dosage, but calls its amount `dose`.
  const steps = objectsIn(resource.dosageInstruction ?? resource.dosage).map((step) =>
    step.dose ? { ...step, doseQuantity: step.dose } : step,
  );
  const directions = directionsText(steps, model.version);
  const isGiven = resource.resourceType === "MedicationAdministration";
  const rendered = primitiveText(resource.renderedDosageInstruction);
  markWorded(linked, "dosageInstruction", "dosage", "renderedDosageInstruction", ...SUPPLY);
  if (product) markWorded(linked, product.resource);
  return {
    ...medicineStanding(linked, product),
    headings: isGiven
      ? { table: "doses-given", name: "Medicine given", value: "Dose", time: "Time" }
      : { table: "medicines", name: "Medicine", value: "Directions", time: "When" },
    value: directions || rendered,
    reasons: medicineReasons(linked),
    when: joinedWhen(
      whenOf(linked, "", "effective", "occurence", "effectiveDosePeriod") ??
        whenOf(linked, "requested ", "authoredOn") ??
        whenOf(linked, "stated ", "dateAsserted"),
    ),
    notes: [
      product ? ingredientsText(product) : "",
      directions && !directions.includes(rendered) ? `Directions written as “${rendered}”` : "",
    ],
    details: [
      withLeadIn("Supply: ", supplyText(resource.dispenseRequest)),
      ...(product ? productDetails(product) : []),
    ],
  };
}
