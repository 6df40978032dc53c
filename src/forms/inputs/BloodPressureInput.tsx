/** A blood pressure is two components of an Observation, typed as one reading: 128/76. */

import { type ReactNode, useState } from "react";
import {
  asList,
  asObject,
  type JsonObject,
  type JsonValue,
  numberText,
  objectsIn,
  Unsettled,
} from "../../core/json/json-value";
import { settleValue } from "../../core/json/settle";
import { hl7CodeSystem, LOINC, UCUM } from "../../core/model/versions";
import { readDecimal } from "../../core/reading/boxes/typed-number";
import { Button } from "../../ui/Button";
import { rowFields } from "../fields/element-fields";
import { changeKeys, type InputProps, type Owner, placeIn, startsWith, without } from "../fields/field";
import { type ElementProps, useModelForm } from "../fields/form-context";
import { useField, useValueAt, useWatched } from "../fields/use-watched";
import { ElementRows } from "../layout/ElementRows";
import { TypedField } from "../layout/TypedField";

const PANEL = "85354-9";
const PARTS = [
  ["8480-6", "Systolic blood pressure"],
  ["8462-4", "Diastolic blood pressure"],
] as const;
const MMHG = { unit: "mmHg", system: UCUM, code: "mm[Hg]" };

const hasCode = (concept: JsonValue | undefined, code: string): boolean =>
  objectsIn(asObject(concept)?.coding).some((coding) => coding.code === code);

/** True where one box can show all that the components hold. */
function isPlainBloodPressure(components: JsonValue | undefined): boolean {
  const items = asList(components);
  const isPlain = ([code]: (typeof PARTS)[number], index: number): boolean => {
    const { code: concept, valueQuantity, ...rest } = asObject(items[index]) ?? {};
    const quantity = asObject(valueQuantity);
    const isInMmHg = quantity?.code === MMHG.code && quantity.comparator === undefined && !quantity.extension;
    return hasCode(concept, code) && Object.keys(rest).length === 0 && (isInMmHg || valueQuantity instanceof Unsettled);
  };
  return items.length === PARTS.length && PARTS.every(isPlain);
}

function format(components: JsonValue | undefined): string {
  const quantities = objectsIn(components).map(({ valueQuantity }) => valueQuantity);
  if (quantities[0] instanceof Unsettled) return quantities[0].text;
  return quantities.map((quantity) => numberText(asObject(quantity)?.value) ?? "").join("/");
}

function read(text: string, components: JsonValue | undefined): JsonValue {
  const numbers = /^\s*(\d[\d.]*)\s*\/\s*(\d[\d.]*)\s*(?:mm ?hg)?\s*$/i.exec(text)?.slice(1).map(readDecimal);
  const isRead = numbers?.every((number) => !(number instanceof Unsettled));
  const problem = text.trim() === "" ? undefined : "Type both pressures, such as 128/76.";
  return objectsIn(components).map((component, index) => ({
    ...component,
    valueQuantity: isRead
      ? { ...(asObject(component.valueQuantity) ?? MMHG), value: numbers?.[index] }
      : new Unsettled(index === 0 ? text : "", index === 0 ? problem : undefined),
  }));
}

function BloodPressureBox({ field }: InputProps): ReactNode {
  const components = useValueAt(field);
  return (
    <TypedField
      field={field}
      placeholder="systolic/diastolic"
      format={format}
      read={(text) => read(text, field.read())}
      unread={objectsIn(components)[0]?.valueQuantity}
    />
  );
}

export function ComponentRows(props: ElementProps): ReactNode {
  const form = useModelForm();
  const { owner } = props.scope;
  const list = placeIn(owner, props.element.name);
  const first = useField(() => rowFields(form, owner, props.element).at(0));
  // Rows that are being edited stay rows, even when an edit happens to leave a plain blood pressure.
  const fitsOneBox = useWatched(() => isPlainBloodPressure(list.read()));
  const [showsRows, setShowsRows] = useState(!fitsOneBox);
  const asksForCode = form.revealed.some((path) => startsWith(path, list.path) && path.includes("code"));
  if (!first || showsRows || asksForCode || !fitsOneBox) return <ElementRows {...props} />;
  const actions = [{ id: "rows", label: "Show as components", run: () => setShowsRows(true) }];
  return (
    <BloodPressureBox
      field={{ ...first, ...list, label: "Blood pressure (mmHg)", aliases: [], actions, size: "medium" }}
    />
  );
}

const resultKeysOf = (observation: JsonObject): string[] =>
  Object.keys(observation).filter((key) => /^(value|component)/.test(key));

function isUnnamed(observation: JsonObject): boolean {
  const { text = "", coding } = asObject(settleValue(observation.code)) ?? {};
  return coding === undefined && /^(|bp|blood pressure)$/i.test(String(text));
}

function mayBecomeBloodPressure(observation: JsonObject): boolean {
  const hasResult = resultKeysOf(observation).some((key) => key === "component" || !isBlank(observation[key]));
  return !hasResult && (isUnnamed(observation) || hasCode(observation.code, PANEL));
}

/** Turns an Observation that has no result yet into a blood pressure, as the vital signs profile describes one. */
export function BloodPressureButton({ owner }: { readonly owner: Owner }): ReactNode {
  const form = useModelForm();
  const present = (): JsonObject => asObject(owner.read()) ?? {};
  const isOffered = useWatched(() => owner.typeName === "Observation" && mayBecomeBloodPressure(present()));
  if (!isOffered) return null;

  const system = hl7CodeSystem(form.model.version, "observation-category");
  const vitalSigns: JsonObject = { coding: [{ system, code: "vital-signs", display: "Vital Signs" }] };
  const start = (): void => {
    const observation = present();
    const categories = asList(observation.category);
    changeKeys(owner, {
      ...without(resultKeysOf(observation)),
      category: categories.some((category) => hasCode(category, "vital-signs"))
        ? categories
        : [...categories, vitalSigns],
      code: isUnnamed(observation)
        ? { coding: [{ system: LOINC, code: PANEL }], text: "Blood pressure" }
        : observation.code,
      component: PARTS.map(([code, display]) => ({
        code: { coding: [{ system: LOINC, code, display }] },
        valueQuantity: new Unsettled(),
      })),
    });
    form.focusAfterChange([...owner.path, "component", 0]);
  };
  return (
    <Button look="link" aria-label="Add blood pressure" onPress={start}>
      + Blood pressure
    </Button>
  );
}

const isBlank = (value: JsonValue | undefined): boolean => value instanceof Unsettled && value.problem === undefined;
