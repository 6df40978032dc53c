/** Dates in an impossible order: within a record, against today, and against its patient's life and stay. */
import type { JsonPath } from "../../json/json-path";
import { valueAt } from "../../json/json-path";
import { asList, asObject, asString, isArray, isObject, type JsonObject, type JsonValue } from "../../json/json-value";
import { lookUp } from "../../json/look-up";
import { DAY_MS } from "../../reading/clock";
import { codesOf } from "../../text/concept-text";
import { dateText } from "../../text/date-text";
import { quantityText } from "../../text/quantity-text";
import { lowerFirst } from "../../words/letter-case";
import type { BundleScope } from "../engine/bundle-scope";
import { type Fault, under, warning } from "../engine/finding";
import { daysIn, inDays, ucumOf } from "./amounts";
import { type Dated, HAS_HAPPENED, IN_LIFE, IN_ORDER } from "./date-tables";
import { endedCourseFaults } from "./ended-courses";
import { isSurelyBefore, type Moment, momentOf, thisMoment } from "./moments";

const RULE = "date-order";
const PREGNANCY_DAYS = 310;
const DATED_CHOICES = ["", "DateTime", "Date", "Instant", "Period"];

interface Found {
  readonly location: JsonPath;
  readonly value: JsonValue;
  readonly moment: Moment;
}

type End = "start" | "end";

function datesAt(value: JsonValue | undefined, steps: readonly string[], location: JsonPath, end: End): Found[] {
  if (value === undefined) return [];
  if (isArray(value)) return value.flatMap((item, index) => datesAt(item, steps, [...location, index], end));
  const [step, ...rest] = steps;
  if (isObject(value)) {
    const keys = step === undefined ? [end] : DATED_CHOICES.map((choice) => step + choice);
    return keys.flatMap((key) => (value[key] === undefined ? [] : datesAt(value[key], rest, [...location, key], end)));
  }
  const moment = step === undefined ? momentOf(value) : undefined;
  return moment ? [{ location, value, moment }] : [];
}

const datesOf = (resource: JsonObject, [paths]: Dated, end: End = "start"): Found[] =>
  paths.split("|").flatMap((path) => datesAt(resource, path.split("."), [], end));

const said = ([, name]: Dated, { value }: Pick<Found, "value">): string => `${name} (${dateText(value)})`;

/** Its dates are those of a plan or a mistake. */
function didNotHappen({ status, notGiven, notDone, verificationStatus }: JsonObject): boolean {
  const codes = codesOf([status ?? null, verificationStatus ?? null]);
  return notGiven === true || notDone === true || codes.some((code) => /^(entered-in-error|not-|cancelled)/.test(code));
}

function ageFaults({ onsetAge, abatementAge }: JsonObject): Fault[] {
  // An age of 40 years lasts until the 41st birthday.
  const latestEnd = inDays(abatementAge) + daysIn(ucumOf(asObject(abatementAge) ?? {}));
  if (!(latestEnd <= inDays(onsetAge))) return [];
  const message = `The condition ends at ${quantityText(abatementAge)}, before its onset at ${quantityText(onsetAge)}.`;
  return [warning(RULE, message, ["abatementAge"])];
}

/** STU3's own rule for this gives no answer for a date. */
export function abatementConflicts(condition: JsonObject): Fault[] {
  const hasEnded = Object.entries(condition).some(([key, value]) => key.startsWith("abatement") && value);
  if (!hasEnded || !codesOf(condition.clinicalStatus).includes("active")) return [];
  return [warning("status-conflict", "The condition is marked as active, and also as ended.", ["clinicalStatus"])];
}

export function dateConflicts(resource: JsonObject): Fault[] {
  const type = asString(resource.resourceType) ?? "";
  if (didNotHappen(resource)) return [];
  const reversed = (lookUp(IN_ORDER, type) ?? []).flatMap(([earlier, later]) =>
    datesOf(resource, later, "end").flatMap((second) => {
      const first = datesOf(resource, earlier).find(({ moment }) => isSurelyBefore(second.moment, moment));
      const message =
        first && `${said(later, second)} is before ${lowerFirst(said(earlier, first))}. Check both dates.`;
      return message ? [warning(RULE, message, second.location)] : [];
    }),
  );
  const [happened = [], statuses] = lookUp(HAS_HAPPENED, type) ?? [];
  const ahead = (statuses?.includes(asString(resource.status) ?? "") === false ? [] : happened).flatMap((dated) =>
    datesOf(resource, dated)
      // A day's grace, for a device whose clock or time zone is wrong.
      .filter(({ moment }) => isSurelyBefore(thisMoment(), moment, 1))
      .map((found) => warning("future-date", `${said(dated, found)} is in the future.`, found.location)),
  );
  return [...reversed, ...ahead, ...ageFaults(resource)];
}

