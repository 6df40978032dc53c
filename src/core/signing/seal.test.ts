import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { applyEdit } from "../document/apply-edit";
import { newEntry } from "../document/new-entry";
import { readDocument, writeDocument, writeJson } from "../document/read-write";
import { isSealed } from "../document/sealed";
import { setProse } from "../document/section-edits";
import * as api from "../index";
import { withValueAt } from "../json/json-path";
import { renderDocument } from "../letter/render";
import { FHIR_VERSIONS } from "../model/definitions";
import { outdatedAttestations } from "../review/attester-notes";
import { plainText } from "../xhtml/section-narrative";
import { attest, authorsOf } from "./attestation";
import { makeDeviceKey } from "./device-key";
import { sealDocument } from "./seal";
import { keySigner } from "./signer";
import { stableXhtml, validatorStumble } from "./stable-xhtml";
import { AWKWARD_XHTML, awkwardDocument } from "./testing/awkward-document";
import { nodeAccepts } from "./testing/node-check";
import { Workshop } from "./testing/openssl";
import { verifyBundle, verifyDocument } from "./verify";

const workshop = new Workshop();
afterAll(() => workshop.remove());
const signers = { RS256: workshop.identity("Rosa", { key: "RS256" }), ES256: workshop.identity("Eli") };
const errorsOf = async (document) => (await api.validate(document)).filter(({ severity }) => severity === "error");

describe.each(FHIR_VERSIONS)("%s", (version) => {
  test.each(["RS256", "ES256"])(
    "a signature by %s verifies here and with Node's crypto alone",
    async (alg) => {
      const signed = await api.signDocument(await awkwardDocument(version), signers[alg]);
      const text = await api.writeDocument(signed);
      const { signature, entry } = JSON.parse(text);
      const header = JSON.parse(Buffer.from(atob(signature.data ?? signature.blob).split(".")[0], "base64url"));
      expect(header).toMatchObject({
        alg,
        sigT: signature.when,
        srCms: [{ commId: { id: `urn:oid:${signature.type[0].code}` } }],
      });
      expect(entry[0].resource.status).toBe("final");
      expect(text).toContain('"value": 1.50');
      expect(await errorsOf(signed)).toEqual([]);
      expect(nodeAccepts(text)).toBe(true);
      expect(nodeAccepts(text.replace("better", "bitter"))).toBe(false);
      expect(await api.verifyDocument(await api.readDocument(text))).toMatchObject({
        status: "valid",
        integrity: "intact",
        trust: "self-signed",
      });
    },
    30_000,
  );

  test.each([{ kind: "none" }, { kind: "typed", name: "Zoë <F>" }, { kind: "drawn", pngBase64: "iVBORw0KGgo=" }])(
    "signing by $kind locks the document and claims no cryptography",
    async (means) => {
      const draft = await awkwardDocument(version);
      const [who] = authorsOf(draft);
      const attested = applyEdit(draft, attest({ party: who, mode: "legal", time: "2026-01-01T10:00:00Z" }));
      const sealed = await sealDocument(attested, { means, who, onBehalfOf: who });
      expect(isSealed(sealed)).toBe(true);
      expect(await errorsOf(sealed)).toEqual([]);
      expect(await verifyDocument(sealed)).toMatchObject({ status: "unverifiable", isCryptographic: false });
      expect(renderDocument(sealed)).toContain(
        { none: "Signed by Dr Zoë", typed: "Zoë &lt;F&gt;", drawn: 'alt="Drawn' }[means.kind],
      );
    },
  );
});

function pathsIn(value, path = []) {
  if (typeof value !== "object") return [path];
  const steps = Array.isArray(value) ? [...value.keys()] : Object.keys(value);
  return [path, ...steps.flatMap((step) => pathsIn(value[step], [...path, step]))];
}

test("changing, removing or adding any signed value makes the signature invalid", async () => {
  const bundle = JSON.parse(writeJson(await api.signDocument(await awkwardDocument("R4"), signers.ES256)));
  const paths = pathsIn(bundle).filter((path) => path.length > 0 && !/^signature(,data)?$/.test(path.join()));
  const statusWith = async (path, value) => (await verifyBundle(withValueAt(bundle, path, value), "R4")).status;
  const change = fc.oneof(fc.constant(undefined), fc.string(), fc.integer(), fc.boolean());
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...paths), change, async (path, value) => {
      fc.pre(path.reduce((parent, step) => parent[step], bundle) !== value);
      expect(await statusWith(path, value)).toBe("invalid");
    }),
    { seed: 5, numRuns: 400 },
  );
  expect(await statusWith(["entry", 0, "resource", "language"], "de")).toBe("invalid");
  expect(await statusWith(["signature", "who", "display"], "Dr Other")).toBe("invalid");
  expect(await statusWith(["id"], "given-by-a-server")).toBe("valid");
  expect(await statusWith(["meta", "versionId"], "2")).toBe("valid");
}, 60_000);

