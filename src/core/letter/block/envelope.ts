/** A recipient typed on one line, parted at its commas. Every part is kept, in its order. */

export interface Envelope {
  /** Whoever stands before the organization, or first where there is none. */
  readonly person: string;
  readonly organization: string;
  readonly address: string;
}

/** "Mr" may be a surgeon or the patient's son, so it makes nobody a clinician. */
const CLINICAL_TITLE = /^(dr|doctor|prof|professor|nurse|sister|midwife)\b\.?\s*\S/i;

/** Model-labelled. A word that is missing here only leaves a name untyped: the letter reads the same. */
const PLACES_OF_CARE =
  "surgery|practice|clinic|hospital|infirmary|pharmacy|centre|center|team|service|services|department|unit|hospice|trust|partnership|(care|nursing) home|medical group";
const ORGANIZATION = new RegExp(`^(\\D.*\\s)?(${PLACES_OF_CARE})(\\s(of|for)\\s.*)?$`, "i");

export const isClinician = (person: string): boolean => CLINICAL_TITLE.test(person);

export function readEnvelope(text: string): Envelope {
  // A comma that has no space after it, as in "Flat 1,2", parts nothing.
  const parts = text.split(/, (?=\S)/);
  const street = parts.findIndex((part, index) => index > 0 && /^\d/.test(part));
  const names = street < 0 ? parts : parts.slice(0, street);
  const at = names.findLastIndex((part) => ORGANIZATION.test(part));
  const between = (start: number, end?: number): string => parts.slice(start, end).join(", ");
  if (at < 0) return { person: between(0, 1), organization: "", address: between(1) };
  const first = names.findIndex((part) => ORGANIZATION.test(part));
  return { person: between(0, first), organization: between(first, at + 1), address: between(at + 1) };
}
