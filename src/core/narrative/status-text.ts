import type { JsonObject } from "../json/json-value";
import { primitiveText } from "../text/primitive-text";
import { codeWords, upperFirst } from "../words/letter-case";

/** Empty for a final document, which needs no mark. */
export function statusText(composition: JsonObject): string {
  const status = primitiveText(composition.status);
  if (status === "final") return "";
  if (status === "unknown") return "Status unknown";
  return status === "preliminary" ? "Draft" : upperFirst(codeWords(status));
}
