/** Elements that two versions share, so that an extension for one of them may return in the other. */
import type { FhirVersion } from "../../model/definitions";
import { releaseNumber } from "../../model/versions";

/** What STU3 and R5 both have, and the versions between them lack. */
const IN_STU3_AND_R5 = ["Observation.valueAttachment", "Observation.component.valueAttachment"];

/** Whether an element of the numbered release is the same element in `version`. R4 and R4B share theirs. */
export function isKeptAcross(release: string, version: FhirVersion, path: string): boolean {
  const sameMajor = release.charAt(0) === releaseNumber(version).charAt(0);
  return sameMajor || (IN_STU3_AND_R5.includes(path) && (version === "STU3" || version === "R5"));
}
