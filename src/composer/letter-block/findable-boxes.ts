import type { BoxName } from "../../core/letter/block/boxes";
import { encounterKindOf } from "../../core/letter/block/boxes";
import type { RecipientRole } from "../../core/letter/block/recipient-boxes";
import type { FoundElsewhere } from "../../forms/fields/found-elsewhere";
import { showBox } from "../state/letter-block-requests";
import type { ComposerStore } from "../state/store";
import { LAYOUTS, type Labels, namesIn, TITLES } from "./block-labels";

const EVERYDAY_WORDS: Readonly<Record<BoxName | RecipientRole, readonly string[]>> = {
  to: ["recipient", "addressee", "GP", "send to"],
  copy: ["recipient", "cc"],
  start: ["admission date", "appointment"],
  end: ["discharge date"],
  dischargedTo: ["discharge destination", "disposition"],
  hospital: ["letterhead", "organisation", "practice"],
  ward: ["ward", "clinic", "unit"],
  consultant: ["consultant", "attending"],
  priority: ["emergency", "elective"],
  department: ["specialty", "service"],
  address: [],
  phone: ["telephone"],
};

/** The block's boxes, for "More fields" in the cards above it. */
export function findableBoxes(store: ComposerStore): FoundElsewhere[] {
  const kind = encounterKindOf(store.document) ?? "visit";
  const labels: Labels = { ...LAYOUTS[kind].shown, ...LAYOUTS[kind].folded };
  // A visit shows the boxes of its ending only where its file fills them.
  const names = namesIn(labels).filter((name) => kind === "admission" || (name !== "end" && name !== "dischargedTo"));
  const found = (name: BoxName | RecipientRole, label = ""): FoundElsewhere => ({
    label,
    words: EVERYDAY_WORDS[name],
    within: [TITLES[kind]],
    go: () => showBox(store, name),
  });
  return [found("to", "To"), found("copy", "Copy to"), ...names.map((name) => found(name, labels[name]))];
}
