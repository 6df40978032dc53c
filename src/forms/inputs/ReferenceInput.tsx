import { type ReactNode, useState } from "react";
import { withKeys } from "../../core/json/json-path";
import { asObject, asString, type JsonObject, type JsonValue, objectsIn, Unsettled } from "../../core/json/json-value";
import { typeLabel } from "../../core/words/labels";
import { matching } from "../../ui/ComboBox";
import { type Field, type InputProps, without } from "../fields/field";
import { type Form, useModelForm } from "../fields/form-context";
import type { ReferenceChoice, ReferenceTarget } from "../fields/form-subject";
import { likelyTargets } from "../fields/hints";
import { useWatched } from "../fields/use-watched";
import { NESTED_LOOK } from "../layout/FieldFrame";
import { TypedField, undoingSlips, type ValueSuggestion } from "../layout/TypedField";
import { namedResource } from "./named-resource";
import { readString } from "./StringInput";

const FOLDED = ["display", "reference", "type", "identifier"];
const NOT_LINKED = "Not saved in the document yet. Open the list and choose a name, or add this one as new.";
const MOST_NEW_TYPES = 4;

/** A document must hold what its Composition refers to, and a panel is of no use without its members. */
function mustBeInDocument({ elementPath }: Field): boolean {
  if (elementPath.startsWith("Composition.")) return !elementPath.startsWith("Composition.relatesTo");
  return ["Observation.hasMember", "Observation.related.target"].includes(elementPath);
}

function containedChoices({ subject }: Form, targets: readonly string[] | undefined): ReferenceChoice[] {
  return objectsIn(subject.present().value.contained).flatMap((resource) => {
    const [id, resourceType] = [asString(resource.id), asString(resource.resourceType)];
    if (!id || !resourceType || targets?.includes(resourceType) === false) return [];
    const reference = { reference: `#${id}` };
    return [{ reference, resourceType, name: subject.follow(reference)?.name ?? `Contained record ${id}` }];
  });
}

function creatableTypes({ model }: Form, field: Field, query: string): string[] {
  const { type } = field;
  const allowed = (type.targets ?? model.resourceTypes()).filter((name) => model.type(name)?.kind === "resource");
  const likely = likelyTargets(field, query).filter((name) => allowed.includes(name));
  const named =
    query === "" ? [] : allowed.filter((name) => typeLabel(name).toLowerCase().startsWith(query.toLowerCase()));
  const ranked = [...new Set([...likely, ...named, ...(type.targets ? allowed : [])])];
  return query === "" ? [...new Set([...ranked, ...allowed])] : ranked.slice(0, MOST_NEW_TYPES + named.length);
}

const isSameTarget = (left: ReferenceTarget | undefined, right: ReferenceTarget | undefined): boolean =>
  left?.name === right?.name && left?.subject.key === right?.subject.key;

function TargetForm({
  target,
  autoFocus,
}: {
  readonly target: ReferenceTarget;
  readonly autoFocus: boolean;
}): ReactNode {
  const { Nested } = useModelForm();
  // `follow` gives a new object each time, and that would draw the whole form for each key of its name.
  const [subject] = useState(target.subject);
  return <Nested subject={subject} label={target.name} autoFocus={autoFocus} />;
}

export function ReferenceInput({ field }: InputProps): ReactNode {
  const form = useModelForm();
  const { subject, model } = form;
  const [editing, setEditing] = useState<"closed" | "open" | "focused">("closed");
  const target = useWatched(() => subject.follow(field.read()), isSameTarget);
  const isStrict = mustBeInDocument(field);
  const linkedTo = (link: JsonObject): JsonObject => withKeys(asObject(field.read()), { ...without(FOLDED), ...link });

  function format(value: JsonValue | undefined): string {
    const { display, identifier, reference } = asObject(value) ?? {};
    if (display instanceof Unsettled && reference === undefined) return display.text;
    const fallback = asString(asObject(identifier)?.value) ?? asString(reference)?.replace(/^urn:.*/, "Unnamed record");
    return subject.follow(value)?.name ?? asString(display) ?? fallback ?? "";
  }

  function read(text: string): JsonValue {
    const display = readString(text);
    return linkedTo({ display: isStrict && typeof display === "string" ? new Unsettled(text, NOT_LINKED) : display });
  }

  function create(resourceType: string, name: string): void {
    const initial = name === "" ? {} : namedResource(model, resourceType, name);
    subject.create(resourceType, initial ?? {}, (link) =>
      field.change([], linkedTo(initial ? link : { ...link, display: name })),
    );
    const nameIsEnough = name !== "" && ["Practitioner", "Organization"].includes(resourceType);
    if (!nameIsEnough) setEditing("focused");
  }

  function suggest(query: string, text: string): ValueSuggestion[] {
    // A name that is not linked yet is still the one to create when the list is opened later.
    const name = (asObject(field.read())?.reference === undefined ? text : query).trim();
    const choices = [...subject.choices(field.type.targets), ...containedChoices(form, field.type.targets)];
    const found = matching(
      choices.map((choice) => ({
        label: choice.name,
        hint: typeLabel(choice.resourceType),
        resourceType: choice.resourceType,
        pick: linkedTo(choice.reference),
      })),
      query,
    );
    const namesakes = found.filter(({ label }) => label.toLowerCase() === query.trim().toLowerCase());
    // Tab takes the default, so there is one only where it cannot be the wrong person.
    const createsByDefault = isStrict && query.trim() !== "" && found.length === 0;
    const types = creatableTypes(form, field, query.trim());
    const known = found.map((choice) => ({ ...choice, isDefault: namesakes.length === 1 && choice === namesakes[0] }));
    const created = types.map((resourceType, index) => ({
      label: `New ${typeLabel(resourceType).toLowerCase()}`,
      hint: name,
      isDefault: createsByDefault && index === 0,
      pick: () => create(resourceType, name),
    }));
    // Where a clinician is expected, the patient or the hospital must not be what the first key takes.
    const isLikely = ({ resourceType }: (typeof known)[number]): boolean =>
      types[0] !== "Practitioner" || !field.type.targets || resourceType.startsWith("Practitioner") || query !== "";
    return [
      ...known.filter(isLikely),
      ...created.slice(0, 1),
      ...known.filter((one) => !isLikely(one)),
      ...created.slice(1),
    ];
  }

  const { reference, display } = asObject(field.read()) ?? {};
  const isOpen = target !== undefined && editing !== "closed";
  const unlinked = asString(reference) ? "not in this document" : asString(display) && "name only";
  return (
    <>
      <TypedField
        field={field}
        folded={FOLDED}
        format={format}
        read={undoingSlips(read, format)}
        unread={display}
        suggest={suggest}
        hasArrow
        remark={target ? undefined : unlinked}
        shortcut={target && { label: isOpen ? "Close" : "Edit", run: () => setEditing(isOpen ? "closed" : "open") }}
      />
      {isOpen && (
        <div className={NESTED_LOOK}>
          <TargetForm key={target.subject.key} target={target} autoFocus={editing === "focused"} />
        </div>
      )}
    </>
  );
}
