/** One resource as the source, we and HL7's converter have it, and the paths at which that needs an excuse. */
import type { FhirVersion } from "../../../src/core/model/definitions";
import type { Model } from "../../../src/core/model/model";
import type { Excuse } from "./excuse";
import { areSame, type Leaves, valuesAt } from "./leaves";

export interface Renderings {
  readonly type: string;
  readonly from: Model;
  readonly to: FhirVersion;
  /** Without its links to the records that are left out, like the two results. */
  readonly source: Leaves;
  readonly sourceWithAllLinks: Leaves;
  readonly ours: Leaves;
  readonly theirs: Leaves;
}

export interface Difference {
  readonly path: string;
  readonly source: readonly string[];
  readonly ours: readonly string[];
  readonly theirs: readonly string[];
}

export interface DifferenceExcuse extends Excuse {
  readonly allows: (difference: Difference, renderings: Renderings) => boolean;
}

/** One of HL7's own code systems, whichever version's address it has. */
export function codeSystemName(address: string): string | undefined {
  const name = /^http:\/\/(?:terminology\.hl7\.org\/CodeSystem|hl7\.org\/fhir)\/((?:v[23][-/])?[\w.-]+)$/.exec(
    address,
  )?.[1];
  // R4 replaced the table of interpretations by a code system with the same codes.
  return name?.replace("/", "-").replace(/^v2-0078$/, "v3-ObservationInterpretation");
}

export const isSameButForAddress = (left: string, right: string): boolean =>
  left === right || (codeSystemName(left) !== undefined && codeSystemName(left) === codeSystemName(right));

/** Two results agree when both lose a value, so a value that neither has in its place must be in a new one of ours. */
function isLost({ source }: Difference, renderings: Renderings): boolean {
  const elsewhere = [...renderings.ours].flatMap(([path, values]) =>
    areSame(values, valuesAt(renderings.source, path)) ? [] : values,
  );
  return !source.every((value) => elsewhere.some((other) => isSameButForAddress(value, other)));
}

export function comparePaths(renderings: Renderings): { agreed: number; differences: Difference[] } {
  const { source, ours, theirs } = renderings;
  const all = [...new Set([...ours.keys(), ...theirs.keys(), ...source.keys()])].map(
    (path): Difference => ({
      path,
      source: valuesAt(source, path),
      ours: valuesAt(ours, path),
      theirs: valuesAt(theirs, path),
    }),
  );
  const same = all.filter((one) => areSame(one.ours, one.theirs));
  const lost = same.filter((one) => one.ours.length === 0 && isLost(one, renderings));
  return {
    agreed: same.filter((one) => one.ours.length > 0).length,
    differences: [...all.filter((one) => !areSame(one.ours, one.theirs)), ...lost],
  };
}
