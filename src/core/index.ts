/**
 * The public API of `fhir-composer/core`. It needs no DOM, and runs in Node, a worker and the page.
 * Its types are declared here, apart from the inner ones, because they may never change.
 */
import { assemble } from "./document/assemble";
import type { ClinicalDocument as InnerDocument } from "./document/clinical-document";
import * as files from "./document/read-write";
import { parseJson, stringifyJson } from "./formats/json-text";
import { objectsIn } from "./json/json-value";
import { renderDocument as renderPage } from "./letter/render";
import { FHIR_VERSIONS } from "./model/definitions";
import { readDirections } from "./reading/dosage/read-directions";
import { dosageText as textOfDosages } from "./text/dosage-text";

export type FhirVersion = "STU3" | "R4" | "R4B" | "R5";

/** An immutable document, as `readDocument` returns it. Only its version is public. */
export interface ClinicalDocument {
  readonly version: FhirVersion;
}

/** A FHIR Dosage as plain JSON. */
export type Dosage = object;

export interface Issue {
  readonly severity: "error" | "warning" | "information";
  readonly path: string;
  readonly message: string;
}

/** One thing that a conversion did, or several of a kind. */
export interface Change {
  /** `left-out` and `caution` deserve a reader's attention. More kinds may be added. */
  readonly kind: "left-out" | "caution" | "filled" | "carried" | "reworded";
  readonly message: string;
}

export interface ReadOptions {
  /** Replaces detection. */
  readonly version?: FhirVersion;
  /** For bytes whose encoding is ambiguous, such as `"windows-1252"`. */
  readonly encoding?: string;
}

/** A FHIR package's bytes (.tgz), or a StructureDefinition, ValueSet or CodeSystem as an object or JSON text. */
export type ProfileInput = Uint8Array | ArrayBuffer | string | object;

export interface ValidateOptions extends ReadOptions {
  /** Besides those built in. A resource is checked by the ones that it claims in `meta.profile`. */
  readonly profiles?: readonly ProfileInput[];
}

export type EntryKind = "medicine" | "allergy" | "problem" | "procedure" | "immunization" | "result";

/** What a writer's place of work settles. With none given, nothing is assumed. */
export interface Habits {
  /** Settles `od`, and which of day and month comes first. */
  readonly region?: "US" | "GB";
  /** For results typed without a unit. The region's unless given. */
  readonly usualUnits?: "conventional" | "SI" | "ask";
}

export interface EntryOptions extends Habits {
  /** R4 unless told. */
  readonly version?: FhirVersion;
  /** Such as `2026-03-10T12:00:00+01:00`. The clock's unless told. */
  readonly now?: string;
  /** Vital signs with no time are then not timed now. */
  readonly isEncounterOver?: boolean;
}

export interface ParsedEntries {
  /** What Enter would add, with no id, subject or narrative. Empty while there is a question, and for a line kept as text. */
  resources: object[];
  /** Runs of words that are unknown or in doubt, as they were typed. */
  unread: string[];
  question?: string;
  /** What the habits or today's date settled, in words. */
  assumed?: string[];
  /** For a line such as "none": the code that the section's `emptyReason` would get. */
  emptyReason?: string;
}

/** Whoever holds a private key: RSA of 2048 bits or more (RS256), or EC P-256 (ES256). */
export interface Signer {
  /** PEM or base64 DER: the signer's certificate, then those that issued it. */
  readonly certificates: readonly string[];
  /** Hashes `data` with SHA-256 and signs it. An ECDSA signature may be DER, or the two numbers side by side. */
  sign(data: Uint8Array<ArrayBuffer>): Promise<ArrayBuffer | Uint8Array> | ArrayBuffer | Uint8Array;
}

export interface VerifyOptions {
  /** PEM or base64 DER: authorities, or signers. */
  readonly trustedCertificates?: readonly string[];
}

export interface Verification {
  /** `valid` says that the signature fits the content and its certificate. Whose that is, `trust` says. */
  readonly status: "valid" | "invalid" | "unverifiable" | "unsigned";
  readonly integrity: "intact" | "broken" | "unknown";
  /** Only `trusted` is a verified identity. */
  readonly trust: "trusted" | "recognised" | "out-of-date" | "self-signed" | "untrusted" | "unknown";
  readonly message: string;
  /** The rest is given for a valid signature alone. */
  readonly certificate?: Readonly<
    Record<"name" | "subject" | "issuer" | "notBefore" | "notAfter" | "fingerprint", string>
  >;
  readonly signedAt?: string;
  readonly warnings?: readonly string[];
  readonly notCovered?: readonly string[];
}

