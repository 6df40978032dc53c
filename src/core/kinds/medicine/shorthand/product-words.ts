/** The words that say which product of a medicine it is. They stay in its name as typed, and are never a dose. */
import { asObject, asString } from "../../../json/json-value";
import { ending, joint } from "../../../lines/frames";
import { amount, plainUnit, sizeOf, timeUnit } from "../../../reading/amounts";
import { counts } from "../../../reading/dosage/dose-rules";
import { directionPhrase } from "../../../reading/dosage/phrases";
import {
  before,
  either,
  greedy,
  inOrder,
  listOf,
  maybe,
  notBefore,
  type Parser,
  type Place,
  placeOf,
  read,
} from "../../../reading/grammar";
import { digits, number, slashFraction, withDigitsChecked } from "../../../reading/numbers";
import { mark, words } from "../../../reading/words";
import { bareForm, form, type ProductWords, release } from "./dose-forms";
import type { MedicineTerm } from "./medicine-name";

const beforeForm = before(inOrder(maybe(listOf(release, words(""))), form));

const measure = read(amount, (own) => (own.code || own.unit === "unit" ? own : undefined));
const measureUnit = read(plainUnit, (own) => (own.code || own.unit === "unit" ? own : undefined));
const mass = read(measure, (own) => (/^m?L$/.test(String(own.code)) ? undefined : own));
const STRENGTH: ProductWords = { hasStrength: true };
const perUnit = inOrder(
  words("/|per|in"),
  either(inOrder(maybe(number), words("ml|l")), words("g|gram"), words("dose|actuation|act|puff|spray")),
);
const percent = inOrder(digits, maybe(inOrder(mark("-", "/"), digits)), words("%|percent"), words("[w/w|w/v]"));
const patchRate = inOrder(measure, words("/|per"), maybe(number), timeUnit);
const container = words("vial|sdv|mdv|bag|syringe|bottle|ampoule|amp|pen|cartridge|flex cont|plas cont");

/** Those that can only be a strength or a pack. */
const sureStrength: Parser<ProductWords> = either(
  read(inOrder(mass, perUnit), (_, { typed }) => ({ ...STRENGTH, ...(/m?l$/i.test(typed) && { isMeasured: true }) })),
  read(percent, () => STRENGTH),
  read(inOrder(mark("("), either(inOrder(mass, perUnit), mass, percent), mark(")")), () => STRENGTH),
  read(inOrder(either(mass, patchRate), beforeForm), () => STRENGTH),
  read(inOrder(measure, container), () => ({ isMeasured: true })),
  read(inOrder(words("(12|24) (hr|hour)"), before(either(release, form))), () => ({})),
);

/** From this ratio on, two amounts of one drug are not two of its doses. */
const LEAST_RATIO_IN_A_COMBINATION = 10;

/** "5/325 mg". */
function strengths({ name, ingredients = [name] }: MedicineTerm): Parser<ProductWords> {
  const part = inOrder(digits, maybe(measureUnit));
  const several = (sign: string): Parser<number[]> =>
    read(
      inOrder(
        notBefore(slashFraction),
        greedy(listOf(greedy(part), mark(sign))),
        maybe(perUnit),
        notBefore(plainUnitCounted),
      ),
      ([, parts]) =>
        parts.length > 1 && parts.every(([, unit]) => unit?.code !== "mL" && unit?.unit !== "unit")
          ? parts.map(([size]) => Number(size))
          : undefined,
    );
  const ratio = (sizes: number[]): number => Math.max(...sizes) / Math.min(...sizes);
  const ofOneDrug = (sizes: number[], { typed }: Place): ProductWords | undefined => {
    if (/^\d+ ?\/ ?(7|12|52)$/.test(typed)) return undefined;
    if (sizes.length === 2 && ratio(sizes) >= LEAST_RATIO_IN_A_COMBINATION)
      return { ...STRENGTH, hasMoreIngredients: true };
    return {
      doubt: { ask: `Is “${typed}” one product, or several doses? Give each dose with its own days or times.` },
    };
  };
  if (ingredients.length === 1) return read(several("/"), ofOneDrug);
  return either(
    read(several("/"), () => STRENGTH),
    read(several("-"), (sizes) =>
      ingredients.length > 1 && (ratio(sizes) > 4 || Math.min(...sizes) > 4) ? STRENGTH : undefined,
    ),
    read(inOrder(several("-"), beforeForm), () => STRENGTH),
  );
}

