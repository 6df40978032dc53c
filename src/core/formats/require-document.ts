/** Tells a clinical document from the other things that FHIR servers hand out. */
import { asObject, asString, type JsonObject, objectsIn } from "../json/json-value";
import { ReadError } from "./read-error";

const ASK = "Ask the sender for a FHIR document: a Bundle of type document, with a Composition.";
const SERVER_REQUEST = "a set of changes for a FHIR server";
const SERVER_REPLY = "a FHIR server's reply to a set of changes";

const OTHER_BUNDLES = new Map([
  ["searchset", "a search result from a FHIR server"],
  ["history", "a history of changes from a FHIR server"],
  ["transaction", `a transaction, ${SERVER_REQUEST}`],
  ["batch", `a batch, ${SERVER_REQUEST}`],
  ["transaction-response", SERVER_REPLY],
  ["batch-response", SERVER_REPLY],
  ["message", "a FHIR message"],
  ["subscription-notification", "a notification from a FHIR server"],
]);

function describeResource(resource: JsonObject): string {
  const type = asString(resource.resourceType)?.slice(0, 60);
  if (type === "OperationOutcome") {
    const [issue] = objectsIn(resource.issue);
    const said = asString(asObject(issue?.details)?.text) ?? asString(issue?.diagnostics);
    const quote = said ? ` It says: "${said.slice(0, 300)}"` : "";
    return `a server's report of a problem (an OperationOutcome), not a document. Download the document again.${quote}`;
  }
  if (type === "DocumentReference") {
    return "a DocumentReference, which describes a document but is not one. Open the document that it points to.";
  }
  if (!/^[A-Z][A-Za-z]+$/.test(type ?? "")) return `not a FHIR document: "${type}" is no kind of resource. ${ASK}`;
  return `a single ${type} resource, not a document. ${ASK}`;
}

function describeBundle(bundle: JsonObject): string | undefined {
  const resources = objectsIn(bundle.entry).flatMap((entry) => objectsIn(entry.resource));
  const count = (type: string): number => resources.filter(({ resourceType }) => resourceType === type).length;
  const kind = OTHER_BUNDLES.get(asString(bundle.type) ?? "");
  if (kind) {
    const holdsDocuments = count("Bundle") + count("Composition") > 0;
    const advice = holdsDocuments ? "Download the one document that you want from it, and open that." : ASK;
    return `${kind}, not a document. ${advice}`;
  }
  if (count("Composition") === 0) {
    return `a Bundle without a Composition, so it has no title, author or sections. ${ASK}`;
  }
  // A wrong or missing type is for the checks to report, so long as it is clear which document is meant.
  if (bundle.type === "document" || count("Composition") === 1) return undefined;
  return `a collection of several Compositions, not one document. ${ASK}`;
}

/** Throws a `ReadError` unless the file is a Composition, or a Bundle that holds one as a document. */
export function requireDocument({ resource }: { readonly resource: JsonObject }): void {
  if (resource.resourceType === "Composition") return;
  const description = resource.resourceType === "Bundle" ? describeBundle(resource) : describeResource(resource);
  if (description) throw new ReadError(`The file is ${description}`);
}
