/** Holds conversions against HL7's converter: each resource value by value, and each that we left out. */
import { fullUrlOf } from "../../../src/core/document/links";
import { asString, type JsonObject } from "../../../src/core/json/json-value";
import { CORRECTIONS, corrected, LINKS_TO_LEFT_OUT, type Surroundings } from "./corrections";
import { comparePaths, type Renderings } from "./difference";
import { type Excuse, excuseOrFail, type Judgement, joined, type Use } from "./excuse";
import { GENERAL_DIFFERENCES } from "./general-differences";
import { leavesOf } from "./leaves";
import { LEFT_OUT_EXCUSES } from "./left-out-excuses";
import { MOVED_ELEMENTS } from "./moved-elements";
import type { Peer } from "./peer";
import { type Converted, type DocumentRecord, directionOf, type Pairing, pairRecords } from "./records";
import { STATUS_DIFFERENCES } from "./status-differences";

export interface Comparison extends Judgement {
  /** Of the resources that we kept. */
  readonly resources: number;
  readonly refused: number;
  /** Paths that hold the same values in both results. */
  readonly agreed: number;
}

type Answers = ReadonlyMap<DocumentRecord, JsonObject | undefined>;

const DIFFERENCES = [...STATUS_DIFFERENCES, ...GENERAL_DIFFERENCES, ...MOVED_ELEMENTS];
export const PEER_EXCUSES: readonly Excuse[] = [...CORRECTIONS, ...DIFFERENCES, ...LEFT_OUT_EXCUSES];

const shown = (values: readonly string[]): string => JSON.stringify(values).slice(0, 200);

function compareRecord(
  conversion: Converted,
  { source, ours }: Pairing["kept"][number],
  answer: JsonObject,
  surroundings: Surroundings,
): Judgement & { agreed: number } {
  const direction = directionOf(conversion);
  const uses: Use[] = [];
  let theirs = answer;
  for (const excuse of CORRECTIONS.filter(({ directions }) => directions.includes(direction))) {
    const next = corrected(theirs, conversion.result.model, excuse, surroundings);
    if (next !== theirs) uses.push({ excuse, direction });
    theirs = next;
  }
  const renderings: Renderings = {
    type: source.type,
    from: conversion.source.model,
    to: conversion.result.version,
    source: leavesOf(corrected(source.content, conversion.source.model, LINKS_TO_LEFT_OUT, surroundings)),
    sourceWithAllLinks: leavesOf(source.content),
    ours: leavesOf(ours.content),
    theirs: leavesOf(theirs),
  };
  const { agreed, differences } = comparePaths(renderings);
  const judgements = differences.map((difference) =>
    excuseOrFail(
      DIFFERENCES,
      direction,
      ({ allows }) => allows(difference, renderings),
      () =>
        `${source.type}.${difference.path} is ${shown(difference.ours)} for us and ${shown(difference.theirs)} ` +
        `for HL7's converter, from ${shown(difference.source)}`,
    ),
  );
  return { ...joined([{ failures: [], uses }, ...judgements]), agreed };
}

function compareConversion(conversion: Converted, pairing: Pairing, answers: Answers): Comparison {
  const urls = new Map(conversion.source.entries.map((entry) => [entry.resource, fullUrlOf(entry)]));
  const leftOut = new Set(pairing.leftOut.map(({ linked }) => linked.resource));
  const urlOf: Surroundings["urlOf"] = (resource) => resource && urls.get(resource);
  const compared = pairing.kept.flatMap((pair) => {
    const answer = answers.get(pair.source);
    return answer ? [compareRecord(conversion, pair, answer, { linked: pair.source.linked, leftOut, urlOf })] : [];
  });
  const omissions = pairing.leftOut.map((record) => {
    const theirType = asString(answers.get(record)?.resourceType);
    return excuseOrFail(
      LEFT_OUT_EXCUSES,
      directionOf(conversion),
      ({ allows }) => allows({ record, theirType, pairing, target: conversion.result.model }),
      () => `${record.address} is left out, and HL7's converter makes ${theirType ?? "nothing"} of it`,
    );
  });
  const inventions = { failures: pairing.invented.map(({ address }) => `${address} is not in the source`), uses: [] };
  return {
    ...joined([...compared, ...omissions, inventions]),
    resources: pairing.kept.length,
    refused: pairing.kept.length - compared.length,
    agreed: compared.reduce((sum, { agreed }) => sum + agreed, 0),
  };
}

/** One comparison for each conversion. The peer is asked once, since it is slow to start. */
export function compareWithPeer(conversions: readonly Converted[], peer: Peer): Comparison[] {
  const paired = conversions.map((conversion) => ({ conversion, pairing: pairRecords(conversion) }));
  const questions = paired.flatMap(({ conversion, pairing: { kept, leftOut } }) =>
    [...kept.map(({ source }) => source), ...leftOut].map((record) => ({
      record,
      direction: directionOf(conversion),
      resource: record.content,
    })),
  );
  const replies = peer(questions);
  const answers: Answers = new Map(questions.map(({ record }, index) => [record, replies[index]]));
  return paired.map(({ conversion, pairing }) => compareConversion(conversion, pairing, answers));
}
