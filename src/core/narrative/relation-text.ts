import { asObject, type JsonObject } from "../json/json-value";
import { codesOf } from "../text/concept-text";
import { valueText } from "../text/datatype-text";
import type { LinkedResource } from "../text/linked-resource";
import { identifierText } from "../text/person-text";
import { primitiveText } from "../text/primitive-text";
import { displayOf, referenceText } from "../text/resource-name";
import { qualified } from "../words/joining";
import { codeWords, upperFirst } from "../words/letter-case";

export function relationText(relation: JsonObject, from: LinkedResource): string {
  const reference = relation.targetReference ?? relation.resourceReference;
  const identifier = relation.targetIdentifier ?? asObject(reference)?.identifier;
  const isForMachines = primitiveText(asObject(identifier)?.value).startsWith("urn:");
  const words =
    displayOf({ display: asObject(reference)?.display }) ||
    primitiveText(relation.display ?? relation.label ?? relation.citation);
  const target =
    (reference !== undefined && from.resolve(reference) ? referenceText(reference, from) : "") ||
    (words && qualified(words, isForMachines ? "" : identifierText(identifier))) ||
    identifierText(identifier) ||
    primitiveText(relation.resource) ||
    // An earlier document is seldom included, so its address is all that identifies it.
    primitiveText(asObject(reference)?.reference).replace(/^urn:(uuid|oid):/, "ID ") ||
    valueText(relation.document, "Attachment", from);
  const kinds = codesOf(relation.code ?? relation.type).map((code) =>
    code === "appends" ? "addendum to" : codeWords(code),
  );
  const kind = upperFirst(kinds.join(", "));
  return kind || target ? `${kind || "Related to"}: ${target || "another document"}` : "";
}
