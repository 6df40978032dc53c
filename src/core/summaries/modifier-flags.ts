/**
 * What changes the meaning of a resource: negation, status and modifier extensions, at any depth and for every type.
 * A status shows unless it is known to be the ordinary one, so a code never seen before shows too.
 */

import { asObject, type JsonObject, type JsonValue, objectsIn } from "../json/json-value";
import { lookUp } from "../json/look-up";
import type { ClinicalKind } from "../model/clinical-kind";

import { codesOf, codingsOf, conceptText } from "../text/concept-text";
import { valueText } from "../text/datatype-text";
import { modifierExtensionTexts } from "../text/extension-text";
import type { LinkedResource } from "../text/linked-resource";
import { primitiveText } from "../text/primitive-text";
import { resourceTypeOf } from "../text/resource-name";
import { withLeadIn } from "../words/joining";
import { elementLabel } from "../words/labels";
import { codeWords, upperFirst } from "../words/letter-case";

export type Tone = "neutral" | "notable" | "caution" | "danger";

export interface Flag {
  readonly text: string;
  readonly tone: Tone;
}

const NOT_GIVEN: Flag = { text: "Not given", tone: "danger" };
const NOT_ALLOWED = { true: null, false: { text: "Not allowed", tone: "caution" } } as const;

/** By key and value. They count in any version's resource, whether or not its model marks them. */
const NEGATIONS: Readonly<Record<string, Readonly<Record<string, Flag | null>>>> = {
  doNotPerform: { true: { text: "Do not perform", tone: "danger" }, false: null },
  prohibited: { true: { text: "Do not perform", tone: "danger" }, false: null },
  notDone: { true: { text: "Not done", tone: "danger" }, false: null },
  notGiven: { true: NOT_GIVEN, false: null },
  isSubpotent: { true: { text: "Subpotent dose", tone: "danger" }, false: null },
  abatementBoolean: { true: { text: "Abated", tone: "neutral" }, false: null },
  active: { true: null, false: { text: "Inactive", tone: "caution" } },
  allowed: NOT_ALLOWED,
  allowedBoolean: NOT_ALLOWED,
  taken: {
    y: null,
    na: null,
    n: { text: "Not taken", tone: "danger" },
    unk: { text: "Unknown whether taken", tone: "caution" },
  },
};

/** What is given, such as a medicine or a vaccine, is negated in other words. */
const NEGATIONS_OF_GIVING: typeof NEGATIONS = {
  ...NEGATIONS,
  doNotPerform: { true: { text: "Do not give", tone: "danger" }, false: null },
  notDone: { true: NOT_GIVEN, false: null },
};

const STATUS_KEY = /^(status|clinicalStatus|verificationStatus|lifecycleStatus|docStatus|intent|adherence)$/;
const ORDINARY = /^(active|final|confirmed|current|available|recorded|taking|taking-as-directed|([a-z]+-)?order)$/;
const NEGATING =
  /^(entered-in-error|refuted|not-.*|stopped.*|cancelled|revoked|aborted|abandoned|rejected|declined|failed)$/;
const SETTLED = /^(completed|finished|resolved|inactive|remission|ended|amended|appended|corrected|in-progress)$/;

const ORDINARY_SETTING =
  /^((deceasedBoolean|deleted|exclude|experimental|estimatedAge)=No|mode=(working|snapshot|instance)|actuality=actual)$/;

/** Records of an event that have no kind. For them "completed" goes without saying, where for a request it means "no longer". */
const OTHER_EVENT_RECORD = /^(ClinicalImpression|QuestionnaireResponse|Communication|Media|Encounter)$/;

/** Not searched for flags: narrative has a status of its own, and contained resources speak for themselves. */
const APART = new Set(["text", "meta", "contained", "extension", "modifierExtension"]);

/** Modifiers that show with the name, identifier or quantity that they belong to. */
const SHOWN_IN_PLACE = new Set(["use", "comparator"]);

/** The code of a status. One given only in words is spelled as its code would be. */
export function statusCodes(value: JsonValue | undefined): string[] {
  const codes = codesOf(codingsOf(value).filter(({ system }) => !system || primitiveText(system).includes("hl7.org/")));
  const words = codes.length > 0 ? codes : [conceptText(value)].filter(Boolean);
  return words.map((word) => word.toLowerCase().replaceAll(" ", "-"));
}

