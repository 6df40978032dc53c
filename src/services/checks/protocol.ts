/**
 * What passes between the page and the worker. A resource travels as parts (the root, each entry, each section), and
 * a part that the worker holds already travels as a number. So an edit costs a small message, and unchanged parts keep
 * their identity in the worker, where the checks are remembered by it.
 */
import { ExactNumber, isArray, type JsonObject, type JsonValue, Unsettled } from "../../core/json/json-value";
import type { FhirVersion, Rules, Structures } from "../../core/model/definitions";
import type { Finding } from "../../core/validation/engine/finding";

/**
 * A part is JSON text, which crosses to a worker far faster than objects do. What JSON cannot say is a string of this
 * mark, a letter and the content: `n` an exact number, `p` a part's id, `s` a string that itself begins with the mark.
 */
const MARK = "\u0000";

export interface Delta {
  /** Each comes after the parts that it holds. */
  readonly added: readonly (readonly [id: number, content: string])[];
  readonly dropped: readonly number[];
  readonly root: number;
}

export interface CheckRequest {
  readonly delta: Delta;
  readonly version: FhirVersion;
  /** With the first request in each version: `Definitions` as JSON text. The worker has no model files of its own. */
  readonly definitions?: string | undefined;
  /** Where the resource claims profiles: the packages that it needs as JSON text, or "same" as in the last such request. */
  readonly packages?: string | undefined;
}

export interface Definitions {
  readonly structures: Structures;
  readonly rules: Rules;
}

/** "started" once. Then, for each request in turn, any number of progress replies and one of the others. */
export type CheckReply =
  | { readonly kind: "started" }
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
    const added: [number, string][] = [];
    const live = new Map<JsonObject, Sent>();
    const keep = (part: JsonObject): number => {
      let sent = live.get(part) ?? this.#sent.get(part);
      if (sent) {
        if (!live.has(part)) sent.children.forEach(keep);
      } else {
        const children: JsonObject[] = [];
        const content = encode(part, children);
        sent = { id: this.#nextId++, children };
        added.push([sent.id, content]);
      }
      live.set(part, sent);
      return sent.id;
    };
    const encode = (part: JsonObject, children: JsonObject[]): string => {
      const listsOfParts = new Set<unknown>();
      return JSON.stringify(part, function (this: unknown, key: string, value: JsonValue): JsonValue {
        if (typeof value === "string") return value.startsWith(MARK) ? `${MARK}s${value}` : value;
        if (typeof value !== "object" || value === null) return value;
        if (value instanceof ExactNumber) return `${MARK}n${value.text}`;
        if (value instanceof Unsettled) throw new Error("An unsettled value reached the checks.");
        if (!HOLDS_PARTS.has(key) && !listsOfParts.has(this)) return value;
        if (isArray(value)) {
          listsOfParts.add(value);
          return value;
        }
        children.push(value);
        return `${MARK}p${keep(value)}`;
      });
    };
    const id = keep(root);
    const dropped = [...this.#sent].filter(([part]) => !live.has(part)).map(([, sent]) => sent.id);
    this.#sent = live;
    return { added, dropped, root: id };
  }
}

export class DeltaReader {
  readonly #parts = new Map<number, JsonObject>();

  read({ added, dropped, root }: Delta): JsonObject {
    for (const id of dropped) this.#parts.delete(id);
    for (const [id, content] of added)
      this.#parts.set(
        id,
        JSON.parse(content, (_key, value) => this.#revive(value)),
      );
    return this.#part(root);
  }

  #part(id: number): JsonObject {
    const part = this.#parts.get(id);
    if (!part) throw new Error("A part of the document was never received.");
    return part;
  }

  #revive(value: JsonValue): JsonValue {
    if (typeof value !== "string" || !value.startsWith(MARK)) return value;
    const [letter, content] = [value[1], value.slice(2)];
    if (letter === "n") return new ExactNumber(content);
    return letter === "p" ? this.#part(Number(content)) : content;
  }
}
