import { defineConfig } from "vite";

/** The library carries its dependencies inside it, so installing it installs nothing else. */
export default defineConfig({
  publicDir: false,
  build: {
    outDir: "dist/lib",
    lib: { entry: { core: "src/core/index.ts" }, formats: ["es"] },
    license: { fileName: "THIRD-PARTY-LICENSES.md" },
    reportCompressedSize: false,
    rolldownOptions: { output: { chunkFileNames: "chunks/[name]-[hash].js" } },
  },
});
