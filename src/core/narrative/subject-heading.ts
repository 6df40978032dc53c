/** Whom a letter is about, and their own doctor. */
import { type JsonValue, objectsIn } from "../json/json-value";
import { remainingFacts, type Worded } from "../summaries/remaining-facts";
import type { LinkedResource } from "../text/linked-resource";
import { preferredName } from "../text/person-text";
import { primitiveText, textsOf } from "../text/primitive-text";
import { referenceText, resourceLabel, resourceTypeOf } from "../text/resource-name";
import { distinct, joined, qualified, withLeadIn } from "../words/joining";
import { upperFirst } from "../words/letter-case";
import type { HeadingBlock, HeadingPart } from "./heading-block";
import { contactLines, patientBanner, patientFacts, withEnd } from "./patient-text";

const IN_THE_BLOCK = [
  "identifier",
  "gender",
  "birthDate",
  "deceased",
  "address",
  "telecom",
  "generalPractitioner",
  "active",
];

/** A role gives the practice, and a way to reach it where the role has none of its own. */
function doctorBlock(reference: JsonValue, patient: LinkedResource): HeadingBlock {
  const doctor = patient.resolve(reference);
  const practice = doctor?.resource.organization;
  const others = [doctor, doctor?.resolve(practice), doctor?.resolve(doctor.resource.practitioner)];
  const contacts = others.flatMap((one) => (one ? contactLines(one.resource) : []));
  const practiceName = doctor ? referenceText(practice, doctor) : "";
  return {
    label: "GP",
    lines: distinct([withEnd(referenceText(reference, patient), doctor?.resource), practiceName, ...contacts]),
  };
}

export function doctorBlocks(patient: LinkedResource | undefined): HeadingBlock[] {
  return patient ? objectsIn(patient.resource.generalPractitioner).map((one) => doctorBlock(one, patient)) : [];
}

/** The age is that on the document's date, so it stays true. */
export function subjectHeading(reference: JsonValue, composition: LinkedResource): HeadingPart {
  const subject = composition.resolve(reference);
  if (!subject || resourceTypeOf(subject) !== "Patient") {
    return {
      blocks: [{ label: "Subject", lines: [referenceText(reference, composition)] }],
      furtherDetails: subject ? [furtherDetailsOf(subject, [])] : [],
    };
  }
  const { resource } = subject;
  const { name, identifiers } = patientBanner(subject, "");
  const facts = upperFirst(joined(", ", patientFacts(subject, primitiveText(composition.resource.date))));
  const shown = preferredName(resource.name);
  const title = textsOf(shown?.prefix).join(" ");
  const titled = name.split(" ").includes(title) ? name : qualified(name, title);
  const lines = distinct([titled, facts, ...identifiers, ...contactLines(resource)]);
  return {
    blocks: [{ label: "Patient", lines, family: textsOf(shown?.family).join(" ") }],
    furtherDetails: [furtherDetailsOf(subject, [...IN_THE_BLOCK, ...objectsIn(shown)])],
  };
}

/** "Patient – marital status: …", for all that the heading did not word. */
export function furtherDetailsOf(linked: LinkedResource, worded: readonly Worded[], label?: string): string {
  return withLeadIn(`${label ?? resourceLabel(linked)} – `, remainingFacts(linked, worded).join(" · "));
}
