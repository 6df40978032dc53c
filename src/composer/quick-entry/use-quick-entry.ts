/**
 * The life of a quick-entry line. Enter takes what is shown. If nothing is shown yet, the line waits in the document
 * and is read in its turn, so typing ahead gives the same entries as typing slowly.
 */

import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useLayoutEffect, useRef, useState } from "react";
import type { Section } from "../../core/document/clinical-document";
import { inTurn } from "../../core/document/entry-edits";
import { type QuickEntryText, quickEntryOf, updateQuickEntry } from "../../core/document/quick-entry-text";
import { findSection } from "../../core/document/section-tree";
import { asList } from "../../core/json/json-value";
import { sameContent } from "../../core/json/same-content";
import { ownProseOf } from "../../core/review/carry-marks";
import { applyChange, summariseDraft } from "../../core/shorthand/apply-change";
import type { Change } from "../../core/shorthand/line-reading";
import { withLeadIn } from "../../core/words/joining";
import { useTerminology } from "../../forms/fields/terminology-context";
import { allowedTypesIn, usualTypeIn } from "../profiles/entry-kinds";
import { useHabits } from "../settings/habits-setting";
import { useHost } from "../state/host";
import { useTypedPart } from "../state/use-sections";
import { useStore } from "../state/use-store";
import { useOwnTerms } from "./own-terms";
import type { Choice, SectionReading } from "./read-in-section";
import { type Afterword, assumedText, useAfterword } from "./use-afterword";

export interface QuickEntry extends QuickEntryText {
  /** Of the line with the cursor or, while that is empty, of the first one that waits. */
  readonly reading: SectionReading | undefined;
  /** The reading is still that of the text before the last key. */
  readonly isStale: boolean;
  readonly failure: string | undefined;
  readonly afterword: Afterword;
  type(line: string): void;
  /** `remembers` keeps the name that the choice confirms, as one of the writer's own. */
  take(choice: Choice, remembers?: boolean): void;
  /** Reads the line in its turn, and adds it if it raises no question. */
  enter(line: string): void;
  /** Adds a button's words as one step, with no line to come back on undo. Gives the question, if they raise one. */
  press(words: string, isConfirmed?: boolean): Promise<string | undefined>;
  /** Leaves the lines waiting, and puts `line` under the cursor. */
  setAside(lines: readonly string[], line: string): void;
  recall(index: number): void;
}

const without = (lines: readonly string[], line: string): string[] =>
  lines.filter((_, index) => index !== lines.indexOf(line));

export function useQuickEntry(section: Section, hasCursor: boolean): QuickEntry {
  const store = useStore();
  const terminology = useTerminology();
  const habits = useHabits();
  const [ownTerms] = useOwnTerms();
  const { offersSettings } = useHost();
  const afterword = useAfterword(section);
  // A line that waits its turn is read by the settings of that moment.
  const settings = useRef({ terminology, habits, ownTerms });
  useLayoutEffect(() => {
    settings.current = { terminology, habits, ownTerms };
  });
  const turn = useRef(Promise.resolve());
  const [linesInTurn, setLinesInTurn] = useState(0);
  const { key } = section;
  const { waiting, line } = useTypedPart(section, quickEntryOf, sameContent);
  const isOfWaiting = line.trim() === "";
  const subject = isOfWaiting ? (linesInTurn === 0 && waiting[0]) || "" : line;

  const present = (): Section => findSection(store.document.sections, key)?.section ?? section;
  const update = (change: (text: QuickEntryText) => Partial<QuickEntryText>, typedField?: string): void =>
    store.edit(updateQuickEntry(key, change), typedField);
  const read = async (text: string, signal?: AbortSignal): Promise<SectionReading> => {
    const { readInSection } = await import("./read-in-section");
    const place = {
      document: store.document,
      section: present(),
      usualType: usualTypeIn(store, present()),
      allowedTypes: allowedTypesIn(store, present()),
    };
    return readInSection(text, { ...place, ...settings.current, offersSettings }, signal);
  };

  const readBy = [store.document.version, terminology.id, habits, ownTerms];
  const query = useQuery({
    queryKey: [
      "quick-entry",
      key,
      ...readBy,
      asList(section.data.entry).length,
      hasCursor && ownProseOf(section),
      subject,
    ],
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

  function commit(change: Change, choice: Choice, clear: (text: QuickEntryText) => Partial<QuickEntryText>): void {
    const names =
      change.kind === "entries"
        ? change.drafts.map((draft) => summariseDraft(store.document, draft).name)
        : [change.text];
    store.edit(inTurn(updateQuickEntry(key, clear), applyChange(key, change)));
    afterword.follow(choice, present());
    store.show({ announcement: `Added ${names.join(", ")}.${withLeadIn(" ", assumedText(choice.assumed))}` });
  }

  async function readInTurn(text: string, answer?: Choice): Promise<void> {
    // A line that cannot be read stays waiting, and the query above says why.
    const reading = answer ? undefined : await read(text).catch(() => undefined);
    const choice = answer ?? (reading?.ask ? undefined : reading?.options[0]);
    if (choice?.change && quickEntryOf(present()).waiting.includes(text)) {
      commit(choice.change, choice, (now) => ({ waiting: without(now.waiting, text) }));
    } else store.show({ announcement: `“${text}” is not added yet. ${reading?.ask ?? ""}` });
    setLinesInTurn((count) => count - 1);
  }

  function enter(text: string, answer?: Choice): void {
    update((now) => ({ waiting: [...now.waiting, text], line: now.line === text ? "" : now.line }));
    setLinesInTurn((count) => count + 1);
    turn.current = turn.current.then(() => readInTurn(text, answer));
  }

  async function press(words: string, isConfirmed = false): Promise<string | undefined> {
    const { ask, options } = await read(words);
    const [choice] = options;
    if (ask && !isConfirmed) return ask;
    if (choice?.change) commit(choice.change, choice, () => ({}));
    return undefined;
  }

  function take(choice: Choice, remembers = false): void {
    const clear = (now: QuickEntryText): Partial<QuickEntryText> =>
      isOfWaiting ? { waiting: without(now.waiting, subject) } : { line: "" };
    const isDefault = !query.data?.reading.ask && choice === query.data?.reading.options[0];
    if (!choice.change) update((now) => ({ ...clear(now), line: choice.line }));
    // It must not overtake the lines that were entered before it.
    else if (linesInTurn > 0) enter(line, isDefault ? undefined : choice);
    else commit(choice.change, choice, clear);
    if (remembers && choice.confirms) afterword.remember(choice.confirms);
  }

  return {
    waiting,
    line,
    reading: subject && query.data?.subject ? query.data.reading : undefined,
    isStale: query.data?.subject !== subject || query.isPlaceholderData,
    failure: subject && query.error ? `The line could not be read, and is kept. ${query.error.message}` : undefined,
    afterword,
    type: (text) => update(() => ({ line: text }), `${key}/quick-entry`),
    take,
    enter,
    press,
    setAside: (lines, text) => update((now) => ({ waiting: [...now.waiting, ...lines], line: text })),
    recall: (index) =>
      update((now) => ({
        waiting: now.waiting.toSpliced(index, 1, ...(now.line.trim() ? [now.line] : [])),
        line: now.waiting[index] ?? now.line,
      })),
  };
}
