/** A resource as its values by path, in the order in which they stand. */
import {
  asString,
  isArray,
  isObject,
  type JsonObject,
  type JsonValue,
  numberText,
} from "../../../src/core/json/json-value";

/** Only a section has its position in the path, so that an entry cannot change section unseen. An extension has its URL. */
export type Leaves = ReadonlyMap<string, readonly string[]>;

export function leavesOf(resource: JsonObject): Leaves {
  const leaves = new Map<string, string[]>();
  const add = (value: JsonValue | undefined, path: string): void => {
    if (isArray(value)) {
      for (const [index, item] of value.entries()) add(item, /(^|\.)section$/.test(path) ? `${path}[${index}]` : path);
    } else if (isObject(value)) {
      const isExtension = /(^|\.)(modifierE|e)xtension$/.test(path);
      const prefix = isExtension ? `${path}[${asString(value.url)}].` : path && `${path}.`;
      const isUrlInPath = isExtension && Object.keys(value).length > 1;
      for (const [key, member] of Object.entries(value)) if (key !== "url" || !isUrlInPath) add(member, prefix + key);
    } else if (value !== null && value !== undefined) {
      leaves.set(path, [...(leaves.get(path) ?? []), numberText(value) ?? String(value)]);
    }
  };
  add(resource, "");
  return leaves;
}

export const valuesAt = (leaves: Leaves, path: string): readonly string[] => leaves.get(path) ?? [];

export const isAtOrBelow = (path: string, top: string): boolean => path === top || path.startsWith(`${top}.`);

export const areSame = (left: readonly string[], right: readonly string[]): boolean =>
  left.length === right.length && left.every((value, index) => value === right[index]);
