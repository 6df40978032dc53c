import type { ReactNode } from "react";
import { asObject, asString, isObject, objectsIn, Unsettled } from "../../core/json/json-value";
import { typeLabel } from "../../core/words/labels";
import { matching } from "../../ui/ComboBox";
import type { InputProps } from "../fields/field";
import { DetailsContext, useLoadedDetails, useModelForm } from "../fields/form-context";
import { useWatched } from "../fields/use-watched";
import { TypedField } from "../layout/TypedField";
import { GroupInput } from "./GroupInput";
import { MisshapenInput } from "./MisshapenInput";

/** A resource inside another: first its type is chosen, then it has that type's form. */
export function ResourceInput({ field }: InputProps): ReactNode {
  const form = useModelForm();
  const { model } = form;
  const isChosen = useWatched(() => isObject(field.read()));
  const resourceType = useWatched(() => asString(asObject(field.read())?.resourceType) ?? "");
  const details = useLoadedDetails(model, resourceType);
  if (model.type(resourceType)?.kind === "resource") {
    return (
      <DetailsContext value={details}>
        <GroupInput field={{ ...field, typeName: resourceType, label: `${field.label}: ${typeLabel(resourceType)}` }} />
      </DetailsContext>
    );
  }
  if (isChosen) return <MisshapenInput field={field} />;

  const start = (name: string): void => {
    const taken = new Set(objectsIn(asObject(field.owner.read())?.contained).map(({ id }) => id));
    let number = 1;
    while (taken.has(`contained-${number}`)) number += 1;
    field.change([], { resourceType: name, id: `contained-${number}` });
    form.focusAfterChange(field.path);
  };
  const types = model.resourceTypes().map((name) => ({ label: typeLabel(name), pick: () => start(name) }));
  return (
    <TypedField
      field={field}
      placeholder="Kind of record"
      hasArrow
      read={(text) => new Unsettled(text, text.trim() ? "Choose a kind of record from the list." : undefined)}
      suggest={(query) => matching(types, query)}
    />
  );
}
