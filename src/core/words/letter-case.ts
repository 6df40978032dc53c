export const upperFirst = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Leaves abbreviations and tall-man lettering, such as "IV" and "PredniSONE", alone. */
export function lowerFirst(text: string): string {
  return /^[A-Z][a-z]+(?![A-Za-z])/.test(text) ? text.charAt(0).toLowerCase() + text.slice(1) : text;
}

/** "Oral Route" as "oral route". */
export const lowerWords = (text: string): string => text.replace(/\S+/g, lowerFirst);

/** `entered-in-error` and `dayOfMonth` as words. */
export function codeWords(code: string): string {
  return code
    .replace(/(?<=[a-z])[A-Z](?=[a-z])/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/(?<=[a-z])[-_](?=[a-z])/gi, " ");
}
