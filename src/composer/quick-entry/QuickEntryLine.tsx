import { type ClipboardEvent, type KeyboardEvent, type ReactNode, useId, useRef, useState } from "react";
import type { Section } from "../../core/document/clinical-document";
import { kindOfType } from "../../core/kinds/registry";
import { bringIntoView } from "../../ui/bring-into-view";
import { BOX_LOOK } from "../../ui/TextBox";
import { usualTypeIn } from "../profiles/entry-kinds";
import { quickEntryId } from "../state/navigation";
import { useRequest, useSelected, useStore } from "../state/use-store";
import { AfterwordLines } from "./AfterwordLines";
import { AllergyAbsences } from "./AllergyAbsences";
import { LineMarks } from "./LineMarks";
import { goOnFrom } from "./next-field";
import { ReadingOptions } from "./ReadingOptions";
import { useQuickEntry } from "./use-quick-entry";
import { WaitingLines } from "./WaitingLines";

/** An empty line stays in the background, since every section has one. */
const IDLE_LOOK =
  "not-focus:not-hover:placeholder-shown:border-transparent not-focus:placeholder-shown:bg-panel placeholder:text-sm placeholder:text-muted!";

interface QuickEntryLineProps {
  readonly section: Section;
  readonly heading: string;
  /** Stands beside the line. */
  readonly children: ReactNode;
}

export function QuickEntryLine({ section, heading, children }: QuickEntryLineProps): ReactNode {
  const store = useStore();
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const { key } = section;
  const hasCursor = useSelected(({ view }) => view.quickEntryIn === key);
  const entry = useQuickEntry(section, hasCursor);
  const { line, waiting, reading, isStale, failure } = entry;
  // Each belongs to one text, so that neither outlives a key, an answer or an undo.
  const text = [...waiting, line].join("\n");
  const [moved, setMoved] = useState<{ text: string; by: number }>();
  const [dismissed, setDismissed] = useState<string>();

  useSelected(({ guide }) => guide);
  const usualType = usualTypeIn(store, section);
  const isEmpty = line.trim() === "";
  const shown = hasCursor && dismissed !== text ? reading : undefined;
  const moves = moved?.text === text ? moved.by : 0;
  const first = shown?.ask || isEmpty ? -1 : 0;
  const last = (shown?.options.length ?? 0) - 1;
  const active = Math.min(first + moves, last);

  useRequest(quickEntryId(key), () => {
    input.current?.focus({ preventScroll: true });
    bringIntoView(input.current);
  });

  function onEnter(event: KeyboardEvent): void {
    const option = isStale ? undefined : shown?.options[active];
    setMoved(undefined);
    if (option) entry.take(option, event.shiftKey);
    // Ctrl+Enter goes on by itself, further up.
    else if (isEmpty) event.ctrlKey || event.metaKey || goOnFrom(store, key);
    else if (dismissed === text) setDismissed(undefined);
    // An option that was chosen before it could be seen is not taken.
    else if (moves !== 0) entry.setAside([line], "");
    else entry.enter(line);
  }

  /** After ↓ a digit is the number of an answer. Before it, a digit is typed. */
  function isAnswerKey({ key: digit, ctrlKey, metaKey }: KeyboardEvent): boolean {
    if (!/^[1-9]$/.test(digit) || ctrlKey || metaKey || moves === 0 || dismissed === text) return false;
    return isStale ? !isEmpty || waiting.length > 0 : shown?.ask !== undefined;
  }

  function onAnswerKey(digit: string): void {
    const option = isStale ? undefined : shown?.options[Number(digit) - 1];
    if (option || isStale) setMoved(undefined);
    if (option) entry.take(option);
    else if (isStale && !isEmpty) entry.setAside([line], "");
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing || event.altKey) return;
    if (event.key === "Enter") onEnter(event);
    else if (isAnswerKey(event)) onAnswerKey(event.key);
    else if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      const by = event.key === "ArrowDown" ? moves + 1 : moves - 1;
      const most = shown && !isStale ? last - first : by;
      setMoved({ text, by: dismissed === text ? 0 : Math.max(0, Math.min(by, most)) });
      setDismissed(undefined);
    } else if (event.key === "Escape" && shown) {
      event.stopPropagation();
      setDismissed(text);
    } else if (event.key === "Backspace" && line === "" && waiting.length > 0 && !event.repeat) {
      entry.recall(waiting.length - 1);
    } else return;
    event.preventDefault();
  }

  /** A text box would run the lines of a pasted list together. */
  function onPaste(event: ClipboardEvent<HTMLInputElement>): void {
    const pasted = event.clipboardData.getData("text/plain").trim();
    if (!/[\r\n]/.test(pasted)) return;
    event.preventDefault();
    const { selectionStart, selectionEnd } = event.currentTarget;
    const lines = (line.slice(0, selectionStart ?? 0) + pasted + line.slice(selectionEnd ?? 0)).split(/[\r\n]+/);
    entry.setAside(
      lines.filter((own) => own.trim() !== ""),
      "",
    );
  }

  function recall(index: number): void {
    entry.recall(index);
    input.current?.focus();
  }

  return (
    <>
      <WaitingLines lines={waiting} heading={heading} onEdit={recall} />
      <div className="relative flex items-center gap-1">
        <div className="relative min-w-0 flex-1">
          <input
            ref={input}
            type="text"
            dir="auto"
            role="combobox"
            autoComplete="off"
            autoCorrect="off"
            autoCapitalize="off"
            spellCheck={false}
            aria-label={`Quick entry for ${heading}`}
            aria-autocomplete="list"
            aria-expanded={shown !== undefined}
            aria-controls={shown && id}
            aria-describedby={shown && `${id}-ask`}
            aria-activedescendant={active >= 0 ? `${id}-${active}` : undefined}
            placeholder={kindOfType(usualType)?.placeholder ?? "Add a result, medicine or problem"}
            value={line}
            onChange={(event) => entry.type(event.target.value)}
            onKeyDown={onKeyDown}
            onPaste={onPaste}
            onFocus={() => store.show({ quickEntryIn: key })}
            onBlur={() => store.show({ quickEntryIn: undefined })}
            className={`h-9 scroll-mt-24 scroll-mb-40 text-ellipsis px-3 ${IDLE_LOOK} ${BOX_LOOK}`}
          />
          {hasCursor && reading && !isStale && !isEmpty && <LineMarks {...{ line, reading, input }} />}
        </div>
        {children}
        {shown && (
          <ReadingOptions
            {...{ id, active, isStale }}
            reading={shown}
            about={isEmpty ? waiting[0] : undefined}
            showsKind={!usualType}
            onTake={entry.take}
          />
        )}
      </div>
      {failure && (
        <p role="alert" className="text-danger text-sm">
          {failure}
        </p>
      )}
      <AfterwordLines afterword={entry.afterword} heading={heading} onDone={() => input.current?.focus()} />
      {usualType === "AllergyIntolerance" && !section.data.entry && waiting.length === 0 && (
        <AllergyAbsences onPress={entry.press} />
      )}
    </>
  );
}
