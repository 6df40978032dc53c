import type { ReactNode } from "react";
import { ListTransfer } from "../../composer/templates/ListTransfer";
import { OwnList } from "../../composer/templates/OwnList";
import { OWN_TEMPLATES } from "../../composer/templates/templates-setting";
import { useSetting } from "../../composer/use-setting";
import { withTemplates } from "../../core/document/own-templates";

export function TemplateSettings(): ReactNode {
  const [templates, change] = useSetting(OWN_TEMPLATES);
  return (
    <div className="flex flex-col gap-2">
      <p className="text-muted">
        To make one, arrange a document's sections and choose “Save as a template” from its More menu.
      </p>
      <OwnList
        label="Your templates"
        items={templates}
        change={change}
        nameOf={({ title }) => title}
        detailOf={({ sections }) => sections.map(({ title }) => title).join(", ")}
      />
      <ListTransfer
        kind="templates"
        items={templates}
        change={change}
        read={async (bytes) => (await import("../../core/document/template-file")).readTemplateFile(bytes)}
        merge={withTemplates}
      />
    </div>
  );
}
