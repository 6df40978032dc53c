/** Compiled with the core alone. It fails if the DOM's types come back, as any dependency's types could make them. */

// @ts-expect-error The core has no page.
export type Page = typeof document;
// @ts-expect-error The core has no window.
export type View = typeof window;
// @ts-expect-error The core brings its own parsers.
export type Parser = typeof DOMParser;
