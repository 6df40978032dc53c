import type { ReactNode } from "react";
import { ListTransfer } from "../../composer/own-lists/ListTransfer";
import { OwnList } from "../../composer/own-lists/OwnList";
import { useSetting } from "../../composer/settings/use-setting";
import { OWN_TEMPLATES } from "../../composer/templates/templates-setting";
import { withTemplates } from "../../core/templates/own-templates";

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
        read={async (bytes) => (await import("../../core/templates/template-file")).readTemplateFile(bytes)}
        merge={withTemplates}
      />
    </div>
  );
}
