/**
 * Checks a JWS against the Bundle that carries it. The header comes from a stranger, and so does any payload.
 * jose checks the signature. Here is what it cannot know: which bytes FHIR signs, and what to tell the reader.
 */
import { asList, asString, isSameValue, type JsonObject, type JsonValue } from "../json/json-value";
import { zonedDateText } from "../text/date-text";
import { type Bytes, toBase64Url, utf8 } from "./bytes";
import { canonicalJson, DOCUMENT_METHOD, type Method, signedText, WHOLE_METHOD } from "./canonical-json";
import { type Certificate, factsOf, isValidAt, readCertificates } from "./certificate";
import { type Jws, jsonIn } from "./jws";
import { isSignedBy, UNDERSTOOD_PARAMETERS } from "./public-key";
import { trustIn } from "./trust";
import { invalid, unverifiable, type Verification, type VerifyOptions } from "./verification";

const LONGEST_CHAIN = 10;
const UNCHECKABLE = "The signature uses an algorithm or an option that cannot be checked here.";

/** Where no method is named, either will do: both cover all the content. Empty for a method that is not known. */
function methodsFor(header: JsonObject, statement: JsonObject): Method[] {
  const named = header.canon ?? /canonicalization="?([^;"\s]+)/.exec(asString(statement.targetFormat) ?? "")?.[1];
  const known: Method[] = [DOCUMENT_METHOD, WHOLE_METHOD];
  return known.filter((method) => named === undefined || named === method);
}

/** The bytes that must have been signed. An embedded payload counts only if it is this very Bundle. */
function payloadFor(bundle: JsonObject, method: Method, embedded: Bytes | undefined): Bytes | undefined {
  try {
    const text = signedText(bundle, method);
    if (!embedded) return utf8(text);
    return canonicalJson(jsonIn(embedded) ?? null) === text ? embedded : undefined;
  } catch {
    // What has no canonical form was never signed.
    return undefined;
  }
}

interface Match {
  readonly certificate: Certificate;
  readonly method: Method;
}

async function findMatch(
  bundle: JsonObject,
  jws: Jws,
  algorithm: string,
  methods: readonly Method[],
  certificates: readonly Certificate[],
): Promise<Match | undefined> {
  for (const method of methods) {
    const payload = payloadFor(bundle, method, jws.payload);
    if (!payload) continue;
    const input = {
      protected: jws.encodedHeader,
      payload: toBase64Url(payload),
      signature: toBase64Url(jws.signature),
    };
    for (const certificate of certificates) {
      if (await isSignedBy(certificate, algorithm, input)) return { certificate, method };
    }
  }
  return undefined;
}

const timeOf = (value: JsonValue | undefined): number => Date.parse(asString(value) ?? "");

function contradicts(header: JsonObject, statement: JsonObject): boolean {
  if (header.fhirSignature !== undefined) return !isSameValue(header.fhirSignature, statement);
  return Math.abs(timeOf(header.sigT) - timeOf(statement.when)) >= 1000;
}

function notCovered(header: JsonObject, method: Method): string[] {
  return [
    "How numbers are written: 1.50 and 1.5 sign alike, as do numbers that differ only after about 15 digits.",
    method === DOCUMENT_METHOD && "The Bundle's own id and meta, with any security labels there.",
    header.fhirSignature === undefined && "The stated signer and purpose, and on whose behalf it was signed.",
    Number.isNaN(timeOf(header.sigT))
      ? "The stated time of signing."
      : "Whether the signer's clock was right: there is no independent timestamp.",
    "Whether the certificate was revoked, or the document later corrected or retracted.",
  ].filter((sentence) => sentence !== false);
}

function dateWarnings(certificate: Certificate, signedAt: number): string[] {
  const [from, to] = [certificate.notBefore, certificate.notAfter].map((date) => zonedDateText(date.slice(0, 10)));
  const hasExpired = Date.parse(certificate.notAfter) < Date.now();
  return [
    hasExpired && `The certificate expired on ${to}.`,
    !hasExpired && !isValidAt(certificate, Date.now()) && `The certificate is not valid until ${from}.`,
    !Number.isNaN(signedAt) &&
      !isValidAt(certificate, signedAt) &&
      `The stated time of signing is outside the certificate's validity, ${from} to ${to}.`,
  ].filter((sentence) => sentence !== false);
}

/** `statement` is the Signature without its data. */
export async function verifyJws(
  bundle: JsonObject,
  statement: JsonObject,
  jws: Jws,
  { trustedCertificates = [], recognisedCertificates = [] }: VerifyOptions,
): Promise<Verification> {
  const { header } = jws;
  const algorithm = asString(header.alg) ?? "none";
  if (/^(none|HS\d+)$/i.test(algorithm)) {
    return invalid("The signature was not made with a private key, so anyone could have written it.", "unknown");
  }
  const methods = methodsFor(header, statement);
  const isUnderstood = asList(header.crit).every((name) => Object.hasOwn(UNDERSTOOD_PARAMETERS, asString(name) ?? ""));
  if (!/^[RPE]S(256|384|512)$/.test(algorithm) || methods.length === 0 || !isUnderstood)
    return unverifiable(UNCHECKABLE);

  const list = {
    trusted: await readCertificates(trustedCertificates),
    recognised: await readCertificates(recognisedCertificates),
  };
  const x5c = asList(header.x5c).slice(0, LONGEST_CHAIN);
  const carried = await readCertificates(x5c.map((item) => asString(item) ?? "")).catch(() => undefined);
  if (!carried) return invalid("The certificate in the signature is damaged.", "unknown");
  const candidates = carried.length > 0 ? carried.slice(0, 1) : [...list.trusted, ...list.recognised];
  // jose rejects a header that breaks RFC 7515, which says nothing about the content.
  const match = await findMatch(bundle, jws, algorithm, methods, candidates).catch(() => "malformed" as const);
  if (match === "malformed") return unverifiable(UNCHECKABLE);
  if (!match && carried.length === 0) return unverifiable("The signature carries no certificate to check it with.");
  if (!match) {
    return jws.payload && methods.every((method) => !payloadFor(bundle, method, jws.payload))
      ? invalid("The signature was made for other content than this document.")
      : invalid("The document was changed after signing, or was not signed with this certificate's key.");
  }
  if (contradicts(header, statement)) {
    return invalid("The content is as signed, but who signed, when or why is not stated as it was signed.", "intact");
  }

  const { certificate, method } = match;
  const signedAt = Number.isNaN(timeOf(header.sigT)) ? undefined : asString(header.sigT);
  const statedTime = timeOf(signedAt ?? statement.when);
  const times = [Date.now(), statedTime].filter((time) => !Number.isNaN(time));
  return {
    status: "valid",
    integrity: "intact",
    trust: await trustIn(certificate, carried, list, times),
    message: "The content has not changed since it was signed.",
    isCryptographic: true,
    certificate: factsOf(certificate),
    signedAt,
    warnings: dateWarnings(certificate, statedTime),
    notCovered: notCovered(header, method),
  };
}
