/** Fails when an import points up the architecture, or the core reaches for React. */
import { readdirSync, readFileSync } from "node:fs";
import { importFaults } from "./import-direction";

const files = readdirSync("src", { recursive: true, encoding: "utf8" })
  .map((file) => `src/${file.replaceAll("\\", "/")}`)
  .filter((file) => /\.tsx?$/.test(file) && !/\.test\.tsx?$|\/testing\/|\/generated\//.test(file));
const faults = files.flatMap((file) => importFaults(file, readFileSync(file, "utf8")));

console.log(faults.length > 0 ? faults.join("\n") : `Imports point down in all ${files.length} source files.`);
process.exitCode = faults.length > 0 ? 1 : 0;
