import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { architectureFaults } from "./faults";

type Tree = Record<string, string>;

const PACKAGES: Tree = Object.fromEntries(
  ["react", "@tanstack/react-query", "dompurify", "saxes"].map((name) => [`node_modules/${name}/index.js`, ""]),
);

async function faultsIn(tree: Tree) {
  const root = mkdtempSync(join(tmpdir(), "fhir-composer-tree-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const folder of ["src", "scripts", "e2e"]) mkdirSync(join(root, folder));
  for (const [file, text] of Object.entries({ ...PACKAGES, ...tree })) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  }
  return architectureFaults(root);
}

const brokenRules = async (tree: Tree) => [...new Set((await faultsIn(tree)).map(({ rule }) => rule))];

const emptyFiles = (count: number, folder: string, ending = "ts"): Tree =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`${folder}/f${index}.${ending}`, ""]));

test("a tree that keeps every rule passes", async () => {
  const tree = {
    "e2e/support/a.ts": 'import "../../scripts/a"; import "../../src/core/testing/a";',
    "scripts/a.ts": 'import "node:fs"; import "../src/core/index";',
    "src/composer/shell/A.tsx": 'import "react"; import "../any-feature/a"; export const a = <p>import "./no"</p>;',
    "src/composer/any-feature/a.ts": 'import "../other-feature/a"; import "../../ui/f0";',
    "src/composer/other-feature/a.ts": '// import "../shell/A";',
    "src/core/index.ts": 'import "saxes"; export * from "./model/generated/a";',
    "src/core/model/generated/a.js": 'import "../../index";',
    "src/core/json/a.test.ts": 'import "node:fs"; import "../index"; import "../testing/a";',
    "src/core/testing/a.ts": 'import "react"; import "../../composer/shell/A";',
    ...emptyFiles(25, "src/ui"),
    ...emptyFiles(1, "src/ui", "test.ts"),
    ...emptyFiles(26, "src/core/model/generated", "js"),
  };
  expect(await faultsIn(tree)).toEqual([]);
});

const WAYS_TO_IMPORT = [
  'import { b } from "PATH";',
  'import "PATH";',
  'import type { B } from "PATH";',
  'import { type B } from "PATH";',
  'export { b } from "PATH";',
  'export type { B } from "PATH";',
  'export * from "PATH";',
  'export const A = () => <button onClick={() => import("PATH")} />;',
  "await import(`PATH`);",
  'type A = Promise<import("PATH").B>;',
];

test.each(WAYS_TO_IMPORT)("%s can point up, and can close a cycle", async (line) => {
  expect(await faultsIn({ "src/forms/A.tsx": line.replace("PATH", "../app/b"), "src/app/b.ts": "" })).toEqual([
    { rule: "upward-import", where: "src/forms/A.tsx → src/app/b.ts" },
  ]);
  expect(
    await brokenRules({ "src/app/A.tsx": line.replace("PATH", "./B"), "src/app/B.tsx": line.replace("PATH", "./A") }),
  ).toEqual(["file-cycle"]);
});

test.each([
  ["upward-import", "src/core/json/a.ts", "src/core/model/b.ts"],
  ["upward-import", "src/core/signing/a.ts", "src/core/index.ts"],
  ["upward-import", "src/core/json/a.ts", "src/app/generated/b.js"],
  ["upward-import", "src/composer/rows/a.ts", "src/composer/any-feature/b.ts"],
  ["upward-import", "src/composer/any-feature/a.ts", "src/composer/shell/b.ts"],
  ["upward-import", "src/forms/dosage/a.ts", "src/forms/b.ts"],
  ["upward-import", "src/services/a.ts", "src/ui/b.ts"],
  ["upward-import", "src/app/a.ts", "scripts/b.ts"],
  ["upward-import", "scripts/a.ts", "e2e/b.ts"],
  ["ui-imports-outside-ui", "src/ui/a.ts", "src/core/json/b.ts"],
  ["source-imports-test", "src/app/a.ts", "src/app/b.test.ts"],
  ["source-imports-test", "scripts/a.ts", "src/core/testing/b.ts"],
])("%s: %s may not import %s", async (rule, from, to) => {
  const toRoot = "../".repeat(from.split("/").length - 1);
  expect(await faultsIn({ [from]: `import "${toRoot}${to}";`, [to]: "" })).toEqual([
    { rule, where: `${from} → ${to}` },
  ]);
});

test.each([
  ["react", "core-needs-a-page"],
  ["@tanstack/react-query", "core-needs-a-page"],
  ["dompurify", "core-needs-a-page"],
  ["node:fs", "core-needs-node"],
  ["fs", "core-needs-node"],
  ["./missing", "unresolved-import"],
])("the core may not import %s", async (specifier, rule) => {
  expect(await brokenRules({ "src/core/text/a.ts": `import type { B } from "${specifier}";` })).toEqual([rule]);
});

test.each<[string, Tree]>([
  [
    "two folders of one layer",
    {
      "src/core/xhtml/a.ts": 'import "../formats/b";',
      "src/core/xhtml/b.ts": "",
      "src/core/formats/a.ts": 'import "../xhtml/b";',
      "src/core/formats/b.ts": "",
    },
  ],
  [
    "three folders, through a subfolder",
    {
      "scripts/x/a.ts": 'import "../y/deep/b";',
      "scripts/x/b.ts": "",
      "scripts/y/deep/b.ts": "",
      "scripts/y/a.ts": 'import "../z/a";',
      "scripts/z/a.ts": 'import "../x/b";',
    },
  ],
  [
    "a folder's own files and its subfolder",
    { "e2e/x/a.ts": 'import "./deep/a";', "e2e/x/deep/a.ts": 'import "../b";', "e2e/x/b.ts": "" },
  ],
])("a cycle of %s fails, though no file is in a cycle", async (_name, tree) => {
  expect(await brokenRules(tree)).toEqual(["folder-cycle"]);
});

test("a 26th file in a folder fails", async () => {
  expect(await faultsIn(emptyFiles(26, "src/ui"))).toEqual([{ rule: "over-25-files", where: "src/ui" }]);
});

test.each(["src/stray/a.ts", "src/core/stray/a.ts", "src/core/a.ts", "src/forms/stray/a.ts", "src/composer/a.ts"])(
  "%s is in no layer",
  async (file) => {
    expect(await faultsIn({ [file]: "" })).toEqual([{ rule: "in-no-layer", where: file }]);
  },
);
