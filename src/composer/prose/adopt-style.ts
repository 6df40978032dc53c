/** Constructed style sheets need no `style` element, so they pass a strict Content-Security-Policy. */

const adopted = new WeakMap<Document | ShadowRoot, Set<string>>();

/** Adds the CSS to the document or shadow root that holds the element, once. */
export function adoptStyle(element: Element, css: string): void {
  const view = element.ownerDocument.defaultView;
  const root = element.getRootNode();
  if (!view || !(root instanceof view.Document || root instanceof view.ShadowRoot) || !root.adoptedStyleSheets) return;
  const present = adopted.get(root) ?? new Set();
  if (present.has(css)) return;
  adopted.set(root, present.add(css));
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(css);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}
