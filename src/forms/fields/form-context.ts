import { useQuery } from "@tanstack/react-query";
import { type ComponentType, createContext, useContext } from "react";
import type { Control, UseFormClearErrors, UseFormSetError } from "react-hook-form";
import type { JsonPath } from "../../core/json/json-path";
import type { Concept, Details, ElementDefinition, ExtensionDetails } from "../../core/model/definitions";
import type { Model } from "../../core/model/model";
import type { InputProps } from "./field";
import type { FieldFinding, FormSubject } from "./form-subject";
import type { Scope } from "./shown-elements";

/** What is being typed in each box, by a flat id. `null` where the box shows its stored value. */
export type TypedTexts = Record<string, string | null>;

export interface ElementProps {
  readonly scope: Scope;
  readonly element: ElementDefinition;
}

export interface Form {
  readonly id: string;
  readonly subject: FormSubject;
  readonly model: Model;
  readonly control: Control<TypedTexts>;
  readonly setError: UseFormSetError<TypedTexts>;
  readonly clearErrors: UseFormClearErrors<TypedTexts>;
  /** Paths that are shown whether or not they hold anything. */
  readonly revealed: readonly JsonPath[];
  reveal(path: JsonPath): void;
  conceal(path: JsonPath): void;
  /** Moves the focus once the change that was just made has come back. */
  focusAfterChange(path: JsonPath): void;
  /** By the mark of the field that shows them. */
  readonly findings: ReadonlyMap<string, readonly FieldFinding[]>;
  /** Forms are recursive. Inputs reach the components above them through here, so that imports have no cycle. */
  readonly Element: ComponentType<ElementProps>;
  readonly Input: ComponentType<InputProps>;
  readonly Nested: ComponentType<{ subject: FormSubject; label: string; autoFocus?: boolean }>;
}

export const FormContext = createContext<Form | undefined>(undefined);

export function useModelForm(): Form {
  const form = useContext(FormContext);
  if (!form) throw new Error("A field must stand inside a ModelForm.");
  return form;
}

export interface LoadedDetails extends Details {
  readonly isLoading: boolean;
}

const NO_DETAILS = { help: {}, valueSets: {} };
/** Model files are part of the app: they never go stale, and they load while offline. */
const MODEL_FILE = { staleTime: Number.POSITIVE_INFINITY, networkMode: "always", structuralSharing: false } as const;

export const DetailsContext = createContext<LoadedDetails>({ ...NO_DETAILS, isLoading: false });

export function useLoadedDetails(model: Model, resourceType: string): LoadedDetails {
  const { data = NO_DETAILS, isPending } = useQuery({
    ...MODEL_FILE,
    queryKey: ["model", model.version, "details", resourceType],
    queryFn: () => model.loadDetails(resourceType),
  });
  return { ...data, isLoading: isPending };
}

export function useExtensionDetails(model: Model): ExtensionDetails | undefined {
  return useQuery({
    ...MODEL_FILE,
    queryKey: ["model", model.version, "extensions"],
    queryFn: () => model.loadExtensions(),
  }).data;
}

export function listedConcepts(details: Details, element: ElementDefinition | undefined): readonly Concept[] {
  return details.valueSets[element?.binding?.valueSet ?? ""] ?? [];
}
