/** Installs Medplum apart from the project's own dependencies, and builds the pages that ours is compared with. */
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "vite";

export const MEDPLUM_VERSION = "5.2.13";
const FOLDER = join(tmpdir(), `fhir-composer-bench-${MEDPLUM_VERSION}`);
const DEFINITIONS = ["profiles-types", "profiles-resources"];

const definitionsFile = (name: string): string =>
  join(FOLDER, `node_modules/@medplum/definitions/dist/fhir/r4/${name}.json`);

/** Returns the folder to serve. */
export async function buildPeerPages(): Promise<string> {
  if (!existsSync(definitionsFile("profiles-types"))) {
    mkdirSync(FOLDER, { recursive: true });
    writeFileSync(join(FOLDER, "package.json"), '{ "private": true }');
    const packages = ["core", "definitions", "mock", "react", "react-hooks"].map(
      (name) => `@medplum/${name}@${MEDPLUM_VERSION}`,
    );
    const mantine = ["core", "hooks", "notifications", "spotlight"].map((name) => `@mantine/${name}@8`);
    const peers = [
      "react@19",
      "react-dom@19",
      "react-router@7",
      "rfc6902",
      "signature_pad",
      "jsqr",
      "@tabler/icons-react",
    ];
    execFileSync("npm", ["install", "--loglevel=error", "--legacy-peer-deps", ...packages, ...mantine, ...peers], {
      cwd: FOLDER,
      stdio: "inherit",
    });
  }
  cpSync("scripts/bench/pages", FOLDER, { recursive: true });
  const input = ["medplum.html", "textarea.html"].map((page) => join(FOLDER, page));
  await build({
    configFile: false,
    root: FOLDER,
    logLevel: "error",
    build: { rolldownOptions: { input }, reportCompressedSize: false },
  });
  for (const name of DEFINITIONS) cpSync(definitionsFile(name), join(FOLDER, `dist/${name}.json`));
  return join(FOLDER, "dist");
}

interface MedplumCore {
  indexStructureDefinitionBundle(bundle: unknown): void;
  validateResource(resource: unknown): unknown;
}

/** Medplum's check of a document's text. It throws where it finds an error. */
export function medplumValidator(): (text: string) => unknown {
  // It reads WebSocket's constants as it loads, and Node 20 has none.
  if (!("WebSocket" in globalThis)) Object.assign(globalThis, { WebSocket: class {} });
  const core: MedplumCore = createRequire(join(FOLDER, "package.json"))("@medplum/core");
  for (const name of DEFINITIONS)
    core.indexStructureDefinitionBundle(JSON.parse(readFileSync(definitionsFile(name), "utf8")));
  return (text) => core.validateResource(JSON.parse(text));
}
