/** What dependency-cruiser forbids. */
import type { IRegularForbiddenRuleType } from "dependency-cruiser";
import { CORE, LAYERS, TESTS, UI } from "./layers";

const NEEDS_A_PAGE = ["react", "prosemirror", "dompurify", "jsdom", "idb"].map((word) => `node_modules/.*${word}`);

export const IMPORT_RULES: readonly IRegularForbiddenRuleType[] = [
  ...LAYERS.slice(1).map((layer, above) => ({
    name: "upward-import",
    from: { path: layer, pathNot: TESTS },
    to: { path: LAYERS.slice(0, above + 1) },
  })),
  { name: "file-cycle", from: {}, to: { circular: true } },
  { name: "source-imports-test", from: { path: "^(src|scripts)/", pathNot: TESTS }, to: { path: TESTS } },
  { name: "ui-imports-outside-ui", from: { path: UI, pathNot: TESTS }, to: { path: "^src/", pathNot: UI } },
  { name: "core-needs-a-page", from: { path: CORE, pathNot: TESTS }, to: { path: NEEDS_A_PAGE } },
  { name: "core-needs-node", from: { path: CORE, pathNot: TESTS }, to: { dependencyTypes: ["core"] } },
  // No other rule can judge a path that leads nowhere.
  { name: "unresolved-import", from: {}, to: { path: "^\\.", couldNotResolve: true } },
];
