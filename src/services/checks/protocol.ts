/**
 * What passes between the page and the worker. A resource travels as parts (the root, each entry, each section), and
 * a part that the worker holds already travels as a number. So an edit costs a small message, and unchanged parts keep
 * their identity in the worker, where the checks are remembered by it.
 */
import { ExactNumber, isArray, isObject, type JsonObject, type JsonValue } from "../../core/formats/json-value";
import type { FhirVersion } from "../../core/model/definitions";
import type { Finding } from "../../core/validation/finding";

/** Lists and objects are tagged, so that nothing in a file can pass for a part or an exact number. */
type Wire =
  | string
  | number
  | boolean
  | null
  | { readonly exact: string }
  | { readonly part: number }
  | { readonly list: readonly Wire[] }
  | { readonly members: readonly (readonly [string, Wire])[] };

export interface Delta {
  /** Each comes after the parts that it holds. */
  readonly added: readonly (readonly [id: number, content: Wire])[];
  readonly dropped: readonly number[];
  readonly root: number;
}

export interface CheckRequest {
  readonly delta: Delta;
  readonly version: FhirVersion;
}

/** Any number of progress replies, then one of the others, for each request in turn. */
export type CheckReply =
  | { readonly kind: "progress"; readonly done: number; readonly total: number }
  | { readonly kind: "findings"; readonly findings: readonly Finding[] }
  | { readonly kind: "failure"; readonly message: string };

const HOLDS_PARTS = new Set(["entry", "section", "resource"]);

interface Sent {
  readonly id: number;
  readonly children: readonly JsonObject[];
}

export class DeltaWriter {
  #sent = new Map<JsonObject, Sent>();
  #nextId = 0;

  write(root: JsonObject): Delta {
    const added: [number, Wire][] = [];
    const live = new Map<JsonObject, Sent>();
    const keep = (part: JsonObject): number => {
      let sent = live.get(part) ?? this.#sent.get(part);
      if (sent) {
        if (!live.has(part)) sent.children.forEach(keep);
      } else {
        const children: JsonObject[] = [];
        const content = encode(part, false, children);
        sent = { id: this.#nextId++, children };
        added.push([sent.id, content]);
      }
      live.set(part, sent);
      return sent.id;
    };
    const encode = (value: JsonValue, isPart: boolean, children: JsonObject[]): Wire => {
      if (value instanceof ExactNumber) return { exact: value.text };
      if (isArray(value)) return { list: value.map((item) => encode(item, isPart, children)) };
      if (!isObject(value)) {
        if (typeof value === "object" && value !== null) throw new Error("An unsettled value reached the checks.");
        return value;
      }
      if (isPart) {
        children.push(value);
        return { part: keep(value) };
      }
      return {
        members: Object.entries(value).flatMap(([key, member]) =>
          member === undefined ? [] : [[key, encode(member, HOLDS_PARTS.has(key), children)] as const],
        ),
      };
    };
    const id = keep(root);
    const dropped = [...this.#sent].filter(([part]) => !live.has(part)).map(([, sent]) => sent.id);
    this.#sent = live;
    return { added, dropped, root: id };
  }
}

export class DeltaReader {
  readonly #parts = new Map<number, JsonValue>();

  read({ added, dropped, root }: Delta): JsonObject {
    for (const id of dropped) this.#parts.delete(id);
    for (const [id, content] of added) this.#parts.set(id, this.#decode(content));
    const resource = this.#decode({ part: root });
    if (!isObject(resource)) throw new Error("What was sent is not a resource.");
    return resource;
  }

  #decode(wire: Wire): JsonValue {
    if (typeof wire !== "object" || wire === null) return wire;
    if ("exact" in wire) return new ExactNumber(wire.exact);
    if ("list" in wire) return wire.list.map((item) => this.#decode(item));
    if ("members" in wire) return Object.fromEntries(wire.members.map(([key, member]) => [key, this.#decode(member)]));
    const part = this.#parts.get(wire.part);
    if (part === undefined) throw new Error("A part of the document was never received.");
    return part;
  }
}
