import { describe, expect, test } from "vitest";
import { answering, isSearchOf, rewriting, spellingCreatinine, when } from "../../../e2e/support/demo-faults";
import { launchBeforeEach } from "../../../e2e/support/demo-unit";
import { letter, narrative, urn } from "../../../e2e/support/documents";
import { outcomeAnswer } from "../../../scripts/demo/fhir-service";
import { SAMPLE_RESOURCES } from "../../../scripts/demo/sample-patients";
import { applyEdit } from "../../core/document/apply-edit";
import type { ClinicalDocument } from "../../core/document/clinical-document";
import { setEntryValue } from "../../core/document/entry-edits";
import { rowsOf, subjectOf } from "../../core/document/linked-entry";
import { readDocument, writeJson } from "../../core/document/read-write";
import { removeRow } from "../../core/document/section-edits";
import { validate } from "../../core/index";
import { Chart } from "./chart";
import { CHART_LISTS, type ChartRow, readChartList } from "./chart-lists";
import { preparePull, presenceIn } from "./pull";

const now = launchBeforeEach();
const sample = (type: string, id: string) =>
  SAMPLE_RESOURCES.find((resource) => resource.resourceType === type && resource.id === id);
const list = (name: string, cursor?, chart = now.chart) =>
  readChartList(
    chart,
    CHART_LISTS.find((other) => other.name === name),
    cursor,
  );
const names = (rows: readonly ChartRow[]) => rows.map(({ summary }) => summary.name);
const pull = async (rows: readonly ChartRow[], document = now.document, chart = now.chart) =>
  applyEdit(document, await preparePull(chart, rows, document.sections[0].key));
const presences = (document: ClinicalDocument, rows: readonly ChartRow[], section = 0) =>
  rows.map(presenceIn(document, document.sections[section].key));
const shownIn = (document: ClinicalDocument) => rowsOf(document, document.sections[0]).map(({ summary }) => summary);

describe("a chart's lists", () => {
  test("name a prescription by the Medication that it refers to", async () => {
    const { items } = await list("Medicines");
    expect(names(items)).toEqual(["Metformin 500 mg tablet", "Ramipril"]);
    expect(items[0].summary.value).toBe("500 mg - twice a day");
  });

  test("come a page at a time, to the last", async () => {
    const first = await list("Results");
    const second = await list("Results", first.next);
    expect([first.items.length, second.items.length, second.next]).toEqual([51, 12, undefined]);
  });

  test("leave out other patients when the server ignores the parameter", async () => {
    now.demo.fhir.front = (call, pass) => pass({ ...call, path: call.path.replace(/patient=[^&]*&/, "") });
    const { items, warnings } = await list("Problems");
    expect(names(items)).toEqual(["Type 2 diabetes", "Hypertension", "Pneumonia"]);
    expect(warnings).toEqual([expect.stringContaining("left out")]);
  });

  test("say so when the server withholds one kind, and fail when it withholds all", async () => {
    const forbidden = outcomeAnswer(403, "forbidden", "No scope");
    now.demo.fhir.front = answering(({ path }) => /^(MedicationStatement|Allergy)/.test(path), forbidden);
    expect((await list("Medicines")).warnings).toEqual([expect.stringMatching(/missing from this list.*No scope/)]);
    await expect(list("Allergies")).rejects.toMatchObject({ kind: "forbidden" });
  });

  test("are read unsorted from a server that cannot sort", async () => {
    now.demo.fhir.front = answering(({ path }) => path.includes("_sort"), outcomeAnswer(400, "not-supported", "_sort"));
    expect(names((await list("Immunizations")).items)).toEqual(["Influenza vaccine"]);
  });

  test("stop when the pages go round", async () => {
    now.demo.fhir.front = (call, pass) => pass({ ...call, path: call.path.replace(/&_offset=\d+/, "") });
    const second = await list("Results", (await list("Results")).next);
    expect(second).toMatchObject({ next: undefined, warnings: [expect.stringContaining("circle")] });
  });

  test("do not follow a next page at another origin", async () => {
    const moved = rewriting((body) => body.replace(now.demo.fhirBase, now.stranger.origin));
    now.demo.fhir.front = when(isSearchOf("Observation"), moved);
    await expect(list("Results", (await list("Results")).next)).rejects.toMatchObject({ kind: "elsewhere" });
    expect(now.strangerCalls).toEqual([]);
  });
});

