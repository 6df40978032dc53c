/**
 * Takes keys and certificates out of PKCS#12, PEM and DER files. node-forge does the ASN.1 and the ciphers, since
 * WebCrypto lacks the 3DES and RC2 that Windows still writes. Its own PKCS#12 reader is not used: it knows only RSA.
 * All bytes here are strings of one character each, as node-forge has them.
 */
import forge from "node-forge";
import { toBinary } from "./bytes";
import { isDer } from "./certificate";

type Asn1 = forge.asn1.Asn1;

export interface Contents {
  /** PKCS#8, or the bare RSA or EC structure that older PEM files hold. */
  readonly keys: string[];
  readonly certificates: string[];
}

/** Parts of node-forge that its type declarations leave out. */
const library = forge as unknown as {
  readonly asn1: { fromDer(bytes: string, options: object): Asn1 };
  readonly pbe: {
    getCipher(oid: string, parameters: Asn1, password: string | null): forge.cipher.BlockCipher;
    opensslDeriveBytes(password: string, salt: string, length: number): string;
  };
};

const PBES2 = "1.2.840.113549.1.5.13";
const ENCRYPTED_DATA = "1.2.840.113549.1.7.6";
const BAG = "1.2.840.113549.1.12.10.1.";

/** A failure whose message is for the user. Any other means that the file is not what it should be. */
class KeyFileError extends Error {}

class PasswordError extends KeyFileError {
  override readonly name = "PasswordError";
}

const UNKNOWN_CIPHER = "The file is encrypted in a way that cannot be read here. Export it again with AES or 3DES.";

const parse = (bytes: string): Asn1 => library.asn1.fromDer(bytes, { decodeBitStrings: false, parseAllBytes: false });

const childrenOf = ({ value }: Asn1): Asn1[] => (typeof value === "string" ? [] : value);

function at(node: Asn1, ...path: number[]): Asn1 {
  return path.reduce((parent, index) => {
    const child = childrenOf(parent)[index];
    if (!child) throw new Error("The structure lacks a part.");
    return child;
  }, node);
}

/** BER, which Windows and Java write, may cut a string into pieces. */
const octetsOf = ({ value }: Asn1): string => (typeof value === "string" ? value : value.map(octetsOf).join(""));
const oidOf = (node: Asn1): string => forge.asn1.derToOid(forge.util.createBuffer(octetsOf(node)));

/** A wrong password leaves bad padding, or else noise that is not one whole ASN.1 sequence. */
function decryptedBy(ciphers: readonly forge.cipher.BlockCipher[], encrypted: string, password: string): string {
  for (const cipher of ciphers) {
    cipher.update(forge.util.createBuffer(encrypted));
    const bytes = cipher.finish() ? cipher.output.getBytes() : "";
    try {
      if (forge.asn1.fromDer(bytes).type === forge.asn1.Type.SEQUENCE) return bytes;
    } catch {
      // Try the next spelling of the password.
    }
  }
  throw new PasswordError(password === "" ? "This file needs its password." : "The password is wrong.");
}

function decrypt(algorithm: Asn1, encrypted: Asn1, password: string): string {
  const oid = oidOf(at(algorithm, 0));
  // PBES2 takes UTF-8. The older schemes take UTF-16, and writers disagree on how no password is spelled.
  const spellings = oid === PBES2 ? [forge.util.encodeUtf8(password)] : password === "" ? ["", null] : [password];
  const ciphers = spellings.map((spelling) => {
    try {
      return library.pbe.getCipher(oid, at(algorithm, 1), spelling);
    } catch (cause) {
      throw new KeyFileError(UNKNOWN_CIPHER, { cause });
    }
  });
  return decryptedBy(ciphers, octetsOf(encrypted), password);
}

const decryptKey = (info: Asn1, password: string): string => decrypt(at(info, 0), at(info, 1), password);