test("base64 and base64url are not confused", async () => {
  const draft = await awkwardDocument("R4");
  const jwsOf = (text) => atob(JSON.parse(text).signature.data);
  let text = "";
  do text = writeJson(await api.signDocument(draft, signers.RS256));
  while (!/-.*_/.test(jwsOf(text)));
  expect(jwsOf(text)).toMatch(/^[\w-]+\.\.[\w-]+$/);
  expect(JSON.parse(text).signature.data).toMatch(/^([A-Za-z0-9+/]{4})*([A-Za-z0-9+/]{2}[A-Za-z0-9+/=]=)?$/);
  expect((await verifyDocument(await readDocument(text))).status).toBe("valid");
  const confused = withValueAt(JSON.parse(text), ["signature", "data"], btoa(jwsOf(text).replaceAll("-", "+")));
  expect((await verifyBundle(confused, "R4")).status).toBe("unverifiable");
});

test("respelling narrative keeps its words, and settles at once", () => {
  const stable = stableXhtml(AWKWARD_XHTML);
  const wordsOf = (xhtml) => plainText(xhtml).split(/\s+/);
  expect(wordsOf(stable)).toEqual(wordsOf(AWKWARD_XHTML));
  expect(stableXhtml(stable)).toBe(stable);
  expect(
    stableXhtml('<div xmlns="http://www.w3.org/1999/xhtml" lang="en" xml:lang="en"><p>&quot;😀</p><p></p></div>'),
  ).toBe('<div xml:lang="en" xmlns="http://www.w3.org/1999/xhtml" lang="en"><p>"😀</p><p/></div>');
  expect(stableXhtml("<div><p>K <3.5</div>")).toBe("<div><p>K <3.5</div>");
});

test("what HL7's validator cannot verify in any spelling is named", () => {
  const text = (words) => ({ section: [{ text: { div: AWKWARD_XHTML.replace("falling", words) } }] });
  expect(validatorStumble(text("a > b"))).toBeUndefined();
  expect(validatorStumble(text("&#x1F600;"))).toContain("emoji");
  expect(validatorStumble(text('<span title="a > b">c</span>'))).toContain("a >");
  expect(validatorStumble({ name: [{ text: "Dr\u00a0Fictitious" }] })).toContain("special space");
});

test("a key made on the device cannot be exported, and OpenSSL accepts its certificate", async () => {
  const { X509Certificate } = await import("node:crypto");
  const { privateKey, certificate } = await makeDeviceKey("Dr Zoë Fictitious");
  await expect(crypto.subtle.exportKey("pkcs8", privateKey)).rejects.toThrow();
  const parsed = new X509Certificate(Buffer.from(certificate.base64, "base64"));
  expect([parsed.subject, parsed.verify(parsed.publicKey)]).toEqual(["CN=Dr Zoë Fictitious", true]);
  const signed = await api.signDocument(await awkwardDocument("R5"), keySigner(privateKey, [certificate.base64]));
  expect(nodeAccepts(writeJson(signed))).toBe(true);
});

test("signing is refused, with the cause, for a wrong signer or a signed document", async () => {
  const draft = await awkwardDocument("R4");
  const mismatched = { ...signers.ES256, sign: workshop.identity("Other").sign };
  await expect(api.signDocument(draft, mismatched)).rejects.toThrow("does not belong to the certificate of Dr Eli");
  await expect(api.signDocument(draft, {})).rejects.toThrow("takes a signer");
  await expect(api.signDocument(draft, workshop.identity("Weak", { key: "short" }))).rejects.toThrow("2048 bits");
  const encrypting = workshop.identity("Enc", { extensions: ["keyUsage=keyAgreement"] });
  await expect(api.signDocument(draft, encrypting)).rejects.toThrow("not meant for signing");
  const late = { means: { kind: "key", signer: signers.ES256 }, time: "2999-01-01T00:00:00Z" };
  await expect(sealDocument(draft, late)).rejects.toThrow("cannot sign now");
  await expect(api.signDocument(await api.signDocument(draft, signers.ES256), signers.ES256)).rejects.toThrow(
    "already signed",
  );
});

test("a changed XML copy is never valid", async () => {
  const xml = await writeDocument(await api.signDocument(await awkwardDocument("R4"), signers.ES256), {
    format: "xml",
  });
  expect((await verifyDocument(await readDocument(xml.replace("better", "bitter")))).status).toBe("unverifiable");
});

test.each(FHIR_VERSIONS)(
  "several people attest in %s, and a later edit outdates what they attested",
  async (version) => {
    const draft = await awkwardDocument(version);
    const time = "2026-01-01T10:00:00Z";
    const [author] = authorsOf(draft);
    const colleague = newEntry(draft, "Practitioner", { name: [{ text: "Dr Second Fictitious" }] });
    const both = [author, colleague]
      .map((party) => attest({ party, mode: "professional", time }))
      .reduce(applyEdit, draft);
    const reopened = await readDocument(writeJson(both), { version });
    expect(await errorsOf(reopened)).toEqual([]);
    expect(outdatedAttestations(reopened)).toEqual([]);

    const changed = applyEdit(reopened, setProse(reopened.sections[0].key, "<p>New words</p>"));
    expect(outdatedAttestations(changed)).toHaveLength(2);
    const renewed = applyEdit(changed, attest({ party: authorsOf(changed)[0], mode: "professional", time }));
    const [note, ...others] = outdatedAttestations(renewed);
    expect([note.message, others]).toEqual([expect.stringContaining("Dr Second Fictitious"), []]);
    const withdrawn = applyEdit(renewed, note.repairs[0].edit);
    expect(JSON.parse(writeJson(withdrawn)).entry[0].resource.attester).toHaveLength(1);
  },
);
