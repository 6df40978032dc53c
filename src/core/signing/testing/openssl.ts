/** Keys and certificates made by OpenSSL for each run, so that the project holds no private key. */
import { execFileSync } from "node:child_process";
import { sign } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Signer } from "../signer";

const KEY_KINDS = {
  RS256: "rsa:2048",
  ES256: "ec -pkeyopt ec_paramgen_curve:P-256",
  P384: "ec -pkeyopt ec_paramgen_curve:P-384",
  short: "rsa:1024",
} as const;

interface IdentityOptions {
  readonly key?: keyof typeof KEY_KINDS;
  /** The `name` of an identity made earlier. */
  readonly issuer?: string;
  readonly extensions?: readonly string[];
  readonly days?: number;
  readonly commonName?: string;
}

export const NOT_AN_AUTHORITY = "basicConstraints=critical,CA:FALSE";

export class Workshop {
  readonly #folder = mkdtempSync(join(tmpdir(), "fhir-composer-keys-"));

  /** `command` is split at spaces, and `more` is passed as it is. */
  openssl(command: string, ...more: string[]): Buffer {
    return execFileSync("openssl", [...command.split(" "), ...more], { cwd: this.#folder, stdio: "pipe" });
  }

  file(name: string): Buffer {
    return readFileSync(join(this.#folder, name));
  }

  /** Writes NAME.key and NAME.crt. Unless told, OpenSSL makes the certificate an authority's. */
  identity(name: string, options: IdentityOptions = {}): Signer & { readonly pem: string } {
    const { key = "ES256", issuer, extensions = [], days = 30, commonName = `Dr ${name} Fictitious` } = options;
    const issuing = issuer ? ` -CA ${issuer}.crt -CAkey ${issuer}.key` : "";
    this.openssl(
      `req -x509 -utf8 -nodes -days ${days} -newkey ${KEY_KINDS[key]} -keyout ${name}.key -out ${name}.crt${issuing}`,
      ...["-subj", `/O=Example Hospital/CN=${commonName}`, ...extensions.flatMap((text) => ["-addext", text])],
    );
    const [pem, privateKey] = [this.file(`${name}.crt`).toString(), this.file(`${name}.key`)];
    return { pem, certificates: [pem], sign: (data) => sign("sha256", data, privateKey) };
  }

  remove(): void {
    rmSync(this.#folder, { recursive: true });
  }
}
