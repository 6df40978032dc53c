/** Turns an element of an owner into fields: one for a single value, or one for each row of a list. */

import { asList, asObject, type JsonValue, Unsettled } from "../../core/json/json-value";
import type { ElementDefinition } from "../../core/model/definitions";
import { type Property, propertiesOf, propertyIn } from "../../core/model/model";
import { elementLabel, typeLabel } from "../../core/words/labels";
import {
  changeKeys,
  type ElementAction,
  type Field,
  type Manner,
  type Owner,
  placeIn,
  without,
  writtenBy,
} from "./field";
import type { Form } from "./form-context";
import { layoutOf, startingType } from "./hints";
import { hasRoom, narrowedByProfile, slicesOf } from "./profile-limits";
import { stepsTo } from "./shown-elements";

/** A list item, and the item at the same position of its `_` list. */
export interface Row {
  readonly value: JsonValue;
  readonly twin: JsonValue;
}

const blankRow = (): Row => ({ value: new Unsettled(), twin: null });

export function chosenProperty(owner: Owner, element: ElementDefinition): Property {
  const type = startingType(element) ?? { code: "string" };
  const starting = propertiesOf(element).find((property) => property.type === type);
  return propertyIn(asObject(owner.read()), element) ?? starting ?? { key: element.name, element, type };
}

export function rowsOf(owner: Owner, element: ElementDefinition): Row[] {
  const values = asList(placeIn(owner, element.name).read());
  const twins = asList(placeIn(owner, `_${element.name}`).read());
  return Array.from({ length: Math.max(values.length, twins.length) }, (_, index) => ({
    value: values[index] ?? null,
    twin: twins[index] ?? null,
  }));
}

export function writeRows(owner: Owner, { name }: ElementDefinition, rows: readonly Row[], manner?: Manner): void {
  const column = (items: JsonValue[]): JsonValue[] | undefined =>
    items.some((item) => item !== null) ? items : undefined;
  const [values, twins] = [column(rows.map(({ value }) => value)), column(rows.map(({ twin }) => twin))];
  changeKeys(owner, { [name]: values, [`_${name}`]: twins }, manner);
}

/** Adds a blank, or a blank row, and puts the caret there. */
export function addBlank(form: Form, owner: Owner, element: ElementDefinition, start?: JsonValue): void {
  const { key } = chosenProperty(owner, narrowedByProfile(form, owner, element));
  const rows = rowsOf(owner, element);
  if (element.repeats)
    writeRows(owner, element, [...rows, start === undefined ? blankRow() : { value: start, twin: null }]);
  else owner.change([key], new Unsettled());
  form.focusAfterChange([...owner.path, key, ...(element.repeats ? [rows.length] : [])]);
}

function fieldAt(form: Form, owner: Owner, { key, element, type }: Property, index?: number): Field {
  const steps = index === undefined ? [] : [index];
  const elementPath = `${owner.typeName}.${element.name}`;
  const hasTwin = form.model.isPrimitive(type.code) && !element.xmlAttribute;
  const twin = { ...placeIn(owner, `_${key}`, ...steps), typeName: type.code, elementPath };
  const slice = slicesOf(form, owner).find(
    ({ elementName, rows }) => elementName === element.name && rows.includes(index ?? -1),
  );
  return {
    ...placeIn(owner, key, ...steps),
    typeName: type.code,
    elementPath,
    label: slice?.label ?? elementLabel(owner.typeName, element.name) + (index ? ` ${index + 1}` : ""),
    slice,
    owner,
    element,
    type,
    isRequired: slice?.isRequired ?? (element.required === true && !index),
    aliases: [twin.path, ...(index ? [] : stepsTo(element).map((step) => [...owner.path, step]))],
    actions: [],
    twin: hasTwin ? twin : undefined,
  };
}

