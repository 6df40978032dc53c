/** A Composition's confidentiality: one level and any number of other codes, wherever its version keeps them. */

import type { ReactNode } from "react";
import { asObject, type JsonValue, Unsettled } from "../../core/json/json-value";
import type { Binding, ElementDefinition } from "../../core/model/definitions";
import type { Model } from "../../core/model/model";
import { hl7CodeSystem, OTHER_CONFIDENTIALITY } from "../../core/model/versions";
import { Button } from "../../ui/Button";
import { fieldNamed, rowFields, rowsOf, writeRows } from "../fields/element-fields";
import type { Field, Owner } from "../fields/field";
import { markOf } from "../fields/field-marks";
import { type ElementProps, type Form, useModelForm } from "../fields/form-context";
import type { Scope } from "../fields/scope";
import { isWanted } from "../fields/shown-elements";
import { CONFIDENTIALITY_LEVELS } from "../fields/usual-concepts";
import { ElementRows, FieldRows } from "../layout/ElementRows";

/** The fields follow this element. Where there is no `confidentiality`, that is the one before its usual place. */
const hostName = (model: Model): string =>
  model.element("Composition", "confidentiality") ? "confidentiality" : "encounter";

export function hostsConfidentiality(model: Model, owner: Owner, element: ElementDefinition): boolean {
  return owner.typeName === "Composition" && owner.path.length === 0 && element.name === hostName(model);
}

function isOtherCode(model: Model, extension: JsonValue | undefined): boolean {
  const { url, valueCoding } = asObject(extension) ?? {};
  return url !== undefined && url === OTHER_CONFIDENTIALITY[model.version] && valueCoding !== undefined;
}

const showsConfidentiality = (model: Model, scope: Scope): boolean =>
  scope.owner.typeName === "Composition" && isWanted(scope, hostName(model));

/** Keeps the other codes out of the Composition's list of extensions, since they have fields of their own. */
export function withConfidentiality(model: Model, scope: Scope): Scope {
  if (!showsConfidentiality(model, scope)) return scope;
  return { ...scope, isShownElsewhere: (name, item) => name === "extension" && isOtherCode(model, item) };
}

const boundTo = (field: Field, binding: Binding | undefined): Field => ({
  ...field,
  element: { ...field.element, binding },
});

interface CodeList {
  readonly level?: Field;
  readonly others: readonly Field[];
  readonly owner: Owner;
  readonly element: ElementDefinition;
  readonly blank: JsonValue;
}

function inExtensions(form: Form, owner: Owner, url: string): CodeList | undefined {
  const element = form.model.element(owner.typeName, "extension");
  if (!element) return undefined;
  const others = rowFields(form, owner, element, {
    isShown: (item) => isOtherCode(form.model, item),
    offersAnother: false,
  }).flatMap((row) => {
    const coding = row.read() === undefined ? undefined : fieldNamed(form, row, "value");
    return coding ? [{ ...coding, aliases: [row.path], actions: row.actions, variants: undefined }] : [];
  });
  return { others, owner, element, blank: { url, valueCoding: new Unsettled() } };
}

function inSecurityLabels(form: Form, composition: Owner): CodeList | undefined {
  const [meta, element] = [fieldNamed(form, composition, "meta"), form.model.element("Meta", "security")];
  if (!meta || !element) return undefined;
  // "More fields" can show the same labels a second time, and two boxes must not share a name.
  const owner = { ...meta, name: `${meta.name}:confidentiality` };
  const system = hl7CodeSystem(form.model.version, "v3-Confidentiality");
  const rows = rowsOf(owner, element);
  const levelAt = rows.findIndex(({ value }) => asObject(value)?.system === system);
  const [row] = rowFields(form, owner, element, { isShown: (_, index) => index === levelAt });
  const change: Field["change"] = (path, value, manner) => {
    // A blank left in the list would show as a row of the other codes.
    if (path.length > 0 || !(value instanceof Unsettled)) row?.change(path, value, manner);
    else if (levelAt >= 0) writeRows(owner, element, rows.toSpliced(levelAt, 1));
  };
  const level = row && {
    ...boundTo(row, { strength: "required", valueSet: CONFIDENTIALITY_LEVELS }),
    change,
    label: "Confidentiality",
    actions: [],
  };
  const others = rowFields(form, owner, element, { isShown: (_, index) => index !== levelAt, offersAnother: false });
  return { level, others: others.filter(({ read }) => read() !== undefined), owner, element, blank: new Unsettled() };
}

function codeListOf(form: Form, composition: Owner): CodeList | undefined {
  const url = OTHER_CONFIDENTIALITY[form.model.version];
  return url ? inExtensions(form, composition, url) : inSecurityLabels(form, composition);
}

export function ConfidentialityInput(props: ElementProps): ReactNode {
  const form = useModelForm();
  const codeList = (): CodeList | undefined => codeListOf(form, props.scope.owner);
  const level = (): Field[] => [codeList()?.level ?? []].flat();
  const others = (): Field[] =>
    (codeList()?.others ?? []).map((field, index) => ({
      ...boundTo(field, form.model.element("Meta", "security")?.binding),
      label: `Other confidentiality code${index > 0 ? ` ${index + 1}` : ""}`,
    }));
  return (
    <>
      <ElementRows {...props} />
      <FieldRows build={level} />
      <FieldRows build={others} />
    </>
  );
}

export function OtherConfidentialityButton({ scope }: { readonly scope: Scope }): ReactNode {
  const form = useModelForm();
  const list = showsConfidentiality(form.model, scope) && codeListOf(form, scope.owner);
  if (!list) return null;
  const { owner, element, blank } = list;
  const add = (): void => {
    const rows = rowsOf(owner, element);
    writeRows(owner, element, [...rows, { value: blank, twin: null }]);
    form.focusAfterChange([...owner.path, element.name, rows.length]);
  };
  return (
    <Button
      look="link"
      aria-label="Add other confidentiality code"
      data-adds={markOf([[...owner.path, element.name]])}
      onPress={add}
    >
      + Other confidentiality code
    </Button>
  );
}
