/** Datatypes that read as one or two boxes in a row, with no heading of their own. */

import type { ReactNode } from "react";
import { asObject, Unsettled } from "../../core/json/json-value";
import { settleValue } from "../../core/json/settle";
import { typeLabel } from "../../core/words/labels";
import { fieldNamed } from "../fields/element-fields";
import { changeKeys, type Field, type InputProps } from "../fields/field";
import { useModelForm } from "../fields/form-context";
import { NOTHING_COMMON } from "../fields/shown-elements";
import { useField, useWatched } from "../fields/use-watched";
import { ElementFields } from "../layout/ElementFields";
import { NamedElement } from "../layout/ElementRows";
import { WIDTHS } from "../layout/FieldFrame";
import { GroupFrame } from "../layout/GroupFrame";
import { useMoreOnRequest } from "./GroupInput";

interface PartsInputProps extends InputProps {
  /** By element name, what to change in each part. The first takes over the label and menu of the whole. */
  readonly parts: Readonly<Record<string, Partial<Field>>>;
  readonly width?: string;
}

const PAIR_WIDTH = "min-w-0 flex-[3_1_21rem]";

function PartsInput({ field, parts, width = PAIR_WIDTH }: PartsInputProps): ReactNode {
  const rest = { owner: field, omit: Object.keys(parts), layout: NOTHING_COMMON };
  const more = useMoreOnRequest([rest], field.label);
  const lead: Partial<Field> = {
    label: field.label,
    whole: field.whole ?? field,
    isRequired: field.isRequired,
    variants: field.variants,
    actions: [...more.actions, ...field.actions],
  };
  return (
    <GroupFrame field={field} className={width}>
      {Object.entries(parts).map(([name, changes], index) => (
        <NamedElement
          key={name}
          owner={field}
          name={name}
          changes={{ actions: [], ...(index === 0 && lead), ...changes }}
        />
      ))}
      <ElementFields scope={rest} />
      {more.footer}
    </GroupFrame>
  );
}

export function RangeInput({ field }: InputProps): ReactNode {
  return <PartsInput field={field} parts={{ low: { label: `${field.label} from` }, high: { label: "Up to" } }} />;
}

export function RatioInput({ field }: InputProps): ReactNode {
  return <PartsInput field={field} parts={{ numerator: {}, denominator: {} }} />;
}

export function PeriodInput({ field }: InputProps): ReactNode {
  const parts = { start: { label: `${field.label} from` }, end: { label: "Until" } };
  return <PartsInput field={field} parts={parts} width={WIDTHS.full} />;
}

export function AnnotationInput({ field }: InputProps): ReactNode {
  return <PartsInput field={field} parts={{ text: { size: "full" } }} width={WIDTHS.full} />;
}

export function IdentifierInput({ field }: InputProps): ReactNode {
  return <PartsInput field={field} parts={{ value: {}, type: { label: "Kind of number" } }} width={WIDTHS.full} />;
}

export function ContactPointInput({ field }: InputProps): ReactNode {
  const isRequired = useWatched(() => settleValue(asObject(field.read())?.value) !== undefined);
  return <PartsInput field={field} parts={{ value: {}, system: { isRequired }, use: {} }} width={WIDTHS.full} />;
}

/** Words or a record. The binding and the allowed targets are given on the whole, so they are handed down. */
export function CodeableReferenceInput({ field }: InputProps): ReactNode {
  const form = useModelForm();
  const hasConcept = useWatched(() => asObject(field.read())?.concept !== undefined);
  const hasReference = useWatched(() => asObject(field.read())?.reference !== undefined);
  const part = (name: string): Field | undefined => {
    const named = fieldNamed(form, field, name);
    return named && { ...named, actions: [] };
  };
  const conceptPart = useField(() => part("concept"));
  const referencePart = useField(() => part("reference"));
  if (!conceptPart || !referencePart) return null;
  const { binding } = field.element;
  const parts = {
    ...((hasConcept || !hasReference) && {
      concept: { element: { ...conceptPart.element, binding }, elementPath: field.elementPath },
    }),
    ...(hasReference && { reference: { type: { ...referencePart.type, targets: field.type.targets } } }),
  };
  const [current, other] = "concept" in parts ? [conceptPart, referencePart] : [referencePart, conceptPart];
  const switchOver = (): void => {
    changeKeys(field, { [current.element.name]: undefined, [other.element.name]: other.read() ?? new Unsettled() });
    form.focusAfterChange(other.path);
  };
  const variants = field.variants ?? {
    current: typeLabel(current.typeName),
    others: [{ id: other.typeName, label: typeLabel(other.typeName), run: switchOver }],
  };
  return <PartsInput field={{ ...field, variants }} parts={parts} width={WIDTHS.wide} />;
}
