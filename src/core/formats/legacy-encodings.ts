/** Evidence for the encoding of bytes that are not Unicode and do not say what they are. */

export const LEGACY_ENCODINGS: ReadonlyMap<string, string> = new Map([
  ["windows-1252", "Western European"],
  ["windows-1250", "Central European"],
  ["iso-8859-2", "Central European (ISO)"],
  ["windows-1251", "Cyrillic"],
  ["koi8-r", "Cyrillic (KOI8)"],
  ["windows-1253", "Greek"],
  ["windows-1254", "Turkish"],
  ["windows-1255", "Hebrew"],
  ["windows-1256", "Arabic"],
  ["windows-1257", "Baltic"],
  ["windows-1258", "Vietnamese"],
  ["windows-874", "Thai"],
  ["macintosh", "Western European (Mac)"],
  ["shift_jis", "Japanese (Shift JIS)"],
  ["euc-jp", "Japanese (EUC)"],
  ["gb18030", "Simplified Chinese"],
  ["big5", "Traditional Chinese"],
  ["euc-kr", "Korean"],
]);

/**
 * Where each character beyond ASCII stands in Western European text. A byte that is another letter in a
 * neighbouring code page (ø is Czech ř, ñ is Polish ń, ³ is ł) counts only in a place where that letter would not be.
 */
const WESTERN_USES = new RegExp(
  [
    /(?<=[A-Za-z])[áàâäåçéëíîóôöúüß]{1,2}|[áàâäåçéëíîóôöúü]{1,2}(?=[a-z])/,
    /(?<![a-z])[ÁÀÂÄÅÇÉËÍÎÓÔÖÚÜ](?=[A-Za-z])|(?<=[A-Z])[ÁÀÄÅÇÉËÍÓÖÚÜ]|(?<= )[àéè](?= )/,
    /ç?(?:ã[oe]|õe)|Ç?ÃO|(?<=[aeiou])ñ(?=[aeiouáéíó])|(?<=[AEIOU])Ñ(?=[AEIOU])|(?<=[aoeu])ï(?=[a-z])/,
    /(?<=[b-df-np-tv-zi])è(?=[b-df-hj-np-tv-z]{1,2}u?e|s\b)|ê(?=[mnt][cer]|[st]\b)|(?<=o|pi)ù|(?<=[os])û(?=[rt])/,
    /(?<=[A-Za-z])[æø](?=[b-df-hj-np-tv-z])|[ÆØæø](?=[b-df-hj-np-tv-z][a-z])|œ(?=[udi]|so)/,
    /(?<![A-Za-z]{2})µ(?=[A-Za-z])|(?<![A-Za-z])[µ±§©×÷·£€•½¼¾](?![A-Za-z])|[°\u00A0]|[®™](?![A-Za-z])/,
    /(?<=\d|[\d\s/(][cdm]?m)[²³](?![A-Za-z])|(?<=\d|\b[nN])[ºª]|(?<![A-Za-z])[¿¡](?=[A-Z][a-z])/,
    /(?<![A-Za-z])[“‘«„]|[”“»…](?![A-Za-z])|[’–—]/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "g",
);

const BEYOND_ASCII = /[\u0080-\uFFFF]/g;

/** True if every character beyond ASCII is where Western text would have it. One stray is enough to doubt. */
export function readsAsWestern(text: string): boolean {
  return !/[À-ÿ]{4}|[ÂÃ][\u00A0-¿]/.test(text) && text.replace(WESTERN_USES, "").search(BEYOND_ASCII) < 0;
}

/** Japanese is full of kana, which bytes in another encoding yield only by rare chance. */
export function readsAsJapanese(text: string): boolean {
  const kana = text.length - text.replace(/[ぁ-ヶ]/g, "").length;
  const all = text.length - text.replace(BEYOND_ASCII, "").length;
  return kana >= 5 && kana >= all / 5;
}
