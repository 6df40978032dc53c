import type { Plugin } from "vite";

const GUARD = "if (!ownerDocument || !ownerDocument.head ||";

/**
 * React Aria adds a style element to the page's head, which a strict Content-Security-Policy refuses and a host's
 * page should not get. It has no option against that, so the code is switched off here. theme.css holds its one rule.
 */
export function noInjectedStyle(): Plugin {
  return {
    name: "no-injected-style",
    transform: {
      filter: { id: /react-aria\/dist\/private\/interactions\/usePress\.m?js$/ },
      handler(code) {
        if (!code.includes(GUARD))
          throw new Error("React Aria's usePress has changed. Update scripts/no-injected-style.ts.");
        return { code: code.replace(GUARD, "if (true ||"), map: null };
      },
    },
  };
}
