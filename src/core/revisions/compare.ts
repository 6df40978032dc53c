/** What changed between a document and the one that it replaces, as a reader would tell it. */

import type { ClinicalDocument, Entry, Section } from "../document/clinical-document";
import { updateEntry } from "../document/entry-edits";
import { nameOf, type Row, rowsOf } from "../document/linked-entry";
import { fullUrlOf } from "../document/links";
import { hasOurNarrative, partsOf, storedTable } from "../document/narratives";
import { includedEntries } from "../document/reachability";
import { allSections, type SectionInTree } from "../document/section-tree";
import { withoutFingerprint } from "../document/table-fingerprint";
import { withKeys } from "../json/json-path";
import { isSameValue, type JsonObject } from "../json/json-value";
import { settle } from "../json/settle";
import { headingOf, presentHeading } from "../letter/presentation";
import type { EntrySummary } from "../summaries/summary-parts";
import { codesOf } from "../text/concept-text";
import { joined, withLeadIn } from "../words/joining";
import { plainText } from "../xhtml/section-narrative";
import { parseXhtml } from "../xhtml/xhtml-parser";
import { isElement, textOf, type XhtmlNode } from "../xhtml/xhtml-tree";
import { type Change, changeBetween, lineChanges } from "./compare-text";

export interface PartChanges {
  readonly title: string;
  readonly changes: readonly Change[];
  /** What changed that words cannot show. */
  readonly remarks: readonly string[];
}

type Pair<Item> = readonly [before: Item | undefined, after: Item | undefined];

/** Pairs by the first likeness, then what is left by the next. Later items keep their order, and lost ones follow. */
function paired<Item>(
  before: readonly Item[],
  after: readonly Item[],
  likenesses: readonly ((item: Item) => string | undefined)[],
): Pair<Item>[] {
  const partners = new Map<Item, Item>();
  const left = new Set(before);
  for (const likeness of likenesses) {
    const waiting = new Map<string | undefined, Item[]>();
    for (const item of left) {
      const key = likeness(item);
      if (key) waiting.set(key, [...(waiting.get(key) ?? []), item]);
    }
    for (const item of after) {
      const partner = partners.has(item) ? undefined : waiting.get(likeness(item))?.shift();
      if (partner && left.delete(partner)) partners.set(item, partner);
    }
  }
  return [
    ...after.map((item): Pair<Item> => [partners.get(item), item]),
    ...[...left].map((item): Pair<Item> => [item, undefined]),
  ];
}

function summaryText({ name, value, flags, range, when, details, notes, members }: EntrySummary): string {
  const facts = [
    value,
    ...flags.map(({ text }) => text),
    withLeadIn("range ", range),
    when.zoned,
    ...details,
    ...notes,
  ];
  return [name + withLeadIn(": ", joined(" · ", facts)), ...members.map(summaryText)].join("\n");
}

const rowText = (row: Row | undefined): string => (row ? summaryText(row.summary) : "");
const addressOf = (entry: Entry | undefined): string | undefined => entry && fullUrlOf(entry);

/** Emphasis, striking out, links and images, with the words they apply to. */
function looksOf(nodes: readonly XhtmlNode[]): string[] {
  return nodes.filter(isElement).flatMap((node) => {
    const { class: classes, style, src, href } = node.attributes;
    const isEmphasis = /^(b|strong|i|em|sub|sup)$/.test(node.name) || classes || style;
    const isSeen = src || ((isEmphasis || href) && textOf(node) !== "");
    const look = [node.name, classes, style, src, href, textOf(node).replace(/\s+/g, " ")].join("|");
    return [...(isSeen ? [look] : []), ...looksOf(node.children)];
  });
}

function lookRemarks(before: string, after: string, hasSameWords: boolean): string[] {
  const [was = [], is = []] = [before, after].map((prose) => looksOf(parseXhtml(prose)));
  // Where words changed too, only the kinds of look are compared, or every edit of a bold word would be remarked on.
  const [left, right] = [was, is].map((looks) =>
    looks.map((look) => (hasSameWords ? look : look.replace(/[^|]*$/, ""))),
  );
  return isSameValue(left, right) ? [] : ["Formatting, a link or an image changed."];
}

interface Side {
  readonly document: ClinicalDocument;
  readonly inTree: SectionInTree | undefined;
}

