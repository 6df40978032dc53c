import { describe, expect, test } from "vitest";
import { answering, isPost, isSearchOf, losingAnswer, neverAnswering, when } from "../../../e2e/support/demo-faults";
import { launchBeforeEach } from "../../../e2e/support/demo-unit";
import { type Front, outcomeAnswer } from "../../../scripts/demo/fhir-service";
import { applyEdit } from "../../core/document/apply-edit";
import { setEntryValue } from "../../core/document/entry-edits";
import { readDocument, writeJson } from "../../core/document/read-write";
import { validate } from "../../core/index";
import { FHIR_VERSIONS } from "../../core/model/definitions";
import { DISCHARGE_SUMMARY } from "../../core/templates/templates";
import { Chart } from "./chart";
import { documentReferenceFor } from "./document-reference";
import { readEarlierDocuments } from "./earlier-documents";
import { FhirServer } from "./fhir-server";
import { launchDocument } from "./launch-document";
import { saveDocument } from "./save";

const now = launchBeforeEach();
const edited = (name: string, value: string) =>
  applyEdit(now.document, setEntryValue(now.document.compositionKey, [name], value));
const chartOf = (patientId: string, timeLimitMs?: number) =>
  Chart.open(new FhirServer(now.session, timeLimitMs), patientId);

describe.each(["DocumentReference", "Bundle"] as const)("saving as a %s", (form) => {
  const save = (document = now.document, chart = now.chart) => saveDocument(chart, document, form);
  const count = async () => (await now.demo.fhir.stored(form)).length;

  test("keeps each version once, lists it for this patient alone, and opens it", async () => {
    const second = edited("title", "Zoë’s letter");
    expect([await save(), await save(), await save(second)]).toEqual(["created", "already-there", "created"]);
    const { items } = await readEarlierDocuments(now.chart);
    expect(items.map(({ title }) => title).sort()).toEqual(["Discharge summary", "Zoë’s letter"]);
    const opened = await items.find(({ title }) => title.startsWith("Zoë")).open();
    expect(JSON.parse(writeJson(opened)).entry).toEqual(JSON.parse(writeJson(second)).entry);
    expect(await save(opened)).toBe("already-there");
    expect((await readEarlierDocuments(await chartOf("sasha"))).items).toEqual([]);
  });

  const servers: [string, Front | undefined][] = [
    ["does everything", undefined],
    ["allows no search", answering(isSearchOf(form), outcomeAnswer(403, "forbidden", "No"))],
    [
      "ignores If-None-Exist",
      (call, pass) => pass({ ...call, headers: { ...call.headers, "if-none-exist": undefined } }),
    ],
  ];
  test.each(servers)("makes no copy after a lost answer, on a server that %s", async (_, server) => {
    now.demo.fhir.front = when(isPost, losingAnswer);
    await expect(save()).rejects.toMatchObject({ kind: "network" });
    expect(await count()).toBe(1);
    now.demo.fhir.front = server;
    expect(await save()).toBe("already-there");
    expect(await count()).toBe(1);
  });

  test("does not take another document for this one when the server ignores the search", async () => {
    await save(edited("title", "Other"));
    now.demo.fhir.front = when(isSearchOf(form), (call, pass) => pass({ ...call, path: form }));
    expect(await save()).toBe("created");
  });

  test("sends nothing to another patient's chart", async () => {
    await expect(save(now.document, await chartOf("sasha"))).rejects.toThrow("not about the patient");
    expect(now.demo.fhir.calls.filter(isPost)).toEqual([]);
  });
});

