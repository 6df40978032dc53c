import { describe, expect, test } from "vitest";
import { applyEdit } from "../document/apply-edit";
import { setEntryValue } from "../document/entry-edits";
import { readDocument, writeJson } from "../document/read-write";
import { isSealed } from "../document/sealed";
import { validate } from "../index";
import { renderDocument } from "../letter/render";
import { FHIR_VERSIONS } from "../model/definitions";
import { attest, authorsOf } from "../signing/attestation";
import { sealDocument } from "../signing/seal";
import { awkwardDocument } from "../signing/testing/awkward-document";
import { upperFirst } from "../words/letter-case";
import { amend, isReplacedBy } from "./amend";
import { compareDocuments } from "./compare";
import { citationOf } from "./related-documents";

const bundleOf = (document) => JSON.parse(writeJson(document));
const headerOf = (document) => bundleOf(document).entry[0].resource;
const security = [{ system: "http://example.org/labels", code: "private" }];

async function signed(draft) {
  const [who] = authorsOf(draft);
  const edits = [
    setEntryValue(draft.compositionKey, ["meta"], { versionId: "3", security }),
    attest({ party: who, mode: "legal", time: "2026-01-01T10:00:00Z" }),
  ];
  return sealDocument(edits.reduce(applyEdit, draft), { means: { kind: "none" }, who });
}

describe.each(FHIR_VERSIONS)("%s", async (version) => {
  const earlier = await signed(await awkwardDocument(version));

  test.each([
    ["addendum", "appends", "preliminary"],
    ["correction", "replaces", "preliminary"],
    ["retraction", version === "R5" ? "retracts" : "replaces", "entered-in-error"],
  ])(
    "the %s is a valid, unattested draft that %s the signed Bundle",
    async (kind, code, status) => {
      const draft = amend(earlier, kind);
      const { identifier } = bundleOf(earlier);
      const header = headerOf(draft);
      const target = { identifier, display: citationOf(earlier) };
      expect(header.relatesTo).toMatchObject([
        version === "R5" ? { type: code, resourceReference: target } : { code, targetReference: target },
      ]);
      expect(target.display).toMatch(/^Discharge summary, \d+ \w{3} \d{4}, Dr Zoë/);
      expect(renderDocument(draft)).toContain(
        `${kind === "addendum" ? "Addendum to" : upperFirst(code)}: ${target.display}<`,
      );
      expect(header).toMatchObject({ status, subject: headerOf(earlier).subject });
      expect(header.meta).toEqual({ security });
      expect(JSON.stringify(header)).not.toMatch(/attester/i);
      expect(isSealed(draft)).toBe(false);
      expect(bundleOf(draft).identifier).not.toEqual(identifier);
      expect(JSON.stringify(header.identifier) === JSON.stringify(headerOf(earlier).identifier)).toBe(
        kind !== "addendum",
      );
      expect(writeJson(draft).includes("Observation")).toBe(kind === "correction");
      expect(isReplacedBy(earlier, draft)).toBe(kind !== "addendum");
      expect((await validate(draft)).filter(({ severity }) => severity === "error")).toEqual([]);
    },
    30_000,
  );

  test("a fresh correction differs in nothing from the text that it keeps", async () => {
    const draft = amend(earlier, "correction");
    expect(compareDocuments(await readDocument(draft.replaces, { version }), draft)).toEqual([]);
  });

  test("a corrected addendum still appends, and replaces only the last issue", async () => {
    const second = await signed(amend(await signed(amend(earlier, "addendum")), "correction"));
    const third = amend(second, "correction");
    expect(headerOf(third).relatesTo.map(({ code, type }) => code ?? type)).toEqual(["appends", "replaces"]);
    expect([isReplacedBy(second, third), isReplacedBy(earlier, third)]).toEqual([true, false]);
  });

  test("a signed retraction stays entered in error, and its page says so", async () => {
    const page = renderDocument(await signed(amend(earlier, "retraction")));
    expect(page).toMatch(/<title>ENTERED IN ERROR[\s\S]*<header>.*ENTERED IN ERROR/);
    expect(renderDocument(earlier)).not.toContain("ENTERED IN ERROR");
  });
});
