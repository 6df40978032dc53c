import { execFileSync } from "node:child_process";
import { constants, createHmac, sign as nodeSign } from "node:crypto";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { afterAll, afterEach, describe, expect, test, vi } from "vitest";
import { readDocument, writeJson } from "../document/read-write";
import { readResource } from "../formats/read-resource";
import { signDocument } from "../index";
import { fuzzRun } from "../testing/fuzz";
import { hasTestData, testDataPath } from "../testing/test-data";
import { DOCUMENT_METHOD, signedText } from "./canonical-json";
import { awkwardDocument } from "./testing/awkward-document";
import { NOT_AN_AUTHORITY, Workshop } from "./testing/openssl";
import { verifyBundle, verifyDocument } from "./verify";

const workshop = new Workshop();
afterAll(() => workshop.remove());
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});
const draft = await awkwardDocument("R4");
const rosa = workshop.identity("Rosa", { key: "RS256" });
const bundle = JSON.parse(writeJson(await signDocument(draft, rosa)));
const jws = atob(bundle.signature.data);
const header = JSON.parse(Buffer.from(jws.split(".")[0], "base64url").toString());
const encoded = (data) => Buffer.from(data).toString("base64url");
const base64Of = ({ pem }) => pem.replace(/-.*-|\s/g, "");

const withData = (text, base = bundle) => ({
  ...base,
  signature: { ...base.signature, data: Buffer.from(text).toString("base64") },
});

function resigned(changes, sign = rosa.sign, embedded = undefined) {
  const start = encoded(JSON.stringify({ ...header, ...changes }));
  const payload = encoded(embedded ?? signedText(bundle, DOCUMENT_METHOD));
  return withData(`${start}.${embedded ? payload : ""}.${encoded(sign(Buffer.from(`${start}.${payload}`)))}`);
}

describe.skipIf(!hasTestData)("public signed Bundles (needs FHIR_TEST_DATA)", () => {
  test.each([
    ["testcases--bundle-signed-good.json", "valid"],
    ["testcases--example-1.json", "valid"],
    ["testcases--example-2.json", "invalid", "other content"],
    ["testcases--bundle-signed-nob64.json", "unverifiable", "not base64"],
    ["testcases--bundle-signed-good.xml", "unverifiable", "no certificate"],
    ["testcases--bundle-sign-xml.xml", "unverifiable", "Only JSON Web Signatures"],
    ["cdex--2025-07-24-document.json", "valid", "outside the certificate's validity"],
    ["cdex--2025-06-27-document.json", "valid"],
    ["cdex--2021-12-15-document.json", "valid", "expired on 22 Oct 2022"],
    ["cdex--cdex-document-digital-sig-example.json", "invalid"],
    ["cdex--cdex-searchbundle-digital-sig-example.json", "valid"],
    ["cdex--signed_object.json", "valid", "expired"],
    ["cdex--cdex-electronic-sig-example.json", "unverifiable", "picture"],
  ])("%s is %s", async (name, status, words = "") => {
    const bytes = readFileSync(testDataPath("corpus/signed", name));
    const { resource } = await readResource(bytes);
    const result = await (resource.type === "document"
      ? verifyDocument(await readDocument(bytes))
      : verifyBundle(resource, "R4"));
    expect(result).toMatchObject({ status, trust: status === "valid" ? "self-signed" : "unknown" });
    expect([result.message, ...(result.warnings ?? [])].join(" ")).toContain(words);
  });
});

