/** Asks which test a name means, where it is shared or where a specimen named earlier may be its own too. */

import type { Question, Rewording } from "../../../reading/question";
import { type Line, retyped, type Span } from "../../../reading/tokens";
import { lowerFirst } from "../../../words/letter-case";
import type { KnownTest } from "../vocabulary/known-test";
import { hasLoincCode } from "../vocabulary/known-test";
import type { TypedResult } from "./result-grammar";
import { isBloodGas, isOfBlood, isOfSerum, type Specimen, specimenOf } from "./specimens";
import { type TestName, type TestNames, testOf } from "./test-names";

const OXYGEN_SATURATION = "2708-6";
const TOTAL_CO2 = "2028-9";

export interface Asked {
  readonly question: Question;
  readonly doubtful: readonly Span[];
}

export const withoutCode = (line: Line, name: Span & { readonly typed: string }): Rewording => ({
  label: `“${name.typed}”, with no code`,
  line: retyped(line, name, `{${name.typed}}`),
});

export const asTest = (line: Line, name: Span, wording: string): Rewording => ({
  label: wording,
  line: retyped(line, name, wording),
});

export function sharedNameQuestion(line: Line, results: readonly TypedResult[]): Asked | undefined {
  const name = results.find((result) => result.name.isDoubtful)?.name;
  if (!name) return undefined;
  const answers = [...name.tests, ...name.terms].map((own) => asTest(line, name, own.name));
  const question = { ask: `Which test is “${name.typed}”?`, answers: [...answers, withoutCode(line, name)] };
  return { question, doubtful: [name] };
}

/** Short names that mean something else in some company: by name, the tests beside it, and the other test if we know it. */
const IN_COMPANY: readonly (readonly [name: RegExp, company: RegExp, other?: string])[] = [
  [/^(sats?|saturations?)$/i, /^(Iron|Ferritin|Transferrin|Total iron)/, "Transferrin saturation"],
  [/^[pt]$/i, /^(QRS|QT|PR interval|Corrected QT)/],
];

/** Below this, a bare "sat" is likelier that of transferrin. */
const LEAST_USUAL_OXYGEN_SATURATION = 60;

export function companyQuestion(line: Line, results: readonly TypedResult[]): Asked | undefined {
  for (const { name, value } of results) {
    const [, company, other] = IN_COMPANY.find(([own]) => own.test(name.typed)) ?? [];
    const isLow = other && "numbers" in value && Number(value.numbers[0]) < LEAST_USUAL_OXYGEN_SATURATION;
    if (!isLow && !results.some((own) => company?.test(testOf(own.name)?.name ?? ""))) continue;
    const answers = [other, testOf(name)?.name].flatMap((own) => (own ? [asTest(line, name, own)] : []));
    return {
      question: { ask: `Which test is “${name.typed}”?`, answers: [...answers, withoutCode(line, name)] },
      doubtful: [name],
    };
  }
  return undefined;
}

interface InReach {
  readonly result: TypedResult;
  /** The specimen last named, where the result names none. */
  readonly specimen?: Specimen;
  readonly isHeading?: boolean;
}

/** A semicolon ends the reach of a test's specimen, and leaves that of a heading in doubt. */
function specimensInReach(results: readonly TypedResult[]): InReach[] {
  let last: Omit<InReach, "result"> = {};
  let reported: Specimen | undefined;
  return results.map((result) => {
    const { name, heading, joint } = result;
    reported = heading ?? reported;
    if (heading) last = { specimen: heading, isHeading: true };
    else if (joint === ";") last = { specimen: reported };
    const test = testOf(name);
    const own = test && !name.isDoubtful ? specimenOf(test) : undefined;
    if (own && own !== last.specimen) last = { specimen: own };
    return own || name.saysBlood || name.tests.length === 0 ? { result } : { result, ...last };
  });
}

/** Under its heading, a blood gas or a dipstick's finding is of that specimen, as is the name just after it. */
export function underHeadings(results: readonly TypedResult[], names: TestNames): TypedResult[] {
  return specimensInReach(results).map(({ result, specimen, isHeading }) => {
    const isFinding = result.value.form === "word" && result.value.word.sort !== "level";
    // Beside a gas, "sats" may still be the oximeter's and "CO2" the serum's.
    const isOfGas = ![OXYGEN_SATURATION, TOTAL_CO2].some((code) => hasLoincCode(testOf(result.name), code));
    const isSure = isHeading && (isBloodGas(specimen) ? isOfGas : isFinding || result.heading);
    const test = specimen && isSure ? names.on(specimen, result.name) : undefined;
    return test ? { ...result, name: { ...result.name, tests: [test], isDoubtful: false } } : result;
  });
}

function inBlood(line: Line, name: TestName): Rewording[] {
  if (hasLoincCode(testOf(name), OXYGEN_SATURATION)) return [asTest(line, name, "SpO2")];
  const wording = (test: KnownTest): string => `${isOfSerum(test) ? "Serum" : "Blood"} ${lowerFirst(test.name)}`;
  const saysBlood = ({ name: own }: KnownTest): boolean => /^(Serum|Blood) /.test(own);
  return name.tests.filter(isOfBlood).map((test) => asTest(line, name, saysBlood(test) ? test.name : wording(test)));
}

export function specimenQuestion(line: Line, results: readonly TypedResult[], names: TestNames): Asked | undefined {
  for (const { result, specimen, isHeading } of specimensInReach(results)) {
    if (!specimen) continue;
    const { name } = result;
    const other = names.on(specimen, name);
    // What follows a fluid may be of that fluid, although we know no such test.
    const isOpen = !isBloodGas(specimen) && (isHeading || /CSF|fluid/.test(specimen)) && name.tests.some(isOfBlood);
    if (!other && !isOpen) continue;
    const own = other?.name ?? `{${specimen} ${name.typed}}`;
    const answers = [{ ...asTest(line, name, own), label: own.replace(/[{}]/g, "") }, ...inBlood(line, name)];
    return { question: { ask: `Which specimen is “${name.typed}” from?`, answers }, doubtful: [name] };
  }
  return undefined;
}
