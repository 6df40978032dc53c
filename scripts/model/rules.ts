/** Compiles what only the checks need: invariants, the codes of required bindings, and extensions' shapes. */
import languages from "language-subtag-registry/data/json/language.json" with { type: "json" };
import type { Concept, ExtensionShape, Rules } from "../../src/core/model/definitions";
import {
  compileExtensionRule,
  compileInvariants,
  compileStructures,
  definesType,
  type StructureDefinition,
} from "../../src/core/model/structure-definition";
import type { Terminology } from "./value-sets";

type CodeLists = readonly (readonly [system: string, codes: readonly string[]])[];

/** HL7's own, and the signature types that it publishes for ASTM. */
const HL7_CODE_SYSTEM =
  /^urn:iso-astm:|^http:\/\/(terminology\.hl7\.org\/CodeSystem|hl7\.org\/fhir)\/(?!sid\/|uv\/|us\/)/;

function merged(lists: CodeLists): Record<string, string[]> {
  const bySystem: Record<string, string[]> = {};
  for (const [system, codes] of lists) bySystem[system] = [...new Set([...(bySystem[system] ?? []), ...codes])];
  return bySystem;
}

function valueSetsIn({ valueSet, parts = {} }: ExtensionShape): string[] {
  return [...(valueSet ? [valueSet] : []), ...Object.values(parts).flatMap(valueSetsIn)];
}

export function compileRules(
  definitions: readonly StructureDefinition[],
  terminology: Terminology,
  laterCodes: CodeLists,
  mayShip: (concept: Concept) => boolean,
): Rules {
  const types = definitions.filter(definesType);
  const profilesOf = (name: string): StructureDefinition[] =>
    definitions.filter(({ type, derivation }) => type === name && derivation === "constraint");
  const extensions = Object.fromEntries(
    profilesOf("Extension").map((definition) => [definition.url, compileExtensionRule(definition)]),
  );
  const required = types
    .flatMap((definition) => Object.values(compileStructures(definition)))
    .flatMap(({ elements }) => elements)
    .flatMap(({ binding }) => (binding?.strength === "required" ? [binding.valueSet] : []));
  const valueSets = [...new Set([...required, ...Object.values(extensions).flatMap(valueSetsIn)])].flatMap((url) => {
    const concepts = (terminology.isFinite(url) && terminology.expand(url)) || [];
    const isWhole = concepts.length > 0 && concepts.every(mayShip);
    return isWhole ? [[url, merged(concepts.map(({ system, code }) => [system, [code]]))] as const] : [];
  });
  return {
    invariants: Object.assign({}, ...[...types, ...profilesOf("Quantity")].map(compileInvariants)),
    valueSets: Object.fromEntries(valueSets),
    codeSystems: merged(
      [...terminology.completeCodeSystems(), ...laterCodes].filter(([system]) => HL7_CODE_SYSTEM.test(system)),
    ),
    extensions,
    languages: Object.keys(languages),
  };
}
