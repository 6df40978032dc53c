/** The options of all three ways in. They are public, so names are only ever added. docs/embedding.md explains each. */
import type { FhirVersion, Issue, ProfileInput, Signer } from "../core/index.js";

export type { FhirVersion, Issue, ProfileInput, Signer };

/** A FHIR resource as plain JSON, or its text. Only text keeps the spelling of a number such as 1.50. */
export type ResourceInput = object | string;

export interface CodeListOption {
  readonly name: string;
  readonly domain: "problem" | "allergy" | "procedure" | "vaccine" | "medicine" | "test";
  readonly terms: readonly { readonly system: string; readonly code: string; readonly display: string }[];
}

export interface ComposerInputs {
  /** A document to open: JSON or XML text, bytes, or a parsed Bundle. One that this composer gave out is ignored. */
  readonly document?: ResourceInput | Uint8Array;
  /** For a new document: a built-in template's name, such as "progress-note", or an exported template file. */
  readonly template?: object | string;
  readonly patient?: ResourceInput;
  readonly author?: ResourceInput;
  readonly encounter?: ResourceInput;
  readonly version?: FhirVersion;
  readonly readOnly?: boolean;
  readonly theme?: "light" | "dark" | "system";
  /** Settles `od` and the order of day and month in quick entry. Without one, the writer is asked. */
  readonly region?: "US" | "GB";
  /** The units of a result that is typed without one. The region's by default. */
  readonly usualUnits?: "conventional" | "SI" | "ask";
  readonly terminology?: { readonly lists?: readonly CodeListOption[]; readonly serverUrl?: string };
  /** FHIR packages or single StructureDefinitions. `template` may then name a Composition profile by its URL. */
  readonly profiles?: readonly ProfileInput[];
  readonly signer?: Signer;
  /** PEM or base64 DER: authorities or signers whose signatures read as a verified identity. */
  readonly trustedCertificates?: readonly string[];
  /** The FHIR base URL of the server that holds the chart of `patient`. It is reached through `fetch`. */
  readonly server?: string;
  /** Used for every request to a server, so it is the place to add authorisation. */
  readonly fetch?: typeof fetch;
  /** Asks for the draft to be saved in this browser under this name, and resumed. Without it nothing is stored. */
  readonly storageKey?: string;
}

/** The document at one moment. Both forms are made when they are first read. */
export interface DocumentSnapshot {
  /** Exactly what "Download JSON" gives. Store and send this one. */
  readonly json: string;
  readonly bundle: Record<string, unknown>;
}

export interface ComposerEvents {
  readonly change: DocumentSnapshot;
  readonly checks: readonly Issue[];
  readonly signed: DocumentSnapshot;
  readonly error: Error;
}

export interface ComposerCallbacks {
  readonly onChange?: (document: DocumentSnapshot) => void;
  readonly onChecks?: (issues: readonly Issue[]) => void;
  readonly onSigned?: (document: DocumentSnapshot) => void;
  readonly onError?: (error: Error) => void;
  /** Shows a "Done" button. */
  readonly onDone?: () => void;
}

export type ComposerOptions = ComposerInputs & ComposerCallbacks;

/** Both wait for the document to load, and reject when there is none. */
export interface ComposerHandle {
  getBundle(): Promise<Record<string, unknown>>;
  getJson(): Promise<string>;
}
