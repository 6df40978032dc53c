/** To whom a document is addressed. */
import { objectsIn } from "../json/json-value";
import { codesOf } from "../text/concept-text";
import type { LinkedResource } from "../text/linked-resource";
import { addressText } from "../text/person-text";
import { textsOf } from "../text/primitive-text";
import { referenceText, resourceTypeOf } from "../text/resource-name";
import { distinct } from "../words/joining";

export interface Recipient {
  readonly isCopy: boolean;
  /** As on an envelope: the name, the organisation, the address. */
  readonly lines: readonly string[];
}

export function recipientsOf(composition: LinkedResource): Recipient[] {
  return objectsIn(composition.resource.event)
    .flatMap(({ detail }) => objectsIn(detail))
    .flatMap((detail) => composition.resolve(objectsIn(detail.reference)[0] ?? detail) ?? [])
    .filter((request) => resourceTypeOf(request) === "CommunicationRequest")
    .map((request) => {
      const parties = objectsIn(request.resource.recipient);
      const addresses = parties.flatMap((party) => textsOf(request.resolve(party)?.resource.address, addressText));
      return {
        isCopy: codesOf(request.resource.category).includes("TRC"),
        lines: distinct([...parties.map((party) => referenceText(party, request)), ...addresses]),
      };
    });
}
