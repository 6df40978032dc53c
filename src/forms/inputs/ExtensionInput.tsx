import { type ReactNode, useContext } from "react";
import { asObject, type JsonValue, Unsettled } from "../../core/json/json-value";
import type { ElementDefinition, ExtensionDefinition } from "../../core/model/definitions";
import { type Model, propertyIn } from "../../core/model/model";
import { spelledOut } from "../../core/words/labels";
import { matching } from "../../ui/ComboBox";
import { addBlank, fieldNamed, singleField } from "../fields/element-fields";
import type { Field, InputProps } from "../fields/field";
import { DetailsContext, useExtensionDetails, useModelForm } from "../fields/form-context";
import { NOTHING_COMMON } from "../fields/shown-elements";
import { useField, useWatched } from "../fields/use-watched";
import { ElementFields, FIELD_GRID } from "../layout/ElementFields";
import { NESTED_LOOK } from "../layout/FieldFrame";
import { GroupFrame } from "../layout/GroupFrame";
import { FOOTER_LOOK, OfferedFields } from "../layout/MoreFields";
import { editableText, TypedField } from "../layout/TypedField";
import { readString } from "./StringInput";

const nameOf = ({ name }: ExtensionDefinition): string => spelledOut(name);

function isAllowedAt(model: Model, { owner, element }: Field, { contexts, modifier }: ExtensionDefinition): boolean {
  const fits = (context: string): boolean =>
    ["*", "Element", owner.elementPath].includes(context) || model.isKindOf(owner.typeName, context);
  return (
    Boolean(modifier) === (element.name === "modifierExtension") && contexts.flatMap((c) => c.split(",")).some(fits)
  );
}

/** One of HL7's extensions by its name, or any other by its URL. It holds a value or further extensions. */
export function ExtensionInput({ field }: InputProps): ReactNode {
  const form = useModelForm();
  const { model } = form;
  const details = useContext(DetailsContext);
  const { extensions = [], valueSets = {} } = useExtensionDetails(model) ?? {};
  const definitionAt = (url: JsonValue | undefined): ExtensionDefinition | undefined =>
    extensions.find((candidate) => candidate.url === url);
  const definition = useWatched(() => definitionAt(asObject(field.read())?.url));
  const [anyValue, parts] = [model.element("Extension", "value"), model.element("Extension", "extension")];
  const heldType = useWatched(() => anyValue && propertyIn(asObject(field.read()), anyValue)?.type.code);
  const hasParts = useWatched(() => asObject(field.read())?.extension !== undefined);
  const fitsDefinition = !heldType || definition?.value?.types.some(({ code }) => code === heldType);
  const valueElement: ElementDefinition | undefined = (fitsDefinition && definition?.value) || anyValue;
  const urlField = useField(() => fieldNamed(form, field, "url"));
  const valueField = useField(() => valueElement && singleField(form, field, valueElement));
  if (!urlField || !valueField || !parts) return null;

  const isPart = field.owner.typeName === "Extension";
  const isMadeOfParts = !heldType && (hasParts || (definition && !definition.value));

  function readUrl(text: string): JsonValue {
    const url = readString(text, "uri");
    const isUsable = typeof url === "string" && (isPart || /^[a-z][a-z\d+.-]*:./i.test(url));
    if (isUsable || text.trim() === "") return url;
    return new Unsettled(text, isPart ? "A name cannot hold spaces." : "Choose from the list, or give a full URL.");
  }

  const offered = isPart ? [] : extensions.filter((candidate) => isAllowedAt(model, field, candidate));
  const suggestions = offered.map((candidate) => ({
    label: nameOf(candidate),
    hint: candidate.help.short,
    pick: candidate.url,
  }));
  const addPart = { label: "Add nested extension", run: () => addBlank(form, field, parts) };
  const ownDetails = {
    ...details,
    valueSets: { ...valueSets, ...details.valueSets },
    help: definition ? { ...details.help, [field.elementPath]: definition.help } : details.help,
  };
  if (field.slice) {
    // The profile has chosen the extension, so only its content is asked for.
    const { label, isRequired, actions, path, aliases } = field;
    const named = {
      ...valueField,
      label,
      isRequired,
      actions,
      whole: field,
      aliases: [...valueField.aliases, path, ...aliases],
    };
    return (
      <DetailsContext value={ownDetails}>
        {isMadeOfParts ? (
          <GroupFrame field={field} heading={label}>
            <ElementFields scope={{ owner: field, only: ["extension"], layout: NOTHING_COMMON }} />
            <div className={FOOTER_LOOK}>
              <OfferedFields scope={{ owner: field, only: ["extension"], layout: NOTHING_COMMON }} />
            </div>
          </GroupFrame>
        ) : (
          <form.Input key={valueField.typeName} field={named} />
        )}
      </DetailsContext>
    );
  }
  return (
    <DetailsContext value={ownDetails}>
      <GroupFrame field={field}>
        <TypedField
          field={{
            ...urlField,
            label: field.label,
            whole: field,
            isRequired: false,
            actions: field.actions,
            size: "wide",
          }}
          actions={heldType ? [] : [addPart]}
          placeholder={isPart ? "Name of the part" : "Name or URL"}
          format={(url) => {
            const known = definitionAt(url);
            return known ? nameOf(known) : editableText(url);
          }}
          read={readUrl}
          hasArrow={!isPart}
          suggest={(query) => matching(suggestions, query)}
        />
        {!isMadeOfParts && <form.Input key={valueField.typeName} field={valueField} />}
        {(isMadeOfParts || hasParts) && (
          <div className={`${NESTED_LOOK} ${FIELD_GRID}`}>
            <ElementFields
              scope={{ owner: field, only: ["extension"], layout: { common: ["extension"], offered: [] } }}
            />
          </div>
        )}
      </GroupFrame>
    </DetailsContext>
  );
}
