/** To a writer the document's details, its patient and its encounter are one heading, so each finds the others' fields. */
import type { Entry } from "../../core/document/clinical-document";
import { referenceText, subjectOf } from "../../core/document/linked-entry";
import { compositionOf, resolveEntry } from "../../core/document/links";
import type { JsonPath } from "../../core/json/json-path";
import { asString, objectsIn } from "../../core/json/json-value";
import { typeLabel } from "../../core/words/labels";
import { fieldsUnder } from "../../forms/fields/field-search";
import type { FoundElsewhere } from "../../forms/fields/found-elsewhere";
import { PEOPLE_ELEMENTS, showLocation } from "../state/navigation";
import type { ComposerStore } from "../state/store";

/** None for a record outside the heading. */
export function otherHeaderFields(store: ComposerStore, key: string): FoundElsewhere[] {
  const { document } = store;
  const { model } = document;
  const [composition, patient] = [compositionOf(document), subjectOf(document)];
  const encounter = resolveEntry(document, referenceText(objectsIn(composition.resource.encounter)[0]), composition);
  if (![composition, patient, encounter].some((entry) => entry?.key === key)) return [];

  const goTo = (entry: Entry, path: JsonPath) => (): void =>
    showLocation(store, { kind: "entry", key: entry.key, path });
  function fieldsOf(
    type: string,
    place: string,
    go: (path: JsonPath) => () => void,
    names?: readonly string[],
  ): FoundElsewhere[] {
    const common = model.elements("DomainResource").map(({ name }) => name);
    return model
      .elements(type)
      .filter(({ name }) => names?.includes(name) ?? !common.includes(name))
      .flatMap((element) => fieldsUnder(model, type, element))
      .map(({ path, within = [], ...found }) => ({ ...found, within: [place, ...within], go: go(path) }));
  }
  const fieldsIn = (entry: Entry | undefined, place?: string, names?: readonly string[]): FoundElsewhere[] => {
    const type = asString(entry?.resource.resourceType) ?? "";
    return entry ? fieldsOf(type, place ?? typeLabel(type), (path) => goTo(entry, path), names) : [];
  };
  const details = model
    .elements("Composition")
    .map(({ name }) => name)
    .filter((name) => ![...PEOPLE_ELEMENTS, "section", "text"].includes(name));

  return [
    ...(patient?.key === key ? [] : fieldsIn(patient)),
    ...(encounter?.key === key ? [] : fieldsIn(encounter)),
    ...(encounter ? [] : fieldsOf("Encounter", "In an encounter, once added", () => goTo(composition, ["encounter"]))),
    ...(composition.key === key ? [] : fieldsIn(composition, "Document details", details)),
    ...fieldsIn(composition, "Authors and attesters", PEOPLE_ELEMENTS),
  ];
}
