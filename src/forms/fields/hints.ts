/**
 * Presentation hints on top of the model: which elements a form shows before they are filled, and in what order.
 * A name that a version lacks is skipped. Those after the bar are offered as "+ Note" buttons.
 * A clinical kind brings its own hints.
 */

import { asObject } from "../../core/json/json-value";
import { LAYOUT_WITH_COMPONENTS } from "../../core/kinds/observation/kind";
import { KINDS } from "../../core/kinds/registry";
import type { ElementDefinition, ElementType } from "../../core/model/definitions";
import type { Model } from "../../core/model/model";
import type { Tense } from "../../core/reading/boxes/likely-dates";
import type { Field, Owner } from "./field";

const LAYOUTS: ReadonlyMap<string, string> = new Map([
  ...KINDS.flatMap(({ layouts = {} }) => Object.entries(layouts)),
  ...Object.entries({
    Address: "line city state postalCode country",
    Coding: "display code system",
    Composition: "title type status date subject encounter confidentiality author custodian | attester event",
    "Composition.attester": "party mode time",
    "Composition.event": "code period detail",
    "Composition.section": "code author focus mode orderedBy emptyReason",
    Encounter: "type class status period actualPeriod serviceProvider",
    HumanName: "prefix given family",
    Organization: "name | identifier telecom contact address",
    Patient: "name birthDate gender identifier address | telecom",
    Practitioner: "name | identifier telecom qualification",
    PractitionerRole: "practitioner organization code",
    RelatedPerson: "name relationship | telecom",
    "Timing.repeat": "frequency period periodUnit bounds",
  }),
]);

const ANY_RESOURCE = "code title name type status description date | note";

/** Bookkeeping that is kept but not shown until it is asked for. */
export function isBookkeeping({ typeName }: Owner, { name }: ElementDefinition): boolean {
  return name === "id" || name === "meta" || (typeName === "Composition" && name === "identifier");
}

export interface Layout {
  readonly common: readonly string[];
  readonly offered: readonly string[];
}

const MOST_UNHINTED = 3;

export function layoutOf(model: Model, { typeName, read }: Owner): Layout {
  const hasComponents = typeName === "Observation" && asObject(read())?.component !== undefined;
  const hinted = hasComponents ? LAYOUT_WITH_COMPONENTS : LAYOUTS.get(typeName);
  const layout = hinted ?? (model.type(typeName)?.kind === "resource" ? ANY_RESOURCE : undefined);
  if (layout !== undefined) {
    const [common = [], offered = []] = layout.split(" | ").map((names) => names.split(" "));
    return { common, offered };
  }
  const own = model.elements(typeName).filter(({ name, types }) => name !== "id" && types[0]?.code !== "Extension");
  const firstNames = (areGroups: boolean): string[] =>
    own
      .filter(({ types }) => types.some(({ code }) => code.includes(".")) === areGroups)
      .slice(0, MOST_UNHINTED)
      .map(({ name }) => name);
  return { common: firstNames(false), offered: firstNames(true) };
}

/** The type that a choice element starts with. */
export function startingType({ types }: ElementDefinition): ElementType | undefined {
  const isOpenChoice = types.some(({ code }) => code === "base64Binary") && types.some(({ code }) => code === "oid");
  return types.find(({ code }) => code === (isOpenChoice ? "string" : "Quantity")) ?? types[0];
}

const NAME_OF_A_PLACE = /\b(hospital|infirmary|clinic|practice|centre|center|pharmacy|laboratory|hospice)$/i;

/** The records that are offered first for creating in place, where a reference allows them. */
export function likelyTargets({ element, owner, elementPath }: Field, typedName: string): readonly string[] {
  const name =
    elementPath === "CodeableReference.reference" ? String(owner.elementPath.split(".").at(-1)) : element.name;
  if (["subject", "patient", "focus"].includes(name)) return ["Patient", "RelatedPerson", "Device"];
  const first = [
    ...(NAME_OF_A_PLACE.test(typedName) ? ["Organization"] : []),
    ...(["informationSource", "source"].includes(name) ? ["RelatedPerson"] : []),
    ...(/^(reason|condition|indication|addresses)/.test(name) ? ["Condition"] : []),
  ];
  return [...first, "Practitioner", "Organization", "Observation", "Condition", "Procedure", "Encounter"];
}

/** By the keys that lead to a date, or by its element. The first that fits wins. */
const TENSES: readonly (readonly [Tense, RegExp])[] = [
  ["birth", /\b(birthDate|born)/],
  ["future", /\b(expiration|planned|validityPeriod\.end|scheduled)|\bdueDate|\bAppointment\.(start|end)/],
  ["past", /\b(deceased|onset|abatement|recorded|asserted|dateAsserted|authored|issued|lastOccurrence|collected)/],
  ["past", /\b(manufactureDate|attester|Annotation\.time|(Observation|DiagnosticReport)\.effective)/],
];

export function tenseOf({ path, elementPath, owner }: Field): Tense {
  const names = [path.join("."), elementPath, owner.elementPath].join(" ");
  return TENSES.find(([, pattern]) => pattern.test(names))?.[0] ?? "either";
}

const SIZES: ReadonlyMap<string, Field["size"]> = new Map([
  ...KINDS.flatMap(({ fieldSizes = {} }) => Object.entries(fieldSizes)),
  ...Object.entries({
    "Address.country": "small",
    "Address.line": "full",
    "Address.postalCode": "small",
    "Address.state": "small",
    "Composition.title": "wide",
    "Composition.type": "wide",
    "Dosage.patientInstruction": "full",
    "Dosage.text": "full",
    "HumanName.prefix": "small",
    boolean: "small",
    code: "small",
    dateTime: "wide",
    decimal: "small",
    instant: "wide",
    integer: "small",
    markdown: "full",
    positiveInt: "small",
    Reference: "wide",
    time: "small",
    unsignedInt: "small",
    uri: "wide",
    url: "wide",
  } as const),
]);

export function sizeOf(field: Field): NonNullable<Field["size"]> {
  return field.size ?? SIZES.get(field.elementPath) ?? SIZES.get(field.typeName) ?? "medium";
}
