import { useQuery } from "@tanstack/react-query";
import { type ComponentType, createContext, useContext, useMemo } from "react";
import type { UseFormReturn } from "react-hook-form";
import type { JsonPath } from "../../core/json/json-path";
import type { Concept, Details, ElementDefinition, ExtensionDetails } from "../../core/model/definitions";
import type { Model } from "../../core/model/model";
import type { InputProps } from "./field";
import type { FormSubject } from "./form-subject";
import type { Scope } from "./scope";

/** What is being typed in each box, by its field's name. `null` where the box shows its stored value. */
export type TypedTexts = Record<string, string | null>;

export type HookForm = UseFormReturn<TypedTexts>;

export interface ElementProps {
  readonly scope: Scope;
  readonly element: ElementDefinition;
}

export interface Form {
  readonly id: string;
  readonly subject: FormSubject;
  readonly model: Model;
  readonly hookForm: HookForm;
  /** Paths that are shown whether or not they hold anything. */
  readonly revealed: readonly JsonPath[];
  reveal(path: JsonPath): void;
  conceal(path: JsonPath): void;
  /** Moves the focus once the change that was just made is on the page. */
  focusAfterChange(path: JsonPath): void;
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

/** A field calls it when it comes, goes or moves. */
export const FieldsChangedContext = createContext((): void => undefined);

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
  return useMemo(() => ({ ...data, isLoading: isPending }), [data, isPending]);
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
