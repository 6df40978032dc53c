/** The same clocks and gauges for every page that is measured. */
import { gzipSync } from "node:zlib";
import type { Browser, Locator, Page } from "@playwright/test";

export function percentile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * share))] ?? Number.NaN;
}

/** Scripts are given as text, because the TypeScript runner adds helpers to functions that a page lacks. */
const AFTER_PAINT =
  "new Promise((done) => requestAnimationFrame(() => { const { port1, port2 } = new MessageChannel(); port1.onmessage = done; port2.postMessage(0); }))";

/** From each key's own timestamp to just after the frame that follows its `beforeinput` event. */
export async function keystrokeTimes(field: Locator, keys: readonly string[]): Promise<number[]> {
  const page = field.page();
  await field.focus();
  await page.keyboard.press("End");
  const times: number[] = [];
  for (const [index, key] of keys.entries()) {
    await page.evaluate(`void (window.keyTime = new Promise((done) => {
      addEventListener("keydown", ({ timeStamp }) => addEventListener("beforeinput", () => ${AFTER_PAINT}.then(() => done(performance.now() - timeStamp)), { once: true, capture: true }), { once: true, capture: true });
    }))`);
    // About 100 words a minute, at changing points in the frame, with a pause now and then in which the checks run.
    await new Promise((resume) => setTimeout(resume, index % 12 === 11 ? 330 : 90 + ((index * 7) % 17)));
    await page.keyboard.press(key);
    times.push(Number(await page.evaluate("window.keyTime")));
  }
  return times;
}

/** From the file input's `change` to just after the first frame that shows `selector`. */
export async function openingTime(page: Page, file: string, selector: string): Promise<number> {
  await page.evaluate(`void (window.openTime = new Promise((done) => addEventListener("change", async ({ timeStamp }) => {
    while (!document.querySelector(${JSON.stringify(selector)})) await new Promise(requestAnimationFrame);
    await ${AFTER_PAINT};
    done(performance.now() - timeStamp);
  }, { once: true, capture: true })))`);
  await page.locator("input[type=file]").first().setInputFiles(file);
  // Unlike `evaluate`, this gives up in the end.
  return Number(await (await page.waitForFunction("window.openTime")).jsonValue());
}

/** The JavaScript heaps of all pages and workers, in MB, after garbage collection. */
export async function heapSize(browser: Browser): Promise<number> {
  const session = await browser.newBrowserCDPSession();
  let total = 0;
  let lastId = 0;
  for (const { targetId, type } of (await session.send("Target.getTargets")).targetInfos) {
    if (type !== "page" && type !== "worker") continue;
    const { sessionId } = await session.send("Target.attachToTarget", { targetId });
    const ask = async (method: string): Promise<{ usedSize: number }> => {
      const id = ++lastId;
      const answer = new Promise<{ usedSize: number }>((done, fail) =>
        session.on("Target.receivedMessageFromTarget", ({ message }) => {
          const reply = JSON.parse(message);
          if (reply.id === id) reply.error ? fail(new Error(`${method}: ${reply.error.message}`)) : done(reply.result);
        }),
      );
      await session.send("Target.sendMessageToTarget", { sessionId, message: JSON.stringify({ id, method }) });
      return answer;
    };
    await ask("HeapProfiler.collectGarbage");
    total += (await ask("Runtime.getHeapUsage")).usedSize;
  }
  await session.detach();
  return total / 1e6;
}

/** Returns what gives the kB asked for so far, each file gzipped. */
export function watchTransfer(page: Page): () => Promise<number> {
  const urls = new Set<string>();
  page.context().on("request", (request) => request.url().startsWith("http") && urls.add(request.url()));
  return async () => {
    const bodies = await Promise.all([...urls].map(async (url) => (await fetch(url)).arrayBuffer()));
    return bodies.reduce((sum, body) => sum + gzipSync(body).length, 0) / 1000;
  };
}
