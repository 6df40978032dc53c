/** What a section says of itself, besides its title, text and entries. */
import { type JsonObject, objectsIn } from "../json/json-value";
import { confidentialityOf } from "../text/confidentiality";
import { extensionText, modifierExtensionTexts } from "../text/extension-text";
import type { LinkedResource } from "../text/linked-resource";
import { textsOf } from "../text/primitive-text";
import { referenceText } from "../text/resource-name";
import { distinct, withLeadIn } from "../words/joining";
import { upperFirst } from "../words/letter-case";

export function sectionFacts(section: JsonObject, composition: LinkedResource): string[] {
  const named = (key: string): string => textsOf(section[key], (one) => referenceText(one, composition)).join("; ");
  const extensions = objectsIn(section.extension).map((extension) => {
    const labels = confidentialityOf({ extension: [extension] }).map(({ text }) => text);
    return labels.join(" · ") || upperFirst(extensionText(extension));
  });
  return distinct([
    ...modifierExtensionTexts({ modifierExtension: section.modifierExtension }),
    withLeadIn("This section is about: ", named("focus")),
    section.mode === "changes" ? "This section lists changes only." : "",
    withLeadIn("Written by: ", named("author")),
    ...extensions,
  ]);
}
