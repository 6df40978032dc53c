import { readFileSync } from "node:fs";
import tailwindcss from "@tailwindcss/vite";
import react from "@vitejs/plugin-react";
import { VitePWA } from "vite-plugin-pwa";
import { defineConfig, type Plugin } from "vitest/config";
import { noInjectedStyle } from "./scripts/no-injected-style.ts";

/** Servers are the user's or the deployment's choice, so connections cannot be listed by name. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "manifest-src 'self'",
  "img-src 'self' data:",
  "connect-src 'self' https: http://localhost:* http://127.0.0.1:*",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/** The development server needs inline scripts, so only the built pages get it. */
function contentSecurityPolicy(): Plugin {
  const attrs = { "http-equiv": "Content-Security-Policy", content: POLICY };
  return { name: "content-security-policy", apply: "build", transformIndexHtml: () => [{ tag: "meta", attrs }] };
}

/** Terms that must travel with each copy, and that the bundler's own list misses. */
function notices(): Plugin {
  const files = {
    "NOTICE.txt": "NOTICE.md",
    "licences/inter.txt": "node_modules/@fontsource-variable/inter/LICENSE",
    "licences/dejavu.txt": "node_modules/dejavu-fonts-ttf/LICENSE",
    "licences/ucum-lhc.txt": "node_modules/@lhncbc/ucum-lhc/LICENSE.md",
    "licences/date-fns.txt": "node_modules/date-fns/LICENSE.md",
    "licences/decimal.js.txt": "node_modules/decimal.js/LICENCE.md",
    "licences/workbox.txt": "node_modules/workbox-core/LICENSE",
  };
  return {
    name: "notices",
    generateBundle() {
      for (const [fileName, path] of Object.entries(files))
        this.emitFile({ type: "asset", fileName, source: `\uFEFF${readFileSync(path, "utf8")}` });
    },
  };
}

function offline(): Plugin[] {
  return VitePWA({
    injectRegister: false,
    manifest: {
      name: "fhir-composer",
      short_name: "Composer",
      description: "Write clinical documents and download them as FHIR Bundles.",
      theme_color: "#0c6470",
      icons: [{ src: "icon.svg", sizes: "any", type: "image/svg+xml" }],
    },
    workbox: {
      globPatterns: ["**/*.{html,js,css,woff2}"],
      maximumFileSizeToCacheInBytes: 8_000_000,
      clientsClaim: true,
      // The app has one address, and other pages may be served from below it.
      navigateFallback: null,
      ignoreURLParametersMatching: [/./],
    },
  });
}

export default defineConfig({
  base: "./",
  plugins: [react(), tailwindcss(), noInjectedStyle(), contentSecurityPolicy(), notices(), offline()],
  server: { host: "127.0.0.1" },
  preview: { host: "127.0.0.1" },
  worker: { format: "es" },
  build: {
    outDir: "dist/app",
    rolldownOptions: { input: ["index.html", "embed.html"] },
    license: { fileName: "THIRD-PARTY-LICENSES.md" },
    reportCompressedSize: false,
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 4000,
  },
  test: {
    include: ["src/**/*.test.{ts,tsx}", "scripts/**/*.test.ts", "e2e/conformance/**/*.test.ts"],
    testTimeout: 120_000,
    // The model files are large and plain JavaScript, so Node loads them without a transform.
    server: { deps: { external: [/(model|profiles|vocabulary)\/generated\//] } },
  },
});
