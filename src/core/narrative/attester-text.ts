/** Whether an attester is said to have attested, and the words for one. */
import { asString, type JsonObject } from "../json/json-value";
import { conceptText } from "../text/concept-text";
import { zonedDateText } from "../text/date-text";
import type { LinkedResource } from "../text/linked-resource";
import { textsOf } from "../text/primitive-text";
import { referenceText } from "../text/resource-name";
import { joined, qualified } from "../words/joining";
import { lowerFirst } from "../words/letter-case";

/** Starts the element id of an attester whom someone else filled in, where the file would otherwise say more. */
export const NAMED_MARK = "named-";

export const isMarkedAsNamed = ({ id }: JsonObject): boolean => asString(id)?.startsWith(NAMED_MARK) ?? false;

export const capacitiesOf = ({ mode }: JsonObject): string[] => textsOf(mode, (item) => lowerFirst(conceptText(item)));

/** Without a time, FHIR cannot tell someone who attested from someone who is meant to. */
export function attesterText(attester: JsonObject, from: LinkedResource): string {
  const capacity = capacitiesOf(attester).join(", ");
  const name = referenceText(attester.party, from);
  const time = isMarkedAsNamed(attester) ? "" : zonedDateText(attester.time);
  if (time) return `${qualified("Attester", capacity)}: ${joined(", ", [name, time])}`;
  if (!capacity && !name) return "";
  return `${qualified("Named as attester", capacity)}: ${name || "nobody yet"}. No attestation is recorded.`;
}
