/** Cuts a line of medicines into parts. What may come next depends on what this medicine has so far. */

import { bullet, joint, NOUNS, noneExcept, PATIENT, REPORTS } from "../../../lines/frames";
import { type SaidMoment, saidMoment } from "../../../lines/said-moment";
import { directionPhrase, pause } from "../../../reading/dosage/phrases";
import type { Phrase, Slot } from "../../../reading/dosage/rule";
import {
  asTyped,
  before,
  either,
  greedy,
  inOrder,
  listOf,
  longestAt,
  maybe,
  notBefore,
  nothing,
  type Parser,
  read,
  runOf,
} from "../../../reading/grammar";
import { cutIntoPieces, type Piece } from "../../../reading/pieces";
import { type Line, unshouted } from "../../../reading/tokens";
import { mark, words } from "../../../reading/words";
import { type ProductWords, releaseAfterDose } from "./dose-forms";
import type { MedicineName } from "./medicine-name";
import { leadingProductWords, productWordsAfter } from "./product-words";
import { type Clinical, forHowLong, reasonPhrase, untilPhrase } from "./reasons";
import { isChange, isNotTaken, type Standing, standing } from "./standing";

/** Each has one key, or none for words that say nothing about the entry. */
export interface Part {
  /** Words such as "she takes", which tell of the present and prescribe nothing. */
  readonly frame?: string;
  /** It ends one medicine, and another follows. */
  readonly joint?: string;
  readonly standing?: Standing;
  readonly name?: MedicineName;
  readonly product?: ProductWords;
  readonly direction?: Phrase;
  /** The "to" before a new dose. */
  readonly to?: true;
  /** The directions before a change. */
  readonly was?: string;
  readonly reason?: string;
  readonly until?: { readonly text: string; readonly isSpan?: boolean; readonly moment?: SaidMoment };
  readonly when?: { readonly link: string; readonly moment: SaidMoment };
}

/** The joint in "switch warfarin to apixaban". */
export const SWITCH = "to";

export type LinePart = Piece<Part>;

const as = <Key extends keyof Part>(key: Key, part: Parser<Part[Key]>): Parser<Part> =>
  read(part, (value) => ({ [key]: value }));
const filler = (part: Parser<unknown>): Parser<Part> => read(part, () => ({}));

const OPENING =
  words(`[${REPORTS}] ${PATIENT} take|[${REPORTS}] [${PATIENT}] [also|currently|only|still] (takes|uses|utilizes|
    [is] [also|currently|only|still|now] (taking|using|on|maintained on)|has been (taking|using|on))|
  ${PATIENT} [also] reports (taking|using|[the] use of)|${PATIENT} [has]|we [have]|i have|
  [his|her] [current|only|regular] (${NOUNS.medicine}) (are|is|include|consist of|:)|listed as|
  ${noneExcept(NOUNS.medicine)}`);

const fills = (phrase: Phrase, ...slots: Slot[]): boolean => slots.some((slot) => phrase.facts?.[slot]);

const isTiming = (phrase: Phrase): boolean =>
  fills(phrase, "frequency", "when", "asNeeded") || /^(od|on)$/.test(phrase.open ?? "");