function readPkcs12(pfx: Asn1, password: string, into: Contents): void {
  for (const part of childrenOf(parse(octetsOf(at(pfx, 1, 1))))) {
    const isEncrypted = oidOf(at(part, 0)) === ENCRYPTED_DATA;
    const bags = isEncrypted ? decrypt(at(part, 1, 0, 1, 1), at(part, 1, 0, 1, 2), password) : octetsOf(at(part, 1));
    for (const bag of childrenOf(parse(bags))) {
      const [kind, value] = [oidOf(at(bag, 0)), at(bag, 1, 0)];
      if (kind === `${BAG}1`) into.keys.push(forge.asn1.toDer(value).getBytes());
      if (kind === `${BAG}2`) into.keys.push(decryptKey(value, password));
      if (kind === `${BAG}3`) into.certificates.push(octetsOf(at(value, 1)));
    }
  }
}

/** OpenSSL's traditional encryption names its cipher in a header of the PEM block. */
function decryptTraditional(body: string, name: string, hexIv: string, password: string): string {
  const bits = name === "DES-EDE3-CBC" ? "192" : /^AES-(128|192|256)-CBC$/.exec(name)?.[1];
  if (!bits) throw new KeyFileError(UNKNOWN_CIPHER);
  const iv = forge.util.hexToBytes(hexIv);
  const key = library.pbe.opensslDeriveBytes(forge.util.encodeUtf8(password), iv.slice(0, 8), Number(bits) / 8);
  const cipher = forge.cipher.createDecipher(name.startsWith("AES") ? "AES-CBC" : "3DES-CBC", key);
  cipher.start({ iv });
  return decryptedBy([cipher], body, password);
}

function readPem(text: string, password: string, into: Contents): void {
  const blocks = [...text.matchAll(/-----BEGIN ([A-Z ]+)-----([\s\S]*?)-----END \1-----/g)];
  if (blocks.length === 0) throw new Error("There is no PEM block.");
  for (const [, label = "", content = ""] of blocks) {
    const [, cipher, iv = ""] = /DEK-Info: *([\w-]+),(\w+)/.exec(content) ?? [];
    const body = atob(content.replace(/^.*:.*$/gm, ""));
    if (label === "CERTIFICATE") into.certificates.push(body);
    else if (label === "ENCRYPTED PRIVATE KEY") into.keys.push(decryptKey(parse(body), password));
    else if (/^(RSA |EC )?PRIVATE KEY$/.test(label)) {
      into.keys.push(cipher ? decryptTraditional(body, cipher, iv, password) : body);
    }
  }
}

function readDer(bytes: string, password: string, into: Contents): void {
  const root = parse(bytes);
  const first = at(root, 0);
  if (first.type === forge.asn1.Type.INTEGER && octetsOf(first) === "\x03") readPkcs12(root, password, into);
  else if (first.type === forge.asn1.Type.INTEGER) into.keys.push(bytes);
  else if (childrenOf(root).length === 2) into.keys.push(decryptKey(root, password));
  else into.certificates.push(bytes);
}

export function contentsOf(files: readonly Uint8Array[], password: string): Contents {
  const contents: Contents = { keys: [], certificates: [] };
  for (const file of files) {
    try {
      (isDer(file) ? readDer : readPem)(toBinary(file), password, contents);
    } catch (cause) {
      if (cause instanceof KeyFileError) throw cause;
      throw new KeyFileError("This is not a PKCS#12 (.p12, .pfx) or PEM file, or it is damaged.", { cause });
    }
  }
  return contents;
}

/** PKCS#8 says which algorithm a key is for. A bare key is given the one that a certificate names. */
export function asPkcs8(key: string, algorithmIdentifier: string): string {
  const { Class, Type, create, toDer } = forge.asn1;
  if (childrenOf(parse(key))[1]?.type === Type.SEQUENCE) return key;
  const version = create(Class.UNIVERSAL, Type.INTEGER, false, "\0");
  const content = create(Class.UNIVERSAL, Type.OCTETSTRING, false, key);
  return toDer(create(Class.UNIVERSAL, Type.SEQUENCE, true, [version, parse(algorithmIdentifier), content])).getBytes();
}
