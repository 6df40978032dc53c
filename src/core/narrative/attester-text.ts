import type { JsonObject } from "../json/json-value";
import { conceptText } from "../text/concept-text";
import { zonedDateText } from "../text/date-text";
import type { LinkedResource } from "../text/linked-resource";
import { textsOf } from "../text/primitive-text";
import { referenceText } from "../text/resource-name";
import { joined, qualified } from "../words/joining";
import { lowerFirst } from "../words/letter-case";

export function attesterText({ mode, party, time }: JsonObject, from: LinkedResource): string {
  const modes = textsOf(mode, (item) => lowerFirst(conceptText(item))).join(", ");
  const facts = joined(", ", [referenceText(party, from), zonedDateText(time)]);
  return modes || facts ? `${qualified("Attester", modes)}: ${facts || "not named"}` : "";
}
