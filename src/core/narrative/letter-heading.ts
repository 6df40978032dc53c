/** The top of a letter as plain data, from which its narrative, its page and its PDF are all drawn. */
import { asList } from "../json/json-value";
import { conceptText } from "../text/concept-text";
import { confidentialityOf } from "../text/confidentiality";
import { zonedDateText } from "../text/date-text";
import type { LinkedResource } from "../text/linked-resource";
import { addressText, contactPointText } from "../text/person-text";
import { primitiveText, textsOf } from "../text/primitive-text";
import { referenceText } from "../text/resource-name";
import { distinct, joined } from "../words/joining";
import { patientBanner } from "./patient-text";
import { recipientsOf } from "./recipients";
import { statusText } from "./status-text";

export interface Letterhead {
  readonly name: string;
  /** The department and ward. */
  readonly unit: string;
  readonly contacts: readonly string[];
}

/** The patient, a recipient or the admission. Its first line is the one to stress. */
export interface HeadingBlock {
  readonly label: string;
  readonly lines: readonly string[];
}

export interface LetterHeading {
  readonly letterhead: Letterhead | undefined;
  readonly title: string;
  /** Status, confidentiality and whatever else changes how the whole is read. */
  readonly marks: readonly string[];
  /** Three stand side by side. */
  readonly blocks: readonly HeadingBlock[];
  /** Author and date, related documents, and the rest, in small print below the blocks. */
  readonly lines: readonly string[];
}

export function letterHeading(composition: LinkedResource): LetterHeading {
  const { resource } = composition;
  const sender = composition.resolve(resource.custodian)?.resource;
  return {
    letterhead: sender && {
      name: referenceText(resource.custodian, composition),
      unit: "",
      contacts: [...textsOf(sender.address, addressText), ...textsOf(sender.telecom, contactPointText)],
    },
    title: primitiveText(resource.title) || conceptText(resource.type) || "Untitled document",
    marks: distinct([statusText(resource), ...confidentialityOf(resource).map(({ text }) => text)]),
    blocks: [
      ...asList(resource.subject)
        .flatMap((subject) => composition.resolve(subject) ?? [])
        .map((subject) => patientBanner(subject, ""))
        .map(({ name, facts, identifiers }) => ({ label: "Patient", lines: [name, facts, ...identifiers] })),
      ...recipientsOf(composition).map(({ isCopy, lines }) => ({ label: isCopy ? "Copy to" : "To", lines })),
      ...textsOf(resource.encounter, (encounter) => referenceText(encounter, composition)).map((line) => ({
        label: "Admission",
        lines: [line],
      })),
    ],
    lines: [
      joined(", ", [
        ...textsOf(resource.author, (author) => referenceText(author, composition)),
        zonedDateText(resource.date),
      ]),
    ],
  };
}
