/** What begins must not end first: periods and ranges. */
import { asObject, asString, type JsonObject, type JsonValue, numberText } from "../../json/json-value";
import { UCUM } from "../../model/versions";
import { elementOf, type Site } from "../engine/engine";
import { error, type Fault, warning } from "../engine/finding";

/** R5 compares the widest readings of two values. Earlier versions fail values that they cannot compare. */
function comparesBoundaries({ engine, typeName }: Site): boolean {
  return engine.rules.invariants[typeName]?.some(({ expression }) => expression.includes("lowBoundary")) ?? false;
}

const inUtc = (text: string): string =>
  text.includes("T") && !Number.isNaN(Date.parse(text)) ? new Date(text).toISOString() : text;

export function periodFaults(period: JsonObject, site: Site, isSound: boolean): Fault[] {
  const [start, end] = [asString(period.start), asString(period.end)];
  if (!start || !end || !isSound) return [];
  const shared = Math.min(inUtc(start).length, inUtc(end).length);
  const [from, to] = [inUtc(start).slice(0, shared), inUtc(end).slice(0, shared)];
  const isMixed = inUtc(start).length !== inUtc(end).length;
  const isLocallyOrdered = isMixed && start.slice(0, shared) <= end.slice(0, shared);
  if (from > to && !isLocallyOrdered) return [error("per-1", `${site.label} ends before it starts.`, ["end"])];
  if (!isMixed || from < to || comparesBoundaries(site)) return [];
  const message = `${site.label} may end before it starts. Give the start and the end with the same precision.`;
  return [error("per-1", message, ["end"])];
}

const amountOf = (quantity: JsonValue | undefined): number => Number(numberText(asObject(quantity)?.value));

export function rangeFaults(range: JsonObject, site: Site): Fault[] {
  const [low, high] = [asObject(range.low), asObject(range.high)];
  const { label, engine } = site;
  if (low && !high && /^Dosage\.(doseAndRate\.)?dose$/.test(elementOf(site))) {
    return [warning("open-dose-range", "The dose has a lowest amount but no highest, so it sets no limit.", ["high"])];
  }
  if (!low || !high) return [];
  const isSameUnit = low.code === high.code && (low.code !== undefined || low.unit === high.unit);
  const [lowUnit = "", highUnit = ""] = [low, high].map(
    ({ system, code }) => (system === UCUM && asString(code)) || "",
  );
  const lowAmount = isSameUnit ? amountOf(low) : engine.fhirPath.convert(amountOf(low) || 0, lowUnit, highUnit);
  if (lowAmount === undefined || Number.isNaN(amountOf(low) + amountOf(high))) {
    const fault = comparesBoundaries(site) ? warning : error;
    return [fault("rng-2", `${label} needs a number at both ends, in units that can be compared.`, ["high"])];
  }
  return lowAmount > amountOf(high) ? [error("rng-2", `${label} has a low end above its high end.`, ["high"])] : [];
}
