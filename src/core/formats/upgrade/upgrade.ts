/** DSTU2 or 1.4.0 to STU3. Narrative is never touched, and what has no sure place stays where it was. */

import { withKeys } from "../../json/json-path";
import {
  asString,
  isArray,
  isObject,
  type JsonObject,
  type JsonValue,
  objectsIn,
  ownValue,
} from "../../json/json-value";
import { misfitsIn } from "../../model/misfits";
import type { Model } from "../../model/model";
import { propertyFor } from "../../model/model-lookup";
import type { Change, OldVersion } from "./change";
import { withMovedValue } from "./move-value";
import { changesOf, oldModel, RENAMED_RESOURCE } from "./old-model";
import { changeSentence, gapSentences, misfitSentence } from "./sentences";

export interface Upgraded {
  readonly resource: JsonObject;
  readonly changed: readonly string[];
  readonly kept: readonly string[];
}

const RENAMED_ADDRESS = new RegExp(`(?<=^|/)${RENAMED_RESOURCE.from}/([^/]+)(?=$|/_history/)`);

/** Answers that STU3 requires and that the old resource implies. */
const IMPLIED: ReadonlyMap<string, { key: string; value: string; says: string }> = new Map([
  [
    "MedicationRequest",
    { key: "intent", value: "order", says: 'Medication orders are now medication requests with the intent "order".' },
  ],
  [
    "MedicationStatement",
    { key: "taken", value: "unk", says: 'Medication statement: "taken" is "unknown" where the original did not say.' },
  ],
]);

class Upgrader {
  readonly changed = new Set<string>();
  readonly kept = new Set<string>();
  readonly #old: Model;
  /** Only addresses of resources in this file follow the new name. The rest still live on an old server. */
  readonly #renamedIds: ReadonlySet<string | undefined>;

  constructor(
    root: JsonObject,
    private readonly version: OldVersion,
    private readonly stu3: Model,
  ) {
    this.#old = oldModel(version, stu3);
    const ids = objectsIn(root.entry).flatMap(({ fullUrl, resource }) =>
      isObject(resource) && resource.resourceType === RENAMED_RESOURCE.from
        ? [asString(resource.id), RENAMED_ADDRESS.exec(asString(fullUrl) ?? "")?.[1]]
        : [],
    );
    this.#renamedIds = new Set(ids);
  }

  object(source: JsonObject, declaredType: string): JsonObject {
    const oldType = asString(source.resourceType) ?? declaredType;
    const type = oldType === RENAMED_RESOURCE.from ? RENAMED_RESOURCE.to : oldType;
    const members = Object.entries(source).map(([key, value]) => [key, this.#member(value, key, oldType)]);
    let result = withKeys(Object.fromEntries(members), type === oldType ? {} : { resourceType: type });
    for (const [key, change] of changesOf(type, this.version)) result = this.#apply(result, type, key, change);

    const implied = IMPLIED.get(type);
    if (implied && (result[implied.key] ?? result[`_${implied.key}`]) === undefined) {
      result = { ...result, [implied.key]: implied.value };
      this.changed.add(implied.says);
    }
    for (const sentence of gapSentences(result, type, this.stu3, this.#old)) this.kept.add(sentence);
    if (type === "Signature") this.kept.add("The signature is kept, but it vouches for the original file only.");
    return result;
  }

  #member(value: JsonValue | undefined, key: string, ownerType: string): JsonValue | undefined {
    if (key === "fhir_comments") {
      this.changed.add("Comments in the file's source, which are no part of the record, are left out.");
      return undefined;
    }
    if (typeof value === "string") return this.#text(value, key);
    if (isArray(value)) {
      const items = value.map((item) => this.#member(item, key, ownerType) ?? null);
      const isEmptied = items.every((item) => item === null) && value.some((item) => item !== null);
      return isEmptied ? undefined : items;
    }
    if (!isObject(value)) return value;
    const object = this.object(value, propertyFor(this.#old, ownerType, key)?.type.code ?? "");
    const heldOnlyComments = Object.keys(object).length === 0 && Object.keys(value).length > 0;
    return heldOnlyComments ? undefined : object;
  }

  #text(text: string, key: string): string {
    if (key === "div" && /^\s*<div>/.test(text)) {
      this.kept.add("The narrative is kept exactly, without the XHTML namespace that STU3 asks for.");
    }
    if (key === "profile") this.kept.add("Claims to follow a profile are kept, but were made for the old version.");
    const id = key === "reference" || key === "fullUrl" ? RENAMED_ADDRESS.exec(text)?.[1] : undefined;
    if (id === undefined || !this.#renamedIds.has(id)) return text;
    this.changed.add("Links to medication orders in this document follow their new name.");
    return text.replace(RENAMED_ADDRESS, `${RENAMED_RESOURCE.to}/$1`);
  }

  #apply(owner: JsonObject, type: string, key: string, change: Change): JsonObject {
    const value = ownValue(owner, key);
    let extras = ownValue(owner, `_${key}`);
    if (value === undefined && extras === undefined) return owner;
    const emptied = withKeys(owner, { [key]: undefined, [`_${key}`]: undefined });
    let result = emptied;
    for (const { to, as, beside } of change.moves) {
      const moving = as && value !== undefined ? as(value, owner) : value;
      if (moving === undefined && (value !== undefined || extras === undefined)) continue;
      const moved = withMovedValue(result, { model: this.stu3, type, path: to, beside }, { value: moving, extras });
      if (!moved) return owner;
      result = moved;
      extras = undefined;
    }
    if (result === emptied) return owner;
    this.changed.add(changeSentence(type, key, change));
    return result;
  }
}

export function upgradeResource(original: JsonObject, version: OldVersion, stu3: Model): Upgraded {
  const upgrader = new Upgrader(original, version, stu3);
  const resource = upgrader.object(original, "");
  const misfits = misfitsIn(resource, stu3).map((misfit) => misfitSentence(misfit, stu3));
  return { resource, changed: [...upgrader.changed], kept: [...new Set([...misfits, ...upgrader.kept])] };
}
