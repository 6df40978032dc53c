import { afterAll, describe, expect, test } from "vitest";
import { readKeyFiles } from "./key-files";
import { NOT_AN_AUTHORITY, Workshop } from "./testing/openssl";

const workshop = new Workshop();
afterAll(() => workshop.remove());
workshop.identity("Root");
const PASSWORD = "pässword ✓";

describe.each(["RS256", "ES256"])("a key for %s", (key) => {
  workshop.identity(key, { key, issuer: "Root", extensions: [NOT_AN_AUTHORITY] });
  const pkcs12 = `pkcs12 -export -inkey ${key}.key -in ${key}.crt -certfile Root.crt`;
  const withCertificates = (file) => [workshop.file("Root.crt"), file, workshop.file(`${key}.crt`)];
  const expectRead = async (files, password) => {
    const { certificate, signer } = await readKeyFiles(files, password);
    expect([certificate.name, signer.certificates.length]).toEqual([`Dr ${key} Fictitious`, 2]);
  };

  test.each([
    ["PKCS#12 with AES", pkcs12],
    ["PKCS#12 with 3DES", `${pkcs12} -keypbe PBE-SHA1-3DES -certpbe PBE-SHA1-3DES -macalg sha1`],
    ["PKCS#12 with 3DES and RC2", `${pkcs12} -legacy`],
    ["PKCS#12 with open certificates", `${pkcs12} -certpbe NONE`],
    ["encrypted PKCS#8", `pkcs8 -topk8 -in ${key}.key`],
    ["encrypted PKCS#8 as DER", `pkcs8 -topk8 -outform DER -in ${key}.key`],
    ["traditional PEM with AES", `pkey -traditional -aes256 -in ${key}.key`],
    ["traditional PEM with 3DES", `pkey -traditional -des3 -in ${key}.key`],
  ])("is read from %s, with the right password alone", async (_name, command) => {
    const file = workshop.openssl(command, "-passout", `pass:${PASSWORD}`);
    const files = command.startsWith("pkcs12") ? [file] : withCertificates(file);
    await expectRead(files, PASSWORD);
    await expect(readKeyFiles(files, "wrong")).rejects.toThrow("The password is wrong.");
    await expect(readKeyFiles(files, "")).rejects.toThrow("needs its password");
  });

  test("is read without a password", async () => {
    await expectRead([workshop.openssl(`${pkcs12} -passout pass:`)], "");
    await expectRead([workshop.openssl(`${pkcs12} -legacy -passout pass:`)], "");
    await expectRead(withCertificates(workshop.openssl(`pkey -traditional -in ${key}.key`)), "");
    const joined = Buffer.concat(withCertificates(workshop.file(`${key}.key`))).toString();
    await expectRead([Buffer.from(joined.replaceAll("\n", "\r\n"))], "");
  });
});

test.each([
  [["RS256.key", "ES256.crt"], "does not belong to the certificate of Dr ES256"],
  [["Root.key", "ES256.crt"], "does not belong to the certificate of Dr ES256"],
  [["RS256.key"], "no certificate"],
  [["RS256.crt"], "no private key"],
])("%s is refused with its cause", async (names, cause) => {
  await expect(
    readKeyFiles(
      names.map((name) => workshop.file(name)),
      "",
    ),
  ).rejects.toThrow(cause);
});

test("other keys and other files are refused with their cause", async () => {
  workshop.identity("Wide", { key: "P384" });
  await expect(readKeyFiles([workshop.file("Wide.key"), workshop.file("Wide.crt")], "")).rejects.toThrow("EC P-256");
  const cut = workshop.openssl("pkcs12 -export -inkey Root.key -in Root.crt -passout pass:").subarray(0, 300);
  for (const file of [cut, Buffer.from("{}"), Buffer.from("0")]) {
    await expect(readKeyFiles([file], "")).rejects.toThrow("not a PKCS#12");
  }
});
