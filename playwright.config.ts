import { defineConfig } from "@playwright/test";
import { findChromium } from "./scripts/chromium";

const PORT = 4183;
/** Set to drive a server that is already running, such as `npm run dev`, in place of the built site. */
const runningServer = process.env.E2E_URL;

export default defineConfig({
  testDir: "e2e",
  testMatch: "**/*.spec.ts",
  timeout: 90_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  fullyParallel: true,
  reporter: [["list"], ["json", { outputFile: "reports/browser.json" }]],
  use: {
    baseURL: runningServer ?? `http://127.0.0.1:${PORT}/`,
    viewport: { width: 1440, height: 900 },
    locale: "en-GB",
    timezoneId: "Europe/London",
    // Each new context would download the whole app for offline use. The test of that allows it.
    serviceWorkers: "block",
    actionTimeout: 20_000,
    launchOptions: { executablePath: findChromium(), args: ["--disable-quic"] },
  },
  webServer: runningServer
    ? undefined
    : [
        { command: `node dist/lib/serve.js --port ${PORT}`, url: `http://127.0.0.1:${PORT}/` },
        {
          command: "npx tsx scripts/examples.ts",
          url: "http://127.0.0.1:4192/portal/examples/element/",
          timeout: 300_000,
        },
      ],
});
