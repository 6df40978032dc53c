import type { Command, EditorState } from "prosemirror-state";
import {
  type FocusEvent,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  useCallback,
  useId,
  useLayoutEffect,
  useRef,
  useState,
} from "react";
import { NARRATIVE_STYLE } from "../../core/xhtml/narrative-style";
import type { SafeHtmlOptions } from "../../core/xhtml/safe-html";
import { Button } from "../../ui/Button";
import { Notice } from "../../ui/Notice";
import { adoptStyle } from "./adopt-style";
import { ENTER_BLANK_EVENT, selectBlank } from "./blank-selection";
import { PhraseMenu } from "./PhraseMenu";
import { ProseToolbar } from "./ProseToolbar";
import { insertPhrase, type PhraseSource, phraseMenuOf } from "./phrase-plugin";
import { holdsFocus, ProseField } from "./prose-field";
import { PROSE_STYLE } from "./prose-style";

export interface ProseEditorProps extends SafeHtmlOptions {
  readonly label: string;
  /** An XHTML fragment. */
  readonly prose: string;
  readonly placeholder: string;
  readonly phrases?: PhraseSource;
  /** Called at once on every change, with valid XHTML. `manner` marks changes that undo may take back together. */
  onChange(prose: string, manner?: "typing"): void;
}

const RUN_NOTHING: Command = () => true;

export function ProseEditor(props: ProseEditorProps): ReactNode {
  const { label, prose, placeholder, phrases, imageUrl } = props;
  const menuId = useId();
  const host = useRef<HTMLDivElement>(null);
  const field = useRef<ProseField>(undefined);
  const latest = useRef(props);
  const [state, setState] = useState<EditorState>();
  const [pasteNotice, setPasteNotice] = useState("");
  const menu = state && phraseMenuOf(state);

  useLayoutEffect(() => {
    latest.current = props;
  });

  useLayoutEffect(() => {
    if (!host.current) return;
    adoptStyle(host.current, NARRATIVE_STYLE);
    adoptStyle(host.current, PROSE_STYLE);
    const created = new ProseField(host.current, latest.current.prose, {
      onChange: (changed, manner) => latest.current.onChange(changed, manner),
      onState: setState,
      onPaste: setPasteNotice,
      phrases: () => latest.current.phrases,
      imageUrl: (src) => latest.current.imageUrl?.(src),
    });
    field.current = created;
    if (holdsFocus(host.current)) created.activate();
    const element = host.current;
    const enterBlank = (event: Event): void => {
      if (event instanceof CustomEvent) created.run(selectBlank(event.detail, "edge"));
    };
    element.addEventListener(ENTER_BLANK_EVENT, enterBlank);
    return () => {
      element.removeEventListener(ENTER_BLANK_EVENT, enterBlank);
      created.destroy();
    };
  }, []);

  useLayoutEffect(() => field.current?.setProse(prose), [prose]);

  useLayoutEffect(() => {
    if (imageUrl && latest.current.prose.includes("<img")) field.current?.draw();
  }, [imageUrl]);

  const run = useCallback((command: Command) => field.current?.run(command), []);

  function handleMouseDown(event: MouseEvent): void {
    if (event.target instanceof Node && host.current?.contains(event.target)) field.current?.activateAfterPress();
    else {
      // On the toolbar or the margin, the text has the focus and keeps its selection.
      event.preventDefault();
      if (!state) host.current?.focus();
    }
  }

  function handleBlur({ currentTarget, relatedTarget, target }: FocusEvent): void {
    if (!holdsFocus(target) && !currentTarget.contains(relatedTarget)) field.current?.deactivate();
  }

  function handleKeyDown(event: KeyboardEvent): void {
    if (event.key === "F10" && event.altKey) event.currentTarget.querySelector("button")?.focus();
    else if (event.key === "Escape" && event.target !== host.current) run(RUN_NOTHING);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  const editor = (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears the events of the text box and toolbar inside it
    <div
      className="-mx-2 rounded-md px-2 py-0.5 focus-within:ring-1 focus-within:ring-accent"
      onMouseDownCapture={handleMouseDown}
      onBlur={handleBlur}
      onKeyDown={handleKeyDown}
    >
      {state && <ProseToolbar state={state} onRun={run} />}
      {/* biome-ignore lint/a11y/useSemanticElements: a textarea cannot hold rich text */}
      <div
        ref={host}
        role="textbox"
        aria-label={label}
        aria-multiline
        aria-placeholder={placeholder}
        aria-autocomplete={menu && "list"}
        aria-controls={menu && menuId}
        aria-activedescendant={menu && menu.chosen >= 0 ? `${menuId}-${menu.chosen}` : undefined}
        contentEditable
        tabIndex={0}
        dir="auto"
        className="narrative prose-text"
        onFocus={() => field.current?.activate()}
        onCompositionEnd={() => queueMicrotask(() => field.current?.finishComposition())}
        // Until there is a view, the browser would drop text into the page behind the document's back.
        onDrop={(event) => state ?? event.preventDefault()}
      />
      {menu && phrases && (
        <PhraseMenu
          id={menuId}
          menu={menu}
          source={phrases}
          measure={(position) => field.current?.measure(position)}
          onPick={(text) => run(insertPhrase(text))}
        />
      )}
    </div>
  );
  const dismiss = (): void => {
    setPasteNotice("");
    host.current?.focus();
  };
  return (
    <>
      {editor}
      {pasteNotice && (
        <Notice
          tone="caution"
          role="status"
          className="mt-1.5 rounded-lg px-3"
          actions={
            <Button look="link" onPress={dismiss}>
              Dismiss
            </Button>
          }
        >
          {pasteNotice}
        </Notice>
      )}
    </>
  );
}
