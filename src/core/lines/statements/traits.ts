/** Who, whether and when: the words around a subject that say how it stands. */
import { asTyped, either, inOrder, maybe, type Parser, read } from "../../reading/grammar";
import { stretchOfTime } from "../../reading/moments";
import { wholeNumber } from "../../reading/numbers";
import { type Span, unshouted } from "../../reading/tokens";
import { mark, words } from "../../reading/words";
import { NOUNS, noneExcept, PATIENT, REPORTS } from "../frames";
import { momentText, type SaidMoment, saidMoment } from "../said-moment";
import type { Listed } from "../scope";
import { relative } from "./relatives";

interface TraitValues {
  readonly certainty: "refuted" | "provisional" | "affirmed";
  /** Only "history" and "after" are said in the entry's name. */
  readonly past: "history" | "after" | "had";
  readonly course: "active" | "resolved" | "remission" | "removed";
  readonly plan: "planned" | "done" | "not-done";
  /** A code of HL7's RoleCode. */
  readonly relative: string;
  readonly death: "of it";
  readonly when: "at" | "since" | "diagnosed" | "placed";
  readonly reason: "for" | "because";
  readonly rank: "principal";
}

export type TraitKey = keyof TraitValues;

export interface Trait<Key extends TraitKey = TraitKey> extends Span {
  readonly value: TraitValues[Key];
  readonly typed: string;
  /** As it is written into the entry. */
  readonly text: string;
  readonly moment?: SaidMoment;
  readonly place?: Listed<unknown>["place"];
}

export type Traits = { readonly [Key in TraitKey]?: Trait<Key> };

function trait<Key extends TraitKey>(
  key: Key,
  value: TraitValues[Key],
  wording: string | Parser<unknown>,
): Parser<Traits> {
  return read(typeof wording === "string" ? words(wording) : wording, (_, { start, end, typed }) => ({
    [key]: { value, start, end, typed, text: unshouted(typed) },
  }));
}

/** All its words, with a day such as "yesterday" as its date. */
export const whenText = (when: Traits["when"]): string | undefined =>
  when && unshouted(when.moment ? when.typed.replace(when.moment.typed, when.text) : when.typed);

/** The first trait that is not among those which an entry of this kind can have. */
export const strayTrait = (traits: Traits, ...allowed: TraitKey[]): Trait | undefined =>
  Object.entries(traits).find(([key]) => !allowed.some((own) => own === key))?.[1];

export const misfit = ({ typed }: Trait, what: string): string => `“${typed}” cannot be recorded of ${what}.`;

const plain = (wording: string): Parser<Traits> => read(words(wording), () => ({}));

const HISTORY = "[a] [known|reported|past|previous|prior|remote|distant|long] [past] [medical|surgical] (history|hx)";
const INCLUDES = "([is] (significant|remarkable|notable|positive) [only] for|includes|include)";

const whose = read(
  relative,
  ({ code, text }, { start, end, typed }): Traits => ({ relative: { value: code, start, end, typed, text } }),
);

/** A bare "primary" belongs to a name, as in primary hyperparathyroidism. */
const PRINCIPAL = "(principal|(principal|primary|main) (diagnosis|dx))";

export const traitBefore: Parser<Traits> = either(
  trait("rank", "principal", `${PRINCIPAL} (:|-)`),
  trait(
    "certainty",
    "refuted",
    `[${PATIENT}] [has|had|there is] no [evidence of|(sign|signs) of|known]|[${PATIENT}] (denies|denied) [any]|
    negative for|[${PATIENT}] (does not have|[has] never had)|nil`,
  ),
  trait(
    "certainty",
    "provisional",
    "?|? ?|possible|probable|likely|suspected|query|presumed|questionable|r/o|rule out|concern for",
  ),
  trait(
    "certainty",
    "affirmed",
    `[${REPORTS}] [${PATIENT}] [also] has [a|an|been|a diagnosis of]|${PATIENT} (is|reports|suffers from|complains of)|known|confirmed|
    [the patient's|his|her] [past] [medical] [history] ${INCLUDES}|${noneExcept(NOUNS.problem)}|${noneExcept(NOUNS.procedure)}`,
  ),
  trait("past", "history", `[there is] ${HISTORY} [of|:]|h/o|hx/o|(pmh|pmhx) [of|:]|previous|prior|past|old|remote`),
  trait("past", "after", "[is] (s/p|status post)"),
  trait("past", "had", `[${REPORTS}] [${PATIENT}] [also] ([has] [also] had|[was|has been] diagnosed with) [a|an]`),
  trait("course", "resolved", "resolved"),
  trait("course", "active", "active|ongoing|current"),
  trait(
    "plan",
    "planned",
    "planned|awaiting|awaits|[is] (booked|scheduled|listed|due) for [a|an]|booked|scheduled|upcoming|due",
  ),
  trait("plan", "done", `[${PATIENT}] [also] (underwent|has undergone|[has] received|[was] given) [a|an|the]`),
  trait("plan", "not-done", `[${PATIENT}] (declined|declines|refused|refuses) [a|an|the]|cancelled|canceled`),
  read(inOrder(whose, words("[:|-|with|has]")), ([traits]) => traits),
  trait("death", "of it", "(died|passed away) (of|from)"),
  plain("a|an|also"),
);

