/** To and Copy to: one box for each addressee, of which `narrative/recipients.ts` tells how they are stored. */
import type { ClinicalDocument, Edit } from "../../document/clinical-document";
import { addEntry, inTurn } from "../../document/entry-edits";
import { referenceTo } from "../../document/links";
import { newEntry } from "../../document/new-entry";
import { valueAt } from "../../json/json-path";
import { asList, asObject, type JsonObject, type JsonValue, objectsIn } from "../../json/json-value";
import { inElement } from "../../model/element-values";
import type { Model } from "../../model/model";
import { hl7CodeSystem } from "../../model/versions";
import { type Addressee, addresseesOf, envelopeLines, RECIPIENT_CODES } from "../../narrative/recipients";
import { joined } from "../../words/joining";
import { type Worded, wordedIn } from "./box";
import { isClinician, readEnvelope } from "./envelope";
import { withAddress } from "./hospital-boxes";
import { holdsMore } from "./party-boxes";
import {
  compositionSite,
  type Described,
  follow,
  isMadeHere,
  linkSite,
  release,
  relink,
  type Site,
  setAt,
} from "./records";

export type RecipientRole = keyof typeof RECIPIENT_CODES;

const TYPED_ELEMENTS = ["name", "address", "contact"];

function addresseesIn(document: ClinicalDocument, role: RecipientRole): Addressee[] {
  const composition = compositionSite(document);
  const all = addresseesOf(linkSite(document, composition), composition.resource);
  return all.filter(({ isCopy }) => isCopy === (role === "copy"));
}

/** The resource that refers to an addressee's parties. */
function holderOf(document: ClinicalDocument, { isRequest, referencePath }: Addressee): Site {
  const composition = compositionSite(document);
  return (isRequest && follow(document, composition, valueAt(composition.resource, referencePath))) || composition;
}

export function readRecipients(document: ClinicalDocument, role: RecipientRole): Worded[] {
  return addresseesIn(document, role).map((addressee) => ({
    text: addressee.lines.join(", "),
    lines: addressee.lines,
    stored: addressee.parties,
    saysMore: holdsMore(document, holderOf(document, addressee), addressee.parties, TYPED_ELEMENTS),
  }));
}

/** An extension has room for one party, so there the organization is a line of the clinician's address. */
function describe(model: Model, text: string, isOneParty: boolean): Described[] {
  const { person, organization, address } = readEnvelope(text);
  const record = (type: string, name: JsonValue, at: string): Described => ({
    type,
    content: withAddress(model, type, { name }, at),
  });
  const clinician = (at: string): Described => record("Practitioner", [{ text: person }], at);
  if (!organization || (isOneParty && person)) {
    return [isClinician(person) ? clinician(joined(", ", [organization, address])) : { display: text }];
  }
  const people = person ? [isClinician(person) ? clinician("") : { display: person }] : [];
  return [...people, record("Organization", organization, address)];
}

function wantedBy(
  document: ClinicalDocument,
  from: Site,
  value: Worded,
  isOneParty: boolean,
): Parameters<typeof relink>[1] {
  const references = objectsIn(value.stored);
  const isPicked = envelopeLines(references, linkSite(document, from)).join(", ") === value.text;
  const fits = isPicked && !(isOneParty && references.length > 1);
  return fits ? { references } : { described: describe(document.model, value.text, isOneParty) };
}

function addRequest(role: RecipientRole, recipient: readonly JsonObject[]): Edit {
  return (document) => {
    const { model } = document;
    const coding = { system: hl7CodeSystem(model.version, "v3-ParticipationType"), code: RECIPIENT_CODES[role] };
    const request = newEntry(document, "CommunicationRequest", {
      status: "active",
      ...inElement(model, "CommunicationRequest", "intent", "order"),
      category: [{ coding: [coding], text: role === "to" ? "Addressee" : "Copy" }],
      recipient,
    });
    const isWrapped = model.element("Composition.event", "detail")?.types[0]?.code === "CodeableReference";
    const event = { detail: [isWrapped ? { reference: referenceTo(request) } : referenceTo(request)] };
    const composition = compositionSite(document);
    const place = ["event", asList(composition.resource.event).length];
    return inTurn(addEntry(request), setAt(composition, place, event))(document);
  };
}

function relinkAddressee(document: ClinicalDocument, addressee: Addressee, references: readonly JsonObject[]): Edit {
  const { isRequest, path, referencePath } = addressee;
  const holder = holderOf(document, addressee);
  if (references.length > 0) {
    return isRequest ? setAt(holder, ["recipient"], references) : setAt(holder, referencePath, asObject(references[0]));
  }
  const removal = setAt(compositionSite(document), path, undefined);
  return isRequest ? inTurn(removal, release(holder, isMadeHere(holder))) : removal;
}

/** An index past the last adds a recipient at the end. A value without words removes one. */
export function writeRecipient(role: RecipientRole, index: number, typed: JsonValue | undefined): Edit {
  return (document) => {
    const value = wordedIn(typed);
    const addressee = addresseesIn(document, role)[index];
    if (!addressee && !value.text) return document;
    const from = addressee ? holderOf(document, addressee) : compositionSite(document);
    const link = (references: readonly JsonObject[]): Edit =>
      addressee ? relinkAddressee(document, addressee, references) : addRequest(role, references);
    const wanted = value.text ? wantedBy(document, from, value, addressee?.isRequest === false) : { references: [] };
    return relink({ from, old: addressee?.parties ?? [], typedElements: TYPED_ELEMENTS, link }, wanted)(document);
  };
}
