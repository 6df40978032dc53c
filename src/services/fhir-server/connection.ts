import type { FhirVersion } from "../../core/model/definitions";

/** What a launch or a portal says about the server. Plain data, so that the client's code can load on demand. */
export interface ServerConnection {
  /** The FHIR base URL. */
  readonly base: string;
  /** Adds authorisation. It is only ever given addresses at the origin of `base`. */
  readonly fetch: typeof fetch;
  /** The id on the server of the patient whose chart is open. */
  readonly patientId: string | undefined;
  /** Without it, the server is asked. */
  readonly version?: FhirVersion | undefined;
  /** Gets a new token without leaving the page. Call it from a click, as it opens a window. */
  readonly signInAgain?: () => Promise<void>;
}
