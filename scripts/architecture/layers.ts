/** Which code may import which. Each entry is a pattern for the start of a path. */

const inFolder = (parent: string, ...names: string[]): string => `^${parent}/(${names.join("|")})/`;
const inCore = (...names: string[]): string => inFolder("src/core", ...names);

export const UI = inFolder("src", "ui");
export const CORE = inFolder("src", "core");

/** From the top. A file may import from its own line and from those below. */
export const LAYERS: readonly string[] = [
  "^e2e/",
  "^scripts/",
  inFolder("src", "app"),
  inFolder("src", "embed"),

  inFolder("src/composer", "shell"),
  // Any other folder of the composer is a feature.
  "^src/composer/(?!(shell|rows|settings|state)/)[^/]+/",
  inFolder("src/composer", "rows"),
  inFolder("src/composer", "settings"),
  inFolder("src/composer", "state"),

  "^src/forms/[^/]+$",
  inFolder("src/forms", "dosage"),
  inFolder("src/forms", "inputs"),
  inFolder("src/forms", "layout"),
  inFolder("src/forms", "fields"),

  UI,
  inFolder("src", "services"),

  "^src/core/index\\.ts$",
  inCore("import", "conversion", "signing", "shorthand", "validation", "pdf"),
  inCore("revisions"),
  inCore("review"),
  inCore("guide", "letter", "phrases", "templates"),
  inCore("own-lists"),
  inCore("document"),
  inCore("profiles"),
  inCore("narrative"),
  inCore("kinds"),
  inCore("lines", "summaries"),
  inCore("vocabulary"),
  inCore("reading"),
  inCore("text"),
  inCore("xhtml", "formats"),
  inCore("words"),
  inCore("model"),
  inCore("json"),
];

/** Tests and what they share stand outside the layers. */
export const TESTS = "\\.(test|spec)\\.tsx?$|/testing/";
