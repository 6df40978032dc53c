/**
 * The menu of dot phrases, as editor state. A key is answered from that state and not from what is drawn, so typing
 * ahead gives the same text as typing slowly. Only Enter or Tab on a chosen phrase changes what was typed.
 */
import { type Command, type EditorState, Plugin, PluginKey, TextSelection } from "prosemirror-state";
import { BLANK } from "../../core/phrases/blanks";
import { PHRASE_NAME, type Phrase } from "../../core/phrases/phrases";
import { blankPositions, LEAF } from "./blank-selection";
import { readPaste } from "./paste/clipboard";

export interface PhraseSource {
  starting(letters: string): readonly Phrase[];
  /** Its text with the tokens filled. */
  expand(phrase: Phrase): string;
}

export interface PhraseMenuState {
  /** The position of the dot. */
  readonly from: number;
  readonly phrases: readonly Phrase[];
  /** -1 after a bare dot, so that Enter there is still a new line. */
  readonly chosen: number;
}

const KEY = new PluginKey<PhraseMenuState | undefined>("phrases");
const CLOSE = "close";
const DOT_WORD = RegExp(`(?<=^|[\\s(${LEAF}])\\.(${PHRASE_NAME})?$`, "u");

export const phraseMenuOf = (state: EditorState): PhraseMenuState | undefined => KEY.getState(state);

function menuAtCaret({ selection }: EditorState, source: PhraseSource | undefined): PhraseMenuState | undefined {
  const { parent, parentOffset, pos, nodeAfter } = selection.$from;
  if (!source || !selection.empty || !parent.isTextblock || /^[\p{L}\p{N}]/u.test(nodeAfter?.text ?? ""))
    return undefined;
  const [word, letters = ""] = DOT_WORD.exec(parent.textBetween(0, parentOffset, "", LEAF)) ?? [];
  const phrases = word ? source.starting(letters) : [];
  return word && phrases.length > 0 ? { from: pos - word.length, phrases, chosen: letters ? 0 : -1 } : undefined;
}

/** One undo gives back the name as it was typed. The first blank of the phrase is left selected. */
export function insertPhrase(text: string): Command {
  return (state, dispatch) => {
    const menu = phraseMenuOf(state);
    if (!menu) return false;
    const transaction = state.tr.setSelection(TextSelection.create(state.doc, menu.from, state.selection.from));
    transaction.replaceSelection(readPaste("", text, state.selection.$from.marks()).slice);
    const { doc, selection } = transaction;
    const blank = blankPositions(doc).find((position) => position >= menu.from && position < selection.from);
    if (blank !== undefined) transaction.setSelection(TextSelection.create(doc, blank, blank + BLANK.length));
    dispatch?.(transaction.setMeta("uiEvent", "phrase").scrollIntoView());
    return true;
  };
}

export function phrasePlugin(source: () => PhraseSource | undefined): Plugin {
  return new Plugin<PhraseMenuState | undefined>({
    key: KEY,
    state: {
      init: () => undefined,
      apply(transaction, menu, before, after) {
        const request: unknown = transaction.getMeta(KEY);
        if (request === CLOSE || transaction.getMeta("uiEvent")) return undefined;
        if (typeof request === "number") return menu && { ...menu, chosen: request };
        if (!transaction.docChanged) return after.selection.eq(before.selection) ? menu : undefined;
        // A dot opens it, and letters narrow it. Deleting back to a dot that was dismissed does not bring it back.
        const found = menuAtCaret(after, source());
        return menu || found?.chosen === -1 || after.doc.content.size > before.doc.content.size ? found : undefined;
      },
    },
    props: {
      handleKeyDown(view, event) {
        const menu = phraseMenuOf(view.state);
        if (!menu || event.isComposing || event.ctrlKey || event.metaKey || event.altKey || event.shiftKey)
          return false;
        const { phrases, chosen } = menu;
        const phrase = phrases[chosen];
        if (event.key === "Enter" || event.key === "Tab") {
          return phrase !== undefined && insertPhrase(source()?.expand(phrase) ?? "")(view.state, view.dispatch);
        }
        const request = new Map<string, number | string>([
          ["Escape", CLOSE],
          ["ArrowDown", (chosen + 1) % phrases.length],
          ["ArrowUp", (chosen > 0 ? chosen : phrases.length) - 1],
        ]).get(event.key);
        if (request !== undefined) view.dispatch(view.state.tr.setMeta(KEY, request));
        return request !== undefined;
      },
    },
  });
}
