import { useContext } from "react";
import { asString, type JsonObject } from "../../core/json/json-value";
import type { Concept } from "../../core/model/definitions";
import type { Field } from "../fields/field";
import { DetailsContext, listedConcepts, useModelForm } from "../fields/form-context";
import { type UsualConcept, usualConcepts } from "../fields/usual-concepts";

export interface ConceptOption extends Pick<Concept, "system" | "code"> {
  readonly label: string;
  readonly coding: JsonObject;
}

export interface Concepts {
  readonly options: readonly ConceptOption[];
  /** True where only a listed code will do, and the list is here or on its way. */
  readonly isClosed: boolean;
  readonly isLoading: boolean;
  /** The option that stands for a Coding. */
  optionFor(coding: JsonObject | undefined): ConceptOption | undefined;
  /** The option that has exactly this label, whatever the case. */
  optionNamed(text: string): ConceptOption | undefined;
}

function asOption({ system, code, display, label = display ?? code }: UsualConcept): ConceptOption {
  const coding = { system, code, ...(display !== undefined && display !== code && { display }) };
  return { system, code, coding, label: label.charAt(0).toUpperCase() + label.slice(1) };
}

/** The codes on offer for a field: the usual ones, then the rest of its binding. */
export function useConcepts({ element, elementPath }: Field): Concepts {
  const { model } = useModelForm();
  const details = useContext(DetailsContext);
  const usual = element.isNarrowed ? [] : usualConcepts(model.version, elementPath, element.binding?.valueSet);
  const listed = listedConcepts(details, element);
  const sameAs =
    ({ system, code }: UsualConcept) =>
    (other: UsualConcept): boolean =>
      other.system === system && other.code === code;
  const options = [
    ...usual.map((concept) => ({ ...concept, ...listed.find(sameAs(concept)) })),
    ...listed.filter((concept) => !usual.some(sameAs(concept))),
  ].map(asOption);
  return {
    options,
    isLoading: details.isLoading,
    isClosed: element.binding?.strength === "required" && (details.isLoading || options.length > 0),
    optionFor: (coding) =>
      options.find(({ system, code }) => system === coding?.system && code === asString(coding.code)),
    optionNamed: (text) => {
      const named = options.filter(({ label }) => label.toLowerCase() === text.trim().toLowerCase());
      return named.length === 1 ? named[0] : undefined;
    },
  };
}
