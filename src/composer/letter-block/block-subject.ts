/** Shows the boxes of a letter to the forms as one value, and turns a change of one into its edit. */
import type { ClinicalDocument, Edit } from "../../core/document/clinical-document";
import { type JsonPath, valueAt } from "../../core/json/json-path";
import type { JsonObject, JsonValue } from "../../core/json/json-value";
import { type EncounterKind, wordedIn } from "../../core/letter/block/box";
import { BOXES, type BoxName } from "../../core/letter/block/boxes";
import { encounterSite, periodKey } from "../../core/letter/block/encounter";
import { type RecipientRole, readRecipients, writeRecipient } from "../../core/letter/block/recipient-boxes";
import type { FieldFinding, FormSubject, SubjectState } from "../../forms/fields/form-subject";
import { fieldFindings } from "../state/check-results";
import { LETTER_BLOCK } from "../state/letter-block-requests";
import type { ComposerStore } from "../state/store";
import { sameItems } from "../state/use-store";

/**
 * For each box of a role, the position of its recipient. A box that is emptied keeps its place as `undefined`, or the
 * next recipient would slide under the cursor and be typed over.
 */
type Places = readonly (number | undefined)[];

const ROLES: readonly RecipientRole[] = ["to", "copy"];

/** What the checks say of the encounter's dates. */
function dateFindings({ document, state }: ComposerStore): FieldFinding[] {
  const site = encounterSite(document);
  const findings = site?.path.length === 0 ? fieldFindings(state.checks, site.entry.key) : [];
  return findings
    .filter(({ path }) => path[0] === periodKey(document.model))
    .map((finding) => ({ ...finding, path: [finding.path[1] === "start" ? "start" : "end"] }));
}

export function blockSubject(store: ComposerStore, kind: EncounterKind): FormSubject {
  /** What is known only of the typing here. It holds for as long as no record is changed from elsewhere. */
  let typing: { places: Partial<Record<RecipientRole, Places>>; replaced: Map<string, FieldFinding> };
  let ownEntries: ClinicalDocument["entries"] | undefined;
  let isWriting = false;
  let last: { readonly inputs: readonly unknown[]; readonly state: SubjectState } | undefined;

  function valueOfBoxes(document: ClinicalDocument): JsonObject {
    const boxes = Object.entries(BOXES).map(([name, box]) => [name, box.read(document)]);
    const lists = ROLES.map((role) => {
      const recipients = readRecipients(document, role);
      return [role, typing.places[role]?.map((position) => recipients[position ?? -1] ?? null) ?? recipients];
    });
    return Object.fromEntries([...boxes, ...lists]);
  }

  function present(): SubjectState {
    const { document, state } = store;
    if (!isWriting && document.entries !== ownEntries) typing = { places: {}, replaced: new Map() };
    ownEntries = document.entries;
    const inputs = [document.entries, state.checks, typing.places];
    if (last && sameItems(last.inputs, inputs)) return last.state;
    const findings = [...dateFindings(store), ...typing.replaced.values()];
    last = { inputs, state: { value: valueOfBoxes(document), findings } };
    return last.state;
  }

  function recipientEdit(role: RecipientRole, box: number, value: JsonValue | undefined): Edit {
    const recipients = readRecipients(store.document, role);
    const before = typing.places[role] ?? recipients.map((_, position) => position);
    const position = before[box] ?? recipients.length;
    const places = Array.from({ length: Math.max(before.length, box + 1) }, (_, index) => {
      const other = before[index];
      if (wordedIn(value).text) return index === box ? position : other;
      return index === box || other === undefined ? undefined : other - Number(other > position);
    });
    typing.places = { ...typing.places, [role]: places };
    return writeRecipient(role, position, value);
  }

  function noteReplacement(path: JsonPath, value: JsonValue | undefined): void {
    const was = wordedIn(valueAt(present().value, path));
    if (wordedIn(value).stored !== undefined) typing.replaced.delete(path.join("/"));
    else if (was.saysMore) {
      const message = `The codes and other details of “${was.text}” went with its name. Undo brings them back.`;
      typing.replaced.set(path.join("/"), { path, severity: "information", message });
    }
  }

  function change(path: JsonPath, value: JsonValue | undefined, manner?: "typing"): void {
    const [name, index] = path;
    noteReplacement(path, value);
    const role = ROLES.find((own) => own === name);
    const edit = role ? recipientEdit(role, Number(index), value) : BOXES[name as BoxName].write(value, kind);
    isWriting = true;
    try {
      store.edit(edit, manner && [LETTER_BLOCK, ...path].join("/"));
      present();
    } finally {
      isWriting = false;
    }
  }

  return {
    model: store.document.model,
    key: LETTER_BLOCK,
    resourceType: "Composition",
    typeName: "Letter",
    present,
    subscribe: store.subscribe,
    change,
    // No box holds a bare Reference, so the forms have none to follow, offer or create.
    follow: () => undefined,
    choices: () => [],
    create: () => undefined,
  };
}
