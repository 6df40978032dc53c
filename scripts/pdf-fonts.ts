/** Cuts the PDF's fonts to size, and writes them as a module: that loads wherever the code does, under any policy. */
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import subsetFont from "subset-font";

const OUTPUT = "src/core/pdf/generated";
const SOURCES = {
  regular: "node_modules/inter-ui/web/Inter-Regular.woff2",
  bold: "node_modules/inter-ui/web/Inter-Bold.woff2",
  italic: "node_modules/inter-ui/web/Inter-Italic.woff2",
  boldItalic: "node_modules/inter-ui/web/Inter-BoldItalic.woff2",
  mono: "node_modules/dejavu-fonts-ttf/ttf/DejaVuSansMono.ttf",
};

/** Scripts that run from left to right and need no shaping. A private character means what its own font says. */
const WANTED = /(?!\p{C})[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Common}\p{sc=Inherited}]/u;
const characters = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code))
  .filter((character) => WANTED.test(character))
  .join("");

/** No substitutions: Inter's would draw "2x3" as "2×3", and "<-1" with an arrow. */
const OPTIONS = { targetFormat: "sfnt", keepFeatures: ["kern", "mark", "mkmk"], noHinting: true } as const;

const hash = createHash("sha256");
for (const input of [import.meta.filename, ...Object.values(SOURCES)]) hash.update(readFileSync(input));
const stamp = `// ${hash.digest("hex")}\n`;
const file = `${OUTPUT}/font-files.ts`;

if (!existsSync(file) || !readFileSync(file, "utf8").startsWith(stamp)) {
  let module = stamp;
  for (const [face, source] of Object.entries(SOURCES)) {
    const font = await subsetFont(readFileSync(source), characters, OPTIONS);
    module += `export const ${face}: string = "${deflateSync(font, { level: 9 }).toString("base64")}";\n`;
  }
  mkdirSync(OUTPUT, { recursive: true });
  writeFileSync(file, module);
}
