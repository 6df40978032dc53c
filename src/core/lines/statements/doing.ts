/** Whether a procedure or a vaccination was done, is planned or was not done. */
import type { JsonObject } from "../../json/json-value";
import { inFirstElement } from "../../model/element-values";
import type { Model } from "../../model/model";
import { upperFirst } from "../../words/letter-case";
import type { Answer, Draft, KindContext } from "../kind-reading";
import type { Gap } from "./topic";
import { misfit, strayTrait, type Traits, whenText } from "./traits";

export interface Doing {
  readonly state: "done" | "planned" | "not-done";
  /** When it was or will be done. */
  readonly date?: string;
  readonly timeInWords?: string;
  /** What it is for. */
  readonly purpose?: string;
  readonly whyNot?: string;
  readonly notes: readonly (string | undefined)[];
}

export const DONE_OR_PLANNED: Gap = { ask: "Was it done, or is it planned?", endings: ["done", "planned"] };

/** Or the question to ask, or nothing where the line is better kept as text. */
export function doingOf(
  traits: Traits,
  what: string,
  { usualType, isAboutRelatives }: KindContext,
): Doing | Gap | string | undefined {
  const { certainty, plan, past, when, reason, relative } = traits;
  if (relative || isAboutRelatives) return undefined;
  const isDenied = certainty?.value === "refuted";
  const stray =
    strayTrait(traits, "certainty", "plan", "past", "when", "reason") ??
    (certainty?.value === "provisional" || (isDenied && (plan || when || reason || certainty.place !== "before"))
      ? certainty
      : undefined) ??
    (past && plan && plan.value !== "done" ? past : undefined) ??
    (when && when.value !== "at" && when.value !== "placed" ? when : undefined);
  if (stray) return misfit(stray, what);
  const tense = when?.moment?.tense ?? (when && "past");
  // Outside a list of such things, a name alone is as likely a plan.
  if (!usualType && !plan && !past && tense !== "past") return undefined;
  const isDone = plan?.value === "done" || past;
  if (
    !plan &&
    !isDone &&
    !isDenied &&
    (/discharge/i.test(when?.typed ?? "") || (when?.moment?.isCurrent && (when.moment.value?.length ?? 0) <= 10))
  )
    return DONE_OR_PLANNED;
  // A day with no year may as well be the last such day as the next.
  if (when && tense === "future" && (isDone || (!plan && when.moment?.assumed)))
    return `${when.text} is yet to come. Was it done, or is it planned?`;
  if (when && plan?.value === "planned" && tense === "past" && !when.moment?.isCurrent)
    return `${when.text} has passed. Was it done, or is it still planned?`;
  const state = plan?.value ?? (isDenied ? "not-done" : tense === "future" ? "planned" : "done");
  const purpose =
    reason && (state !== "not-done" || (reason.value === "for" && plan?.place === "after" && reason.start < plan.start))
      ? reason.text.replace(/^(for|\S+ (to|of)) /i, "")
      : undefined;
  const isOwnTime = state === "done" || (state === "planned" && tense === "future" && when?.moment?.value);
  return {
    state,
    date: isOwnTime ? when?.moment?.value : undefined,
    timeInWords: isOwnTime && !when?.moment?.value ? when?.text : undefined,
    purpose: purpose && upperFirst(purpose),
    whyNot:
      plan?.value === "not-done"
        ? upperFirst([plan.text, purpose ? "" : reason?.text].filter(Boolean).join(" "))
        : undefined,
    notes: [
      [state === "planned" && !/^planned$/i.test(plan?.text ?? "planned") && plan?.text, !isOwnTime && whenText(when)]
        .filter(Boolean)
        .join(" "),
    ],
  };
}

export const purposeElement = (model: Model, type: string, { purpose }: Doing): JsonObject | undefined =>
  purpose ? inFirstElement(model, type, ["reasonCode", "reason"], "CodeableConcept", { text: purpose }) : undefined;

export const isDoing = (found: ReturnType<typeof doingOf>): found is Doing =>
  typeof found === "object" && "state" in found;

/** One answer for each way that it can stand, the likeliest first. */
export function doingAnswers(
  labels: Readonly<Record<Doing["state"], string>>,
  { plan, certainty }: Traits,
  draftOf: (doing: Doing) => Draft,
): Answer[] {
  const likeliest = plan?.value ?? (certainty?.value === "refuted" ? "not-done" : "done");
  const states = new Set([likeliest, "done", "planned", "not-done"] as const);
  return [...states].map((state) => ({ label: labels[state], drafts: [draftOf({ state, notes: [] })] }));
}
