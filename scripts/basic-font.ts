/** Cuts the characters of English text out of Inter. That is a third of its Latin file, which then loads only when needed. */
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import subsetFont from "subset-font";

const SOURCE = "node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2";
const OUTPUT = "src/app/generated";
const ASCII = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index)).join("");
const CHARACTERS = `${ASCII}\u00a0°µ·–—‘’“”…›`;

const options = {
  targetFormat: "woff2",
  variationAxes: { wght: { min: 400, max: 700 } },
  keepFeatures: ["kern"],
} as const;
const range = [...CHARACTERS].map((character) => `U+${character.charCodeAt(0).toString(16)}`).join();
mkdirSync(OUTPUT, { recursive: true });
writeFileSync(`${OUTPUT}/inter-basic.woff2`, await subsetFont(readFileSync(SOURCE), CHARACTERS, options));
// It joins the other files' face only with the same weights, and wins where it is declared last.
writeFileSync(
  `${OUTPUT}/inter-basic.css`,
  `@font-face { font-family: "Inter Variable"; font-weight: 100 900; font-display: swap; src: url(./inter-basic.woff2); unicode-range: ${range}; }\n`,
);
