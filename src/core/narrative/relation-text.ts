import { asObject, type JsonObject } from "../json/json-value";
import { codesOf } from "../text/concept-text";
import { valueText } from "../text/datatype-text";
import type { LinkedResource } from "../text/linked-resource";
import { identifierText } from "../text/person-text";
import { primitiveText } from "../text/primitive-text";
import { displayOf, referenceText } from "../text/resource-name";
import { codeWords, upperFirst } from "../words/letter-case";

export function relationText(relation: JsonObject, from: LinkedResource): string {
  const reference = relation.targetReference ?? relation.resourceReference;
  const target =
    identifierText(relation.targetIdentifier) ||
    (reference !== undefined && from.resolve(reference) ? referenceText(reference, from) : displayOf(reference)) ||
    primitiveText(relation.display ?? relation.label ?? relation.citation ?? relation.resource) ||
    // An earlier document is seldom included, so its address is all that identifies it.
    primitiveText(asObject(reference)?.reference).replace(/^urn:(uuid|oid):/, "ID ") ||
    valueText(relation.document, "Attachment", from);
  const kind = upperFirst(codeWords(codesOf(relation.code ?? relation.type).join(", ")));
  return kind || target ? `${kind || "Related to"}: ${target || "another document"}` : "";
}
