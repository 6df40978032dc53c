/** The hospital is the Composition's custodian and the Encounter's provider. Its address and phone head the letter. */
import type { ClinicalDocument, Edit } from "../../document/clinical-document";
import { inTurn } from "../../document/entry-edits";
import { type JsonPath, valueAt, withKeys } from "../../json/json-path";
import {
  asList,
  asObject,
  isObject,
  isSameValue,
  type JsonObject,
  type JsonValue,
  objectsIn,
  Unsettled,
} from "../../json/json-value";
import type { Model } from "../../model/model";
import { addressText } from "../../text/person-text";
import { primitiveText } from "../../text/primitive-text";
import { type Box, worded, wordedIn } from "./box";
import { encounterSite } from "./encounter";
import { namedBy, pickedIn } from "./party-boxes";
import { belongsToBox, compositionSite, follow, holdsOnly, relink, type Site, setAt, withPruned } from "./records";

const LETTERHEAD = ["name", "address", "telecom", "contact"];

interface Mention {
  readonly from: Site;
  readonly key: string;
}

const referenceAt = ({ from, key }: Mention): JsonObject | undefined => asObject(from.resource[key]);

/** The places that name the hospital, or could. A provider that is not the custodian is another organization. */
function mentionsIn(document: ClinicalDocument): [Mention, ...Mention[]] {
  const custodian = { from: compositionSite(document), key: "custodian" };
  const encounter = encounterSite(document);
  if (!encounter) return [custodian];
  const provider = { from: encounter, key: "serviceProvider" };
  if (!referenceAt(custodian)) return [provider, custodian];
  const [kept, provided] = [custodian, provider].map(
    (mention) => follow(document, mention.from, referenceAt(mention))?.resource ?? referenceAt(mention),
  );
  return !provided || kept === provided || isSameValue(kept, provided) ? [custodian, provider] : [custodian];
}

export function hospitalSite(document: ClinicalDocument): Site | undefined {
  const [first] = mentionsIn(document);
  return follow(document, first.from, referenceAt(first));
}

export const hasOtherProvider = (document: ClinicalDocument): boolean =>
  encounterSite(document) !== undefined && mentionsIn(document).length === 1;

const usesIn = (document: ClinicalDocument): number => mentionsIn(document).filter(referenceAt).length;

function pointAt(wanted: Parameters<typeof relink>[1]): Edit {
  return (document) => {
    const mentions = mentionsIn(document);
    const [first] = mentions;
    const link = ([reference]: readonly JsonObject[]): Edit =>
      inTurn(...mentions.map(({ from, key }) => setAt(from, [key], reference)));
    const old = objectsIn(referenceAt(first));
    return relink({ from: first.from, old, typedElements: LETTERHEAD, uses: usesIn(document), link }, wanted)(document);
  };
}

const withoutHospital: Edit = pointAt({ references: [] });

/** Its own record keeps its other lines, and goes with the last of them. Any other makes way for a new one. */
function withLine(path: JsonPath, value: JsonValue | undefined): Edit {
  return (document) => {
    const site = hospitalSite(document);
    const isOwn = site !== undefined && belongsToBox(document, site, LETTERHEAD, usesIn(document));
    const { resourceType: _type, id: _id, text: _text, ...lines } = isOwn ? site.resource : {};
    const content = withPruned(lines, path, value);
    const isEmpty = Object.keys(content).length === 0;
    return (isEmpty ? withoutHospital : pointAt({ described: [{ type: "Organization", content }] }))(document);
  };
}

export const HOSPITAL: Box = {
  read(document) {
    const [first] = mentionsIn(document);
    const site = hospitalSite(document);
    const isUnnamed = site && holdsOnly(site, LETTERHEAD) && !primitiveText(site.resource.name);
    return isUnnamed ? undefined : namedBy(document, first.from, referenceAt(first), LETTERHEAD);
  },
  write: (value) => (document) => {
    const typed = wordedIn(value);
    const references = pickedIn(document, mentionsIn(document)[0].from, typed);
    return (references ? pointAt({ references }) : withLine(["name"], typed.text || undefined))(document);
  },
};

/** In R5 an organization's own address and numbers are those of a contact that names nobody. */
function ownContactPath(model: Model, { contact }: JsonObject): JsonPath {
  if (model.element("Organization", "address")) return [];
  const index = asList(contact).findIndex((item) => isObject(item) && !item.name && !item.purpose);
  return ["contact", index < 0 ? asList(contact).length : index];
}

export function withAddress(model: Model, type: string, content: JsonObject, text: string): JsonObject {
  if (!text) return content;
  return withKeys(
    content,
    model.element(type, "address") ? { address: [{ text }] } : { contact: [{ address: { text } }] },
  );
}

interface ContactLine {
  readonly key: "address" | "telecom";
  readonly fits: (item: JsonObject) => boolean;
  readonly textOf: (item: JsonValue | undefined) => string;
  readonly itemOf: (text: string) => JsonObject;
}

function contactBox({ key, fits, textOf, itemOf }: ContactLine): Box {
  const isCurrent = (item: JsonValue): boolean => isObject(item) && item.use !== "old" && fits(item);
  function placeIn(model: Model, organization: JsonObject): { path: JsonPath; hasFellows: boolean } {
    const path = [...ownContactPath(model, organization), key];
    if (key === "address" && path.length > 1) return { path, hasFellows: false };
    const items = asList(valueAt(organization, path));
    const found = items.findIndex((item) => item instanceof Unsettled || isCurrent(item));
    const index = found < 0 ? items.length : found;
    return { path: [...path, index], hasFellows: items.slice(index + 1).some(isCurrent) };
  }
  return {
    read(document) {
      const organization = hospitalSite(document)?.resource;
      const stored = organization && valueAt(organization, placeIn(document.model, organization).path);
      return worded(textOf(stored), stored);
    },
    write: (value) => (document) => {
      const { text, stored } = wordedIn(value);
      const site = hospitalSite(document);
      const { path, hasFellows } = placeIn(document.model, site?.resource ?? {});
      const use = asObject(valueAt(site?.resource, path))?.use;
      const blank = hasFellows ? new Unsettled() : undefined;
      const item = text ? (stored ?? withKeys(itemOf(text), { use })) : blank;
      // It is the same hospital at another address, so a record that others use is changed too.
      if (site && !belongsToBox(document, site, LETTERHEAD, usesIn(document))) return setAt(site, path, item)(document);
      if (site || !item) return (site ? withLine(path, item) : inTurn())(document);
      // A hospital that is only mentioned gets a record, under the same name and number.
      const { display, identifier } = referenceAt(mentionsIn(document)[0]) ?? {};
      const content = withPruned({ name: display, identifier: identifier && [identifier] }, path, item);
      return pointAt({ described: [{ type: "Organization", content }] })(document);
    },
  };
}

export const ADDRESS: Box = contactBox({
  key: "address",
  fits: () => true,
  textOf: addressText,
  itemOf: (text) => ({ text }),
});

export const PHONE: Box = contactBox({
  key: "telecom",
  fits: ({ system }) => system === "phone",
  textOf: (item) => primitiveText(asObject(item)?.value),
  itemOf: (value) => ({ system: "phone", value }),
});
