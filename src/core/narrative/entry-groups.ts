/** The order of entries on the screen and the page, and the groups of medicines that a prescriber acts on. */
import type { EntrySummary, Group } from "../summaries/summary-parts";

export interface EntryGroup {
  /** Absent where the entries need no heading. */
  readonly title?: string;
  readonly isAlert?: boolean;
  readonly summaries: readonly EntrySummary[];
}

const isHalted = ({ group }: EntrySummary): boolean => group === "not-to-take";

/** A course that ran its length was not stopped, and a later prescription may well repeat it. */
const isFinished = (summary: EntrySummary): boolean =>
  isHalted(summary) && summary.standing?.tone === "neutral" && summary.flags.every(({ tone }) => tone !== "danger");

const PLACES: Readonly<Record<Group, number>> = {
  principal: -4,
  new: -3,
  changed: -2,
  continued: -1,
  "not-to-take": 3,
  "ruled-out": 4,
};

/** Lower comes first. Entries in no group have 0. */
export const placeOf = (summary: EntrySummary): number =>
  isFinished(summary) ? 2 : summary.group ? PLACES[summary.group] : summary.isCurrentMedicine === false ? 1 : 0;

/** The name without its strength and form, which start at its first figure. */
const medicineOf = ({ name }: EntrySummary): string => name.toLowerCase().replace(/\s*[\d(].*/s, "");

/** "Do not take" beside an old dose must not be read as a word on the medicine at its new one. */
function pointingAtNamesakes(halted: readonly EntrySummary[], others: readonly EntrySummary[]): EntrySummary[] {
  const byMedicine = new Map(others.map((summary) => [medicineOf(summary), summary.name]));
  return halted.map((summary) => {
    const namesake = byMedicine.get(medicineOf(summary));
    return namesake ? { ...summary, notes: [...summary.notes, `See also ${namesake}, above`] } : summary;
  });
}

/** Each group keeps the author's order. Entries of a kind that has no groups come out as one, with no heading. */
export function groupsOf(summaries: readonly EntrySummary[]): EntryGroup[] {
  const inGroup = (wanted: EntrySummary["group"]): EntrySummary[] => summaries.filter(({ group }) => group === wanted);
  const others = summaries.filter((summary) => !isHalted(summary));
  const halted = pointingAtNamesakes(summaries.filter(isHalted), others);
  const unstated = inGroup(undefined).filter(({ isCurrentMedicine }) => isCurrentMedicine);
  // A draft, a proposal or someone else's medicine must not pass for one that is taken. Its flags say which it is.
  const unconfirmed = inGroup(undefined).filter(({ isCurrentMedicine }) => !isCurrentMedicine);
  const groups: EntryGroup[] = [
    { title: "New", summaries: inGroup("new") },
    { title: "Changed", summaries: inGroup("changed") },
    { title: "Continue", summaries: inGroup("continued") },
    {
      title: unstated.length + unconfirmed.length < others.length ? "Change not stated" : undefined,
      summaries: unstated,
    },
    { title: unconfirmed.length < others.length ? "Not confirmed as current" : undefined, summaries: unconfirmed },
    { title: "Finished", summaries: halted.filter(isFinished) },
    { title: "Do not take", isAlert: true, summaries: halted.filter((summary) => !isFinished(summary)) },
  ];
  return groups.filter((group) => group.summaries.length > 0);
}
