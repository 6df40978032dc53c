import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { createTar } from "nanotar";
import { expect, it, vi } from "vitest";
import { guideFolders } from "../../../scripts/profiles/guides";
import { pack } from "../testing/pack";
import { HANDOVER, SITE, siteDefinitions, WARD_CONFIDENTIALITY, WARD_PROBLEM } from "../testing/site-profile";
import { gapsOf, packagesFor } from "./library";
import { readProfiles } from "./read-profiles";

const site = siteDefinitions();
const [handover] = site;
const IPS_BUNDLE = "http://hl7.org/fhir/uv/ips/StructureDefinition/Bundle-uv-ips";

it("compiles a loaded guide to the very profiles that are built in, with progress", async () => {
  const [folder] = await guideFolders();
  const names = readdirSync(folder)
    .filter((name) => name.endsWith(".json"))
    .sort();
  const tar = createTar(names.map((name) => ({ name: `package/${name}`, data: readFileSync(join(folder, name)) })));
  const onProgress = vi.fn();
  const clock = vi.spyOn(Date, "now").mockImplementation(() => clock.mock.calls.length * 10);
  const [loaded] = await readProfiles([gzipSync(tar)], { onProgress }).finally(() => clock.mockRestore());
  const [builtIn] = await packagesFor([IPS_BUNDLE], "R4", []);
  expect(loaded.profiles).toEqual(builtIn.profiles);
  expect(JSON.parse(JSON.stringify(loaded))).toStrictEqual(loaded);
  const shares = onProgress.mock.calls.flat();
  expect(shares.length).toBeGreaterThan(5);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
});

it("loads only the packages that a claim leads to", async () => {
  const own = await readProfiles(site);
  const names = async (claim) => (await packagesFor([claim], "R4", own)).map(({ name }) => name);
  expect(await names(`${HANDOVER}|1.0.0`)).toEqual([HANDOVER]);
  expect(await names(IPS_BUNDLE)).toEqual(["hl7.fhir.uv.ips", "hl7.fhir.r4.core"]);
  expect(await names(`${SITE}/other`)).toEqual([]);
});

it("names a missing dependency, definition and snapshot, until they are loaded", async () => {
  const dependencies = { "hl7.fhir.r4.core": "4.0.1", "madeup.base": "1.0.0" };
  const bare = { ...site[1], snapshot: undefined };
  const [ward] = await readProfiles([pack({ name: "madeup.ward", dependencies }, [handover, bare])]);
  expect(gapsOf(ward, [ward])).toEqual([
    expect.stringMatching(`^${WARD_PROBLEM} cannot be used. It has no snapshot`),
    "It builds on the package madeup.base, which is not loaded.",
    expect.stringContaining(WARD_CONFIDENTIALITY),
  ]);
  const [base] = await readProfiles([pack({ name: "madeup.base" }, site.slice(2))]);
  expect(gapsOf(ward, [ward, base])).toHaveLength(1);
});

it("lists no value set that includes itself", async () => {
  const loop = {
    resourceType: "ValueSet",
    url: `${SITE}/loop`,
    compose: { include: [{ valueSet: [`${SITE}/loop`] }] },
  };
  expect((await readProfiles([handover, loop]))[0].valueSets).toEqual({});
});

function tarWithNegativeSize() {
  const tar = createTar([{ name: "package/package.json", data: "{}" }]);
  tar.set(new TextEncoder().encode("-0000001000"), 124);
  return tar;
}

const withElements = (...element) => ({ ...handover, snapshot: { element } });

it.each([
  [
    "a definition without a snapshot",
    { ...handover, snapshot: undefined },
    /ward-handover cannot be used. It has no snapshot/,
  ],
  ["a malformed definition", withElements({ path: "Composition" }, { path: 7 }), /It is malformed/],
  [
    "an element of another version",
    withElements({ path: "Composition" }, { path: "Composition.class" }),
    /R4 has no element Composition.class/,
  ],
  ["DSTU2", { ...handover, fhirVersion: "1.0.2" }, /for FHIR 1.0.2/],
  ["a Patient", { resourceType: "Patient" }, /a FHIR Patient, where a StructureDefinition/],
  ["XML", "<StructureDefinition/>", /is XML/],
  ["broken JSON", '{"resourceType":', /nor sound JSON/],
  ["a package cut short", pack({ name: "x" }, site).slice(0, 900), /damaged or cut short/],
  ["an archive with a negative size", gzipSync(tarWithNegativeSize()), /damaged/],
  ["gzip that is no archive", gzipSync("words"), /no FHIR package/],
  ["an archive without a manifest", gzipSync(createTar([{ name: "a.txt", data: "a" }])), /no package\/package.json/],
  [
    "a package that unpacks to gigabytes",
    Buffer.concat(Array(400).fill(gzipSync(Buffer.alloc(2 ** 23)))),
    /more than 200 MB/,
  ],
])("refuses %s", async (_name, input, message) => {
  await expect(readProfiles([input])).rejects.toThrow(message);
});