describe("a failed save", () => {
  test.each([
    [outcomeAnswer(409, "conflict", "Locked by pharmacy"), /conflicts.*Locked by pharmacy/],
    [outcomeAnswer(412, "multiple-matches", "Two matches"), /conflicts.*Two matches/],
    [outcomeAnswer(422, "invalid", "Unknown type"), /refused.*Unknown type/],
    [outcomeAnswer(200, "invalid", "Not stored"), /refused.*Not stored/],
    [{ status: 429, body: "", headers: { "Retry-After": "20" } }, /too many requests. Try again in 20 seconds/],
    [{ status: 502, body: "<h1>Bad gateway</h1>" }, /had a fault.*HTTP 502/],
    [{ status: 200, body: "<h1>Sign in</h1>" }, /not the FHIR/],
    [{ status: 202, body: "" }, /queued/],
  ])("explains %j", async (answer, message) => {
    now.demo.fhir.front = answering(isPost, answer);
    await expect(saveDocument(now.chart, now.document, "DocumentReference")).rejects.toThrow(message);
  });

  test("gives up on a server that does not answer", async () => {
    now.demo.fhir.front = neverAnswering;
    await expect(new FhirServer(now.session, 50).read("Patient/robin")).rejects.toThrow("did not answer in time");
  });

  test("is a conflict when other content has the Bundle's identifier", async () => {
    await saveDocument(now.chart, now.document, "Bundle");
    const other = await readDocument(writeJson(now.document).replace('"preliminary"', '"final"'));
    await expect(saveDocument(now.chart, other, "Bundle")).rejects.toMatchObject({ kind: "conflict" });
  });
});

describe("a DocumentReference", () => {
  const attach = (id: string, attachment: object) =>
    now.demo.fhir.put({
      resourceType: "DocumentReference",
      id,
      status: "current",
      description: id,
      subject: { reference: "Patient/robin" },
      content: [{ attachment: { contentType: "application/fhir+json", ...attachment } }],
    });
  const open = async (id: string) =>
    (await readEarlierDocuments(now.chart)).items.find(({ title }) => title === id).open?.();
  const base64 = (text: string) => Buffer.from(text).toString("base64");

  test("gives back the very text", async () => {
    const text = writeJson(edited("title", "Zoë 💊")).replaceAll("\n", "\r\n");
    await saveDocument(now.chart, await readDocument(text), "DocumentReference");
    expect(writeJson(await open("Zoë 💊"))).toBe(text);
  });

  test("carries the document's confidentiality, author and encounter", () => {
    expect(documentReferenceFor(now.chart, edited("confidentiality", "R"))).toMatchObject({
      securityLabel: [{ coding: [{ code: "R" }] }],
      author: [{ reference: "Practitioner/sample" }],
      context: { encounter: [{ reference: "Encounter/robin-stay" }] },
    });
  });

  test.each(FHIR_VERSIONS)("is valid in %s", async (version) => {
    const { base, fetch } = now.session;
    const chart = await Chart.open(new FhirServer({ base, fetch, version }), "robin");
    const text = JSON.stringify(
      documentReferenceFor(chart, await launchDocument(chart, now.session, DISCHARGE_SUMMARY)),
    );
    expect(text).toContain("Encounter/robin-stay");
    expect((await validate(text, { version })).filter(({ severity }) => severity === "error")).toEqual([]);
  });

  test("opens from a Binary, but not from another origin, about another patient, or as a PDF", async () => {
    const text = writeJson(now.document);
    const sashas = writeJson(await launchDocument(await chartOf("sasha"), {}, DISCHARGE_SUMMARY));
    await now.demo.fhir.put({
      resourceType: "Binary",
      id: "text",
      contentType: "application/fhir+json",
      data: base64(text),
    });
    await attach("binary", { url: "Binary/text" });
    await attach("away", { url: `${now.stranger.origin}/document.json` });
    await attach("misfiled", { data: base64(sashas) });
    await attach("scan", { contentType: "application/pdf", data: base64("%PDF") });

    expect(writeJson(await open("binary"))).toBe(text);
    await expect(open("away")).rejects.toMatchObject({ kind: "elsewhere" });
    await expect(open("misfiled")).rejects.toThrow("not about the patient");
    expect(await open("scan")).toBeUndefined();
    expect(now.strangerCalls).toEqual([]);
  });
});
