/** Medicines that are requested, given or being taken, and vaccines. */
import { asObject, type JsonValue, objectsIn } from "../../json/json-value";
import { modifierFlags } from "../../summaries/modifier-flags";
import { detailsOf, joinedWhen, type SummaryParts, textOf, whenOf } from "../../summaries/summary-parts";
import { conceptText, isBareCode } from "../../text/concept-text";
import { valueText } from "../../text/datatype-text";
import { directionsText } from "../../text/dosage-text";
import { amountText } from "../../text/dose-amount";
import type { LinkedResource } from "../../text/linked-resource";
import { primitiveText } from "../../text/primitive-text";
import { ingredientTexts, resourceName } from "../../text/resource-name";
import { joined, qualified, withLeadIn } from "../../words/joining";
import { lowerWords } from "../../words/letter-case";
import { isHalted, medicineStanding, standingReasons } from "./medicine-standing";

function supplyText(value: JsonValue | undefined): string {
  const { quantity, expectedSupplyDuration, numberOfRepeatsAllowed } = asObject(value) ?? {};
  const repeats = primitiveText(numberOfRepeatsAllowed);
  return joined(", ", [
    amountText(quantity),
    withLeadIn("for ", amountText(expectedSupplyDuration)),
    withLeadIn("", repeats, repeats === "1" ? " repeat" : " repeats"),
  ]);
}

/** "1 tablet" means little without a strength, so ingredients show where the name lacks their numbers. */
function ingredientsDetail(medication: LinkedResource): string {
  const name = resourceName(medication);
  const ingredients = ingredientTexts(medication).join(" + ");
  return /\d/.test(name) && !isBareCode(name)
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
      ? { name: "Medicine given", value: "Dose", time: "Time" }
      : { name: "Medicine", value: "Directions", time: "When" },
    value: directions || rendered,
    flags: [
      ...(standing ? [standing] : []),
      ...productFlags.map(({ text, tone }) => ({ text: `Product: ${text}`, tone })),
    ],
    standing,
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

export function immunizationParts(linked: LinkedResource): SummaryParts {
  const { resource } = linked;
  const doses = objectsIn(resource.protocolApplied ?? resource.vaccinationProtocol).map((protocol) => {
    const number = protocol.doseNumberPositiveInt ?? protocol.doseNumberString ?? protocol.doseNumber;
    const total = protocol.seriesDosesPositiveInt ?? protocol.seriesDosesString ?? protocol.seriesDoses;
    return withLeadIn(
      "dose ",
      primitiveText(number ?? protocol.doseSequence),
      withLeadIn(" of ", primitiveText(total)),
    );
  });
  const reactions = objectsIn(resource.reaction).map(({ detail, manifestation }) =>
    qualified(
      "Reaction recorded",
      valueText(detail, "Reference", linked) || valueText(manifestation, "CodeableReference", linked),
    ),
  );
  const reasons = [
    ...(resource.status === "not-done"
      ? [withLeadIn("Not given because: ", textOf(linked, "statusReason"))]
      : detailsOf(linked, "statusReason")),
    withLeadIn("Not given because: ", conceptText(asObject(resource.explanation)?.reasonNotGiven)),
  ];
  return {
    headings: { name: "Vaccine", value: "Dose", time: "Date" },
    value: joined(" - ", [
      ...doses,
      amountText(resource.doseQuantity),
      lowerWords(conceptText(resource.route)),
      conceptText(resource.site),
    ]),
    when: joinedWhen(whenOf(linked, "", "occurrence", "date")),
    reasons,
    details: [...reasons, ...detailsOf(linked, "subpotentReason", "lotNumber"), ...reactions],
  };
}
