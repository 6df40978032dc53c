/** Compiles the built-in code lists into `src/core/vocabulary/generated`, unless its inputs are unchanged. */
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PROJECT_ROOT } from "../model/packages";
import { builtInLists } from "./lists";

const OUTPUT = join(PROJECT_ROOT, "src/core/vocabulary/generated");
const INPUTS = ["terminology/compile.ts", "terminology/lists.ts", "model/packages.ts", "model/value-sets.ts"];

const hash = createHash("sha256");
for (const file of INPUTS) hash.update(readFileSync(join(PROJECT_ROOT, "scripts", file)));
const fingerprint = hash.digest("hex");
const stamp = join(OUTPUT, "fingerprint");

if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== fingerprint) {
  console.log("Compiling the code lists…");
  const lists = Object.entries(await builtInLists());
  mkdirSync(OUTPUT, { recursive: true });
  for (const [name, concepts] of lists) {
    const rows = JSON.stringify(concepts.map(({ code, display }) => [code, display]));
    const system = JSON.stringify(concepts[0]?.system);
    writeFileSync(
      join(OUTPUT, `${name}.js`),
      `export default JSON.parse(${JSON.stringify(rows)}).map(([code, display]) => ({ system: ${system}, code, display }));\n`,
    );
  }
  const loaders = lists.map(([name]) => `${name}: () => import("./${name}.js")`);
  writeFileSync(join(OUTPUT, "index.js"), `export const compiledLists = {\n${loaders.join(",\n")}\n};\n`);
  writeFileSync(
    join(OUTPUT, "index.d.ts"),
    `import type { Concept, Loader } from "../../model/definitions";
export type ListName = ${lists.map(([name]) => `"${name}"`).join(" | ")};
export declare const compiledLists: Readonly<Record<ListName, Loader<readonly Concept[]>>>;\n`,
  );
  // Written last, so that a run that was cut short is repeated.
  writeFileSync(stamp, fingerprint);
}
