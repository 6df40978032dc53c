import { asObject, objectsIn } from "../../json/json-value";
import { detailsOf, joinedWhen, type SummaryParts, textOf, whenOf } from "../../summaries/summary-parts";
import { conceptText } from "../../text/concept-text";
import { valueText } from "../../text/datatype-text";
import { amountText } from "../../text/dose-amount";
import type { LinkedResource } from "../../text/linked-resource";
import { primitiveText } from "../../text/primitive-text";
import { joined, qualified, withLeadIn } from "../../words/joining";
import { lowerWords } from "../../words/letter-case";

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
    headings: { table: "vaccines", name: "Vaccine", value: "Dose", time: "Date" },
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
