/** The doses of a Dosage, wherever its version keeps them. */
import type { JsonPath } from "../../json/json-path";
import { asList, asObject, type JsonObject } from "../../json/json-value";
import { amountRangeText, amountText } from "../../text/dose-amount";

export interface Dose {
  readonly location: JsonPath;
  readonly low: JsonObject | undefined;
  readonly high: JsonObject | undefined;
  readonly words: string;
}

/** Each holder of a dose and a rate. Those after the first restate it, as by weight. */
export function amountHolders(dosage: JsonObject): { readonly holder: JsonObject; readonly at: JsonPath }[] {
  const grouped = asList(dosage.doseAndRate).map((item, index) => ({
    holder: asObject(item) ?? {},
    at: ["doseAndRate", index],
  }));
  return [{ holder: dosage, at: [] }, ...grouped];
}

export function dosesOf(dosage: JsonObject): Dose[] {
  return amountHolders(dosage).flatMap(({ holder, at }): Dose[] => {
    const [single, range] = [asObject(holder.doseQuantity), asObject(holder.doseRange)];
    if (single) return [{ location: [...at, "doseQuantity"], low: single, high: single, words: amountText(single) }];
    if (!range) return [];
    const [low, high] = [asObject(range.low), asObject(range.high)];
    return [{ location: [...at, "doseRange"], low, high, words: amountRangeText(range) }];
  });
}
