/** Any value as one line of text. Common datatypes have their own wording, and the model describes the rest. */

import { isArray, isObject, type JsonObject, type JsonValue, objectsIn, ownValue } from "../json/json-value";
import { lookUp } from "../json/look-up";
import type { ElementDefinition } from "../model/definitions";
import { propertiesOf, propertyIn } from "../model/model";
import { distinct, joined, qualified, withLeadIn } from "../words/joining";
import { elementLabel, typeLabel } from "../words/labels";
import { codeWords, lowerFirst } from "../words/letter-case";
import { counted } from "../words/lists-and-plurals";
import { plainText } from "../xhtml/section-narrative";
import { absenceText, conceptText } from "./concept-text";
import { dateText, periodText, timeText } from "./date-text";
import { directionsText } from "./dosage-text";
import { extensionText, leavesText } from "./extension-text";
import type { LinkedResource } from "./linked-resource";
import { addressText, contactPointText, humanNameText, identifierText } from "./person-text";
import { primitiveText } from "./primitive-text";
import { quantityText, rangeText, ratioText } from "./quantity-text";
import { referenceText } from "./resource-name";
import { timingText } from "./timing-text";

interface Writer {
  write(value: JsonObject, from: LinkedResource): string;
  /** The elements that it words. Any other shows among a record's remaining facts. */
  readonly words: readonly string[];
}

const writer = (write: Writer["write"], words: string): Writer => ({ write, words: words.split(" ") });

/** Extensions are for flags and for the remaining facts. */
const UNSPOKEN = new Set(["id", "extension", "modifierExtension"]);

/** Elements that say what a part is, and so need no label. */
export const LEADING: ReadonlySet<string> = new Set([
  "code",
  "actor",
  "who",
  "individual",
  "condition",
  "reference",
  "item",
  "name",
  "attachment",
  "instruction",
]);

function annotationText(note: JsonObject, from: LinkedResource): string {
  const author = primitiveText(note.authorString) || referenceText(note.authorReference, from);
  return qualified(primitiveText(note.text), joined(", ", [author, dateText(note.time)]));
}

function sampledDataText({ data, origin }: JsonObject): string {
  const count = primitiveText(data).split(/\s+/).filter(Boolean).length;
  return qualified(`Series of ${counted(count, "sample")}`, withLeadIn("origin ", quantityText(origin)));
}

const PRIMITIVE_WRITERS: Readonly<Record<string, (value: JsonValue | undefined) => string>> = {
  date: dateText,
  dateTime: dateText,
  instant: dateText,
  time: timeText,
  code: (code) => (primitiveText(code).includes("/") ? primitiveText(code) : codeWords(primitiveText(code))),
  uri: (uri) => primitiveText(uri).replace(/^urn:uuid:.*/, ""),
  base64Binary: (data) => primitiveText(data) && "binary data",
};

function attachmentText({ title, contentType }: JsonObject): string {
  return qualified(primitiveText(title) || "Attachment", primitiveText(contentType));
}

function codeableReferenceText({ concept, reference }: JsonObject, from: LinkedResource): string {
  return distinct([conceptText(concept), referenceText(reference, from)]).join(", ");
}

const WRITERS: Readonly<Record<string, Writer>> = {
  Address: writer(addressText, "use text line city district state postalCode country"),
  Annotation: writer(annotationText, "author time text"),
  Attachment: writer(attachmentText, "title contentType"),
  CodeableConcept: writer(conceptText, "coding text"),
  CodeableReference: writer(codeableReferenceText, "concept reference"),
  Coding: writer(conceptText, "code display"),
  ContactPoint: writer(contactPointText, "system value use"),
  Extension: writer(extensionText, "url value extension"),
  HumanName: writer(humanNameText, "use text family given prefix suffix"),
  Identifier: writer(identifierText, "use type value"),
  Money: writer(quantityText, "value currency comparator unit code"),
  Narrative: writer(({ div }) => plainText(primitiveText(div)).trim(), "div"),
  Period: writer((period) => periodText(period), "start end"),
  Quantity: writer(quantityText, "value comparator unit code"),
  Range: writer((range) => rangeText(range), "low high"),
  Ratio: writer(ratioText, "numerator denominator"),
  RatioRange: writer(ratioText, "lowNumerator highNumerator denominator"),
  Reference: writer(referenceText, "reference display identifier"),
  Resource: writer(({ resourceType }) => typeLabel(primitiveText(resourceType) || "Resource"), "resourceType"),
  SampledData: writer(sampledDataText, "origin data"),
  Timing: writer(timingText, "event repeat code"),
};

const writerOf = (typeName: string, { model }: LinkedResource): Writer | undefined =>
  lookUp(WRITERS, model.isKindOf(typeName, "Quantity") ? "Quantity" : typeName);

/** The elements that a datatype's own wording covers. `undefined` for a type that is worded element by element. */
export function wordedElements(typeName: string, from: LinkedResource): readonly string[] | undefined {
  if (typeName === "Dosage") return from.model.elements(typeName).map(({ name }) => name);
  return writerOf(typeName, from)?.words;
}

/** The value of one element of an object, whichever of its types it has. */
export function elementText(object: JsonObject, element: ElementDefinition, from: LinkedResource): string {
  const texts = propertiesOf(element).map(
    ({ key, type }) => valueText(ownValue(object, key), type.code, from) || absenceText(ownValue(object, `_${key}`)),
  );
  return joined("; ", texts);
}

/** "Label: value" for each of the elements that is filled. */
export function labelledTexts(
  object: JsonObject,
  typeName: string,
  elements: readonly ElementDefinition[],
  from: LinkedResource,
): string[] {
  return elements.flatMap((element) => {
    const text = UNSPOKEN.has(element.name) ? "" : elementText(object, element, from);
    return text ? [`${elementLabel(typeName, element.name)}: ${text}`] : [];
  });
}

function compositeText(value: JsonObject, typeName: string, from: LinkedResource): string {
  const elements = from.model.elements(typeName);
  if (elements.length === 0) return leavesText(value);
  // A part's type, such as "deny", must be read before whom it concerns.
  const lead = value.type ? undefined : elements.find((one) => LEADING.has(one.name) && propertyIn(value, one));
  const others = labelledTexts(
    value,
    typeName,
    elements.filter((element) => element !== lead),
    from,
  );
  return joined(" ", [lead && elementText(value, lead, from), withLeadIn("(", others.map(lowerFirst).join(", "), ")")]);
}

/** `from` is the resource in which the value stands. A list reads as its items. */
export function valueText(value: JsonValue | undefined, typeName: string, from: LinkedResource): string {
  if (typeName === "Dosage") return directionsText(objectsIn(value), from.model.version);
  if (isArray(value)) {
    const items = value.map((item) => valueText(item, typeName, from));
    return joined(items.some((item) => item.includes(",")) ? "; " : ", ", items);
  }
  if (!isObject(value)) return (lookUp(PRIMITIVE_WRITERS, typeName) ?? primitiveText)(value);
  const write = writerOf(typeName, from);
  return (write ? write.write(value, from) : compositeText(value, typeName, from)) || absenceText(value);
}
