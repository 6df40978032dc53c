/** The dispatcher: chooses the input for an element or a value. A type with no input of its own becomes a group. */
import type { ComponentType, ReactNode } from "react";
import { isArray, isObject, Unsettled } from "../core/json/json-value";
import type { Model } from "../core/model/model";
import { DosageInput, DosageSteps } from "./dosage/DosageSteps";
import { TimingInput } from "./dosage/TimingInput";
import type { Field, InputProps } from "./fields/field";
import { type ElementProps, useModelForm } from "./fields/form-context";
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
import { StringInput } from "./inputs/StringInput";
import { ElementRows } from "./layout/ElementRows";

const INPUTS: Readonly<Record<string, ComponentType<InputProps>>> = {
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
  Annotation: AnnotationInput,
  Attachment: AttachmentInput,
  CodeableConcept: CodeableConceptInput,
  CodeableReference: CodeableReferenceInput,
  Coding: CodingInput,
  ContactPoint: ContactPointInput,
  Dosage: DosageInput,
  Extension: ExtensionInput,
  Identifier: IdentifierInput,
  Period: PeriodInput,
  Range: RangeInput,
  Ratio: RatioInput,
  Reference: ReferenceInput,
  Resource: ResourceInput,
  Timing: TimingInput,
};

function inputFor(model: Model, { typeName, value }: Field): ComponentType<InputProps> {
  const isPrimitive = model.isPrimitive(typeName);
  const isBlank = value === undefined || value === null || value instanceof Unsettled;
  if (!isBlank && (isArray(value) || isObject(value) === isPrimitive)) return MisshapenInput;
  if (model.isKindOf(typeName, "Quantity")) return QuantityInput;
  return INPUTS[typeName] ?? (isPrimitive ? StringInput : GroupInput);
}

export function FieldInput({ field }: InputProps): ReactNode {
  const Input = inputFor(useModelForm().model, field);
  return <Input field={field} />;
}

/** A few elements are edited as a whole, and not row by row. */
export function ElementInput(props: ElementProps): ReactNode {
  const { model } = useModelForm();
  const { scope, element } = props;
  const typeName = element.types[0]?.code;
  if (typeName === "Dosage" && element.repeats) return <DosageSteps {...props} />;
  if (typeName === "Observation.component") return <ComponentRows {...props} />;
  if (hostsConfidentiality(model, scope.owner, element)) return <ConfidentialityInput {...props} />;
  return <ElementRows {...props} />;
}