const AGE = inOrder(words("[at|from] [the] (age|aged) [of]"), wholeNumber, words("[years]"));
const LIFE_STAGE = words(
  "as a (child|baby|teenager)|in (childhood|infancy)|in (his|her) (20s|30s|40s|50s|60s|70s|80s)|at birth|in the (1940s|1950s|1960s|1970s|1980s|1990s|2000s|2010s)",
);

function when(value: TraitValues["when"], link: string): Parser<Traits> {
  const timed = read(saidMoment, (moment) => ({ moment, text: momentText(moment) }));
  const inWords = read(
    asTyped(either(AGE, LIFE_STAGE, ...(value === "since" ? [words("birth|childhood")] : []))),
    (typed) => ({ text: unshouted(typed) }),
  );
  return read(inOrder(words(link), either(timed, inWords)), ([, time], { start, end, typed }) => ({
    when: { value, start, end, typed, ...time },
  }));
}

const AUXILIARY = "[is|was|has been|now]";

/** `reason` matches what a procedure or a vaccine can be for, or be left undone for. */
export function traitAfter(reason: Parser<unknown> | undefined): Parser<Traits> {
  const reasons = reason
    ? [
        trait("reason", "for", inOrder(mark("for"), reason)),
        trait("reason", "because", inOrder(words("due to|because of|secondary to"), reason)),
      ]
    : [];
  const own = either(
    trait("certainty", "refuted", `${AUXILIARY} (ruled out|excluded)`),
    trait("certainty", "provisional", "?|suspected|likely|probable|possible|unconfirmed|to be (excluded|ruled out)"),
    trait("certainty", "affirmed", `${AUXILIARY} confirmed`),
    trait("past", "history", "history|hx|in the [distant|remote|recent] past|previously|by history"),
    trait("course", "resolved", `${AUXILIARY} resolved`),
    trait("course", "remission", "[now] in remission"),
    trait("course", "active", "active|ongoing|in situ|in place"),
    trait("course", "removed", `${AUXILIARY} (removed|explanted)`),
    trait(
      "plan",
      "planned",
      `${AUXILIARY} (planned|booked|scheduled|arranged|requested|ordered|due|to be (arranged|done|given|booked))`,
    ),
    trait("plan", "done", `${AUXILIARY} (done|performed|given|received|administered|completed)`),
    trait(
      "plan",
      "not-done",
      `${AUXILIARY} (declined|refused|cancelled|canceled|contraindicated|deferred|postponed|
      not (done|given|performed|indicated|required)) [by [the] (patient|parents|parent)]|
      [not (done|given) [,|-|as]] (patient|pt) (declined|refused)`,
    ),
    when("at", "[in|on]"),
    when("since", "since"),
    trait(
      "when",
      "at",
      read(inOrder(mark("at"), wholeNumber), ([, age]) => (age > 24 && age < 110 ? age : undefined)),
    ),
    when("diagnosed", "[was] (diagnosed|dx) [in|on]"),
    when("placed", "[was] (inserted|placed|implanted|fitted) [in|on]"),
    trait("when", "since", inOrder(words("for|x|times"), stretchOfTime)),
    read(inOrder(mark("for"), saidMoment), ([, moment], { start, end, typed }): Traits | undefined =>
      moment.tense === "future"
        ? { when: { value: "at", start, end, typed, text: momentText(moment), moment } }
        : undefined,
    ),
    read(inOrder(mark("in"), whose), ([, traits]) => traits),
    ...reasons,
  );
  const enclosed = (traits: Traits): Traits =>
    Object.fromEntries(Object.entries(traits).map(([key, own]) => [key, { ...own, place: "enclosed" }]));
  return either(
    read(inOrder(maybe(mark(",", "-", ":")), own), ([, traits]) => traits),
    read(inOrder(mark("-"), whose), ([, traits]) => traits),
    read(trait("rank", "principal", inOrder(mark("("), words(PRINCIPAL), mark(")"))), enclosed),
    read(inOrder(mark("("), either(own, whose), maybe(inOrder(words("[,]"), own)), mark(")")), ([, first, second]) =>
      Object.keys(second?.[1] ?? {}).some((key) => key in first) ? undefined : enclosed({ ...first, ...second?.[1] }),
    ),
  );
}