const counted = read(plainUnit, (unit) => (unit.code || unit.unit === "unit" ? undefined : unit));
const plainUnitCounted = inOrder(notBefore(form), counted);
const DIRECTION = greedy(directionPhrase());

/** A dose, or a day's total, that is counted and not measured. The directions' own grammar says where it ends. */
const countedDose = read(DIRECTION, ({ facts }) => {
  const { doseQuantity, doseRange } = facts?.dose ?? {};
  const most = asObject(doseQuantity ?? asObject(doseRange)?.high ?? asObject(facts?.rate?.rateRatio)?.numerator);
  const unit = asString(most?.unit);
  return most && !most.code && unit !== "unit" ? { unit, isOpen: !doseRange && sizeOf(most) !== 1 } : undefined;
});

/** "500 mg 2 tablets": the amount is that of each tablet, or of both together. */
const strengthBeforeCount =
  (isAfterForm: boolean): Parser<ProductWords> =>
  (line, at) =>
    mass(line, at).flatMap(({ next }) =>
      greedy(inOrder(words("[,|-|:|.]"), words("[take|inhale|use|give|chew]"), countedDose))(line, next).map(
        ({ value: [, verb, { unit = "", isOpen }] }) => {
          const { typed } = placeOf(line, at, next);
          const ask = `Is ${typed} in each ${unit}? If it is the whole dose, leave out the count.`;
          const isAsked = isOpen && /^(tablet|capsule|caplet|pill|sachet)$/.test(unit) && !verb && !isAfterForm;
          return { value: isAsked ? { doubt: { ask, rewordings: [`${typed} ${unit}s`] } } : STRENGTH, next };
        },
      ),
    );

/** It may be meant as the dose. In the name it says no more than was typed. */
const ofOnePuff = read(
  inOrder(mass, notBefore(words("/|-|to|or|per|iv|im|sc|po|neb|nebs|nebulised|nebulized"))),
  ([own]) => (own.code === "ug" ? STRENGTH : undefined),
);

const untimedPuff = read(
  inOrder(ofOnePuff, before(either(ending, joint, words("prn|(as|when) (needed|required)")))),
  ([own]) => own,
);

/** "Seretide 250". Smaller numbers may be counts, or name another product, as in Tylenol 3, and some are years. */
const brandNumber = read(
  inOrder(digits, either(before(either(ending, joint, inOrder(counts, counted))), beforeForm)),
  ([size]) => (Number(size) >= 10 && !/^(19[5-9]\d|20(?!00)\d\d)$/.test(size) ? STRENGTH : undefined),
);

/** What may stand before a name. */
export const leadingProductWords: Parser<ProductWords> = either(
  release,
  read(bareForm, (own, { typed }) => (/^spray$/i.test(typed) ? undefined : own)),
  read(percent, () => STRENGTH),
  read(words("(low|high) dose|baby|generic|ins|over the counter|otc"), () => ({})),
);

/** What may follow the name and the product words so far. */
export function productWordsAfter(term: MedicineTerm, earlier: readonly ProductWords[]): Parser<ProductWords> {
  const lacksStrength = !earlier.some(({ hasStrength }) => hasStrength);
  const isAfterForm = earlier.some(({ isForm }) => isForm);
  const isMetered =
    term.isMetered ||
    earlier.some(({ group, unit, isMeasured }) => (group === "inhaled" && !isMeasured) || unit === "spray");
  const isPatch = earlier.some(({ unit }) => unit === "patch");
  const closing = read(
    inOrder(isPatch ? either(patchRate, inOrder(mass, before(ending))) : inOrder(mass, before(ending))),
    () => STRENGTH,
  );
  return withDigitsChecked(
    either(
      form,
      release,
      sureStrength,
      ...(lacksStrength ? [strengths(term), strengthBeforeCount(isAfterForm)] : []),
      ...(lacksStrength && isAfterForm ? [closing] : []),
      ...(lacksStrength && isMetered ? [term.isBrand || isAfterForm ? ofOnePuff : untimedPuff] : []),
      ...(earlier.length === 0 && term.isBrand ? [brandNumber] : []),
    ),
  );
}