const STATUS_WORDS: Readonly<Record<string, string>> = { unknown: "Status unknown", plan: "Planned" };

export function statusFlag(code: string): Flag {
  const text = lookUp(STATUS_WORDS, code) ?? upperFirst(code.replaceAll("-", " "));
  return { text, tone: NEGATING.test(code) ? "danger" : SETTLED.test(code) ? "neutral" : "caution" };
}

function statusFlags(
  key: string,
  value: JsonValue | undefined,
  typeName: string,
  kind: ClinicalKind | undefined,
): Flag[] {
  return statusCodes(key === "adherence" ? asObject(value)?.code : value).flatMap((code): Flag[] => {
    if (ORDINARY.test(code) || kind?.impliedStatuses?.includes(code)) return [];
    if (code === "plan" && typeName === "CarePlan") return [];
    if (/^(completed|finished)$/.test(code) && OTHER_EVENT_RECORD.test(typeName)) return [];
    return [code === "not-done" && kind?.isGiven ? NOT_GIVEN : statusFlag(code)];
  });
}

/** A version may demand a clinical status, but "Inactive" beside "Refuted" would say that the patient once had it. */
function isOnlyRefuted({ clinicalStatus, verificationStatus }: JsonObject): boolean {
  const saysNoMore = statusCodes(clinicalStatus).every((code) => code === "inactive" || code === "unknown");
  return saysNoMore && statusCodes(verificationStatus).includes("refuted");
}

function ownFlags(holder: JsonObject, key: string, typeName: string, from: LinkedResource): Flag[] {
  const value = holder[key];
  const property = from.model.property(typeName, key);
  const isTop = holder === from.resource;
  const kind = isTop ? from.kind : undefined;
  const meanings = lookUp(kind?.isGiven ? NEGATIONS_OF_GIVING : NEGATIONS, key);
  const negation = meanings && lookUp(meanings, typeof value === "boolean" ? String(value) : primitiveText(value));
  if (negation !== undefined) return negation ? [negation] : [];
  const isModifier = property?.element.modifier && !SHOWN_IN_PLACE.has(key);
  if (key === "clinicalStatus" && typeName === "Condition" && isOnlyRefuted(holder)) return [];
  if (STATUS_KEY.test(key) && (isTop || isModifier)) return statusFlags(key, value, typeName, kind);
  if (!isModifier && !meanings) return [];
  const label = property ? elementLabel(typeName, property.element.name) : upperFirst(codeWords(key));
  if (value === true) return [{ text: label, tone: "caution" }];
  if (ORDINARY_SETTING.test(`${key}=${primitiveText(value)}`)) return [];
  const text = withLeadIn(`${label}: `, valueText(value, property?.type.code ?? "", from));
  return text ? [{ text, tone: "caution" }] : [];
}

function flagsWithin(holder: JsonObject, typeName: string, from: LinkedResource): Flag[] {
  return Object.keys(holder)
    .filter((key) => !APART.has(key))
    .flatMap((key) => {
      const property = from.model.property(typeName, key);
      const parts = property ? objectsIn(holder[key]) : [];
      const inner = parts.flatMap((part) => flagsWithin(part, property?.type.code ?? "", from));
      // A part's flag names the part: one cancelled activity does not cancel the plan.
      const isPart = holder === from.resource && property && inner.length > 0;
      const place = isPart ? `${elementLabel(typeName, property.element.name)}: ` : "";
      return [...ownFlags(holder, key, typeName, from), ...inner.map((flag) => ({ ...flag, text: place + flag.text }))];
    });
}

export function distinctFlags(flags: readonly Flag[]): Flag[] {
  return [...new Map(flags.map((flag) => [flag.text, flag])).values()];
}

export function modifierFlags(linked: LinkedResource): Flag[] {
  return distinctFlags([
    ...flagsWithin(linked.resource, resourceTypeOf(linked), linked),
    ...modifierExtensionTexts(linked.resource).map((text): Flag => ({ text, tone: "danger" })),
  ]);
}

/** True for the keys of a resource that flags speak for, even where the model marks no modifier. */
export function isFlagged(key: string): boolean {
  return STATUS_KEY.test(key) || Object.hasOwn(NEGATIONS, key);
}
