/** A dose against nothing at all, against its rate, and against each of its maximums. */
import type { JsonPath } from "../../json/json-path";
import { asObject, isArray, isSameValue, type JsonObject, objectsIn } from "../../json/json-value";
import { UCUM } from "../../model/versions";
import { amountText } from "../../text/dose-amount";
import type { Engine, Site } from "../engine/engine";
import { type Fault, warning } from "../engine/finding";
import { areApart, daysIn, exceeds, inDays, inUnitOf, numberOf, ucumOf } from "./amounts";
import { amountHolders, type Dose, dosesOf } from "./doses";
import { isAsNeeded, leastTimesWithin, repeatOf } from "./schedule";

interface Maximum {
  readonly location: JsonPath;
  readonly amount: JsonObject;
  /** The time that it covers. NaN for one dose. */
  readonly days: number;
  readonly words: string;
}

function maximumsOf({ maxDosePerAdministration, maxDosePerPeriod, maxDosePerLifetime }: JsonObject): Maximum[] {
  const maximum = (amount: JsonObject, days: number, per: string, ...location: JsonPath): Maximum => ({
    location,
    amount,
    days,
    words: `${amountText(amount)} ${per}`,
  });
  return [
    ...objectsIn(maxDosePerAdministration).map((one) =>
      maximum(one, Number.NaN, "per dose", "maxDosePerAdministration"),
    ),
    ...objectsIn(maxDosePerPeriod).flatMap(({ numerator, denominator }, index) => {
      const at = ["maxDosePerPeriod", ...(isArray(maxDosePerPeriod) ? [index] : [])];
      return objectsIn(numerator).map((one) =>
        maximum(one, inDays(denominator), `in ${amountText(denominator)}`, ...at),
      );
    }),
    ...objectsIn(maxDosePerLifetime).map((one) =>
      maximum(one, Number.POSITIVE_INFINITY, "in a lifetime", "maxDosePerLifetime"),
    ),
  ];
}

/** A sliding scale may start at 0, as a range or as one step among others. */
function zeroFaults(dosage: JsonObject, { parent }: Site): Fault[] {
  const steps = objectsIn(parent?.value[parent.property.key]);
  const isScale = steps.flatMap(dosesOf).some(({ high }) => numberOf(high?.value) > 0);
  const isStepOfScale = ({ low, high }: Dose): boolean =>
    isScale && steps.length > 1 && numberOf(high?.value) === 0 && !(numberOf(low?.value) < 0);
  const rates = amountHolders(dosage).flatMap(({ holder: { rateQuantity, rateRatio, rateRange }, at }) => [
    { name: "rate", amount: rateQuantity, location: [...at, "rateQuantity"] },
    { name: "rate", amount: asObject(rateRatio)?.numerator, location: [...at, "rateRatio"] },
    { name: "rate", amount: asObject(rateRange)?.high, location: [...at, "rateRange"] },
  ]);
  return [
    ...dosesOf(dosage)
      .filter((dose) => !isStepOfScale(dose))
      .map(({ low, high, location }) => ({
        name: "dose",
        amount: numberOf(low?.value) < 0 ? low : high,
        location,
      })),
    ...rates,
    ...maximumsOf(dosage).map(({ amount, location }) => ({ name: "maximum", amount, location })),
  ]
    .filter(({ amount }) => numberOf(asObject(amount)?.value) <= 0)
    .map(({ name, amount, location }) =>
      warning(
        "zero-dose",
        `The ${name} is ${amountText(amount)}. Correct it, or record that the medicine is not to be taken.`,
        location,
      ),
    );
}

/** Steps with one sequence number are taken together, unless they are for different days. */
function concurrentSteps(dosage: JsonObject, { parent }: Site): JsonObject[] {
  const daysOf = ({ timing }: JsonObject): JsonObject => {
    const { boundsPeriod, dayOfWeek, period, periodUnit } = repeatOf(timing);
    const isRare = numberOf(period) * daysIn(periodUnit) > 1;
    return { boundsPeriod, dayOfWeek, event: asObject(timing)?.event, isRare };
  };
  if (dosage.sequence === undefined || !parent || daysOf(dosage).isRare) return [dosage];
  return objectsIn(parent.value[parent.property.key]).filter(
    (step) => isSameValue(step.sequence, dosage.sequence) && isSameValue(daysOf(step), daysOf(dosage)),
  );
}

