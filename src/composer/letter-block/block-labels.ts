import type { EncounterKind } from "../../core/letter/block/box";
import type { BoxName } from "../../core/letter/block/boxes";

export type Labels = Readonly<Partial<Record<BoxName, string>>>;

const LETTERHEAD: Labels = { address: "Letterhead address", phone: "Letterhead phone" };
export const ENDING: Labels = { end: "Seen until", dischargedTo: "Went on to" };

/** In their order: those that always show, and those behind the line below them. */
export const LAYOUTS: Readonly<Record<EncounterKind, { readonly shown: Labels; readonly folded: Labels }>> = {
  admission: {
    shown: {
      start: "Admitted",
      end: "Discharged",
      dischargedTo: "Discharged to",
      hospital: "Hospital",
      ward: "Ward",
      consultant: "Consultant",
    },
    folded: { priority: "Kind of admission", department: "Department", ...LETTERHEAD },
  },
  visit: {
    shown: { start: "Seen on", ...ENDING, hospital: "Hospital or practice", ward: "Clinic", consultant: "Seen by" },
    folded: { department: "Department", ...LETTERHEAD },
  },
};

export const namesIn = (labels: Labels): BoxName[] => Object.keys(labels) as BoxName[];

export const TITLES: Readonly<Record<EncounterKind, string>> = {
  admission: "Admission",
  visit: "Visit and recipients",
};
