import tailwindcss from "@tailwindcss/vite";
import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";

export default defineConfig({
  base: "./",
  plugins: [react(), tailwindcss()],
  server: { host: "127.0.0.1" },
  preview: { host: "127.0.0.1" },
  worker: { format: "es" },
  build: { outDir: "dist/app", license: { fileName: "THIRD-PARTY-LICENSES.md" }, reportCompressedSize: false },
  test: {
    include: ["src/**/*.test.{ts,tsx}", "scripts/**/*.test.ts"],
    testTimeout: 120_000,
    // The model files are large and plain JavaScript, so Node loads them without a transform.
    server: { deps: { external: [/model\/generated\//] } },
  },
});
