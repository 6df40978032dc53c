import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { targetOf } from "../../core/document/amend-relation";
import { applyEdit } from "../../core/document/apply-edit";
import { assemble, assembleComposition } from "../../core/document/assemble";
import { setEntryValue } from "../../core/document/entry-edits";
import { readAsVersion, readDocument, writeJson } from "../../core/document/read-write";
import { isSealed } from "../../core/document/sealed";
import { addSection, newSection, setSectionValue } from "../../core/document/section-edits";
import { validate } from "../../core/index";
import { Unsettled } from "../../core/json/json-value";
import { signOff } from "../../core/letter/sign-off";
import { FHIR_VERSIONS } from "../../core/model/definitions";
import { isReplacedBy } from "../../core/revisions/amend";
import { attest, authorsOf } from "../../core/signing/attestation";
import { sealDocument } from "../../core/signing/seal";
import { corpusDocuments, hasTestData } from "../../core/testing/test-data";
import { changedParts, documentFrom } from "../../services/storage/draft-parts";
import { showSection, startEditing } from "./navigation";
import { ComposerStore, isReading } from "./store";

const urn = (number) => `urn:uuid:00000000-0000-4000-8000-${String(number).padStart(12, "0")}`;
const text = { status: "additional", div: '<div xmlns="http://www.w3.org/1999/xhtml">Warfarin 3 mg.</div>' };
const SIGNATURE = { type: [{ code: "1.2.840.10065.1.12.1.1" }], when: "2024-03-01T10:00:00Z" };

function finalLetter(version = "R4", header = {}, ...others) {
  const patient = { reference: urn(1) };
  const mode = { STU3: ["legal"], R5: { text: "legal" } }[version] ?? "legal";
  const composition = {
    resourceType: "Composition",
    meta: { versionId: "3" },
    status: "final",
    type: { text: "Letter" },
    subject: version === "R5" ? [patient] : patient,
    date: "2024-03-01",
    author: [{ reference: urn(2) }],
    title: "Clinic letter",
    attester: [{ mode, time: "2024-03-01T10:00:00Z", party: { reference: urn(2) } }],
    section: [{ title: "Plan", text }],
    ...header,
  };
  const resources = [
    composition,
    { resourceType: "Patient", name: [{ family: "Fictitious" }] },
    { resourceType: "Practitioner", name: [{ family: "Madeup", given: ["Jo"] }] },
    ...others,
  ];
  return {
    resourceType: "Bundle",
    id: "kept",
    meta: { lastUpdated: "2024-03-01T10:00:00Z" },
    identifier: { system: "urn:ietf:rfc:3986", value: urn(999) },
    type: "document",
    ...(version !== "STU3" && { timestamp: "2024-03-01T10:00:00Z" }),
    link: [{ relation: "alternate", url: "https://example.org/letter" }],
    entry: resources.map((resource, index) => ({ fullUrl: urn(index), resource })),
  };
}

const storeOf = async (file, version = "R4") =>
  new ComposerStore(await readDocument(JSON.stringify(file), { version }));
const retitled = (document, title = "Changed") => setSectionValue(document.sections[0].key, ["title"], title);
const retitle = (store, title?) => store.edit(retitled(store.document, title), "title");
const setHeader = (store, path, value) => store.edit(setEntryValue(store.document.compositionKey, path, value));
const headerOf = (store) => assembleComposition(store.document);
const reloaded = async (document) => new ComposerStore(await documentFrom(changedParts(undefined, document).written));
const withoutStanding = ({ status, date, attester, relatesTo, ...rest }) => rest;

function expectReplacement(store) {
  const { status, date, attester, relatesTo } = headerOf(store);
  expect([status, attester, relatesTo.length]).toEqual(["preliminary", undefined, 1]);
  expect(Date.now() - Date.parse(date)).toBeLessThan(3_600_000);
}

