import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { expect, test } from "vitest";

const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync("docs").flatMap((file) => (file.endsWith(".md") ? `docs/${file}` : [])),
];
const FOLDER = resolve("reports/samples");
const ENTRIES = {
  "": "embed/react",
  "/element": "embed/element",
  "/iframe": "embed/iframe/connect",
  "/core": "core/index",
};
/** What a sample may take as given. */
const GIVEN = "declare const text: string, certificatePem: string, privateKeyPem: string, authorityPem: string;";

const blocksIn = (page, language) =>
  [...readFileSync(page, "utf8").matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms"))].map(
    ([, code]) => code,
  );

test("every TypeScript sample compiles, and the core's runs", () => {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  for (const page of PAGES) {
    for (const [index, code] of blocksIn(page, "tsx?").entries())
      writeFileSync(join(FOLDER, `${page.replace(/\W/g, "-")}-${index}.tsx`), code);
  }
  writeFileSync(join(FOLDER, "given.d.ts"), GIVEN);
  const paths = Object.fromEntries(
    Object.entries(ENTRIES).map(([name, file]) => [`fhir-composer${name}`, [resolve("src", file)]]),
  );
  const config = {
    extends: resolve("tsconfig.json"),
    compilerOptions: { paths, moduleDetection: "force" },
    include: ["."],
  };
  writeFileSync(join(FOLDER, "tsconfig.json"), JSON.stringify(config));

  const { stdout, status } = spawnSync("npx", ["tsc", "-p", FOLDER], { encoding: "utf8", shell: true });
  expect([stdout, status]).toEqual(["", 0]);
  execFileSync(process.execPath, ["--import", "tsx", "docs-core-api-md-0.tsx"], { cwd: FOLDER });
});

test.each(PAGES)("the JSON samples in %s parse, and its links lead somewhere", (page) => {
  for (const code of blocksIn(page, "json")) expect(() => JSON.parse(code)).not.toThrow();
  const links = [...readFileSync(page, "utf8").matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target);
  expect(links.filter((target) => !existsSync(join(dirname(page), target)))).toEqual([]);
});
