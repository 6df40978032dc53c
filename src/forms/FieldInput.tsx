/** The dispatcher: chooses the input for an element or a value. A type with no input of its own becomes a group. */

import type { ComponentType, ReactNode } from "react";
import { isArray, isObject, Unsettled } from "../core/json/json-value";
import type { Model } from "../core/model/model";
import { DosageInput, DosageSteps } from "./dosage/DosageSteps";
import { TimingInput } from "./dosage/TimingInput";
import type { Field, InputProps } from "./fields/field";
import { type ElementProps, useModelForm } from "./fields/form-context";
import { useValueAt, useWatched } from "./fields/use-watched";
import { AttachmentInput } from "./inputs/AttachmentInput";
import { ComponentRows } from "./inputs/BloodPressureInput";
import { BooleanInput } from "./inputs/BooleanInput";
import { CodeableConceptInput } from "./inputs/CodeableConceptInput";
import { CodeInput } from "./inputs/CodeInput";
import { CodingInput } from "./inputs/CodingInput";
import { ConfidentialityInput, hostsConfidentiality } from "./inputs/ConfidentialityInput";
import { DateInput, DateTimeInput, TimeInput } from "./inputs/DateInput";
import { ExtensionInput } from "./inputs/ExtensionInput";
import { GroupInput } from "./inputs/GroupInput";
import { MisshapenInput } from "./inputs/MisshapenInput";
import { NumberInput } from "./inputs/NumberInput";
import {
  AnnotationInput,
  CodeableReferenceInput,
  ContactPointInput,
  IdentifierInput,
  PeriodInput,
  RangeInput,
  RatioInput,
} from "./inputs/PartsInput";
import { QuantityInput } from "./inputs/QuantityInput";
import { ReferenceInput } from "./inputs/ReferenceInput";
import { ResourceInput } from "./inputs/ResourceInput";
import { hasStatusInput, StatusInput } from "./inputs/StatusInput";
import { StringInput } from "./inputs/StringInput";
import { WordedInput } from "./inputs/WordedInput";
import { ElementRows } from "./layout/ElementRows";

type Input = ComponentType<InputProps>;

/** Inputs of one box. Each is drawn again when its own value changes. */
const BOXES: Readonly<Record<string, Input>> = {
  boolean: BooleanInput,
  code: CodeInput,
  date: DateInput,
  dateTime: DateTimeInput,
  decimal: NumberInput,
  instant: DateTimeInput,
  integer: NumberInput,
  integer64: NumberInput,
  positiveInt: NumberInput,
  time: TimeInput,
  unsignedInt: NumberInput,
  CodeableConcept: CodeableConceptInput,
  Coding: CodingInput,
  Reference: ReferenceInput,
};

/** Inputs made of further fields. A key in one of those does not draw them, so they watch whatever they show. */
const GROUPS: Readonly<Record<string, Input>> = {
  Address: WordedInput,
  Annotation: AnnotationInput,
  Attachment: AttachmentInput,
  CodeableReference: CodeableReferenceInput,
  ContactPoint: ContactPointInput,
  Dosage: DosageInput,
  Extension: ExtensionInput,
  HumanName: WordedInput,
  Identifier: IdentifierInput,
  Period: PeriodInput,
  Range: RangeInput,
  Ratio: RatioInput,
  Resource: ResourceInput,
  Timing: TimingInput,
};

function boxFor(model: Model, { typeName, elementPath, read }: Field): Input | undefined {
  const value = read();
  const isPrimitive = model.isPrimitive(typeName);
  const isBlank = value === undefined || value === null || value instanceof Unsettled;
  if (!isBlank && (isArray(value) || isObject(value) === isPrimitive)) return MisshapenInput;
  if (model.isKindOf(typeName, "Quantity")) return QuantityInput;
  // The concept's own box already offers the list, so its codes are laid out part by part.
  if (elementPath === "CodeableConcept.coding") return undefined;
  return BOXES[typeName] ?? (isPrimitive ? StringInput : undefined);
}

export function FieldInput({ field }: InputProps): ReactNode {
  const { model } = useModelForm();
  const box = useWatched(() => boxFor(model, field));
  useValueAt(box && field);
  useValueAt(field.twin);
  const Chosen = box ?? GROUPS[field.typeName] ?? GroupInput;
  return <Chosen field={field} />;
}

/** A few elements are edited as a whole, and not row by row. */
export function ElementInput(props: ElementProps): ReactNode {
  const { model } = useModelForm();
  const { scope, element } = props;
  const typeName = element.types[0]?.code;
  if (typeName === "Dosage" && element.repeats) return <DosageSteps {...props} />;
  if (typeName === "Observation.component") return <ComponentRows {...props} />;
  if (hostsConfidentiality(model, scope.owner, element)) return <ConfidentialityInput {...props} />;
  if (element.name === "status" && hasStatusInput(scope.owner)) return <StatusInput {...props} />;
  return <ElementRows {...props} />;
}