describe.each(FHIR_VERSIONS)("a received final document in %s", (version) => {
  const file = finalLetter(version);

  test("its first change makes a draft that replaces it, and alters nothing else", async () => {
    const store = await storeOf(file, version);
    const original = store.document;
    retitle(store);
    retitle(store, "Changed again");
    expectReplacement(store);
    expect(isReplacedBy(original, store.document)).toBe(true);
    expect(JSON.parse(store.document.replaces)).toEqual(file);

    const { id, link, identifier, entry } = JSON.parse(writeJson(store.document));
    expect([id, link, entry.slice(1)]).toEqual([file.id, file.link, file.entry.slice(1)]);
    expect(identifier).not.toEqual(file.identifier);
    expect(withoutStanding(entry[0].resource)).toEqual({
      ...withoutStanding(file.entry[0].resource),
      section: [{ title: "Changed again", text }],
    });
    const errorsIn = async (document) => (await validate(document)).filter(({ severity }) => severity === "error");
    expect(await errorsIn(store.document)).toEqual(await errorsIn(original));
  });

  test("one undo gives the file back, and redo the draft", async () => {
    const store = await storeOf(file, version);
    retitle(store);
    store.undo();
    expect(writeJson(store.document)).toBe(JSON.stringify(file));
    store.redo();
    expectReplacement(store);
  });

  test("a lone Composition with no identifier is named in words", async () => {
    const store = await storeOf(file.entry[0].resource, version);
    retitle(store);
    expectReplacement(store);
    expect(assemble(store.document).resourceType).toBe("Composition");
    expect(targetOf(headerOf(store).relatesTo[0]).display).toMatch(/Clinic letter.*1 Mar 2024/);
  });
});

test.each(["final", "amended", "appended", "corrected", "cancelled", "deprecated", "entered-in-error", "unknown"])(
  "%s is read, and then replaced",
  async (status) => {
    const store = await storeOf(finalLetter("R5", { status }), "R5");
    expect(isReading(store.state)).toBe(true);
    retitle(store);
    expect(isReading(store.state)).toBe(false);
    expectReplacement(store);
  },
);

test.each(["preliminary", "partial", "registered"])("%s is a draft, and is edited in place", async (status) => {
  const store = await storeOf(finalLetter("R5", { status }), "R5");
  expect(isReading(store.state)).toBe(false);
  setHeader(store, ["status"], "final");
  retitle(store);
  expect(headerOf(store)).toMatchObject({ status: "final", date: "2024-03-01" });
  expect(headerOf(store).relatesTo).toBeUndefined();
});

test("choosing a section, pressing Edit and a blank row change nothing, and the next change still replaces", async () => {
  const store = await storeOf(finalLetter());
  startEditing(store);
  showSection(store, store.document.sections[0].key, "prose");
  setHeader(store, ["author", 1], new Unsettled());
  expect(isReading(store.state)).toBe(false);
  expect(writeJson(store.document)).toBe(JSON.stringify(finalLetter()));
  const resumed = await reloaded(store.document);
  retitle(resumed);
  expectReplacement(resumed);
});

test("a stored replacement is not replaced again", async () => {
  const store = await storeOf(finalLetter());
  retitle(store);
  const resumed = await reloaded(store.document);
  resumed.replaceIfChangedInPlace();
  retitle(resumed, "Later");
  expectReplacement(resumed);
  expect(JSON.parse(resumed.document.replaces)).toEqual(finalLetter());
});

test("a stored draft that was changed in place becomes a replacement of the file as it was read", async () => {
  const { document } = await storeOf(finalLetter());
  const store = await reloaded(applyEdit(document, retitled(document)));
  store.replaceIfChangedInPlace();
  store.undo();
  expectReplacement(store);
  expect(headerOf(store).section[0].title).toBe("Changed");
  expect(JSON.parse(store.document.replaces)).toEqual(finalLetter());
});

describe("where the first change is to the heading", () => {
  test("a typed date stays", async () => {
    const store = await storeOf(finalLetter());
    setHeader(store, ["date"], "2024-03-02");
    expect(headerOf(store)).toMatchObject({ status: "preliminary", date: "2024-03-02" });
  });

  test("a retyped attester is withdrawn all the same", async () => {
    const store = await storeOf(finalLetter());
    setHeader(store, ["attester", 0, "mode"], "professional");
    expectReplacement(store);
  });

  test("a new attester stays, alone", async () => {
    const store = await storeOf(finalLetter());
    setHeader(store, ["attester", 1], new Unsettled());
    setHeader(store, ["attester", 1], { mode: "personal" });
    expect(headerOf(store).attester).toEqual([{ mode: "personal" }]);
  });

  test("an attestation made here is of the draft", async () => {
    const store = await storeOf(finalLetter());
    store.edit(attest({ party: authorsOf(store.document)[0], mode: "legal", time: "2026-01-01T10:00:00Z" }));
    expect(headerOf(store).attester).toMatchObject([{ time: "2026-01-01T10:00:00Z" }]);
    expect(signOff(store.document).lines[0].lead).toMatch(/^Attested by/);
  });

  test("relations that are written anew still name the original", async () => {
    const earlier = { code: "replaces", targetIdentifier: { value: "earlier" } };
    const store = await storeOf(finalLetter("R4", { relatesTo: [earlier, earlier] }));
    const original = store.document;
    setHeader(store, ["relatesTo"], [earlier]);
    expect(headerOf(store).relatesTo).toMatchObject([earlier, { code: "replaces" }]);
    expect(isReplacedBy(original, store.document)).toBe(true);
  });
});

