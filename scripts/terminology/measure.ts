/**
 * Prints the processor time of a search for each keystroke, without and with a large list.
 * Usage: npx tsx scripts/terminology/measure.ts LIST.csv SYSTEM
 */
import { readFileSync } from "node:fs";
import { readCodeList } from "../../src/services/terminology/read-list";
import { Terminology } from "../../src/services/terminology/terminology";

const TYPED = ["fracture of left femur", "copd", "type 2 diabetes", "pnuemonia", "acute kidney injury", "S72.001"];

async function timed<Result>(work: () => Promise<Result>): Promise<[ms: number, result: Result]> {
  const before = process.cpuUsage();
  const result = await work();
  const { user, system } = process.cpuUsage(before);
  return [Math.round((user + system) / 1000), result];
}

async function report(title: string, { search }: Terminology): Promise<void> {
  const [indexing] = await timed(() => search("", { domain: "problem" }));
  const times: number[] = [];
  for (const query of TYPED.flatMap((text) => [...text].map((_, end) => text.slice(0, end + 1)))) {
    times.push((await timed(() => search(query, { domain: "problem" })))[0]);
  }
  times.sort((left, right) => left - right);
  const at = (share: number): number | undefined => times[Math.floor((times.length - 1) * share)];
  console.log(`${title}: index ${indexing} ms; keystroke p50 ${at(0.5)} ms, p95 ${at(0.95)} ms, most ${at(1)} ms`);
}

const [file, system] = process.argv.slice(2);
await report("Built in", new Terminology());
if (file) {
  const [reading, { terms }] = await timed(() => readCodeList(readFileSync(file), { system }));
  console.log(`Read ${terms.length} codes in ${reading} ms`);
  await report("With the list", new Terminology({ lists: [{ name: file, domain: "problem", terms }] }));
}
