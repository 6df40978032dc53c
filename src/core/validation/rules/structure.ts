/** Walks a resource beside the model: which fields exist, how often and in what shape. Other rules hang on the walk. */
import type { JsonPath } from "../../json/json-path";
import { asList, asString, isArray, isObject, type JsonObject, type JsonValue, ownValue } from "../../json/json-value";
import type { Property } from "../../model/model";
import { CHECKING_RULES } from "../../model/versions";
import { elementLabel, typeLabel } from "../../words/labels";
import { contradictionsIn } from "../contradictions/contradictions";
import { type Engine, elementOf, type Site } from "../engine/engine";
import { error, type Fault, quoted } from "../engine/finding";
import { addAt, addReport, emptyReport, type Report } from "../engine/report";
import { bindingFaults } from "./codes";
import { invariantFaults } from "./invariants";
import { primitiveFault } from "./primitives";
import { typeFaults } from "./type-rules";

/** Besides resources, the parts that keep their identity while a document is edited, and so keep their reports. */
const REMEMBERED_TYPES = new Set(["Composition.section", "Bundle.entry"]);

/** Their fields have no meaning to a clinician, so messages use the label of the field that holds them. */
const WRAPPER_ELEMENT = /^(CodeableConcept\.coding|CodeableReference\.(concept|reference)|Narrative\.div)$/;

const note = (site: Site, ...faults: Fault[]): void => addAt(site.report.faults, site.location, faults);
const emptyFault = ({ label }: Site): Fault => error("empty-value", `${label} is present but empty.`);

function remembered(value: JsonObject, site: Omit<Site, "report" | "location">): Report {
  let report = site.engine.reports.get(value);
  if (!report) {
    report = emptyReport();
    const { engine, resource, typeName, label, parent } = site;
    checkObject(value, { engine, report, resource, location: [], typeName, label, parent });
    site.engine.reports.set(value, report);
  }
  return report;
}

export function resourceReport(resource: JsonObject, engine: Engine): Report {
  const typeName = asString(resource.resourceType) ?? "";
  const type = engine.model.type(typeName);
  if (type?.kind === "resource" && !type.abstract) {
    return remembered(resource, { engine, typeName, label: typeLabel(typeName), resource });
  }
  const message = typeName
    ? `FHIR ${engine.model.version} has no kind of record called ${quoted(typeName)}.`
    : "This record does not say what kind of record it is.";
  return { ...emptyReport(), faults: [error("resource-type", message)] };
}

function checkFields(object: JsonObject, site: Site): void {
  const { model } = site.engine;
  const present = new Map<string, Property>();
  for (const [key, value] of Object.entries(object)) {
    if (value === undefined || (key === "resourceType" && !site.parent)) continue;
    if (key === "fhir_comments" && CHECKING_RULES[model.version].allowsJsonComments) continue;
    const property = model.property(site.typeName, key.startsWith("_") ? key.slice(1) : key);
    const earlier = property && present.get(property.element.name);
    if (
      !property ||
      (key !== property.key && (!model.isPrimitive(property.type.code) || property.element.xmlAttribute))
    ) {
      note(
        site,
        error("unknown-element", `${site.label} has no field ${quoted(key)} in FHIR ${model.version}.`, [key]),
      );
    } else if (!earlier) {
      present.set(property.element.name, property);
      checkProperty(object, property, site);
    } else if (earlier !== property) {
      const label = elementLabel(site.typeName, property.element.name);
      note(site, error("cardinality", `${label} is given in two forms, and can have only one.`, [key]));
    }
  }
  for (const { name, required } of model.elements(site.typeName)) {
    if (required && !present.has(name))
      note(site, error("required", `${elementLabel(site.typeName, name)} is required.`, [name]));
  }
  // A profile lists each element twice, under one id.
  if (typeof object.id === "string" && site.parent && site.typeName !== "ElementDefinition") {
    site.report.anchors.push({ location: [...site.location, "id"], id: object.id, isInNarrative: false });
  }
}

function checkObject(object: JsonObject, site: Site): void {
  const { faults } = site.report;
  const before = faults.length;
  checkFields(object, site);
  const isSound = !faults.slice(before).some(({ severity }) => severity === "error");
  const own = typeFaults(object, site, isSound);
  const broken = [...own, ...invariantFaults(object, site, isSound && own.length === 0)];
  note(site, ...broken, ...contradictionsIn(object, site, broken));
}

const labels = new WeakMap<Property, string>();

