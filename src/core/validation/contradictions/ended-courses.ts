/** A medicine that is marked as active, although its course ended before the document was written. */
import { asObject, type JsonObject, type JsonValue, objectsIn } from "../../json/json-value";
import { changeIn } from "../../summaries/change-codes";
import { dateText } from "../../text/date-text";
import type { BundleScope } from "../engine/bundle-scope";
import { type Fault, warning } from "../engine/finding";
import { isSurelyBefore, type Moment, momentOf } from "./moments";
import { repeatOf } from "./schedule";

function isActiveMedicine({ resourceType, status, doNotPerform, taken, category }: JsonObject): boolean {
  if (status !== "active" || (resourceType !== "MedicationStatement" && resourceType !== "MedicationRequest"))
    return false;
  return doNotPerform !== true && taken !== "n" && changeIn(category)?.group !== "not-to-take";
}

/** The end of the whole, or of the last step where every step has one. */
function endBefore(written: Moment | undefined, medicine: JsonObject): JsonValue | undefined {
  const { effectivePeriod, effectiveDosePeriod, dosage, dosageInstruction } = medicine;
  const whole = [asObject(effectivePeriod ?? effectiveDosePeriod)?.end];
  const steps = objectsIn(dosage ?? dosageInstruction).map(
    ({ timing }) => asObject(repeatOf(timing).boundsPeriod)?.end,
  );
  // A day's grace, for a letter that is written on the morning after.
  const past = [whole, steps].find((ends) => ends.every((end) => isSurelyBefore(momentOf(end), written, 1)));
  return past?.toSorted().at(-1);
}

export function endedCourseFaults({ entries }: BundleScope): Fault[] {
  const written = momentOf(entries[0]?.resource?.date);
  return entries.flatMap(({ resource }, position) => {
    const end = resource && isActiveMedicine(resource) && endBefore(written, resource);
    if (!end) return [];
    const message = `The medicine is marked as active, but its course ended on ${dateText(end)}. Correct one of them.`;
    return [warning("status-conflict", message, ["entry", position, "resource", "status"])];
  });
}
