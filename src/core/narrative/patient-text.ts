/** The patient in a few words, for the banner, the heading and the margins. */
import { asList, asObject, type JsonObject, type JsonValue, objectsIn } from "../json/json-value";
import { ageText, dateText } from "../text/date-text";
import type { LinkedResource } from "../text/linked-resource";
import { modifierFlags } from "../text/modifier-flags";
import { addressText, bannerNameText, contactPointText, identifierText, preferredName } from "../text/person-text";
import { primitiveText } from "../text/primitive-text";
import { resourceName, resourceTypeOf } from "../text/resource-name";
import { distinct, joined, qualified, withLeadIn } from "../words/joining";
import { lowerFirst, upperFirst } from "../words/letter-case";

export interface PatientBanner {
  readonly name: string;
  readonly facts: string;
  readonly identifiers: readonly string[];
}

export const UNNAMED = "Unnamed patient";

/** What has ended, or is going to, must not pass for the present address, number or role. */
export const withEnd = (text: string, holder: JsonValue | undefined): string =>
  text && qualified(text, withLeadIn("until ", dateText(asObject(asObject(holder)?.period)?.end)));

const textsWithEnds = (items: JsonValue | undefined, write: (item: JsonValue) => string): string[] => {
  const hasEnd = (item: JsonValue): boolean =>
    asObject(item)?.use === "old" || asObject(asObject(item)?.period)?.end !== undefined;
  return asList(items)
    .toSorted((a, b) => Number(hasEnd(a)) - Number(hasEnd(b)))
    .map((item) => withEnd(write(item), item));
};

export const identifiersOf = (resource: JsonObject): string[] =>
  distinct(textsWithEnds(resource.identifier, identifierText));

/** Of a person or an organisation. R5 keeps an organisation's own in a contact that names nobody. */
export function contactLines(party: JsonObject): string[] {
  const isOwn = ({ name, purpose }: JsonObject): boolean => party.resourceType !== "Patient" && !name && !purpose;
  const holders = [party, ...objectsIn(party.contact).filter(isOwn)];
  return distinct([
    ...holders.flatMap(({ address }) => textsWithEnds(address, addressText)),
    ...holders.flatMap(({ telecom }) => textsWithEnds(telecom, contactPointText)),
  ]);
}

/** An age is given only with `today`, since narrative outlives the day it was written. */
export function patientFacts(linked: LinkedResource, today?: string): string[] {
  const { deceasedBoolean, deceasedDateTime, ...living } = linked.resource;
  const { gender, birthDate } = living;
  const isInactive = living.active === false;
  const diedOn = primitiveText(deceasedDateTime);
  const ageOn = (day: string | undefined): string => (today && day && ageText(primitiveText(birthDate), day)) || "";
  const others = modifierFlags({ ...linked, resource: isInactive ? { ...living, active: true } : living });
  return [
    primitiveText(gender).replace(/^(other|unknown)$/, "gender $1"),
    withLeadIn("born ", qualified(dateText(birthDate), diedOn || deceasedBoolean === true ? "" : ageOn(today))),
    withLeadIn("died ", qualified(dateText(diedOn), withLeadIn("aged ", ageOn(diedOn)))) ||
      (deceasedBoolean === true ? "deceased" : ""),
    isInactive ? "inactive record" : "",
    ...others.map(({ text }) => lowerFirst(text)),
  ];
}

/** Also takes a subject that is no Patient, such as a Group. */
export function patientBanner(linked: LinkedResource, today: string): PatientBanner {
  const { resource } = linked;
  const isPatient = resourceTypeOf(linked) === "Patient";
  return {
    name: isPatient ? bannerNameText(preferredName(resource.name)) || UNNAMED : resourceName(linked),
    facts: upperFirst(joined(" · ", patientFacts(linked, today))),
    identifiers: identifiersOf(resource),
  };
}
