/** The validator's errors in a conversion that its source does not have in the same place, as many times. */
import type { ClinicalDocument } from "../../../src/core/document/clinical-document";
import type { JsonObject } from "../../../src/core/json/json-value";
import type { Objection } from "../validator/judge";
import { type Excuse, excuseOrFail, type Judgement, joined } from "./excuse";
import { type Converted, type DocumentRecord, directionOf, pairRecords } from "./records";

export interface LocatedError extends Objection {
  /** The source's record, also for an error of the result. `undefined` for the Bundle around the entries. */
  readonly record: DocumentRecord | undefined;
  /** The resource as it is in the document that has the error. */
  readonly content: JsonObject | undefined;
  /** Within the record, such as `component[1].value`. */
  readonly element: string;
}

interface Account {
  /** The source's file name. */
  readonly name: string;
  readonly before: readonly LocatedError[];
  readonly added: readonly LocatedError[];
  /** Errors of the source that the result does not have under the same id in the same place. */
  readonly gone: readonly LocatedError[];
}

export interface ErrorExcuse extends Excuse {
  readonly allows: (error: LocatedError, account: Account) => boolean;
}

export interface Validated extends Converted {
  readonly name: string;
  readonly sourceErrors: readonly Objection[];
  readonly resultErrors: readonly Objection[];
}

type Places = ReadonlyMap<string, Pick<LocatedError, "record" | "content">>;

/** Below the root, with the entries numbered as in the file. */
function pathOf({ id, path, message }: Objection, { entries }: ClinicalDocument): string {
  // A reference that leads nowhere is an error of the whole Bundle, whose message has the path.
  const inMessage = path === "Bundle" ? /\(Bundle(\.entry\[\d+\][^\s)]*)\)/.exec(message)?.[1] : undefined;
  // Elsewhere the validator skips an entry that is null, and it counts orphans from one.
  const counted = entries.flatMap(({ hollow }, index) => (hollow === null ? [] : [index]));
  const first = id === "Bundle_BUNDLE_Entry_Orphan_DOCUMENT" ? 1 : 0;
  return (
    inMessage ??
    path
      .replace(/\/\*.*?\*\/|^\w+/g, "")
      .replace(/(?<=^\.entry\[)\d+/, (number) => String(counted[Number(number) - first] ?? number))
  );
}

/** A first position is dropped, since an element may repeat in one version only. So is the type of a choice. */
const elementIn = (path: string): string => path.replace(/\[0\]|\[x\]|\.ofType\(\w+\)/g, "").replace(/^\./, "");

function locate(objection: Objection, document: ClinicalDocument, places: Places): LocatedError {
  const path = pathOf(objection, document);
  // An invariant's id begins with the address of the profile that has it, which differs between versions.
  const error = { ...objection, id: objection.id.replace(/^.*#/, "") };
  const within = [...places].filter(([position]) => `${path}.`.startsWith(`${position}.`));
  const [innermost] = within.sort(([left], [right]) => right.length - left.length);
  if (innermost) return { ...error, ...innermost[1], element: elementIn(path.slice(innermost[0].length)) };
  // An entry's position changes when one before it is left out, so its own errors go with its resource.
  const [, entry, rest = ""] = /^(\.entry\[\d+\])(.*)$/.exec(path) ?? [];
  const place = places.get(`${entry}.resource`);
  return { ...error, record: place?.record, content: undefined, element: place ? `entry${rest}` : elementIn(path) };
}

function accountOf(conversion: Validated): Account {
  const { kept, leftOut } = pairRecords(conversion);
  const sources = [...kept.map(({ source }) => source), ...leftOut];
  const inSource: Places = new Map(sources.map((record) => [record.position, { record, content: record.content }]));
  const inResult: Places = new Map(
    kept.map(({ source, ours }) => [ours.position, { record: source, content: ours.content }]),
  );
  const before = conversion.sourceErrors.map((error) => locate(error, conversion.source, inSource));
  const gone = [...before];
  const added = conversion.resultErrors
    .map((error) => locate(error, conversion.result, inResult))
    .filter(({ id, record, element }) => {
      const index = gone.findIndex((old) => old.id === id && old.record === record && old.element === element);
      if (index >= 0) gone.splice(index, 1);
      return index < 0;
    });
  return { name: conversion.name, before, added, gone };
}

export function judgeErrors(conversion: Validated, excuses: readonly ErrorExcuse[]): Judgement {
  const account = accountOf(conversion);
  return joined(
    account.added.map((error) =>
      excuseOrFail(
        excuses,
        directionOf(conversion),
        ({ allows }) => allows(error, account),
        () => `gains ${error.id} at ${error.record?.type ?? "Bundle"}.${error.element}: ${error.message}`,
      ),
    ),
  );
}
