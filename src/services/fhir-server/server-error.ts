/** Each way in which a request can fail, with a sentence that tells a clinician what to do. */
import { asObject, asString, type JsonObject, objectsIn } from "../../core/json/json-value";

const MESSAGES = {
  "signed-out": "Your sign-in to the server has expired. Sign in again to carry on.",
  forbidden: "The server does not allow you to do this. Ask its administrator for access.",
  missing: "The server does not have this record, or does not keep this kind.",
  conflict: "This conflicts with what the server already holds, so nothing there was changed.",
  refused: "The server refused the request.",
  busy: "The server has had too many requests.",
  broken: "The server had a fault. Try again in a moment.",
  timeout: "The server did not answer in time. Try again.",
  network: "The server could not be reached. Check your connection, and try again.",
  unreadable: "The server's answer is not the FHIR that was asked for.",
  elsewhere:
    "The server pointed to another address. It was not followed, because your sign-in is for this server only.",
} as const;

export type FailureKind = keyof typeof MESSAGES;

export class ServerError extends Error {
  constructor(
    readonly kind: FailureKind,
    detail = "",
  ) {
    super(`${MESSAGES[kind]} ${detail}`.trim());
  }
}

export const isFailure = (error: unknown, ...kinds: readonly FailureKind[]): error is ServerError =>
  error instanceof ServerError && kinds.includes(error.kind);

/** The server has made up its mind, so asking again is of no use. */
export const isDeclined = (error: unknown): error is ServerError => isFailure(error, "forbidden", "missing", "refused");

const KIND_BY_STATUS: Readonly<Record<number, FailureKind>> = {
  401: "signed-out",
  403: "forbidden",
  404: "missing",
  408: "timeout",
  409: "conflict",
  410: "missing",
  412: "conflict",
  429: "busy",
  501: "refused",
  504: "timeout",
};

const MOST_ISSUES = 5;
const LONGEST_ISSUE = 300;

/** What an OperationOutcome says at the given severities, or "". */
export function outcomeText(outcome: JsonObject | undefined, severities = ["fatal", "error"]): string {
  if (outcome?.resourceType !== "OperationOutcome") return "";
  const texts = objectsIn(outcome.issue)
    .filter(({ severity }) => severities.includes(asString(severity) ?? ""))
    .map(({ details, diagnostics, code }) => {
      const words = new Set([asString(asObject(details)?.text), asString(diagnostics)].filter(Boolean));
      return `“${([...words].join(": ") || asString(code) || "no reason").slice(0, LONGEST_ISSUE)}”`;
    });
  const more = texts.length > MOST_ISSUES ? `, and ${texts.length - MOST_ISSUES} more` : "";
  return texts.length > 0 ? `It said: ${texts.slice(0, MOST_ISSUES).join("; ")}${more}.` : "";
}

/** Retry-After holds seconds or a date. */
function waitText(retryAfter: string | null): string {
  const seconds = /^\d+$/.test(retryAfter ?? "")
    ? Number(retryAfter)
    : Math.ceil((Date.parse(retryAfter ?? "") - Date.now()) / 1000);
  if (!(seconds > 1)) return "Wait a moment, and try again.";
  return `Try again in ${seconds < 120 ? `${seconds} seconds` : `${Math.ceil(seconds / 60)} minutes`}.`;
}

export function failureOf({ status, headers, type }: Response, body: JsonObject | undefined): ServerError {
  if (type === "opaqueredirect" || (status >= 300 && status < 400)) return new ServerError("elsewhere");
  const kind = KIND_BY_STATUS[status] ?? (status >= 500 ? "broken" : "refused");
  if (kind === "signed-out") return new ServerError(kind);
  if (kind === "busy") return new ServerError(kind, waitText(headers.get("Retry-After")));
  return new ServerError(kind, outcomeText(body) || `(HTTP ${status})`);
}
