import { asObject, objectsIn } from "../../json/json-value";
import {
  detailsOf,
  joinedWhen,
  markWorded,
  type Summarised,
  type SummaryParts,
  textOf,
  whenOf,
} from "../../summaries/summary-parts";
import { conceptText } from "../../text/concept-text";
import { valueText } from "../../text/datatype-text";
import { amountText } from "../../text/dose-amount";
import { primitiveText } from "../../text/primitive-text";
import { joined, qualified, withLeadIn } from "../../words/joining";
import { lowerWords } from "../../words/letter-case";

const IN_PROTOCOL = ["doseNumber", "doseSequence", "seriesDoses", "targetDisease"];
const WORDED = [
  ...["protocolApplied", "vaccinationProtocol"].flatMap((part) => IN_PROTOCOL.map((name) => `${part}.${name}`)),
  ...["doseQuantity", "route", "site", "explanation.reasonNotGiven", "reaction.detail", "reaction.manifestation"],
];

export function immunizationParts(linked: Summarised): SummaryParts {
  const { resource } = linked;
  const doses = objectsIn(resource.protocolApplied ?? resource.vaccinationProtocol).map((protocol) => {
    const number = protocol.doseNumberPositiveInt ?? protocol.doseNumberString ?? protocol.doseNumber;
    const total = protocol.seriesDosesPositiveInt ?? protocol.seriesDosesString ?? protocol.seriesDoses;
    const dose = primitiveText(number ?? protocol.doseSequence);
    return joined(" ", [
      withLeadIn("dose ", dose),
      withLeadIn(dose ? "of " : "a series of ", primitiveText(total)),
      withLeadIn("against ", conceptText(protocol.targetDisease)),
    ]);
  });
  markWorded(linked, ...WORDED);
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
    notes: reactions,
  };
}