test("a Provenance stays, without its signature", async () => {
  const provenance = { resourceType: "Provenance", target: [{ reference: urn(0) }], recorded: SIGNATURE.when };
  const store = await storeOf(finalLetter("R4", {}, { ...provenance, signature: [SIGNATURE] }));
  retitle(store);
  expect(assemble(store.document).entry[3].resource).toEqual(provenance);
});

test.each([
  ["Sample", ["Madeup", "Sample"]],
  ["Madeup", ["Madeup"]],
])("an editor called Jo %s is among the authors once", async (family, families) => {
  const store = await storeOf(finalLetter());
  store.setEditor({ resourceType: "Practitioner", id: "1", name: [{ family, given: ["Jo"] }] });
  retitle(store);
  expect(authorsOf(store.document).map(({ resource }) => resource.name[0].family)).toEqual(families);
});

test("a host's document is edited in place, however it is read, and one opened over it is not", async () => {
  const store = await storeOf(finalLetter());
  store.editInPlace();
  expect(isReading(store.state)).toBe(false);
  store.reread(await readAsVersion(store.document, "R4B"));
  retitle(store);
  expect(headerOf(store)).toMatchObject({ status: "final", date: "2024-03-01" });
  expect(store.document.lapsedAttesters).toMatchObject([{ mode: "legal" }]);

  store.replace((await storeOf(finalLetter())).document);
  expect(isReading(store.state)).toBe(true);
  retitle(store);
  expectReplacement(store);
});

test("reading a received document as another version is no way round", async () => {
  const store = await storeOf(finalLetter());
  store.reread(await readAsVersion(store.document, "R4B"));
  retitle(store);
  store.reread(await readAsVersion(store.document, "R4"));
  retitle(store, "Later");
  expectReplacement(store);
  expect(JSON.parse(store.document.replaces)).toEqual(finalLetter());
});

test("nothing takes the place of a read-only document, and a signed one is not read anew", async () => {
  const store = await storeOf(finalLetter());
  const { document } = store;
  const other = await readAsVersion(document, "STU3");
  const signed = await sealDocument(document, { means: { kind: "none" }, who: authorsOf(document)[0] });
  store.setReadOnly(true);
  store.reread(other);
  store.replace(other);
  store.seal(signed);
  expect(store.document).toBe(document);

  store.setReadOnly(false);
  store.seal(signed);
  store.reread(other);
  expect(store.document).toBe(signed);
  expect(isReading(store.state)).toBe(true);
});

describe.skipIf(!hasTestData)("public documents", () => {
  test.for(corpusDocuments())("$name keeps its sections and records in a replacement", async ({ path }, { skip }) => {
    const original = await readDocument(readFileSync(path));
    const store = new ComposerStore(original);
    if (!isReading(store.state) || isSealed(original)) skip();
    const edit = addSection(newSection({ title: "Added" }));
    const inPlace = applyEdit(original, edit);
    store.edit(edit);
    expect([headerOf(store).status, headerOf(store).attester]).toEqual(["preliminary", undefined]);
    expect(withoutStanding(headerOf(store))).toEqual(withoutStanding(assembleComposition(inPlace)));

    const recordsOf = (document) =>
      (assemble(document).entry ?? []).filter((item) => item?.resource?.resourceType !== "Composition");
    const unattested = applyEdit(inPlace, setEntryValue(inPlace.compositionKey, ["attester"], undefined));
    expect(recordsOf(store.document)).toEqual(recordsOf(unattested));
  });
});
