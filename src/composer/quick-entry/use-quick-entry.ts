/**
 * The life of a quick-entry line. Enter takes what is shown. If nothing is shown yet, the line waits in the document
 * and is read in its turn, so typing ahead gives the same entries as typing slowly.
 */

import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useRef, useState } from "react";
import type { Section } from "../../core/document/clinical-document";
import { inTurn } from "../../core/document/entry-edits";
import { type QuickEntryText, quickEntryOf, updateQuickEntry } from "../../core/document/quick-entry-text";
import { findSection } from "../../core/document/section-tree";
import { asList } from "../../core/formats/json-value";
import { applyChange, summariseDraft } from "../../core/shorthand/apply-change";
import type { Change, LineReading, Option } from "../../core/shorthand/line-reading";
import { useTerminology } from "../../forms/terminology-context";
import { usualTypeIn } from "../profiles/entry-kinds";
import { useTypedPart } from "../state/use-sections";
import { sameContent, useStore } from "../state/use-store";

export interface QuickEntry extends QuickEntryText {
  /** Of the line with the cursor or, while that is empty, of the first one that waits. */
  readonly reading: LineReading | undefined;
  /** The reading is still that of the text before the last key. */
  readonly isStale: boolean;
  readonly failure: string | undefined;
  type(line: string): void;
  take(option: Option): void;
  /** Reads the line in its turn, and adds it if it raises no question. */
  enter(line: string): void;
  /** Leaves the lines waiting, and puts `line` under the cursor. */
  setAside(lines: readonly string[], line: string): void;
  recall(index: number): void;
}

const without = (lines: readonly string[], line: string): string[] =>
  lines.filter((_, index) => index !== lines.indexOf(line));

export function useQuickEntry(section: Section, hasCursor: boolean): QuickEntry {
  const store = useStore();
  const terminology = useTerminology();
  const turn = useRef(Promise.resolve());
  const [linesInTurn, setLinesInTurn] = useState(0);
  const { key } = section;
  const { waiting, line } = useTypedPart(section, quickEntryOf, sameContent);
  const isOfWaiting = line.trim() === "";
  const subject = isOfWaiting ? (linesInTurn === 0 && waiting[0]) || "" : line;

  const present = (): Section => findSection(store.document.sections, key)?.section ?? section;
  const update = (change: (text: QuickEntryText) => Partial<QuickEntryText>, typedField?: string): void =>
    store.edit(updateQuickEntry(key, change), typedField);
  const read = async (text: string, signal?: AbortSignal): Promise<LineReading> => {
    const { readInSection } = await import("./read-in-section");
    return readInSection(text, store.document, present(), usualTypeIn(store, present()), terminology, signal);
  };

  const query = useQuery({
    queryKey: ["quick-entry", key, store.document.version, asList(section.data.entry).length, subject],
    // The empty line is read too, which loads the reader while the first word is typed.
    queryFn: async ({ signal }) => ({ subject, reading: await read(subject, signal) }),
    enabled: hasCursor,
    placeholderData: keepPreviousData,
    networkMode: "always",
    gcTime: 0,
    retry: false,
    structuralSharing: false,
    refetchOnWindowFocus: false,
  });

  function commit(change: Change, clear: (text: QuickEntryText) => Partial<QuickEntryText>): void {
    const names =
      change.kind === "entries"
        ? change.drafts.map((draft) => summariseDraft(store.document, draft).name)
        : [change.text];
    store.edit(inTurn(updateQuickEntry(key, clear), applyChange(key, change)));
    store.show({ announcement: `Added ${names.join(", ")}.` });
  }

  async function readInTurn(text: string): Promise<void> {
    // A line that cannot be read stays waiting, and the query above says why.
    const reading = await read(text).catch(() => undefined);
    const change = reading?.ask ? undefined : reading?.options[0]?.change;
    if (change && quickEntryOf(present()).waiting.includes(text)) {
      commit(change, (now) => ({ waiting: without(now.waiting, text) }));
    } else store.show({ announcement: `“${text}” is not added yet. ${reading?.ask ?? ""}` });
    setLinesInTurn((count) => count - 1);
  }

  function enter(text: string): void {
    update((now) => ({ waiting: [...now.waiting, text], line: now.line === text ? "" : now.line }));
    setLinesInTurn((count) => count + 1);
    turn.current = turn.current.then(() => readInTurn(text));
  }

  function take(option: Option): void {
    const clear = (now: QuickEntryText): Partial<QuickEntryText> =>
      isOfWaiting ? { waiting: without(now.waiting, subject) } : { line: "" };
    const isDefault = !query.data?.reading.ask && option === query.data?.reading.options[0];
    if (!option.change) update((now) => ({ ...clear(now), line: option.line }));
    // It must not overtake the lines that were entered before it.
    else if (isDefault && linesInTurn > 0) enter(line);
    else commit(option.change, clear);
  }

  return {
    waiting,
    line,
    reading: subject && query.data?.subject ? query.data.reading : undefined,
    isStale: query.data?.subject !== subject || query.isPlaceholderData,
    failure: subject && query.error ? `The line could not be read, and is kept. ${query.error.message}` : undefined,
    type: (text) => update(() => ({ line: text }), `${key}/quick-entry`),
    take,
    enter,
    setAside: (lines, text) => update((now) => ({ waiting: [...now.waiting, ...lines], line: text })),
    recall: (index) =>
      update((now) => ({
        waiting: now.waiting.toSpliced(index, 1, ...(now.line.trim() ? [now.line] : [])),
        line: now.waiting[index] ?? now.line,
      })),
  };
}
