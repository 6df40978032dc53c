/** Each visible field marks its element with the paths it answers for, so the page itself says what is visible. */
import type { JsonPath } from "../../core/json/json-path";
import { startsWith } from "./field";

export function markOf(paths: readonly JsonPath[]): string {
  return JSON.stringify(paths);
}

export interface FieldMarks {
  readonly "data-form": string;
  readonly "data-name": string;
  readonly "data-paths": string;
}

export interface MarkedField {
  readonly element: HTMLElement;
  readonly name: string;
  readonly paths: readonly JsonPath[];
}

export function markedFields(root: HTMLElement, formId: string): MarkedField[] {
  return [root, ...root.querySelectorAll<HTMLElement>("[data-paths]")]
    .filter(({ dataset }) => dataset.form === formId)
    .map((element) => ({
      element,
      name: element.dataset.name ?? "",
      paths: JSON.parse(element.dataset.paths ?? "[]"),
    }));
}

/** The field at the path, or else its nearest visible ancestor. Of two that tie, the inner one. */
export function nearestField(fields: readonly MarkedField[], path: JsonPath): MarkedField | undefined {
  const depth = ({ paths }: MarkedField): number =>
    Math.max(-1, ...paths.filter((own) => startsWith(path, own)).map((own) => own.length));
  const deepest = Math.max(0, ...fields.map(depth));
  const tied = fields.filter((field) => depth(field) === deepest);
  return tied.find((field) => !tied.some((other) => other !== field && field.element.contains(other.element)));
}

export function controlFor(root: HTMLElement, formId: string, path: JsonPath): HTMLElement | undefined {
  const field = nearestField(markedFields(root, formId), path);
  if (!field) return undefined;
  // A list that has lost its last row hands the focus to the button that adds one.
  const adder = [...field.element.querySelectorAll<HTMLElement>("[data-adds]")].find(
    ({ dataset }) => dataset.adds === markOf([path]),
  );
  return adder ?? firstControlIn(field.element);
}

export function firstControlIn(frame: HTMLElement): HTMLElement | undefined {
  const first = (selector: string): HTMLElement | null => frame.querySelector(selector);
  return (
    first("input:not([type=file]), select, textarea") ??
    first("button:not([tabindex='-1'])") ??
    first("button") ??
    undefined
  );
}
