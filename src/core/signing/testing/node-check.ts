/** A verifier that shares no code with ours: Node's crypto, and RFC 8785 in three lines. */
import { verify, X509Certificate } from "node:crypto";

function canonical(value: unknown): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(canonical)}]`;
  const members = Object.entries(value).sort(([left], [right]) => (left < right ? -1 : 1));
  return `{${members.map(([key, member]) => `${JSON.stringify(key)}:${canonical(member)}`)}}`;
}

export function nodeAccepts(json: string): boolean {
  const { signature, id: _id, meta: _meta, ...signed } = JSON.parse(json);
  const [header = "", payload, value = ""] = atob(signature.data ?? signature.blob).split(".");
  const { x5c } = JSON.parse(Buffer.from(header, "base64url").toString());
  const key = new X509Certificate(Buffer.from(x5c[0], "base64")).publicKey;
  const input = Buffer.from(`${header}.${Buffer.from(canonical(signed)).toString("base64url")}`);
  return payload === "" && verify("sha256", input, { key, dsaEncoding: "ieee-p1363" }, Buffer.from(value, "base64url"));
}
