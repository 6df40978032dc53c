/** People read a quantity's `unit`, and machines its `code`. */
import { asString, type JsonObject } from "../../json/json-value";
import { ucumCodeOf } from "../../model/units";
import { UCUM } from "../../model/versions";
import type { Site } from "../engine/engine";
import { type Fault, quoted, warning } from "../engine/finding";
import { kindOfUnit } from "./amounts";

export function unitConflicts({ unit, system, code }: JsonObject, { label, engine }: Site): Fault[] {
  const [written = "", coded] = [asString(unit), asString(code)];
  if (system !== UCUM || !coded || written === coded) return [];
  const read = ucumCodeOf(written);
  if (!read || read === coded) return [];
  const isMassAndVolume = [read, coded].map(kindOfUnit).sort().join() === "mass,volume";
  const factor = kindOfUnit(read) === kindOfUnit(coded) ? engine.fhirPath.convert(1, read, coded) : undefined;
  if (!isMassAndVolume && (factor === undefined || Math.abs(factor - 1) < 1e-6)) return [];
  const message = `${label} is written in ${quoted(written)}, but coded for other systems in ${quoted(coded)}. Type the unit again.`;
  return [warning("unit-conflict", message)];
}
