import { BLANK_HIGHLIGHT } from "./blank-highlight";

/** What editing adds to the look of narrative. It applies with or without focus, so that nothing moves. */
export const PROSE_STYLE: string = `
.narrative.prose-text {
  position: relative; min-height: 1lh; outline: none; white-space: break-spaces; font-variant-ligatures: none;
}
.narrative.prose-text[data-empty]::before {
  content: attr(aria-placeholder); position: absolute; inset: 0 0 auto; overflow: hidden;
  color: var(--color-muted); white-space: nowrap; text-overflow: ellipsis; pointer-events: none;
}
.narrative.prose-text ::highlight(${BLANK_HIGHLIGHT}) { background: var(--color-caution-soft); color: var(--color-caution); }
.narrative.prose-text li { position: relative; }
.narrative.prose-text table { margin-inline: 0; }
.narrative.prose-text :is(th, td) { min-width: 4em; padding: 0.25em 0.5em; border: 1px solid var(--color-line); }
.narrative.prose-text th { background: var(--color-panel); }
.narrative.prose-text .selectedCell { background: var(--color-accent-soft) !important; }
.narrative.prose-text .ProseMirror-selectednode { outline: 2px solid var(--color-accent); outline-offset: -2px; }
.narrative.prose-text img.ProseMirror-separator { display: inline; margin: 0; border: none; }
.narrative.prose-text.ProseMirror-hideselection { caret-color: transparent; }
.narrative.prose-text.ProseMirror-hideselection *::selection { background: transparent; }
.narrative.prose-text .ProseMirror-gapcursor {
  position: absolute; width: 1.5em; margin-top: -2px; border-top: 2px solid currentColor; pointer-events: none;
}
`;
