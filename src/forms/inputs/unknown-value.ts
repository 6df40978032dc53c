/** Lets a required value be recorded as not known, so that nobody has to invent one. */
import { isSameValue } from "../../core/json/json-value";
import { DATA_ABSENT_REASON } from "../../core/model/versions";
import { changeKeys, type Field, type FieldAction, writtenBy } from "../fields/field";

const UNKNOWN = { extension: [{ url: DATA_ABSENT_REASON, valueCode: "unknown" }] };

export function mayBeUnknown(field: Field): { field: Field; actions?: FieldAction[]; remark?: string } {
  const { owner, twin, path } = field;
  const key = path.at(-1);
  if (!twin || typeof key !== "string" || path.length !== owner.path.length + 1) return { field };
  if (isSameValue(twin.read(), UNKNOWN)) {
    // A value that is typed later takes the mark's place.
    const typedOver = writtenBy(field, (value, manner) =>
      changeKeys(owner, { [key]: value, [`_${key}`]: undefined }, manner),
    );
    return { field: { ...typedOver, twin: undefined }, remark: "Not known" };
  }
  if (twin.read() !== undefined || typeof field.read() === "string") return { field };
  const run = (): void => changeKeys(owner, { [key]: undefined, [`_${key}`]: UNKNOWN });
  return { field, actions: [{ label: "Record as not known", run }] };
}
