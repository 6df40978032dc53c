/** `npm run bench`: the production build beside a bare textarea and Medplum, in one run. See docs/performance.md. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium, type Page } from "@playwright/test";
import sirv from "sirv";
import { findChromium } from "../chromium";
import {
  FIELDS,
  heapAfterEdits,
  keysFor,
  openFile,
  transfer,
  typingTimes,
  untilChecked,
  wholeJob,
} from "./composer-tasks";
import { keystrokeTimes, openingTime, percentile } from "./instruments";
import { buildPeerPages, MEDPLUM_VERSION, medplumValidator } from "./peer";

const SIZES = { small: ["10", "40"], large: ["100", "400"], huge: ["500", "4000"] } as const;
type Size = keyof typeof SIZES;
const KEYS = 100;
const PEER_KEYS = 8;
const OPENINGS = 3;

const folder = mkdtempSync(join(tmpdir(), "fhir-composer-bench-"));
const fileOf = (size: Size): string => join(folder, `${size}.json`);
const sizes: readonly Size[] = ["small", "large", "huge"];
for (const size of sizes) {
  writeFileSync(
    fileOf(size),
    execFileSync(process.execPath, ["scripts/bench/make-document.mjs", ...SIZES[size]], { maxBuffer: 1e9 }),
  );
}

async function serve(directory: string): Promise<string> {
  const server = createServer(sirv(directory, { etag: true })).unref();
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  const address = server.address();
  return `http://127.0.0.1:${typeof address === "object" ? address?.port : ""}/`;
}
const [app, peer] = [await serve("dist/app"), await serve(await buildPeerPages())];
const browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-quic"] });

async function onPage<Result>(url: string | undefined, task: (page: Page) => Promise<Result>): Promise<Result> {
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
  context.setDefaultTimeout(120_000);
  const page = await context.newPage();
  if (url) await page.goto(url, { waitUntil: "networkidle" });
  return task(page).finally(() => context.close());
}

function report(measure: string, figures: string, target: string, isMet: boolean): void {
  console.log(`| ${measure} | ${figures} | ${target} | ${isMet ? "met" : "MISSED"} |`);
}
const ms = (time: number): string => `${time.toFixed(time < 100 ? 1 : 0)} ms`;
const times = (ratio: number): string => `${ratio.toFixed(ratio < 10 ? 2 : 0)}×`;
const median = (values: readonly number[]): number => percentile(values, 0.5);

console.log(
  `${cpus().length} × ${cpus()[0]?.model}, Chromium ${browser.version()}, Node ${process.version}, Medplum ${MEDPLUM_VERSION}\n`,
);
console.log("| Measure | Result | Target | |\n|---|---|---|---|");

/** A shared machine's speed drifts, so the textarea is timed anew beside each size. */
async function textareaTimes(): Promise<number[]> {
  const bare = await onPage(`${peer}textarea.html`, (page) =>
    keystrokeTimes(page.locator("textarea"), keysFor("prose", KEYS)),
  );
  console.log(`| Keystroke in a bare textarea | p50 ${ms(median(bare))}, p95 ${ms(percentile(bare, 0.95))} | | |`);
  return bare;
}

const onLarge: number[] = [];
for (const size of sizes) {
  const bare = await textareaTimes();
  await onPage(app, async (page) => {
    await openFile(page, fileOf(size));
    await untilChecked(page);
    for (const field of FIELDS) {
      const ours = await typingTimes(page, field, KEYS);
      const [p50, p95] = [median(ours) / median(bare), percentile(ours, 0.95) / percentile(bare, 0.95)];
      report(
        `Keystroke in ${field}, ${size}`,
        `p50 ${times(p50)}, p95 ${times(p95)} the textarea's`,
        "1.5×, 2×",
        p50 <= 1.5 && p95 <= 2,
      );
      if (size === "large") onLarge.push(median(ours));
    }
    if (size !== "huge") return;
    const heap = await heapAfterEdits(browser, page, 1000);
    report("Heap with huge open, after 1,000 edits", `${heap.toFixed(0)} MB`, "150 MB", heap < 150);
  });
}

const medplum = await onPage(`${peer}medplum.html`, async (page) => {
  await page.locator("body[data-ready]").waitFor();
  const title = 'input[value="Section 4"]';
  const opening = await openingTime(page, fileOf("large"), title);
  const field = page.locator(title).first();
  return { opening, keystroke: median(await keystrokeTimes(field, keysFor("title", PEER_KEYS))) };
});
const typing = medplum.keystroke / Math.max(...onLarge);
report(
  "Keystroke on large (our slowest field), against Medplum",
  `${times(typing)} faster (${ms(medplum.keystroke)})`,
  "100×",
  typing >= 100,
);

const openings: number[] = [];
while (openings.length < OPENINGS) openings.push(await onPage(app, (page) => openFile(page, fileOf("large"))));
const opening = medplum.opening / median(openings);
report(
  "Open large until editable, against Medplum",
  `${times(opening)} faster (${ms(median(openings))}, ${ms(medplum.opening)})`,
  "20×",
  opening >= 20,
);

const large = await onPage(app, (page) => wholeJob(browser, page, fileOf("large")));
const huge = await onPage(app, (page) => wholeJob(browser, page, fileOf("huge")));
const growth = [huge.ms / large.ms, huge.mb / large.mb];
const [slower = 0, larger = 0] = growth;
report(
  "Open, check, sign and download, huge against large",
  `time ${times(slower)} (${ms(huge.ms)}), heap ${times(larger)}`,
  "12×",
  Math.max(...growth) <= 12,
);

const { start, firstWord } = await onPage(undefined, (page) => transfer(page, app));
report("Transfer for the start screen", `${start.toFixed(0)} kB`, "150 kB", start <= 150);
report("Transfer until the first word", `${firstWord.toFixed(0)} kB`, "350 kB", firstWord <= 350);
await browser.close();

async function checkingTime(check: (text: string) => unknown): Promise<number> {
  await check(readFileSync(fileOf("small"), "utf8"));
  const text = readFileSync(fileOf("huge"), "utf8");
  const started = performance.now();
  await check(text);
  return performance.now() - started;
}
const core: typeof import("../../src/core/index") = await import(pathToFileURL(resolve("dist/lib/core.js")).href);
const [ours, theirs] = [await checkingTime(core.validate), await checkingTime(medplumValidator())];
report(
  "Full check of huge, against Medplum",
  `${times(theirs / ours)} as fast (${ms(ours)}, ${ms(theirs)})`,
  "above 1×",
  ours < theirs,
);
rmSync(folder, { recursive: true });