describe("forgeries", () => {
  const mallory = workshop.identity("Mallory", { key: "RS256", commonName: "Dr Rosa Fictitious" });
  const wide = workshop.identity("Wide", { key: "P384" });
  const weak = workshop.identity("Weak", { key: "short" });
  const PSS = { padding: constants.RSA_PKCS1_PSS_PADDING, saltLength: 32 };
  const signWith = (name, hash, options?) => (data) =>
    nodeSign(hash, data, { key: workshop.file(`${name}.key`), dsaEncoding: "ieee-p1363", ...options });
  const other = signedText({ ...bundle, timestamp: "2020-01-01T00:00:00Z" }, DOCUMENT_METHOD);
  test.each([
    ["an honest signature", resigned({}), "valid"],
    ["this document embedded", resigned({}, rosa.sign, signedText(bundle, DOCUMENT_METHOD)), "valid"],
    ["alg none", resigned({ alg: "none" }, () => ""), "invalid"],
    ["no alg", resigned({ alg: undefined }), "invalid"],
    [
      "HS256 keyed with the certificate",
      resigned({ alg: "HS256" }, (data) => createHmac("sha256", rosa.pem).update(data).digest()),
      "invalid",
    ],
    ["an algorithm that is not the key's", resigned({ alg: "ES256" }), "invalid"],
    ["another key under the certificate", resigned({}, mallory.sign), "invalid"],
    ["another certificate over the key", resigned({ x5c: [base64Of(mallory)] }), "invalid"],
    [
      "the forger's certificate second",
      resigned({ x5c: [base64Of(rosa), base64Of(mallory)] }, mallory.sign),
      "invalid",
    ],
    ["another document embedded", resigned({}, rosa.sign, other), "invalid"],
    ["another time", resigned({ fhirSignature: undefined, sigT: "2020-01-01T00:00:00Z" }), "invalid"],
    ["a known critical option", resigned({ crit: ["sigT"] }), "valid"],
    ["a critical option that is absent", resigned({ crit: ["sigT"], sigT: undefined }), "unverifiable"],
    ["PS256", resigned({ alg: "PS256" }, signWith("Rosa", "sha256", PSS)), "valid"],
    ["ES384", resigned({ alg: "ES384", x5c: [base64Of(wide)] }, signWith("Wide", "sha384")), "valid"],
    [
      "ES256 on another curve",
      resigned({ alg: "ES256", x5c: [base64Of(wide)] }, signWith("Wide", "sha256")),
      "invalid",
    ],
    ["a short RSA key", resigned({ x5c: [base64Of(weak)] }, weak.sign), "invalid"],
    ["an unknown critical option", resigned({ crit: ["b64"] }), "unverifiable"],
    [
      "a method that leaves narrative out",
      resigned({ canon: DOCUMENT_METHOD.replace("document", "data") }),
      "unverifiable",
    ],
    ["no certificate", resigned({ x5c: undefined }), "unverifiable"],
    ["a Signature that is no object", { ...bundle, signature: [null] }, "unverifiable"],
    ["no Signature", { ...bundle, signature: undefined }, "unsigned"],
  ])("%s", async (_name, candidate, status) => {
    expect((await verifyBundle(candidate, "R4")).status).toBe(status);
  });

  test("a namesake's own key is never taken for the trusted signer's", async () => {
    const forged = resigned({ x5c: [base64Of(mallory), base64Of(rosa)] }, mallory.sign);
    expect((await verifyBundle(forged, "R4", { trustedCertificates: [rosa.pem] })).trust).toBe("self-signed");
  });

  test("what another's header leaves unprotected is said", async () => {
    const { notCovered } = await verifyBundle(resigned({ fhirSignature: undefined, sigT: undefined }), "R4");
    expect(notCovered.join(" ")).toMatch(/1\.50.*id and meta.*stated signer.*stated time/);
  });

  test("fuzz: no damage to the JWS throws or is accepted", async () => {
    const spliced = fc
      .tuple(fc.nat(jws.length - 1), fc.nat(40), fc.string({ maxLength: 4 }))
      .map(([at, length, text]) => jws.slice(0, at) + text + jws.slice(at + length));
    const oddHeader = fc
      .dictionary(fc.constantFrom(...Object.keys(header), "crit", "__proto__"), fc.jsonValue({ maxDepth: 2 }))
      .map((changes) => `${encoded(JSON.stringify({ ...header, ...changes }))}..${jws.split(".")[2]}`);
    const oddCertificate = fc.tuple(fc.nat(800), fc.nat(255)).map(([at, byte]) => {
      const der = Buffer.from(header.x5c[0], "base64").fill(byte, at, at + 1);
      return `${encoded(JSON.stringify({ ...header, x5c: [der.toString("base64")] }))}..${jws.split(".")[2]}`;
    });
    await fc.assert(
      fc.asyncProperty(fc.oneof(spliced, oddHeader, oddCertificate, fc.string({ unit: "binary" })), async (text) => {
        fc.pre(text.trim() !== jws);
        expect(["invalid", "unverifiable"]).toContain((await verifyBundle(withData(text), "R4")).status);
      }),
      fuzzRun(5, 600),
    );
  });
});