/** One unit is allowed for, since some count the year that has begun. */
function unreachedAgeFaults(resource: JsonObject, birth: Moment | undefined, death: Moment | undefined): Fault[] {
  return ["onsetAge", "abatementAge", "performedAge"].flatMap((key) => {
    const age = asObject(resource[key]);
    const end = age && (death ?? thisMoment());
    if (!age || !birth || !end) return [];
    const isUnreached = inDays(age) - daysIn(ucumOf(age)) > (end.wall.most - birth.wall.least) / DAY_MS;
    return isUnreached ? [warning(RULE, `The patient has not reached the age of ${quantityText(age)}.`, [key])] : [];
  });
}

function lifeFaults(resource: JsonObject, { birthDate, deceasedDateTime }: JsonObject): Fault[] {
  const [birth, death] = [momentOf(birthDate), momentOf(deceasedDateTime)];
  // One mistake in the patient's own dates should not be blamed on every record.
  if (didNotHappen(resource) || isSurelyBefore(death, birth) || isSurelyBefore(thisMoment(), birth)) return [];
  const events = lookUp(IN_LIFE, asString(resource.resourceType) ?? "") ?? [];
  const ofDates = events.flatMap(({ dated, mayBeBeforeBirth, mayBeAfterDeath }) =>
    datesOf(resource, dated).flatMap((found) => {
      const fault = (when: string): Fault[] => [warning(RULE, `${said(dated, found)} is ${when}.`, found.location)];
      if (isSurelyBefore(found.moment, birth, mayBeBeforeBirth ? PREGNANCY_DAYS : 0)) {
        return fault(`before the patient's birth (${dateText(birthDate)})`);
      }
      const isAfterDeath = (!mayBeAfterDeath || isVitalSign(resource)) && isSurelyBefore(death, found.moment);
      return isAfterDeath ? fault(`after the patient's death (${dateText(deceasedDateTime)})`) : [];
    }),
  );
  return [...ofDates, ...unreachedAgeFaults(resource, birth, death)];
}

const isVitalSign = ({ resourceType, category }: JsonObject): boolean =>
  resourceType === "Observation" && asList(category).some((one) => codesOf(one).includes("vital-signs"));

/** Results may follow a discharge, but a pulse that was timed at its typing is usually wrongly timed. */
function afterStayFaults(scope: BundleScope): Fault[] {
  const stay = scope.edges.find(({ link }) => link.element === "Composition.encounter");
  const { period, actualPeriod } = scope.entries[stay?.to ?? -1]?.resource ?? {};
  const { end } = asObject(period ?? actualPeriod) ?? {};
  const ended = momentOf(end);
  if (!ended) return [];
  return scope.entries.flatMap(({ resource }, position) => {
    if (!resource || resource.encounter || resource.context || !isVitalSign(resource) || didNotHappen(resource))
      return [];
    const { effectiveDateTime } = resource;
    if (!isSurelyBefore(ended, momentOf(effectiveDateTime), ended.instant === undefined ? 0 : 1)) return [];
    const message = `This vital sign is timed ${dateText(effectiveDateTime)}, after the encounter ended (${dateText(end)}). Check when it was measured.`;
    return [warning("after-encounter", message, ["entry", position, "resource", "effectiveDateTime"])];
  });
}

const knownLives = new WeakMap<JsonObject, { readonly patient: JsonObject; readonly faults: readonly Fault[] }>();

export function datesAcrossRecords(scope: BundleScope): Fault[] {
  const inLife = scope.edges.flatMap(({ to, link, holder }) => {
    const patient = scope.entries[to ?? -1]?.resource;
    if (patient?.resourceType !== "Patient" || !/^\w+\.(subject|patient)$/.test(link.element)) return [];
    const resource = asObject(valueAt(scope.bundle, holder));
    if (!resource) return [];
    const known = knownLives.get(resource);
    const faults = known?.patient === patient ? known.faults : lifeFaults(resource, patient);
    knownLives.set(resource, { patient, faults });
    return under(holder, faults);
  });
  return [
    ...inLife,
    ...(scope.bundle.type === "document" ? [...afterStayFaults(scope), ...endedCourseFaults(scope)] : []),
  ];
}
