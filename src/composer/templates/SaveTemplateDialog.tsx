import { type ReactNode, useEffect, useId, useState } from "react";
import { type Control, useForm, useWatch } from "react-hook-form";
import type { Section } from "../../core/document/clinical-document";
import { compositionOf } from "../../core/document/links";
import { allSections } from "../../core/document/section-tree";
import type { JsonValue } from "../../core/json/json-value";
import { documentTitle, headingOf } from "../../core/letter/presentation";
import { outlineOf, ownCodeIn, ownTemplate, tidyTitle, withTemplates } from "../../core/templates/own-templates";
import { personalWordsIn } from "../../core/templates/personal-words";
import { TEMPLATES } from "../../core/templates/templates";
import { conceptText } from "../../core/text/concept-text";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { Form, TextField } from "../../ui/Form";
import { useSetting } from "../settings/use-setting";
import { useAction } from "../state/use-action";
import { useStore } from "../state/use-store";
import { OWN_TEMPLATES } from "./templates-setting";

interface Titles {
  readonly name: string;
  /** In the order of the outline. */
  readonly sections: string[];
}

interface TitleFieldProps {
  readonly control: Control<Titles>;
  readonly name: "name" | `sections.${number}`;
  readonly label: string;
  readonly concept: JsonValue | undefined;
  readonly isTaken?: (title: string) => boolean;
}

function TitleField({ concept, isTaken, ...field }: TitleFieldProps): ReactNode {
  const code = ownCodeIn(concept);
  const words = personalWordsIn(useStore().document, useWatch({ control: field.control, name: field.name }));
  const validate = (title: string): string | undefined => {
    if (tidyTitle(title) === "") return "It needs a title.";
    return isTaken?.(title) ? "Another template has this name." : undefined;
  };
  return (
    <TextField
      {...field}
      isLabelHidden
      rules={{ validate }}
      beside={
        <span className="w-26 shrink-0 text-muted text-xs wrap-anywhere">
          {code && conceptText({ coding: [code] })}
        </span>
      }
      hint={
        <p aria-live="polite" className="text-danger">
          {words.length > 0 && `“${words.join(" ")}” may identify the patient.`}
        </p>
      }
    />
  );
}

/** Shows all that will be saved. A title can be changed for the template, and stays as it is in the document. */
export function SaveTemplateDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const store = useStore();
  const id = useId();
  // The fields stand for these very sections, even if the host hands over another document meanwhile.
  const [document] = useState(store.document);
  const [own, change] = useSetting(OWN_TEMPLATES);
  const { run, failure, isPending } = useAction("The template could not be stored");
  const isTaken = (title: string): boolean =>
    [...TEMPLATES, ...own].some((other) => other.title.toLowerCase() === tidyTitle(title).toLowerCase());
  const title = documentTitle(document);
  const { type } = compositionOf(document).resource;
  const outline = allSections(document.sections);
  const { control, handleSubmit, trigger } = useForm<Titles>({
    mode: "onChange",
    defaultValues: {
      name: isTaken(title) ? `My ${title}` : title,
      sections: outline.map(({ section }) => headingOf(section)),
    },
  });
  // The proposed name may be taken too.
  useEffect(() => void trigger(), [trigger]);

  const save = async ({ name, sections }: Titles): Promise<void> => {
    const titleOf = (wanted: Section): string => sections[outline.findIndex(({ section }) => section === wanted)] ?? "";
    const template = ownTemplate(name, ownCodeIn(type), outlineOf(document.sections, titleOf));
    await change((present) => withTemplates(present, [template]).items);
    store.show({ announcement: `Saved the template ${template.title}.` });
    onClose();
  };
  const actions = (
    <>
      <Button onPress={onClose}>Cancel</Button>
      <Button look="primary" type="submit" form={id} isPending={isPending}>
        Save template
      </Button>
    </>
  );

  return (
    <Dialog title="Save as a template" onClose={onClose} actions={actions}>
      <p className="text-muted">
        Only these titles and codes are saved: no patient, text or entries. Take out anything that is about this
        patient.
      </p>
      <Form id={id} onSubmit={handleSubmit((titles) => run(() => save(titles)))} className="flex flex-col gap-1">
        <h3 className="text-muted text-xs">Template name</h3>
        <TitleField control={control} name="name" label="Template name" concept={type} isTaken={isTaken} />
        <h3 className="mt-2 text-muted text-xs">Sections</h3>
        {outline.map(({ section, depth }, index) => (
          <div key={section.key} style={{ paddingInlineStart: Math.min(depth, 5) * 16 }}>
            <TitleField
              control={control}
              name={`sections.${index}`}
              label={`Title of section ${index + 1}`}
              concept={section.data.code}
            />
          </div>
        ))}
      </Form>
      {failure}
    </Dialog>
  );
}
