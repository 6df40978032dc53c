/** The status of a medicine, procedure or vaccine, followed at once by the reason for it where there should be one. */
import { type ReactNode, useState } from "react";
import { asList, asObject, asString, type JsonObject, type JsonValue, Unsettled } from "../../core/json/json-value";
import { sameContent } from "../../core/json/same-content";
import { changeIn, withoutChange } from "../../core/kinds/medicine/medicine-state";
import { conceptText } from "../../core/text/concept-text";
import { fieldNamed, rowFields, singleField } from "../fields/element-fields";
import { type Field, type InputProps, type Owner, placeIn, writtenBy } from "../fields/field";
import { type ElementProps, type Form, useModelForm } from "../fields/form-context";
import type { Scope } from "../fields/scope";
import { isWanted } from "../fields/shown-elements";
import {
  hasStatusChoices,
  isReasonNote,
  type Reason,
  reasonInNote,
  SILENT_STATUSES,
  StatusChoices,
  withReasonNote,
} from "../fields/status-choices";
import { useField, useWatched } from "../fields/use-watched";
import { FieldRows } from "../layout/ElementRows";
import { SelectField } from "../layout/SelectField";
import { TypedField } from "../layout/TypedField";
import { useConcepts } from "./use-concepts";

export const hasStatusInput = (owner: Owner): boolean => owner.path.length === 0 && hasStatusChoices(owner.typeName);

const resourceOf = (owner: Owner): JsonObject => asObject(owner.read()) ?? {};

const isOnlyTheChange = (category: JsonValue | undefined): boolean =>
  category !== undefined && withoutChange(category) === undefined;

/** The elements that hold nothing but what this input shows. */
function standsFor({ model }: Form, owner: Owner): string[] {
  const resource = resourceOf(owner);
  const choices = new StatusChoices(model, owner.typeName);
  const [name, inner] = choices.reasonIn(resource)?.path ?? [];
  const isTheOneCategory = !model.element(owner.typeName, "category")?.repeats && isOnlyTheChange(resource.category);
  const holdsMore =
    name && inner && Object.keys(asObject(resource[name]) ?? {}).some((key) => ![inner, "code"].includes(key));
  return [
    ...(name && !holdsMore ? [name] : []),
    ...(resource.notDone === true && resource.status === "aborted" ? ["notDone"] : []),
    ...(isTheOneCategory && changeIn(resource.category) === choices.chosenIn(resource) ? ["category"] : []),
  ];
}

/** Keeps what the status input shows out of the form's other fields. */
export function useScopeBesideStatus(scope: Scope): Scope {
  const form = useModelForm();
  const { owner } = scope;
  const applies = hasStatusInput(owner) && isWanted(scope, "status");
  const choices = new StatusChoices(form.model, owner.typeName);
  const { omit, showsNote, showsChange } = useWatched(() => {
    const resource = resourceOf(owner);
    const reason = applies ? choices.reasonIn(resource) : undefined;
    return {
      omit: applies ? standsFor(form, owner) : [],
      showsNote: reason !== undefined && !reason.path,
      showsChange: applies && choices.chosenIn(resource) === changeIn(resource.category),
    };
  }, sameContent);
  if (!applies) return scope;
  return {
    ...scope,
    omit: [...(scope.omit ?? []), ...omit],
    isShownElsewhere: (name, item) =>
      (name === "note" && showsNote && isReasonNote(item)) ||
      (name === "category" && showsChange && isOnlyTheChange(item)),
  };
}

function reasonFields(form: Form, resource: Owner, { label, path = [] }: Reason): Field[] {
  const [name = "", inner] = path;
  const group = inner ? fieldNamed(form, resource, name) : undefined;
  // The group may be on the form as well, and two boxes must not share a name.
  const owner = group ? { ...group, name: `${group.name}:status` } : resource;
  const element = form.model.element(owner.typeName, inner ?? name);
  if (!element) return [];
  const fields = element.repeats ? rowFields(form, owner, element) : [singleField(form, owner, element)];
  return fields.map((field, index) => ({ ...field, label: index ? `${label} ${index + 1}` : label, size: "wide" }));
}

function ReasonNoteInput({ field: status, label }: InputProps & { readonly label: string }): ReactNode {
  const notes = placeIn(status.owner, "note");
  const read = (): string => reasonInNote(asList(notes.read()).find(isReasonNote));
  const position = useWatched(() => asList(notes.read()).findIndex(isReasonNote));
  const field: Field = {
    ...status,
    name: `${notes.name}:status`,
    path: ["note", position < 0 ? "status" : position],
    element: { name: "note", types: [] },
    elementPath: `${status.owner.typeName}.note`,
    ...{ label, read, size: "wide", isRequired: false, aliases: [], actions: [], twin: undefined },
  };
  const written = writtenBy(field, (words, manner) =>
    notes.change([], withReasonNote(notes.read(), label, asString(words) ?? ""), manner),
  );
  return <TypedField field={written} read={(text) => text.trim()} />;
}

function StatusField({ field }: InputProps): ReactNode {
  const form = useModelForm();
  const { owner } = field;
  const choices = new StatusChoices(form.model, owner.typeName);
  const statuses = useConcepts(field).options.map(({ code, label }) => ({ value: code, label }));
  const chosen = useWatched(() => choices.chosenIn(resourceOf(owner)));
  const reason = useWatched(() => choices.reasonIn(resourceOf(owner)), sameContent);
  /** Arrow keys pass over choices that take no reason, so one that was removed comes back with the next that does. */
  const [removed, setRemoved] = useState<readonly JsonObject[]>([]);

  const change: Field["change"] = (path, choice, manner) => {
    if (typeof choice !== "string") return field.change(path, choice, manner);
    const resource = resourceOf(owner);
    const reasons = choices.reasonIn(resource) ? choices.reasonsGiven(resource) : removed;
    const next = choices.after(resource, choice, reasons);
    setRemoved(choices.reasonIn(next) || SILENT_STATUSES.includes(choice) ? [] : reasons);
    const differing = Object.keys({ ...resource, ...next }).filter((key) => resource[key] !== next[key]);
    if (sameContent(differing, ["status"])) field.change([], next.status);
    else owner.change([], next);
  };

  const words = reason ? "" : removed.map((concept) => conceptText(concept)).join("; ");
  return (
    <>
      <SelectField
        field={{ ...field, change }}
        options={choices.options(statuses).map(({ value, label }) => ({ value, label, stored: value }))}
        current={{ value: chosen, label: chosen }}
        notice={words && <p className="text-muted">The reason “{words}” went with the old status.</p>}
      />
      {reason?.path && <FieldRows build={() => reasonFields(form, owner, reason)} />}
      {reason && !reason.path && <ReasonNoteInput field={field} label={reason.label} />}
    </>
  );
}

export function StatusInput({ scope: { owner }, element }: ElementProps): ReactNode {
  const form = useModelForm();
  const field = useField(() => singleField(form, owner, element));
  const isPlain = useWatched(() => {
    const status = field.read() ?? "";
    return typeof status === "string" || status instanceof Unsettled;
  });
  return isPlain ? <StatusField field={field} /> : <form.Input field={field} />;
}
