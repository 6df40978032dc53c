/** The boxes that name one record in a list of the Encounter: the ward and the consultant. */
import type { ClinicalDocument, Edit } from "../../document/clinical-document";
import { withKeys } from "../../json/json-path";
import {
  asList,
  asObject,
  isObject,
  type JsonObject,
  type JsonValue,
  objectsIn,
  Unsettled,
} from "../../json/json-value";
import type { Model } from "../../model/model";
import { hl7CodeSystem } from "../../model/versions";
import { codesOf } from "../../text/concept-text";
import { referenceText } from "../../text/resource-name";
import { type Box, type Worded, worded, wordedIn } from "./box";
import { encounterSite, inEncounter, keyIn } from "./encounter";
import { type Described, follow, holdsOnly, linkSite, relink, type Site, setAt } from "./records";

/** Whether references lead to more than typing in their box could have given. */
export function holdsMore(
  document: ClinicalDocument,
  from: Site,
  references: readonly JsonObject[],
  typedElements: readonly string[],
): boolean {
  return references.some((reference) => {
    const site = follow(document, from, reference);
    return site ? !holdsOnly(site, typedElements) : Object.keys(reference).some((key) => key !== "display");
  });
}

export function namedBy(
  document: ClinicalDocument,
  from: Site,
  reference: JsonValue | undefined,
  typedElements: readonly string[],
): Worded | undefined {
  const text = referenceText(reference, linkSite(document, from));
  return worded(text, reference, holdsMore(document, from, objectsIn(reference), typedElements));
}

/** A picked record is used for as long as it still goes by the words in the box. */
export function pickedIn(document: ClinicalDocument, from: Site, { text, stored }: Worded): JsonObject[] | undefined {
  return isObject(stored) && referenceText(stored, linkSite(document, from)) === text ? [stored] : undefined;
}

interface ListPlace {
  readonly list: string;
  readonly key: (model: Model) => string;
  /** The items that the box could show, the likeliest first. */
  readonly candidates: (items: readonly JsonObject[]) => JsonObject[];
  readonly newItem: (model: Model) => JsonObject;
  readonly describe: (name: string) => Described;
}

function shownIndex({ list, candidates }: ListPlace, encounter: JsonObject): number {
  const items = asList(encounter[list]);
  const blank = items.findIndex((item) => item instanceof Unsettled);
  const [likeliest] = candidates(objectsIn(items));
  return blank >= 0 ? blank : likeliest ? items.indexOf(likeliest) : items.length;
}

const NAME = ["name"];

function listBox(place: ListPlace): Box {
  const { list, key, candidates, newItem, describe } = place;
  const itemIn = ({ resource }: Site): JsonObject | undefined =>
    asObject(asList(resource[list])[shownIndex(place, resource)]);

  const put =
    (site: Site, value: Worded): Edit =>
    (document) => {
      const item = itemIn(site);
      const link = ([reference]: readonly JsonObject[]): Edit => {
        // A blank keeps the place, or the next ward or doctor would slide into the box as it is emptied.
        const hasFellows = candidates(objectsIn(site.resource[list])).some((other) => other !== item);
        const filled = reference && withKeys(item ?? newItem(document.model), { [key(document.model)]: reference });
        return setAt(
          site,
          [list, shownIndex(place, site.resource)],
          filled ?? (hasFellows ? new Unsettled() : undefined),
        );
      };
      const references = value.text ? pickedIn(document, site, value) : [];
      const relinking = { from: site, old: objectsIn(item?.[key(document.model)]), typedElements: NAME, link };
      return relink(relinking, references ? { references } : { described: [describe(value.text)] })(document);
    };

  return {
    read(document) {
      const site = encounterSite(document);
      return site && namedBy(document, site, itemIn(site)?.[key(document.model)], NAME);
    },
    write: (value, kind) => inEncounter(kind, !wordedIn(value).text, (site) => put(site, wordedIn(value))),
  };
}

const WARD_PLACE: ListPlace = {
  list: "location",
  key: () => "location",
  // Where the patient is, or else was last.
  candidates(items) {
    const rank = ({ status }: JsonObject): number =>
      status === "active" ? 0 : status === "planned" || status === "reserved" ? 2 : 1;
    return items.toReversed().sort((left, right) => rank(left) - rank(right));
  },
  newItem: () => ({}),
  describe: (name) => ({ type: "Location", content: { name } }),
};

const ATTENDER = "ATND";

const CONSULTANT_PLACE: ListPlace = {
  list: "participant",
  key: (model) => keyIn(model, "Encounter.participant", "individual", "actor"),
  candidates: (items) => items.filter(({ type }) => codesOf(type).includes(ATTENDER)),
  newItem: ({ version }) => ({
    type: [
      { coding: [{ system: hl7CodeSystem(version, "v3-ParticipationType"), code: ATTENDER }], text: "Consultant" },
    ],
  }),
  describe: (text) => ({ type: "Practitioner", content: { name: [{ text }] } }),
};

export const WARD: Box = listBox(WARD_PLACE);
export const CONSULTANT: Box = listBox(CONSULTANT_PLACE);

/** The references to the places and people of the Encounter that neither box shows. */
export function partiesBesides(model: Model, encounter: JsonObject): JsonObject[] {
  return [WARD_PLACE, CONSULTANT_PLACE].flatMap((place) =>
    asList(encounter[place.list])
      .filter((_, index) => index !== shownIndex(place, encounter))
      .flatMap((item) => objectsIn(asObject(item)?.[place.key(model)])),
  );
}