describe("pulling", () => {
  test("brings every kind with what it refers to, valid and as it was shown", async () => {
    now.demo.fhir.front = spellingCreatinine;
    const lists = ["Problems", "Allergies", "Medicines", "Results", "Vital signs", "Immunizations"];
    const rows = (await Promise.all(lists.map((name) => list(name)))).flatMap(({ items }) => items.slice(0, 3));
    const document = await pull(rows);
    const text = writeJson(document);
    // The document leaves its own author and encounter to its heading.
    const lessHeading = ({ summary }) => ({
      ...summary,
      details: summary.details.filter(
        (detail) => !/^(Recorded|Requested) by: Dr Sam Sample$|^Encounter: /.test(detail),
      ),
    });
    expect(shownIn(document)).toEqual(rows.map(lessHeading));
    for (const path of ["Medication/metformin", "Practitioner/pretend", "Organization/laboratory"])
      expect(text).toContain(`"fullUrl": "${now.demo.fhirBase}/${path}"`);
    expect(text).toContain('"value": 1.10');
    const issues = await validate(text);
    expect(issues.filter(({ severity, path }) => severity === "error" && !/\.section\[[1-9]/.test(path))).toEqual([]);
    expect(new Set(presences(document, rows))).toEqual(new Set(["in-section"]));
    expect(new Set(presences(document, rows, 1))).toEqual(new Set(["in-document"]));
    expect(shownIn(await pull(rows, document))).toHaveLength(rows.length);
  });

  test("brings nothing about another patient, from another origin, or behind an encounter", async () => {
    await now.demo.fhir.put({
      ...sample("Encounter", "robin-stay"),
      id: "earlier",
      diagnosis: [{ condition: { reference: "Condition/pneumonia" } }],
    });
    await now.demo.fhir.put({
      ...sample("Condition", "diabetes"),
      encounter: { reference: "Encounter/earlier" },
      asserter: { reference: "Patient/sasha" },
      recorder: { reference: `${now.stranger.origin}/fhir/Practitioner/pretend` },
      evidence: [{ detail: [{ reference: "Condition/asthma" }, { reference: "Observation/deleted" }] }],
    });
    const text = writeJson(await pull((await list("Problems")).items.slice(0, 1)));
    expect(text).toContain("/Encounter/earlier");
    expect(text).not.toMatch(/Madeup|Asthma|Pneumonia|Pretend/);
    expect(now.strangerCalls).toEqual([]);
  });

  test("adds nothing when a record that it needs cannot be read for now", async () => {
    const { items } = await list("Medicines");
    now.demo.fhir.front = answering(
      ({ path }) => path === "Practitioner/pretend",
      outcomeAnswer(503, "transient", "Down"),
    );
    // The list has read it already, and this chart has not.
    const chart = await Chart.open(now.chart.server, "robin");
    await expect(pull(items, undefined, chart)).rejects.toMatchObject({ kind: "broken" });
    now.demo.fhir.front = undefined;
    expect(writeJson(await pull(items, undefined, chart))).toContain("Pretend");
  });

  test.each(["kept", "removed"])("gives the chart's new strength when the old row was %s", async (old) => {
    const first = await pull((await list("Medicines")).items.slice(0, 1));
    const before = old === "kept" ? first : applyEdit(first, removeRow(first.sections[0].key, 0));
    await now.demo.fhir.put({ resourceType: "Medication", id: "metformin", code: { text: "Metformin 850 mg tablet" } });
    const chart = await Chart.open(now.chart.server, "robin");
    const rows = (await list("Medicines", undefined, chart)).items.slice(0, 1);
    expect(presences(before, rows)).toEqual([old === "kept" ? "differs" : "absent"]);
    const after = await pull(rows, before, chart);
    expect(shownIn(after).map(({ name }) => name)).toEqual(["Metformin 850 mg tablet"]);
    expect(writeJson(after)).not.toContain("500 mg tablet");
  });
});

describe("a document that began elsewhere", () => {
  const about = (patient: object) => {
    const bundle = letter([{ title: "Note", text: narrative("Seen") }]);
    bundle.entry[1].resource = { resourceType: "Patient", ...patient };
    bundle.entry[2].resource = { ...bundle.entry[2].resource, id: "pretend" };
    return readDocument(JSON.stringify(bundle));
  };
  const { identifier, name, birthDate } = sample("Patient", "robin");

  test("keeps one patient, and does not take its own author for the server's of the same id", async () => {
    const document = await pull((await list("Medicines")).items, await about({ identifier, name, birthDate }));
    const resources = JSON.parse(writeJson(document)).entry.map(({ resource }) => resource);
    const ofType = (type: string) => resources.filter(({ resourceType }) => resourceType === type);
    expect(ofType("Patient")).toHaveLength(1);
    expect(ofType("MedicationRequest")[0].subject.reference).toBe(urn(1));
    expect(ofType("Practitioner")).toHaveLength(2);
  });

  test.each([
    ["the same id alone", { id: "robin" }],
    ["the same name and birth date alone", { name, birthDate }],
    ["another birth date", { identifier, name, birthDate: "1958-06-15" }],
    ["another number", { id: "robin", identifier: [{ ...identifier[0], value: "DEMO-9" }], name, birthDate }],
  ])("is not filled when its patient has %s", async (_, patient) => {
    await expect(pull((await list("Problems")).items, await about(patient))).rejects.toThrow("not about the patient");
  });

  test("nor is a launch's draft, once another person is typed over its patient", async () => {
    const renamed = setEntryValue(subjectOf(now.document).key, ["name"], [{ family: "Other", given: ["Ann"] }]);
    expect(now.chart.isAbout(applyEdit(now.document, renamed))).toBe(false);
  });
});
