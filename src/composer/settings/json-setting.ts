import type { JsonValue } from "../../core/json/json-value";
import type { Setting } from "./use-setting";

/** Settings are plain JSON, so they can be read with the accessors that read a stranger's file. */
export function jsonSetting<Value>(name: string, read: (stored: JsonValue | undefined) => Value): Setting<Value> {
  return { name, read: (stored) => read(stored as JsonValue | undefined) };
}
