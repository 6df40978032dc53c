/** A page that is saved fetches no font, so it takes the nearest that the reader has. */
export const LETTER_FONT = '"Inter Variable", Inter, "Helvetica Neue", Arial, "Liberation Sans", sans-serif';

/**
 * How narrative looks. Every margin, marker and weight is stated, so the result is the same over a CSS reset and
 * in a bare page. Sizes have bounds, so that nesting cannot shrink text away.
 */
export const NARRATIVE_STYLE = `
.narrative {
  overflow-wrap: break-word; overflow-x: auto; contain: paint;
  /* A shadow at the edge says that there is more to scroll to. The covers move with the content. */
  background:
    linear-gradient(var(--color-surface, #fff) 0 0) left / 12px 100% local no-repeat,
    linear-gradient(var(--color-surface, #fff) 0 0) right / 12px 100% local no-repeat,
    linear-gradient(to right, #8888, transparent) left / 10px calc(100% - 4px) content-box scroll no-repeat,
    linear-gradient(to left, #8888, transparent) right / 10px calc(100% - 4px) content-box scroll no-repeat;
}
.narrative :where(p, ul, ol, dl, pre, blockquote, address, table, hr) { margin: 0.4em 0 0; padding: 0; }
.narrative :where(h1, h2, h3, h4, h5, h6) { margin: 0.8em 0 0; font-size: 1em; font-weight: 650; line-height: 1.3; }
.narrative h1 { font-size: min(1.5em, 28px); font-weight: 700; }
.narrative h2 { font-size: min(1.15em, 22px); }
.narrative :where(p, ul, ol, dl, pre, blockquote, address, table, h1, h2, h3, h4, h5, h6):first-child { margin-top: 0; }
.narrative :where(p, li, dt, dd, td, th, div, h1, h2, h3, h4, h5, h6):not([dir], .narrative [dir] *) { unicode-bidi: plaintext; }
.narrative :where(ul, ol) { padding-inline-start: 1.7em; }
.narrative :where(ol[start], ol:has(> li:nth-child(10))) { padding-inline-start: 2.6em; }
.narrative :where(ul) { list-style: disc; }
.narrative :where(ul ul) { list-style: circle; }
.narrative :where(ul ul ul) { list-style: square; }
.narrative :where(ol) { list-style: decimal; }
.narrative li > :where(ul, ol) { margin-top: 0; }
.narrative :where(b, strong, dt) { font-weight: 700; }
.narrative dd { margin: 0; margin-inline-start: 1.5em; }
.narrative blockquote { padding-inline-start: 0.8em; border-inline-start: 2px solid var(--color-line, #dde3e8); }
.narrative hr { height: 0; border: 0; border-top: 1px solid var(--color-line, #dde3e8); }
.narrative :where(pre, code, kbd, samp, tt) { font-family: ui-monospace, monospace; font-size: max(0.92em, 11px); }
.narrative pre { white-space: pre-wrap; }
.narrative small { font-size: max(0.85em, 11px); }
.narrative big { font-size: min(1.15em, 22px); }
.narrative :where(sub, sup) { position: static; font-size: max(0.75em, 10px); line-height: 1; }
.narrative sub { vertical-align: sub; }
.narrative sup { vertical-align: super; }
.narrative a { color: var(--color-accent, #0c6470); text-decoration: underline; }
.narrative img { display: inline-block; max-width: 100%; object-fit: contain; vertical-align: bottom; }
.narrative img:not([height]) { height: auto; }
.narrative img[height] { height: attr(height px, auto); }
.narrative table { width: 100%; border-collapse: collapse; font-size: inherit; }
.narrative table:has(> * > tr:first-child > :nth-child(6)) { font-size: max(0.85em, 11px); }
.narrative td:empty { height: 1lh; box-sizing: content-box; }
.narrative :where(caption) { padding-bottom: 0.2em; font-weight: 650; text-align: start; }
.narrative :where(th, td) {
  padding: 0.25em 0; padding-inline-end: 0.75em; border-bottom: 1px solid var(--color-line, #dde3e8);
  text-align: start; vertical-align: top;
}
.narrative :where(th) { color: var(--color-muted, #566573); font-size: max(0.85em, 11px); font-weight: 600; }
.narrative table[border] > * > tr > * { padding-inline: 0.5em; border: 1px solid var(--color-line, #dde3e8); }
.narrative .image-note { color: var(--color-muted, #566573); font-style: italic; }
.narrative .document-flags {
  margin-top: 0.1em; color: var(--color-caution, #7a4b00); font-size: max(0.85em, 11px); font-weight: 650;
  text-transform: uppercase;
}
.narrative .own-line { display: block; }
.narrative .apart { margin-inline: 0.2em; }
.narrative [contenteditable] .symbol-font::after, .narrative[contenteditable] .symbol-font::after {
  content: " [in a symbol font: see Preview] "; color: var(--color-caution, #7a4b00); font-size: 0.85em;
}
.narrative .whole { white-space: nowrap; }
.narrative .may-break { overflow-wrap: anywhere; }
.narrative .letter-head {
  display: flex; justify-content: space-between; align-items: end; gap: 1.5em; margin-bottom: 0.9em; padding-bottom: 0.6em;
  border-bottom: 2px solid var(--color-accent, #0c6470);
}
.narrative .letter-head p { margin: 0; min-width: 0; }
.narrative .letter-head b { color: var(--color-accent, #0c6470); font-size: min(1.2em, 22px); }
.narrative .letter-head p + p { color: var(--color-muted, #566573); text-align: end; }
.narrative .letter-title { display: flex; flex-wrap: wrap; justify-content: space-between; align-items: baseline; gap: 0 1.5em; }
.narrative .letter-title > * { min-width: 0; }
.narrative .letter-title h1 { font-size: min(1.75em, 28px); }
.narrative .letter-blocks {
  display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, max(12em, 28%)), 1fr)); gap: 0.7em 1.2em;
  margin-top: 0.6em; padding: 0.75em 0.9em; background: var(--color-band, #f0f5f6); print-color-adjust: exact;
}
.narrative .letter-blocks p { margin: 0; }
.narrative :where(.letter-label, .letter-group) {
  font-size: max(0.78em, 11px); font-weight: 650; letter-spacing: 0.04em; text-transform: uppercase;
}
.narrative .letter-family { text-transform: uppercase; }
.narrative :where(.letter-label, .letter-note, .letter-line small, .letter-table small) { color: var(--color-muted, #566573); }
.narrative .letter-note { font-size: max(0.9em, 11px); }
.narrative :where(.letter-line, .letter-note) + :where(.letter-line, .letter-note) { margin-top: 0.1em; }
.narrative .letter-table :where(td:first-child) { width: 22%; }
.narrative .letter-table :where(td:nth-child(2)) { min-width: 9em; }
.narrative .letter-group { padding-top: 0.7em; color: inherit; break-after: avoid; }
.narrative tr:has(> .letter-group) { break-after: avoid; }
.narrative .letter-alert { color: var(--color-danger, #a8231b); }
.narrative .fhir-composer-generated:not(:first-child) { margin-top: 0.4em; }
.narrative .bold { font-weight: 700; }
.narrative .italics { font-style: italic; }
.narrative .underline { text-decoration: underline; }
.narrative .strikethrough { text-decoration: line-through; }
.narrative .underline.strikethrough { text-decoration: underline line-through; }
.narrative .left { text-align: left; }
.narrative .right { text-align: right; }
.narrative .center { text-align: center; }
.narrative .justify { text-align: justify; }
.narrative .border-left { border-left: 1px solid grey; }
.narrative .border-right { border-right: 1px solid grey; }
.narrative .border-top { border-top: 1px solid grey; }
.narrative .border-bottom { border-bottom: 1px solid grey; }
.narrative .arabic { list-style-type: decimal; }
.narrative .little-roman { list-style-type: lower-roman; }
.narrative .big-roman { list-style-type: upper-roman; }
.narrative .little-alpha { list-style-type: lower-alpha; }
.narrative .big-alpha { list-style-type: upper-alpha; }
.narrative .disc { list-style-type: disc; }
.narrative .circle { list-style-type: circle; }
.narrative .square { list-style-type: square; }
.narrative .unlist { list-style-type: none; }
@media print {
  .narrative { overflow: visible; contain: none; background: none; }
  .narrative table.wide, .narrative table.wide :where(th, small) { font-size: var(--size-on-paper) !important; }
  .narrative table.splits-headings th { overflow-wrap: anywhere; }
  .narrative table.splits-words * { overflow-wrap: anywhere; white-space: normal !important; min-width: 0 !important; }
}
`;
