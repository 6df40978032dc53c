/** Builds the site (`app`), the library (`lib`), or both. A target whose inputs have not changed is left as it is. */

import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import tailwindcss from "@tailwindcss/vite";
import react from "@vitejs/plugin-react";
import { build, esmExternalRequirePlugin, type InlineConfig } from "vite";
import { noInjectedStyle } from "./no-injected-style";

const INPUT_FOLDERS = ["src", "public", "scripts"];
const INPUT_FILES = [
  "NOTICE.md",
  "index.html",
  "embed.html",
  "vite.config.ts",
  "tsconfig.json",
  "tsconfig.lib.json",
  "package.json",
];

function fingerprint(): string {
  const inFolders = INPUT_FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" }).map((file) => join(folder, file)),
  );
  const hash = createHash("sha256");
  for (const file of [...inFolders.sort(), ...INPUT_FILES, "package-lock.json"]) {
    if (!/\.test\.tsx?$/.test(file) && existsSync(file) && statSync(file).isFile())
      hash.update(file).update(readFileSync(file));
  }
  return hash.digest("hex");
}

/** The library carries its dependencies inside it, so installing it installs nothing else. */
function library(entry: Record<string, string>, external: RegExp[]): InlineConfig {
  return {
    configFile: false,
    logLevel: "warn",
    base: "./",
    publicDir: false,
    plugins: [react(), tailwindcss(), noInjectedStyle(), esmExternalRequirePlugin({ external })],
    define: { "process.env.NODE_ENV": '"production"' },
    worker: { format: "es" },
    build: {
      outDir: "dist/lib",
      emptyOutDir: false,
      lib: { entry, formats: ["es"] },
      license: { fileName: `THIRD-PARTY-LICENSES-${Object.keys(entry)[0]}.md` },
      reportCompressedSize: false,
      // Chunks are named by content, so the two builds share the model files.
      rolldownOptions: { output: { chunkFileNames: "chunks/[name]-[hash].js", minify: true } },
    },
  };
}

const TARGETS: Readonly<Record<string, () => Promise<unknown>>> = {
  app: () => build({ logLevel: "warn" }),
  async lib() {
    const withHostReact = {
      react: "src/embed/react.tsx",
      core: "src/core/index.ts",
      iframe: "src/embed/iframe/connect.ts",
    };
    await build(library(withHostReact, [/^react(-dom)?(\/|$)/]));
    await build(library({ element: "src/embed/element.ts" }, []));
    await build({
      configFile: false,
      logLevel: "warn",
      publicDir: false,
      ssr: { noExternal: true },
      build: {
        outDir: "dist/lib",
        emptyOutDir: false,
        ssr: "scripts/serve.ts",
        license: { fileName: "THIRD-PARTY-LICENSES-serve.md" },
      },
    });
    cpSync("node_modules/inter-ui/LICENSE.txt", "dist/lib/licences/inter.txt");
    cpSync("node_modules/dejavu-fonts-ttf/LICENSE", "dist/lib/licences/dejavu.txt");
    execSync("npx tsc -p tsconfig.lib.json", { stdio: "inherit" });
  },
};

const asked = process.argv.slice(2);
const current = fingerprint();
for (const name of asked.length > 0 ? asked : Object.keys(TARGETS)) {
  const target = TARGETS[name];
  if (!target) throw new Error(`There is no target “${name}”. Use app or lib.`);
  const stamp = `dist/${name}.fingerprint`;
  if (existsSync(`dist/${name}`) && existsSync(stamp) && readFileSync(stamp, "utf8") === current) continue;
  console.log(`Building dist/${name}…`);
  for (const path of [stamp, `dist/${name}`]) rmSync(path, { recursive: true, force: true });
  await target();
  writeFileSync(stamp, current);
}
