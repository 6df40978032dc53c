/** What a result's interpretation and its range say about it. */

import { asList, type JsonObject, type JsonValue } from "../../json/json-value";
import { lookUp } from "../../json/look-up";
import { codesOf, conceptText, hasWords } from "../../text/concept-text";
import type { Flag, Tone } from "../../text/modifier-flags";
import { upperFirst } from "../../words/letter-case";
import { sideOfRange } from "./range-flag";

const ALARMING: Readonly<Record<string, string>> = {
  H: "High",
  L: "Low",
  HH: "Critically high",
  LL: "Critically low",
  HU: "Significantly high",
  LU: "Significantly low",
  A: "Abnormal",
  AA: "Critically abnormal",
  ">": "Off scale high",
  "<": "Off scale low",
};

const REASSURING: Readonly<Record<string, string>> = {
  N: "Normal",
  NEG: "Negative",
  ND: "Not detected",
  NR: "Non-reactive",
  S: "Susceptible",
  B: "Better",
};

const INTERPRETATIONS: Readonly<Record<string, string>> = {
  ...ALARMING,
  ...REASSURING,
  POS: "Positive",
  DET: "Detected",
  RR: "Reactive",
  WR: "Weakly reactive",
  R: "Resistant",
  I: "Intermediate",
  IND: "Indeterminate",
  E: "Equivocal",
  W: "Worse",
  U: "Significant change up",
  D: "Significant change down",
};

const SIDES = {
  above: { text: "Above range", codes: ["H", "HH", "HU", ">"], written: /\b(high|above)\b/i },
  below: { text: "Below range", codes: ["L", "LL", "LU", "<"], written: /\b(low|below)\b/i },
};

/** What senders write where they give no code. */
const WRITTEN_ALARM = /^(High|Low|Abnormal|(Critically|Significantly|Off scale) (high|low)|Critically abnormal)$/;
const WRITTEN_REASSURANCE = /^(Normal|Negative|Not detected|Non-reactive|Susceptible|Better)$/;

interface Interpretation {
  readonly tone: Tone;
  /** The code whose words are shown, where the sender gives none. */
  readonly code?: string;
  readonly written?: string;
}

function interpretationOf(concept: JsonValue): Interpretation {
  const written = conceptText(concept).replace(/ \(applies to non-numeric .*\)$/, "");
  const code = [...(hasWords(concept) ? [] : codesOf(concept)), written].find((own) => lookUp(INTERPRETATIONS, own));
  const isAmong = (table: Readonly<Record<string, string>>, wording: RegExp): boolean =>
    [...codesOf(concept), written].some((own) => lookUp(table, own)) || wording.test(upperFirst(written));
  const tone = isAmong(ALARMING, WRITTEN_ALARM)
    ? "danger"
    : isAmong(REASSURING, WRITTEN_REASSURANCE)
      ? "neutral"
      : "caution";
  return code === undefined ? { tone, written } : { tone, code };
}

/** The range's flag is worded apart from "High" and "Low", which are the sender's own verdict and make it needless. */
export function resultFlags(result: JsonObject): Flag[] {
  const recorded = asList(result.interpretation).map(interpretationOf);
  const flags = recorded.flatMap(({ code = "", written = lookUp(INTERPRETATIONS, code), tone }): Flag[] =>
    written ? [{ text: upperFirst(written), tone }] : [],
  );
  const side = lookUp(SIDES, sideOfRange(result) ?? "");
  if (
    !side ||
    recorded.some(({ code = "", written = "" }) => side.codes.includes(code) || side.written.test(written))
  ) {
    return flags;
  }
  return [...flags, { text: side.text, tone: "danger" }];
}