function contentOf({ document, inTree }: Side): { prose: string; table: string; rows: Row[] } {
  if (!inTree) return { prose: "", table: "", rows: [] };
  const { prose } = partsOf(inTree.section.data);
  return {
    prose,
    table: withoutFingerprint(storedTable(inTree.section) ?? ""),
    rows: rowsOf(document, inTree.section),
  };
}

function sectionChanges(before: Side, after: Side, shown: Set<Entry | undefined>): Omit<PartChanges, "title"> {
  const [was, is] = [contentOf(before), contentOf(after)];
  const prose = was.prose === is.prose ? [] : lineChanges(plainText(was.prose), plainText(is.prose));
  const rows = paired(was.rows, is.rows, [({ entry }) => addressOf(entry), rowText, ({ summary }) => summary.name])
    .filter(([old, row]) => rowText(old) !== rowText(row))
    .map(([old, row]) => {
      shown.add(row?.entry);
      return changeBetween(rowText(old), rowText(row));
    });
  // The table also shows the order of the rows, and why a section is empty.
  const table = rows.length > 0 || was.table === is.table ? [] : lineChanges(plainText(was.table), plainText(is.table));
  const changes = [...prose, ...rows, ...table];
  if (!before.inTree) return { changes, remarks: ["This section is new."] };
  if (!after.inTree) return { changes, remarks: ["This section was removed."] };
  const oldTitle = headingOf(before.inTree.section);
  const remarks = [
    ...(oldTitle === headingOf(after.inTree.section) ? [] : [`It was titled “${oldTitle}”.`]),
    ...(was.prose === is.prose ? [] : lookRemarks(was.prose, is.prose, prose.length === 0)),
  ];
  return { changes, remarks };
}

/** Every replacement has its own status, date, attesters and relation, so those are no news. */
function headingText(document: ClinicalDocument): string {
  const bare = updateEntry(document.compositionKey, (entry) => {
    const usual = { status: "final", date: undefined, attester: undefined, relatesTo: undefined };
    const text = hasOurNarrative(entry) ? undefined : entry.resource.text;
    return { ...entry, resource: withKeys(entry.resource, { ...usual, text }) };
  })(document);
  return presentHeading(bare)
    .map(({ xhtml }) => plainText(xhtml))
    .join("\n");
}

const dataOf = ({ resource }: Entry): JsonObject => withKeys(settle(resource), { text: undefined, meta: undefined });

/** A code or an address can change with no word on the page to show it. */
function recordRemarks(earlier: ClinicalDocument, later: ClinicalDocument, shown: Set<Entry | undefined>): string[] {
  return paired(includedEntries(earlier), includedEntries(later), [addressOf]).flatMap(([old, entry]) => {
    if (!old || !entry || entry.key === later.compositionKey || shown.has(entry)) return [];
    return isSameValue(dataOf(old), dataOf(entry)) ? [] : [`The data of “${nameOf(later, entry)}” changed.`];
  });
}

const pathOf = ({ section, parent }: SectionInTree): string =>
  (parent ? `${pathOf(parent)} › ` : "") + headingOf(section);
const wordsOf = ({ data }: Section): string => plainText(partsOf(data).prose);

/** Only the parts that changed. */
export function compareDocuments(earlier: ClinicalDocument, later: ClinicalDocument): PartChanges[] {
  const oldSections = allSections(earlier.sections);
  const pairs = paired(oldSections, allSections(later.sections), [
    pathOf,
    ({ section }) => codesOf(section.data.code).join(),
    ({ section }) => headingOf(section),
    ({ section }) => wordsOf(section),
  ]);
  const shown = new Set<Entry | undefined>();
  const sections = pairs.map(([old, inTree]) => ({
    title: [inTree ?? old].map((either) => (either ? pathOf(either) : "")).join(),
    ...sectionChanges({ document: earlier, inTree: old }, { document: later, inTree }, shown),
  }));
  const kept = pairs.flatMap(([old, inTree]) => (old && inTree ? [{ at: oldSections.indexOf(old), old, inTree }] : []));
  const isRearranged = kept.some(
    ({ at, old, inTree }, index) => at < (kept[index - 1]?.at ?? -1) || old.depth !== inTree.depth,
  );
  const canCompareData = earlier.version === later.version;
  return [
    {
      title: "Heading",
      changes: lineChanges(headingText(earlier), headingText(later)),
      remarks: isRearranged ? ["Sections were moved."] : [],
    },
    ...sections,
    { title: "Other records", changes: [], remarks: canCompareData ? recordRemarks(earlier, later, shown) : [] },
  ].filter(({ changes, remarks }) => changes.length + remarks.length > 0);
}
