/** Dosage.text against the structure, where every word of the text is understood and it has one reading. */
import { asObject, asString, type JsonObject, objectsIn } from "../../json/json-value";
import { readDirections } from "../../reading/dosage/read-directions";
import { codesOf, conceptText } from "../../text/concept-text";
import { dosageText } from "../../text/dosage-text";
import type { Engine, Site } from "../engine/engine";
import { type Fault, quoted, warning } from "../engine/finding";
import { areApart, inUnitOf, numberOf, type Span } from "./amounts";
import { dosesOf } from "./doses";
import { courseInDays, daysNamed, namedSchedule, repeatOf, statedPerDay, UNKNOWN } from "./schedule";
import { howOftenWords, repeatWords } from "./timing-conflicts";

const LONGEST_TEXT = 300;
const MONTH_SLACK = 0.1;

function perDayOf({ timing }: JsonObject): Span {
  if (daysNamed(repeatOf(timing)) > 0) return UNKNOWN;
  const stated = statedPerDay(repeatOf(timing));
  return Number.isNaN(stated.most) ? (namedSchedule(asObject(timing)?.code)?.perDay ?? UNKNOWN) : stated;
}

/** In SNOMED CT: oral, intravenous, intramuscular, subcutaneous, intrathecal, rectal and vaginal. None includes another. */
const DISTINCT_ROUTES = ["26643006", "47625008", "78421000", "34206005", "72607000", "37161004", "16857009"];

const routesOf = ({ route }: JsonObject): string[] => codesOf(route).filter((code) => DISTINCT_ROUTES.includes(code));

/** Each gives what the structure says, where the text says otherwise. */
type Comparison = (written: JsonObject, recorded: JsonObject, engine: Engine) => string | false;

const COMPARISONS: readonly Comparison[] = [
  (written, recorded, engine) => {
    const [said] = dosesOf(written);
    const differences = dosesOf(recorded).flatMap(({ low, high, words }) => {
      const own = { least: numberOf(low?.value), most: numberOf(high?.value) };
      const other = { least: inUnitOf(said?.low, low, engine), most: inUnitOf(said?.high, high, engine) };
      return Number.isNaN(other.most) ? [] : [areApart(own, other) && words];
    });
    return differences.every(Boolean) && (differences[0] ?? false);
  },
  (written, recorded) =>
    areApart(perDayOf(written), perDayOf(recorded), MONTH_SLACK) &&
    (howOftenWords(repeatOf(recorded.timing)) || dosageText([{ timing: recorded.timing }], "R4")),
  (written, { timing }) =>
    !repeatOf(timing).boundsPeriod &&
    areApart(courseInDays(repeatOf(written.timing)), courseInDays(repeatOf(timing)), MONTH_SLACK) &&
    repeatWords(repeatOf(timing), ["boundsDuration", "boundsRange"]),
  (written, recorded, engine) => {
    const [[said], [own, ...others]] = [objectsIn(written.maxDosePerPeriod), objectsIn(recorded.maxDosePerPeriod)];
    const share = (part: string): number =>
      inUnitOf(said?.[part], own?.[part], engine) / numberOf(asObject(own?.[part])?.value);
    const differs = Math.abs(share("denominator") - 1) < 1e-9 && Math.abs(share("numerator") - 1) > 1e-9;
    return differs && others.length === 0 && dosageText([{ maxDosePerPeriod: own }], engine.model.version);
  },
  (written, recorded) => {
    const [[said], own] = [routesOf(written), routesOf(recorded)];
    return said !== undefined && own.length > 0 && !own.includes(said) && conceptText(recorded.route);
  },
];

export function dosageWordingConflicts(dosage: JsonObject, { engine, parent }: Site): Fault[] {
  const { version } = engine.model;
  const text = asString(dosage.text);
  if (!text || text.length > LONGEST_TEXT || ["", text].includes(dosageText([dosage], version))) return [];
  // Senders repeat the text of the whole course in each of its steps.
  if (objectsIn(parent?.value[parent.property.key]).filter((step) => step.text === text).length > 1) return [];
  const { dosages, unread, questions } = readDirections(text, version);
  const [written, ...further] = dosages;
  if (!written || further.length + unread.length + questions.length > 0) return [];
  const other = COMPARISONS.map((compare) => compare(written, dosage, engine)).find(Boolean);
  if (!other) return [];
  const message = `The directions are written as ${quoted(text)}, but recorded as “${other}”. Correct one of them.`;
  return [warning("dosage-text-conflict", message, ["text"])];
}
