/** The rules of particular types that HL7 states in prose, or that run too often to leave to FHIRPath. */
import { asList, asObject, asString, type JsonObject } from "../../json/json-value";
import { elementOf, type Site } from "../engine/engine";
import { error, type Fault, quoted, warning } from "../engine/finding";
import { attachmentFaults } from "./attachments";
import { codeFaults, isSystemUri } from "./codes";
import { extensionFaults } from "./extensions";
import { narrativeFaults } from "./narrative";
import { isAbsoluteUri, isDate } from "./primitives";
import { periodFaults, rangeFaults } from "./ranges";
import { vitalSignFaults } from "./vital-signs";

/** `isSound` is false where a fault inside the value has been reported already. */
type TypeRule = (value: JsonObject, site: Site, isSound: boolean) => Fault[];

const HOURS_AHEAD_OF_UTC = 14;

function quantityFaults(quantity: JsonObject, { label, engine, parent }: Site): Fault[] {
  if (quantity.comparator !== undefined && parent?.property.type.profile === "SimpleQuantity") {
    return [error("sqty-1", `${label} must be an exact amount, without “less than” or “more than”.`, ["comparator"])];
  }
  if ((quantity.code ?? quantity._code) !== undefined && (quantity.system ?? quantity._system) === undefined) {
    return [error("qty-3", `${label} has a unit code but does not say which system it is from.`, ["system"])];
  }
  return codeFaults(quantity, label, engine);
}

function identifierFaults(identifier: JsonObject, { label }: Site): Fault[] {
  const [system, value] = [asString(identifier.system), asString(identifier.value)];
  if (system && !isSystemUri(system)) {
    const message = `The issuing system ${quoted(system)} must be a full address, such as a URL or urn:oid:….`;
    return [error("identifier", message, ["system"])];
  }
  if (system !== "urn:ietf:rfc:3986" || !value || isAbsoluteUri(value)) return [];
  return [error("identifier", `${label} ${quoted(value)} must be a full URI, such as urn:uuid:….`, ["value"])];
}

function noteReference(reference: JsonObject, site: Site): Fault[] {
  const { report, location, label, parent } = site;
  const address = asString(reference.reference);
  // The targets of a CodeableReference stand one level up.
  const holder = parent?.site.typeName === "CodeableReference" ? parent.site : site;
  const targets = holder.parent?.property.type.targets;
  const statedType = asString(reference.type)?.replace("http://hl7.org/fhir/StructureDefinition/", "");
  if (address || statedType) {
    const element = elementOf(site);
    report.links.push({ location, address: address ?? "", kind: "reference", element, label, targets, statedType });
  }
  return [];
}

function securityLabelFaults(meta: JsonObject): Fault[] {
  const labels = asList(meta.security).map(
    (label) => `${asString(asObject(label)?.system)}|${asString(asObject(label)?.code)}`,
  );
  return labels.flatMap((label, index) =>
    labels.indexOf(label) < index
      ? [error("duplicate-label", "A security label stands twice.", ["security", index])]
      : [],
  );
}

function birthDateFaults(person: JsonObject): Fault[] {
  const birthDate = asString(person.birthDate) ?? "";
  const latestToday = new Date(Date.now() + HOURS_AHEAD_OF_UTC * 3_600_000).toISOString().slice(0, 10);
  if (!isDate(birthDate) || birthDate <= latestToday) return [];
  return [warning("future-birth-date", "The date of birth is in the future.", ["birthDate"])];
}

function sectionFaults({ text, entry, section, title }: JsonObject): Fault[] {
  if ((text ?? entry ?? section) !== undefined) return [];
  const name = typeof title === "string" ? `The section ${quoted(title)}` : "This section";
  return [error("section-empty", `${name} is empty. Write in it, add an entry, or remove it.`)];
}

const TYPE_RULES: Readonly<Record<string, TypeRule>> = {
  Attachment: attachmentFaults,
  Coding: (coding, { label, engine }) => codeFaults(coding, label, engine),
  "Composition.section": sectionFaults,
  Extension: extensionFaults,
  Identifier: identifierFaults,
  Meta: securityLabelFaults,
  Narrative: narrativeFaults,
  Observation: (observation, { engine }) => vitalSignFaults(observation, engine.model.version),
  Patient: birthDateFaults,
  Period: periodFaults,
  Person: birthDateFaults,
  Practitioner: birthDateFaults,
  Quantity: quantityFaults,
  Range: rangeFaults,
  Reference: noteReference,
  RelatedPerson: birthDateFaults,
};

export function typeFaults(value: JsonObject, site: Site, isSound: boolean): Fault[] {
  const typeName = site.engine.model.isKindOf(site.typeName, "Quantity") ? "Quantity" : site.typeName;
  return TYPE_RULES[typeName]?.(value, site, isSound) ?? [];
}