/** Empty for a wrapper. */
function ownLabel(typeName: string, property: Property): string {
  let label = labels.get(property);
  if (label === undefined) {
    const { name } = property.element;
    label = WRAPPER_ELEMENT.test(`${typeName}.${name}`) ? "" : elementLabel(typeName, name);
    labels.set(property, label);
  }
  return label;
}

function checkProperty(owner: JsonObject, property: Property, ownerSite: Site): void {
  const { key, element, type } = property;
  const label = ownLabel(ownerSite.typeName, property) || ownerSite.label;
  // Some versions declare a resource's id a string, and others an element's id an id.
  const idType = ownerSite.parent ? "string" : "id";
  const typeName = key === "id" ? idType : type.code;
  // Spreading the owner's site here would take a sixth of a large check's time.
  const { engine, report, resource } = ownerSite;
  const parent = { site: ownerSite, value: owner, property };
  const siteAt = (steps: JsonPath): Site => ({
    engine,
    report,
    resource,
    location: ownerSite.location.concat(steps),
    typeName,
    label,
    parent,
  });
  const isPrimitive = engine.model.isPrimitive(typeName);
  const value = ownValue(owner, key);
  const twin = isPrimitive ? ownValue(owner, `_${key}`) : undefined;
  const given = [value, twin].filter((part) => part !== undefined);
  const site = siteAt([value === undefined ? `_${key}` : key]);
  if (given.some((part) => part === null || (isArray(part) && part.length === 0))) {
    note(site, emptyFault(site));
  } else if (given.some((part) => isArray(part) !== Boolean(element.repeats))) {
    const problem = element.repeats
      ? "must be stored as a list, even of one"
      : "can be given only once, and not as a list";
    note(site, error("cardinality", `${label} ${problem}.`));
  }
  const [values, twins] = [asList(value), asList(twin)];
  for (let index = 0; index < Math.max(values.length, twins.length); index++) {
    const position = given.some(isArray) ? [index] : [];
    const [item = null, itemTwin = null] = [values[index], twins[index]];
    const itemSite = siteAt([key, ...position]);
    if (itemTwin !== null) checkTwin(itemTwin, item !== null, siteAt([`_${key}`, ...position]));
    if (item === null && itemTwin === null) note(itemSite, emptyFault(itemSite));
    else if (isPrimitive) checkPrimitive(item ?? undefined, itemSite, property);
    else checkComplex(item, itemSite, property);
  }
}

/** The `_name` that holds a primitive's id and extensions. */
function checkTwin(twin: JsonValue, hasValue: boolean, site: Site): void {
  if (!isObject(twin)) note(site, error("value-type", `The extensions of ${site.label} are malformed.`));
  else if (hasContent(twin) || (hasValue && twin.id !== undefined)) checkFields(twin, site);
  else note(site, emptyFault(site));
}

const hasContent = (object: JsonObject): boolean =>
  Object.entries(object).some(([key, value]) => key !== "id" && value !== undefined);

function checkPrimitive(value: JsonValue | undefined, site: Site, { element: { binding } }: Property): void {
  const { engine, typeName, label, location } = site;
  const fault = value === undefined ? undefined : primitiveFault(value, typeName, label, engine.model);
  if (fault) note(site, fault);
  if (fault?.severity === "error") return;
  if (binding) note(site, ...bindingFaults(value, typeName, binding, label, engine));
  if (value === undefined) return;
  note(site, ...invariantFaults(value, site, true));
  if (typeof value !== "string") return;

  const element = elementOf(site);
  if (engine.model.isKindOf(typeName, "uri") && !/\.(system|fullUrl)$|^Extension\.url$/.test(element)) {
    site.report.links.push({
      location,
      address: value,
      kind: typeName === "canonical" ? typeName : "url",
      element,
      label,
    });
  }
}

function checkComplex(value: JsonValue, site: Site, { element: { name, binding } }: Property): void {
  const { engine, report, location, typeName, label } = site;
  if (!isObject(value)) {
    note(site, error("value-type", `${label} must be stored as a group of fields, not as a plain value.`));
  } else if (!hasContent(value)) {
    note(site, emptyFault(site));
  } else if (engine.model.type(typeName)?.kind === "resource") {
    const isContained = name === "contained";
    report.resources.push({ location, resource: value, isContained, report: resourceReport(value, engine) });
  } else if (REMEMBERED_TYPES.has(typeName)) {
    addReport(report, location, remembered(value, { ...site, resource: undefined }));
  } else {
    const before = report.faults.length;
    checkObject(value, site);
    if (binding && !report.faults.slice(before).some(({ severity }) => severity === "error")) {
      note(site, ...bindingFaults(value, typeName, binding, label, engine));
    }
  }
}