/** What the steps give at the least. A maximum is there to limit what is taken as needed, or within a range. */
function leastTotal(steps: readonly JsonObject[], { amount, days }: Maximum, engine: Engine): number {
  const totals = steps
    .filter((step) => !isAsNeeded(step))
    .map((step) => {
      const dose =
        dosesOf(step)
          .map(({ low }) => inUnitOf(low, amount, engine))
          .find((one) => one > 0) ?? 0;
      return dose * leastTimesWithin(step.timing, days);
    });
  return totals.reduce((sum, total) => sum + total, 0);
}

/** What a rate gives where no dose limits it: over its duration, or else over the time that a ratio of a day or more names. */
function totalByRate(dosage: JsonObject, maximum: Maximum, engine: Engine): number {
  const { duration, durationUnit } = repeatOf(dosage.timing);
  const totals = amountHolders(dosage).map(({ holder }) => {
    const { amount, days } = rateOf(holder);
    const running = duration === undefined ? (days >= 1 ? days : 0) : numberOf(duration) * daysIn(durationUnit);
    return (inUnitOf(amount, maximum.amount, engine) / days) * Math.min(running, maximum.days);
  });
  return isAsNeeded(dosage) ? 0 : (totals.find((total) => total > 0) ?? 0);
}

function maximumFaults(dosage: JsonObject, site: Site): Fault[] {
  const { engine } = site;
  const maximums = maximumsOf(dosage);
  const doses = dosesOf(dosage);
  return maximums.flatMap((maximum): Fault[] => {
    const { amount, days, words } = maximum;
    const limit = numberOf(amount.value);
    const over = (what: string, location: JsonPath): Fault[] => [
      warning("over-maximum", `${what} is above the maximum of ${words}. Correct one of them.`, location),
    ];
    if (!(limit > 0)) return [];
    const dose = doses.find(({ low, high }) => exceeds(inUnitOf(high ?? low, amount, engine), limit));
    if (dose) return over(`A dose of ${dose.words}`, dose.location);
    if (Number.isNaN(days)) return [];
    // Within less than a day, steps may fall at different hours.
    const ofDoses = leastTotal(days >= 1 ? concurrentSteps(dosage, site) : [dosage], maximum, engine);
    const total = ofDoses + (doses.length === 0 ? totalByRate(dosage, maximum, engine) : 0);
    if (exceeds(total, limit)) {
      const sum = amountText({ ...amount, value: Number(total.toPrecision(10)) });
      return over(`The regular total of ${sum}`, doses[0]?.location ?? maximum.location);
    }
    const narrower = maximums.find(
      (other) => !(other.days >= days) && exceeds(inUnitOf(other.amount, amount, engine), limit),
    );
    return narrower ? over(`The maximum of ${narrower.words}`, narrower.location) : [];
  });
}

/** The amount and the days of a rate, whether that is a ratio or has a unit such as mL/h. */
function rateOf({ rateRatio, rateQuantity }: JsonObject): { readonly amount?: JsonObject; readonly days: number } {
  const [ratio, quantity] = [asObject(rateRatio), asObject(rateQuantity)];
  if (ratio) return { amount: asObject(ratio.numerator), days: inDays(ratio.denominator) };
  const [, code, per] = /^(.+)\/(\w+)$/.exec((quantity && ucumOf(quantity)) ?? "") ?? [];
  return { amount: { ...quantity, unit: code, system: UCUM, code }, days: daysIn(per) };
}

/** Pump rates are rounded. */
const RATE_SLACK = 0.1;

function rateFaults(dosage: JsonObject, engine: Engine): Fault[] {
  const { duration, durationMax, durationUnit } = repeatOf(dosage.timing);
  return amountHolders(dosage).flatMap(({ holder, at }) => {
    const { amount, days } = rateOf(holder);
    const perUnit = (inUnitOf(amount, holder.doseQuantity, engine) / days) * daysIn(durationUnit);
    const given = { least: perUnit * numberOf(duration), most: perUnit * numberOf(durationMax ?? duration) };
    const dose = numberOf(asObject(holder.doseQuantity)?.value);
    if (!areApart(given, { least: dose, most: dose }, RATE_SLACK)) return [];
    const worked = amountText({ ...asObject(holder.doseQuantity), value: Number(given.least.toPrecision(4)) });
    const message = `The rate and the time to give it over come to ${worked}, but the dose is ${amountText(holder.doseQuantity)}.`;
    return [warning("rate-conflict", message, [...at, "doseQuantity"])];
  });
}

export function dosageConflicts(dosage: JsonObject, site: Site): Fault[] {
  const zeros = zeroFaults(dosage, site);
  return [...zeros, ...maximumFaults(dosage, site), ...(zeros.length > 0 ? [] : rateFaults(dosage, site.engine))];
}