function isInner(document: ClinicalDocument): document is InnerDocument {
  return typeof document === "object" && document !== null && "compositionKey" in document;
}

function inner(document: ClinicalDocument): InnerDocument {
  if (isInner(document)) return document;
  throw new Error(
    "This is not a document from readDocument. Pass the file's text to readDocument, and await the result.",
  );
}

const isText = (input: unknown): input is string | Uint8Array => typeof input === "string" || ArrayBuffer.isView(input);

/** Rejects with an Error whose message names the cause. */
export async function readDocument(input: string | Uint8Array, options: ReadOptions = {}): Promise<ClinicalDocument> {
  if (!isText(input)) throw new Error("readDocument takes a file's text or bytes: a string or a Uint8Array.");
  return files.readDocument(input, options);
}

/** JSON unless told. A document that was not edited comes back as it was read. */
export async function writeDocument(
  document: ClinicalDocument,
  options: { readonly format?: "json" | "xml" } = {},
): Promise<string> {
  return files.writeDocument(inner(document), options);
}

/** One HTML page that runs no script and fetches nothing. */
export function renderDocument(document: ClinicalDocument): string {
  return renderPage(inner(document));
}

/** Says everything that the structure holds. `Dosage.text` is not read. */
export function dosageText(dosages: readonly Dosage[], version: FhirVersion): string {
  if (!Array.isArray(dosages)) throw new Error("dosageText takes a list of Dosages.");
  return textOfDosages(objectsIn(parseJson(JSON.stringify(dosages))), version);
}

/** Reads shorthand such as "500mg po tds x7d". Words that are unknown or have two meanings come back in `unread`. */
export function parseDosage(
  text: string,
  version: FhirVersion,
  options?: Pick<Habits, "region">,
): { dosages: Dosage[]; unread: string[] } {
  if (typeof text !== "string") throw new Error("parseDosage takes the directions as a string.");
  if (!FHIR_VERSIONS.includes(version)) throw new Error("parseDosage needs a FHIR version: STU3, R4, R4B or R5.");
  const { dosages, unread } = readDirections(text, version, { region: options?.region });
  return { dosages: JSON.parse(stringifyJson(dosages)), unread: [...unread] };
}

/** Reads a line of shorthand as the screen's quick entry does. */
export async function parseEntries(line: string, kind: EntryKind, options?: EntryOptions): Promise<ParsedEntries> {
  return (await import("./shorthand/parse-entries")).parseEntries(line, kind, options ?? {});
}

/** Text may hold any resource. */
export async function validate(
  input: ClinicalDocument | string | Uint8Array,
  options: ValidateOptions = {},
): Promise<Issue[]> {
  const { validateText, validateWithProfiles } = await import("./validation/validate-text");
  const findings = isText(input)
    ? await validateText(input, options)
    : await validateWithProfiles(assemble(inner(input)), inner(input).model, options.profiles);
  return findings.map(({ severity, path, message }) => ({ severity, path, message }));
}

/** Returns a new document, final and signed. It does not validate, and rejects a document that is already signed. */
export async function signDocument(document: ClinicalDocument, signer: Signer): Promise<ClinicalDocument> {
  if (!Array.isArray(signer?.certificates) || typeof signer.sign !== "function") {
    throw new Error("signDocument takes a signer: { certificates: string[], sign(data) }.");
  }
  const { sealDocument } = await import("./signing/seal");
  return sealDocument(inner(document), { means: { kind: "key", signer } });
}

/** A bad signature is an answer, not an error. */
export async function verifyDocument(document: ClinicalDocument, options: VerifyOptions = {}): Promise<Verification> {
  return (await import("./signing/verify")).verifyDocument(inner(document), options);
}

/** Returns a new, unsigned document. For its own version, a document comes back as it is, with no changes. */
export async function convertDocument(
  document: ClinicalDocument,
  to: FhirVersion,
): Promise<{ document: ClinicalDocument; changes: Change[] }> {
  const conversion = await (await import("./conversion/convert-document")).convertDocument(inner(document), to);
  return { document: conversion.document, changes: [...conversion.changes] };
}