export function singleField(form: Form, owner: Owner, base: ElementDefinition): Field {
  const element = narrowedByProfile(form, owner, base);
  const property = chosenProperty(owner, element);
  const field = fieldAt(form, owner, property);
  const cleared = without(propertiesOf(element).flatMap(({ key }) => [key, `_${key}`]));
  const switchTo = ({ key, type }: Property): ElementAction => ({
    id: type.code,
    label: typeLabel(type.code),
    run: () => {
      changeKeys(owner, { ...cleared, [key]: new Unsettled() });
      form.focusAfterChange([...owner.path, key]);
    },
  });
  const stays = element.required || layoutOf(form.model, owner).common.includes(element.name);
  const remove: ElementAction = {
    id: "remove",
    label: stays ? "Clear" : "Remove",
    run: () => {
      changeKeys(owner, stays ? { ...cleared, [property.key]: new Unsettled() } : cleared);
      form.conceal(field.path);
      form.focusAfterChange(field.path);
    },
  };
  const others = propertiesOf(element).filter(({ key }) => key !== property.key);
  return {
    ...field,
    actions: propertyIn(asObject(owner.read()), element) ? [remove] : [],
    variants: others.length > 0 ? { current: typeLabel(field.typeName), others: others.map(switchTo) } : undefined,
  };
}

export interface RowOptions {
  /** Which rows are on the page, and so can be moved past one another. */
  readonly isShown?: (item: JsonValue, index: number) => boolean;
  /** False where rows are added by a button of their own. */
  readonly offersAnother?: boolean;
  readonly write?: (rows: readonly Row[]) => void;
}

/**
 * A list with no rows to show still has one field, which becomes a row when something is put in it.
 * The fields are tied to the present positions. `useRows` makes them follow their rows.
 */
export function rowFields(form: Form, owner: Owner, base: ElementDefinition, options: RowOptions = {}): Field[] {
  const element = narrowedByProfile(form, owner, base);
  const { isShown = () => true, offersAnother = true, write = (next) => writeRows(owner, element, next) } = options;
  const rows = rowsOf(owner, element);
  const property = chosenProperty(owner, element);
  const listPath = [...owner.path, property.key];
  const shown = rows.flatMap(({ value }, index) => (isShown(value, index) ? [index] : []));
  const action = (id: string, label: string, next: () => readonly Row[], focused?: number): ElementAction => ({
    id,
    label,
    run: () => {
      write(next());
      form.conceal(listPath);
      form.focusAfterChange(focused === undefined ? listPath : [...listPath, focused]);
    },
  });

  function actionsFor(index: number, row: Row): ElementAction[] {
    const [above, below] = [shown.findLast((other) => other < index), shown.find((other) => other > index)];
    const move = (id: string, label: string, to: number | undefined): ElementAction[] =>
      to === undefined ? [] : [action(id, label, () => rows.toSpliced(index, 1).toSpliced(to, 0, row), to)];
    return [
      ...(offersAnother && hasRoom(element, rows.length)
        ? [action("add", "Add another", () => rows.toSpliced(index + 1, 0, blankRow()), index + 1)]
        : []),
      ...move("up", "Move up", above),
      ...move("down", "Move down", below),
      action("remove", "Remove", () => rows.toSpliced(index, 1), below === undefined ? above : below - 1),
    ];
  }

  return (shown.length > 0 ? shown : [rows.length]).map((index) => {
    const row = rows[index];
    const plain = fieldAt(form, owner, property, index);
    const read = (): JsonValue | undefined => asList(placeIn(owner, element.name).read())[index] ?? undefined;
    const field = { ...plain, read, actions: row ? actionsFor(index, row) : [] };
    if (!plain.twin) return field;
    // The two lists must stay the same length, so a write to either is a write to both.
    const writeCell = (cell: keyof Row) => (value: JsonValue | undefined, manner: Manner) => {
      const present = rowsOf(owner, element);
      const changed = { ...(present[index] ?? blankRow()), [cell]: value ?? null };
      writeRows(owner, element, present.toSpliced(index, 1, changed), manner);
    };
    const hasTwins = rows.some(({ twin }) => twin !== null);
    return {
      ...(hasTwins ? writtenBy(field, writeCell("value")) : field),
      twin: writtenBy(plain.twin, writeCell("twin")),
    };
  });
}

/** The field of a named element, or that of its first row. Absent where this version has no such element. */
export function fieldNamed(form: Form, owner: Owner, name: string): Field | undefined {
  const element = form.model.element(owner.typeName, name);
  if (!element) return undefined;
  return element.repeats ? rowFields(form, owner, element)[0] : singleField(form, owner, element);
}
