/** The app's style sheet, made fit for a shadow root in someone else's page. */
import css from "../ui/theme.css?inline";

const ROOT_PIXELS = 16;

/** The host page sets the size of a rem, so none is used. A class name that ends in one is escaped, and stays. */
const withoutRems = (text: string): string =>
  text.replace(/(\d*\.?\d+)rem(?=[\s;,)}!*/+-])/g, (_, size: string) => `${Number(size) * ROOT_PIXELS}px`);

/** Browsers ignore `@property` in a shadow root, so its starting values are set by an ordinary rule. */
function startingValues(text: string): string {
  const declared = [...text.matchAll(/@property\s+(--[\w-]+)\s*\{([^}]*)\}/g)];
  const values = declared.map(
    ([, name, body = ""]) => `${name}:${/initial-value:\s*([^;]+)/.exec(body)?.[1] ?? "initial"}`,
  );
  return `@layer properties{*,::before,::after{${values.join(";")}}}`;
}

/** Rules of the page can reach the host element, so inheritance is cut one level below it. */
const BOUNDARY = `
:host { display: block; height: 100%; min-height: 480px; }
.boundary { all: initial; display: block; position: relative; height: 100%; min-height: inherit; direction: ltr; contain: strict; isolation: isolate; }
.boundary > * { position: absolute; inset: 0; line-height: 1.5; tab-size: 4; }
`;

export function shadowStyleSheet(): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  // On the boundary, the theme's variables are out of the page's reach too.
  const own = css.replace(/:root,\s*:host/g, ".boundary").replace(/html,\s*:host/g, ".boundary > *");
  sheet.replaceSync(startingValues(css) + withoutRems(own) + BOUNDARY);
  return sheet;
}