export function partsOf(line: Line, anyName: Parser<MedicineName>, clinical: Clinical): LinePart[] {
  const phrase = directionPhrase(clinical.ailment);
  const only = (isWanted: (own: Phrase) => boolean): Parser<Phrase> =>
    read(greedy(phrase), (own) => (isWanted(own) ? own : undefined));
  // In "vitamin D 3 times a day" and "vitamin B 2 tds" the number may be no part of the name.
  const name = read(anyName, (own, { at, next }) => {
    const last = line.tokens[next - 1];
    if (last?.kind !== "number" || last.isJoined || !anyName(line, at).some((other) => other.next === next - 1))
      return own;
    const isTimed = Number(last.text) <= 4 && only(isTiming)(line, next).length > 0;
    return isTimed || (longestAt(phrase, line, next - 1)?.next ?? 0) > next ? undefined : own;
  });
  const leadingDirection = only(
    (own) => fills(own, "route", "method", "frequency", "asNeeded") || (fills(own, "dose") && !own.open),
  );
  const lead = either(
    as(
      "standing",
      read(inOrder(standing, words("[:|-]")), ([own]) => own),
    ),
    as("product", leadingProductWords),
    as("direction", leadingDirection),
    as(
      "direction",
      read(words("occasional|occasionally"), () => ({ facts: { instruction: { text: "occasionally" } } })),
    ),
    filler(words("a|an|the|his|her|also|[the] dose of")),
  );
  const of = filler(inOrder(mark("of"), before(name)));
  const opening = inOrder(maybe(OPENING), runOf(greedy(either(lead, of))), name);
  const nextMedicine = as(
    "joint",
    read(inOrder(either(joint, mark("+")), before(opening)), ([own]) => (own === "or" ? undefined : own)),
  );
  const successor = as(
    "joint",
    read(inOrder(words("to|->"), before(opening)), () => SWITCH),
  );
  const lostJoint = as(
    "direction",
    read(name, ({ typed }) => ({ doubt: { ask: `Is ${typed} another medicine?`, rewordings: [`; ${typed}`] } })),
  );

  const numberOfName = as(
    "direction",
    read(
      only((own) => !own.joint),
      (own, { typed }) => {
        const asName = fills(own, "dose") && !own.open ? [] : [typed.replace(/^\d+/, "$&,")];
        const doubt = {
          ask: `Is the number in “${typed}” part of the name?`,
          rewordings: [`, ${typed}`, ...asName],
        };
        return /^\d+ ?(times|x)/i.test(typed) ? undefined : { doubt };
      },
    ),
  );

  const earlier = asTyped(
    listOf(
      only(
        (own) =>
          fills(own, "dose", "rate", "frequency", "when", "route", "asNeeded") || /^(od|on)$/.test(own.open ?? ""),
      ),
      nothing,
    ),
  );
  const was = as(
    "was",
    either(
      read(
        inOrder(
          words("was|previously|was previously|prev|(previous|old) dose [was]|(up|down) from"),
          words("[on|taking|:]"),
          earlier,
        ),
        ([, , text]) => unshouted(text),
      ),
    ),
  );
  const dose = asTyped(read(phrase, (own) => (fills(own, "dose", "rate", "frequency") ? own : undefined)));
  const from = as(
    "was",
    either(
      read(inOrder(mark("from"), asTyped(inOrder(dose, maybe(earlier))), before(words("to|->"))), ([, text]) =>
        unshouted(text),
      ),
    ),
  );
  const fromAlone = as(
    "was",
    read(inOrder(mark("from"), earlier, notBefore(words("to|->"))), ([, text]) =>
      /\d.*(to|-).*\d/i.test(text) ? undefined : unshouted(text),
    ),
  );
  const to = as(
    "to",
    read(inOrder(words("to|->"), before(only((own) => !own.joint))), () => true as const),
  );

  const BECAUSE = "[,|-] (due to|because [of]|owing to|secondary to|2/2|in view of|following|reason [:]|as)";
  const reasonFor = (isTaken: boolean, link: Parser<unknown>): Parser<Part> =>
    as(
      "reason",
      read(inOrder(link, reasonPhrase(clinical, name, isTaken)), ([, text]) => text),
    );
  const reasonToStop = reasonFor(false, either(words(`[${BECAUSE}]`), pause));
  const reasonToTake = reasonFor(true, either(words(BECAUSE), pause));
  const bareCause = as(
    "direction",
    read(inOrder(notBefore(pause), asTyped(clinical.ailment)), ([, typed]) => ({
      doubt: { ask: `Is the medicine taken for ${typed}?`, rewordings: [`for ${typed}`] },
    })),
  );
  const until = as(
    "until",
    either(
      read(inOrder(words("until|till"), saidMoment), ([, moment]) => ({ text: "until", moment })),
      read(untilPhrase(clinical), (text) => ({ text })),
      read(forHowLong, (text) => ({ text, isSpan: true })),
    ),
  );
  const when = (links: string): Parser<Part> =>
    as(
      "when",
      read(inOrder(words(links), saidMoment), ([link, moment]) =>
        link || !/^\d{4}$/.test(moment.typed) ? { link, moment } : undefined,
      ),
    );

  return cutIntoPieces(line, (pieces) => {
    const own = pieces.slice(pieces.findLastIndex(({ meaning }) => meaning?.joint) + 1);
    const at = own.findIndex(({ meaning }) => meaning?.name);
    const term = own[at]?.meaning?.name?.term;
    if (!term) {
      const isFirst = own.every(({ meaning }) => meaning && Object.keys(meaning).length === 0);
      const afterUnknown = own.some(({ meaning }) => !meaning)
        ? [nextMedicine, as("direction", phrase), as("product", productWordsAfter({ name: "" }, []))]
        : [];
      return either(
        ...(isFirst ? [filler(bullet), as("frame", OPENING)] : []),
        as("name", name),
        lead,
        of,
        ...afterUnknown,
      );
    }
    const later = own.slice(at + 1);
    const isInProduct = later.every(({ meaning }) => meaning?.product);
    const state = own.findLast(({ meaning }) => meaning?.standing)?.meaning?.standing?.state;
    const stateInLine = state ?? pieces.findLast(({ meaning }) => meaning?.standing)?.meaning?.standing?.state;
    // In "NovoMix 30 units" the number may be the product's, with the dose left out.
    const takesNumber =
      later.length === 0 && anyName(line, own[at]?.at ?? 0).some(({ next }) => next > (own[at]?.next ?? 0));
    return either(
      ...(takesNumber ? [numberOfName] : []),
      nextMedicine,
      ...(state === "changed" && !own.some(({ meaning }) => meaning?.to ?? meaning?.was ?? meaning?.when)
        ? [successor]
        : []),
      ...(isInProduct
        ? [
            as(
              "product",
              productWordsAfter(
                term,
                later.flatMap(({ meaning }) => meaning?.product ?? []),
              ),
            ),
          ]
        : []),
      ...(later.length === 1 && later[0]?.meaning?.direction?.facts?.dose ? [as("product", releaseAfterDose)] : []),
      ...(isChange(state) ? [from, fromAlone, to] : []),
      ...(isNotTaken(stateInLine) ? [until] : []),
      when(state ? "[on|in|since]" : "since"),
      as("direction", phrase),
      as("standing", standing),
      was,
      isNotTaken(stateInLine)
        ? reasonToStop
        : stateInLine || own.some(({ meaning }) => meaning?.was)
          ? either(reasonToTake, bareCause)
          : bareCause,
      ...(later.at(-1)?.meaning?.direction?.joint === "then" ? [] : [lostJoint]),
    );
  });
}
