/** What all three ways in share: a composer in a shadow root, with a React root and a cache of its own. */

import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { createRoot } from "react-dom/client";
import { enableShadowDOM } from "react-stately/private/flags/flags";
import { EmbeddedComposer } from "./EmbeddedComposer";
import { hostHabits } from "./host-habits";
import { HostProfiles } from "./host-profiles";
import type { ComposerHandle, ComposerOptions } from "./options";
import { Sessions } from "./sessions";
import { shadowStyleSheet } from "./shadow-style";

export interface MountedComposer extends ComposerHandle {
  update(options: ComposerOptions): void;
  unmount(): void;
}

/** A page's own shortcuts and paste handlers must not hear what is typed into a note. */
const KEPT_INSIDE = ["keydown", "keyup", "keypress", "beforeinput", "input", "paste", "copy", "cut", "drop"];

function keepInside(event: Event): void {
  // A dialog holds the focus by listening for Tab on the document.
  if (!(event instanceof KeyboardEvent && event.key === "Tab")) event.stopPropagation();
}

export function mountComposer(element: HTMLElement): MountedComposer {
  enableShadowDOM();
  const shadow = element.shadowRoot ?? element.attachShadow({ mode: "open" });
  if (shadow.adoptedStyleSheets.length === 0) shadow.adoptedStyleSheets = [shadowStyleSheet()];
  const boundary = shadow.appendChild(element.ownerDocument.createElement("div"));
  boundary.className = "boundary";
  const root = createRoot(boundary);
  for (const type of KEPT_INSIDE) boundary.addEventListener(type, keepInside);

  const queries = new QueryClient({ defaultOptions: { queries: { networkMode: "always" } } });
  let options: ComposerOptions = {};
  const hostFetch: typeof fetch = (...request) => (options.fetch ?? fetch)(...request);
  const render = (): void =>
    root.render(
      <QueryClientProvider client={queries}>
        <EmbeddedComposer {...sessions.shown} options={options} fetch={hostFetch} profiles={profiles} />
      </QueryClientProvider>,
    );
  const profiles = new HostProfiles(render, (error) => options.onError?.(error));
  const sessions = new Sessions(render, profiles);

  return {
    getBundle: async () => (await sessions.current()).bundle,
    getJson: async () => (await sessions.current()).json,
    update(next) {
      const reported = hostHabits(options).problem;
      options = next;
      profiles.update(next);
      sessions.update(next);
      render();
      const { problem } = hostHabits(next);
      if (problem && problem !== reported) next.onError?.(new Error(problem));
    },
    unmount() {
      sessions.close();
      profiles.close();
      boundary.remove();
      // React refuses to unmount a root while it is rendering another, as a React host is now.
      queueMicrotask(() => {
        root.unmount();
        queries.clear();
      });
    },
  };
}
