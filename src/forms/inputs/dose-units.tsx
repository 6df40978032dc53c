/** What the boxes that hold an amount of medicine do about a unit that is not known. */
import type { ReactNode } from "react";
import { asObject, isObject, type JsonObject, type JsonValue, Unsettled } from "../../core/json/json-value";
import { doubtAboutDoseUnit } from "../../core/reading/boxes/dose-unit";
import { unitTextOf } from "../../core/reading/boxes/typed-quantity";
import type { Field } from "../fields/field";
import { Answers } from "../layout/Answers";

const holdsDose = ({ path, typeName }: Field): boolean =>
  typeName !== "Duration" && path.some((step) => /^dos(e|age)/.test(String(step)));

export function doseQuestion(field: Field, quantity: JsonObject, previous: JsonObject | undefined): string | undefined {
  return holdsDose(field) ? doubtAboutDoseUnit(quantity, previous)?.ask : undefined;
}

/** `read` gives the quantity or range that the text would be without the question. */
export function ownUnitOffer(
  field: Field,
  read: (text: string) => JsonObject | Unsettled,
  keep: (amount: JsonObject) => void,
): ReactNode {
  const stored: JsonValue | undefined = field.read();
  const unread = isObject(stored) ? stored.value : stored;
  const amount = holdsDose(field) && unread instanceof Unsettled ? read(unread.text) : undefined;
  if (!isObject(amount) || !(unread instanceof Unsettled)) return undefined;
  const quantity = asObject(amount.low) ?? amount;
  const doubt = doubtAboutDoseUnit(quantity, undefined);
  if (!doubt?.mayBeOwnUnit || doubt.ask !== unread.problem) return undefined;
  return <Answers answers={[{ label: `Use “${unitTextOf(quantity)}” as the unit`, run: () => keep(amount) }]} />;
}
