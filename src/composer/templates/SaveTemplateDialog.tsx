import { type ReactNode, useId, useState } from "react";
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
import { TextBox } from "../../ui/TextBox";
import { useSetting } from "../settings/use-setting";
import { useAction } from "../state/use-action";
import { useStore } from "../state/use-store";
import { OWN_TEMPLATES } from "./templates-setting";

interface TitleFieldProps {
  readonly label: string;
  readonly title: string;
  readonly concept: JsonValue | undefined;
  readonly problem?: string;
  readonly onType: (title: string) => void;
}

function TitleField({ label, title, concept, problem, onType }: TitleFieldProps): ReactNode {
  const id = useId();
  const code = ownCodeIn(concept);
  const words = personalWordsIn(useStore().document, title);
  const doubt = words.length > 0 ? `“${words.join(" ")}” may identify the patient.` : undefined;
  const message = tidyTitle(title) === "" ? "It needs a title." : (problem ?? doubt);
  return (
    <>
      <div className="flex items-center gap-2">
        <TextBox
          aria-label={label}
          aria-describedby={id}
          aria-invalid={message !== undefined}
          text={title}
          onType={onType}
        />
        <span className="w-26 shrink-0 text-muted text-xs wrap-anywhere">
          {code && conceptText({ coding: [code] })}
        </span>
      </div>
      <p id={id} aria-live="polite" className="text-danger text-sm">
        {message}
      </p>
    </>
  );
}

/** Shows all that will be saved. A title can be changed for the template, and stays as it is in the document. */
export function SaveTemplateDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const store = useStore();
  const { document } = store;
  const [own, change] = useSetting(OWN_TEMPLATES);
  const { run, failure, isPending } = useAction("The template could not be stored");
  const isTaken = (title: string): boolean =>
    [...TEMPLATES, ...own].some((other) => other.title.toLowerCase() === tidyTitle(title).toLowerCase());
  const [name, setName] = useState(() => `${isTaken(documentTitle(document)) ? "My " : ""}${documentTitle(document)}`);
  const [titles, setTitles] = useState<ReadonlyMap<string, string>>(new Map());

  const { type } = compositionOf(document).resource;
  const placed = allSections(document.sections);
  const titleOf = (section: Section): string => titles.get(section.key) ?? headingOf(section);
  const isReady = !isTaken(name) && [name, ...placed.map(({ section }) => titleOf(section))].every(tidyTitle);
  const save = async (): Promise<void> => {
    const template = ownTemplate(name, ownCodeIn(type), outlineOf(document.sections, titleOf));
    await change((present) => withTemplates(present, [template]).items);
    store.show({ announcement: `Saved the template ${template.title}.` });
    onClose();
  };
  const actions = (
    <>
      <Button onPress={onClose}>Cancel</Button>
      <Button look="primary" isDisabled={!isReady} onPress={() => run(save)}>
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
      <div>
        <h3 className="mb-1 text-muted text-xs">Template name</h3>
        <TitleField
          label="Template name"
          title={name}
          concept={type}
          problem={isTaken(name) && !isPending ? "Another template has this name." : undefined}
          onType={setName}
        />
      </div>
      <div className="flex flex-col gap-1">
        <h3 className="text-muted text-xs">Sections</h3>
        {placed.map(({ section, depth }, index) => (
          <div key={section.key} style={{ paddingInlineStart: Math.min(depth, 5) * 16 }}>
            <TitleField
              label={`Title of section ${index + 1}`}
              title={titleOf(section)}
              concept={section.data.code}
              onType={(title) => setTitles(new Map(titles).set(section.key, title))}
            />
          </div>
        ))}
      </div>
      {failure}
    </Dialog>
  );
}
