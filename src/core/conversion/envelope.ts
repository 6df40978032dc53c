/** The Bundle around the entries. */

import { v4 as newUuid } from "uuid";
import { uuidIdentifier } from "../document/assemble";
import { withKeys } from "../json/json-path";
import { asObject, type JsonObject } from "../json/json-value";
import type { Route } from "./engine/plan";

/**
 * STU3 has the time of assembly in `meta.lastUpdated`. A Bundle with one time has it moved. One with two keeps both,
 * the other in its cross-version extension.
 */
export function withTimeInPlace({ from, to }: Route, bundle: JsonObject, stage: "before" | "after"): JsonObject {
  const [had, has] = [from, to].map(({ model }) => model.element("Bundle", "timestamp") !== undefined);
  const { lastUpdated, ...meta } = asObject(bundle.meta) ?? {};
  if (stage === "before" && had && !has && lastUpdated === undefined && bundle.timestamp !== undefined) {
    return withKeys(bundle, { timestamp: undefined, meta: { lastUpdated: bundle.timestamp, ...meta } });
  }
  if (stage === "after" && has && !had && bundle.timestamp === undefined && lastUpdated !== undefined) {
    return withKeys(bundle, { timestamp: lastUpdated, meta: Object.keys(meta).length > 0 ? meta : undefined });
  }
  return bundle;
}

export function withNewIdentifier(bundle: JsonObject): JsonObject {
  return { ...bundle, identifier: uuidIdentifier(newUuid()) };
}
