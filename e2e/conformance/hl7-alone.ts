/** The public documents that HL7's validator rejects and our checks accept. docs/checks.md lists them too. */
import { basename } from "node:path";
import type { Objection } from "./validator/judge";

interface Rejection {
  /** The ids of the validator's errors. */
  readonly ids: readonly string[];
  readonly reason: string;
}

export const REJECTED_BY_HL7_ALONE: Readonly<Record<string, Rejection>> = {
  "ca--CA-IPS-Bundle1Example.json": {
    ids: ["Terminology_TX_NoValid_1_CC"],
    reason:
      "A required concept has the right code, and a second coding in SNOMED CT, which the validator lacks offline.",
  },
  "davinci-cdex--cdex-document-digital-sig-example.json": {
    ids: ["BUNDLE_SIGNATURE_SIG_FAIL_CERT"],
    reason: "The validator cannot verify its signature, and signatures are no part of our checks.",
  },
  "testcases--ips-link.json": {
    ids: ["TEXT_LINK_DATA_NOT_FOUND", "TEXT_LINK_NO_ID"],
    reason: "A textLink extension points to ids that are not there, and we do not follow it.",
  },
  "us-wa--US_Washington_GDHP.json": {
    ids: ["BUNDLE_BUNDLE_ENTRY_FOUND_MULTIPLE_FRAGMENT"],
    reason: "The targets of its narrativeLink extensions stand twice in the narrative, and we do not follow them.",
  },
  "us-wa--US_Washington_May_2024.json": {
    ids: ["Extension_EXT_Type", "Extension_PROF_Type", "_DT_Fixed_Wrong"],
    reason:
      "It writes NarrativeLink for narrativeLink. The validator applies that definition, and we see an unknown extension.",
  },
};

/** `rejected` are the files that only the validator rejects now. The list must be exactly those, with those errors. */
export function departuresFromList(rejected: readonly { file: string; theirErrors: readonly Objection[] }[]): string[] {
  const found = new Map(
    rejected.map(({ file, theirErrors }) => [basename(file), [...new Set(theirErrors.map(({ id }) => id))]]),
  );
  return [...new Set([...found.keys(), ...Object.keys(REJECTED_BY_HL7_ALONE)])].flatMap((name) => {
    const [ids, listed] = [found.get(name), REJECTED_BY_HL7_ALONE[name]?.ids];
    if (!ids) return [`${name} is listed as rejected by HL7 alone, and is not.`];
    const isAsListed = ids.toSorted().join() === listed?.toSorted().join();
    return isAsListed ? [] : [`${name} is rejected by HL7 alone for ${ids.join(", ")}, and is not listed so.`];
  });
}
