import { describe, expect, it } from "vitest";
import { decodeText } from "./decode-text";
import { EncodingError } from "./read-error";

const TEXT = '{"name": "Zoë 日本 𠮷", "dose": "5 µg"}';
const utf16 = (text: string) => Buffer.from(text, "utf16le");
const utf32 = (text: string) => Buffer.from(Uint32Array.from(text, (letter) => letter.codePointAt(0)).buffer);

/** Encodes by looking each character up in what the platform decodes. */
function inCodePage(text: string, encoding: string) {
  const bytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const table = new TextDecoder(encoding).decode(bytes, { stream: true });
  return Uint8Array.from(text, (letter) => table.indexOf(letter));
}

function questionAbout(bytes: Uint8Array) {
  try {
    return decodeText(bytes);
  } catch (error) {
    return error;
  }
}

describe("decodeText", () => {
  it.each(["", "\uFEFF", "\uFEFF\uFEFF"])("reads every form of Unicode, after the marks %j", (mark) => {
    const text = mark + TEXT;
    const forms = [text, Buffer.from(text), utf16(text), utf16(text).swap16(), utf32(text), utf32(text).swap32()];
    for (const form of forms) expect(decodeText(form)).toEqual({ text: TEXT, notices: [] });
  });

  it("follows a declared encoding, unless the bytes are plainly UTF-8", () => {
    const xml = '<?xml version="1.0" encoding="windows-1250"?><a b="Dvořák"/>';
    expect(decodeText(inCodePage(xml, "windows-1250"))).toEqual({ text: xml, notices: [] });
    expect(decodeText(Buffer.from(xml))).toEqual({ text: xml, notices: [expect.stringContaining("is UTF-8")] });
  });

  it.each([
    "50 µg at 37 °C, 1.73 m², ½ tablet ± 2",
    "Jürgen Müller, Größe, Ärztin",
    "Hélène a de la fièvre à l’hôpital",
    "Muñoz, João, Søren, Åsa",
    "“no pain” – 20 €",
  ])("takes %s for Windows-1252, and says so", (words) => {
    const text = `{"a": "${words}"}`;
    const notices = [expect.stringContaining("windows-1252")];
    expect(decodeText(inCodePage(text, "windows-1252"))).toEqual({ text, notices });
  });

  it("knows Shift JIS by its kana", () => {
    const bytes = Buffer.from("2282a882ad82b782e882f088f982de22", "hex");
    expect(decodeText(bytes).text).toBe('"おくすりを飲む"');
  });

  it.each([
    ["Dvořák", "windows-1250"],
    ["Michał", "windows-1250"],
    ["Gdańsk", "windows-1250"],
    ["Kovač", "windows-1250"],
    ["1x denně", "windows-1250"],
    ["Иванов", "windows-1251"],
    ["5 μg ημερησίως", "windows-1253"],
    ["Yılmaz", "windows-1254"],
    ["כהן", "windows-1255"],
    ["Bērziņš", "windows-1257"],
    ["Müller", "macintosh"],
  ])("asks about %s in %s, and takes the answer", (words, encoding) => {
    const text = `{\n"a": "${words}"}`;
    const question = questionAbout(inCodePage(text, encoding));
    expect(question).toBeInstanceOf(EncodingError);
    expect(question.message).toContain("line 2");
    expect(question.candidates).toContainEqual({ encoding, label: expect.any(String), sample: words });
    expect(decodeText(inCodePage(text, encoding), encoding).text).toBe(text);
  });

  it.each([
    ["the DOS bytes for µ", "22" + "3520e667" + "22"],
    ["the DOS bytes for °", "22" + "333720f843" + "22"],
    ["UTF-8 mixed with Windows-1252", "22" + "4dc3bc6c6c6572204dfc6c6c6572" + "22"],
  ])("does not guess at %s", (_, hex) => {
    expect(questionAbout(Buffer.from(hex, "hex"))).toBeInstanceOf(EncodingError);
  });

  it("refuses bytes that break their own mark, and an encoding that does not exist", () => {
    expect(() => decodeText(Buffer.from("efbbbf0a22fc22", "hex"))).toThrow(/damaged.*line 2/);
    expect(() => decodeText(Buffer.from("{}"), "runes")).toThrow(/cannot be read in the encoding "runes"/);
  });
});