describe("trust", () => {
  const leaf = { extensions: [NOT_AN_AUTHORITY] };
  const root = workshop.identity("Root", { key: "RS256" });
  const middle = workshop.identity("Middle", {
    key: "P384",
    issuer: "Root",
    days: 5,
    extensions: ["basicConstraints=critical,CA:TRUE,pathlen:0"],
  });
  const ann = workshop.identity("Ann", { issuer: "Middle", ...leaf });
  const trustOf = async ([signer, ...issuers], options) => {
    const certificates = [signer, ...issuers].map(({ pem }) => pem);
    return (await verifyDocument(await signDocument(draft, { ...signer, certificates }), options)).trust;
  };
  const byRoot = { trustedCertificates: [root.pem] };

  test("follows a chain to an authority that was added, and only then", async () => {
    expect(await trustOf([ann, middle], byRoot)).toBe("trusted");
    expect(await trustOf([ann], byRoot)).toBe("untrusted");
    expect(await trustOf([ann, middle, root], {})).toBe("untrusted");
  });

  test("is not passed on by a signer, a namesake of the authority, or beyond an authority's limits", async () => {
    expect(await trustOf([workshop.identity("Bob", { issuer: "Ann", ...leaf }), ann, middle], byRoot)).toBe(
      "untrusted",
    );
    const fake = workshop.identity("Fake", { commonName: "Dr Root Fictitious" });
    expect(await trustOf([workshop.identity("Cy", { issuer: "Fake", ...leaf }), fake], byRoot)).toBe("untrusted");
    const deep = workshop.identity("Deep", { issuer: "Middle" });
    expect(await trustOf([workshop.identity("Di", { issuer: "Deep", ...leaf }), deep, middle], byRoot)).toBe(
      "untrusted",
    );
    const bound = workshop.identity("Bound", {
      issuer: "Root",
      extensions: ["nameConstraints=permitted;email:.example.org"],
    });
    expect(await trustOf([workshop.identity("Ed", { issuer: "Bound", ...leaf }), bound], byRoot)).toBe("untrusted");
  });

  test("is not passed on by an authority with a short key", async () => {
    const small = workshop.identity("Small", { key: "short", issuer: "Root" });
    expect(await trustOf([workshop.identity("Gus", { issuer: "Small", ...leaf }), small], byRoot)).toBe("untrusted");
  });

  test("a self-signed certificate is at most recognised, and then vouches for no other", async () => {
    expect(await trustOf([rosa], { trustedCertificates: [rosa.pem] })).toBe("recognised");
    const issued = workshop.identity("Flo", { issuer: "Rosa", ...leaf });
    expect(await trustOf([issued, rosa], { recognisedCertificates: [rosa.pem] })).toBe("untrusted");
  });

  test("ends with the dates of any certificate in the chain", async () => {
    vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 10 * 86_400_000 });
    expect(await trustOf([ann, middle], byRoot)).toBe("out-of-date");
  });
});

test("loading the cryptography adds nothing to the host's globals", () => {
  const script = `
    const names = () => [globalThis, Reflect].flatMap((owner) => Reflect.ownKeys(owner)).map(String);
    const before = names();
    for (const file of ["verify-jws", "sign-bundle", "device-key"]) await import("./src/core/signing/" + file);
    console.log(JSON.stringify(names().filter((name) => !before.includes(name))));`;
  const output = execFileSync(process.execPath, ["--import=tsx", "--input-type=module", "--eval", script]);
  expect(JSON.parse(output.toString())).toEqual([]);
});

test("without WebCrypto, both signing and verifying say why they cannot", async () => {
  vi.stubGlobal("crypto", { getRandomValues: crypto.getRandomValues.bind(crypto) });
  expect(await verifyBundle(bundle, "R4")).toMatchObject({
    status: "unverifiable",
    message: expect.stringContaining("https"),
  });
  await expect(signDocument(draft, rosa)).rejects.toThrow("https");
});
