/** Cuts HL7's value sets into the lists that are searched. Each list holds codes of one system. */
import type { Concept } from "../../src/core/model/definitions";
import { packageFolder, terminologyFolder } from "../model/packages";
import { Terminology } from "../model/value-sets";

const CVX = "http://hl7.org/fhir/sid/cvx";
/** Reserved, "no vaccine administered" and "unknown". */
const NO_VACCINE = ["99", "998", "999"];

/** The Global Patient Set has no hierarchy, but each name ends in its kind: "Asthma (disorder)". */
const SEMANTIC_TAG = / \(([^()]+)\)$/;

function expand(terminology: Terminology, url: string): Concept[] {
  const concepts = terminology.expand(url);
  if (!concepts?.length) throw new Error(`HL7's packages no longer list ${url}.`);
  return concepts;
}

export async function builtInLists(): Promise<Record<string, Concept[]>> {
  const shared = new Terminology([await terminologyFolder()]);
  const r4 = new Terminology([packageFolder("hl7.fhir.r4.examples")]);
  const r5 = new Terminology([packageFolder("hl7.fhir.r5.expansions")]);
  const patientSet = expand(shared, "http://terminology.hl7.org/ValueSet/snomed-intl-gps");
  const tagged = (...tags: string[]): Concept[] =>
    patientSet
      .filter(({ display }) => tags.includes(SEMANTIC_TAG.exec(display)?.[1] ?? ""))
      .map((concept) => ({ ...concept, display: concept.display.replace(SEMANTIC_TAG, "") }));
  const products = tagged("product", "medicinal product");
  const isVaccine = ({ display }: Concept): boolean => /vaccine/i.test(display);
  const isAllergy = ({ display }: Concept): boolean =>
    /^(Allergy to|Intolerance to|No known.* allerg)|(allergy|intolerance)$/.test(display);

  return {
    disorders: tagged("disorder"),
    findings: tagged("finding"),
    situations: tagged("situation", "event"),
    procedures: tagged("procedure", "regime/therapy"),
    substances: tagged("substance"),
    products: products.filter((product) => !isVaccine(product)),
    allergies: tagged("finding", "disorder", "situation").filter(isAllergy),
    vaccineProducts: products.filter(isVaccine),
    observables: tagged("observable entity", "assessment scale"),
    qualifiers: tagged("qualifier value"),
    organisms: tagged("organism"),
    bodySites: tagged("body structure"),
    specimens: tagged("specimen"),
    devices: tagged("physical object"),
    vaccines: expand(r5, "http://hl7.org/fhir/ValueSet/vaccine-code").filter(
      ({ system, code, display }) => system === CVX && !NO_VACCINE.includes(code) && !/retired code/i.test(display),
    ),
    documents: expand(r4, "http://hl7.org/fhir/ValueSet/c80-doc-typecodes").filter(
      ({ code, display }) => display !== code && !/^deprecated/i.test(display),
    ),
    sections: expand(r5, "http://hl7.org/fhir/ValueSet/doc-section-codes"),
    units: expand(shared, "http://terminology.hl7.org/ValueSet/ucum-common"),
  };
}
