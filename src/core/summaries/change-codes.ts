/** The codes that say what became of a medicine, in its own category or in a List's flag. */
import type { JsonValue } from "../json/json-value";
import { lookUp } from "../json/look-up";
import { CHANGE_TYPES } from "../model/versions";
import { codingsOf } from "../text/concept-text";
import type { Flag } from "../text/modifier-flags";
import { primitiveText } from "../text/primitive-text";
import type { Group } from "./summary-parts";

interface Change {
  readonly flag: Flag;
  readonly group: Group;
}

const CHANGES: Readonly<Record<string, Change>> = {
  "01": { flag: { text: "Continued", tone: "neutral" }, group: "continued" },
  "02": { flag: { text: "Changed", tone: "caution" }, group: "changed" },
  "03": { flag: { text: "Cancelled", tone: "danger" }, group: "not-to-take" },
  "04": { flag: { text: "New", tone: "notable" }, group: "new" },
  "05": { flag: { text: "Stopped", tone: "danger" }, group: "not-to-take" },
  "06": { flag: { text: "On hold", tone: "caution" }, group: "not-to-take" },
};

/** Takes one concept or several. A code that ends a medicine outweighs the others. */
export function changeIn(concepts: JsonValue | undefined): Change | undefined {
  const changes = codingsOf(concepts)
    .filter(({ system }) => system === CHANGE_TYPES)
    .flatMap(({ code }) => lookUp(CHANGES, primitiveText(code)) ?? []);
  return changes.find(({ group }) => group === "not-to-take") ?? changes[0];
}
