/**
 * What changes the meaning of a resource: negation, status and modifier extensions, at any depth and for every type.
 * A status shows unless it is known to be the ordinary one, so a code never seen before shows too.
 */

import { asObject, type JsonObject, type JsonValue, objectsIn } from "../json/json-value";
import { lookUp } from "../json/look-up";
import type { ClinicalKind } from "../model/clinical-kind";
import { withLeadIn } from "../words/joining";
import { elementLabel } from "../words/labels";
import { codeWords, upperFirst } from "../words/letter-case";
import { codesOf, codingsOf, conceptText } from "./concept-text";
import { dateText } from "./date-text";
import { modifierExtensionTexts } from "./extension-text";
import type { Flag } from "./flag";
import { type LinkedResource, resourceTypeOf } from "./linked-resource";
import { primitiveText, textsOf } from "./primitive-text";

export type { Flag, Tone } from "./flag";

const NOT_GIVEN: Flag = { text: "Not given", tone: "danger" };
export const RULED_OUT: Flag = { text: "Ruled out", tone: "danger" };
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
  deleted: { true: { text: "Removed from the list", tone: "danger" }, false: null },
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
  /^((deceasedBoolean|exclude|experimental|estimatedAge)=No|mode=(working|snapshot|instance)|actuality=actual)$/;

/** Records of an event that have no kind. For them "completed" goes without saying, where for a request it means "no longer". */
const OTHER_EVENT_RECORD = /^(ClinicalImpression|QuestionnaireResponse|Communication|Media|Encounter)$/;

/** Not searched for flags: narrative has a status of its own, and contained resources speak for themselves. */
const APART = new Set(["text", "meta", "contained", "extension", "modifierExtension"]);

/** Modifiers that show with the name, identifier or quantity that they belong to, or among the marks of confidentiality. */
const SHOWN_IN_PLACE = new Set(["use", "comparator", "confidentiality"]);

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
    if (code === "refuted" && typeName === "Condition") return [RULED_OUT];
    if (code === "plan" && typeName === "CarePlan") return [];
    if (/^(completed|finished)$/.test(code) && OTHER_EVENT_RECORD.test(typeName)) return [];
    return [code === "not-done" && kind?.isGiven ? NOT_GIVEN : statusFlag(code)];
  });
}

/** A version may demand a clinical status, but "Inactive" beside "Ruled out" would say that the patient once had it. */
function isOnlyRefuted({ clinicalStatus, verificationStatus }: JsonObject): boolean {
  const saysNoMore = statusCodes(clinicalStatus).every((code) => code === "inactive" || code === "unknown");
  return saysNoMore && statusCodes(verificationStatus).includes("refuted");
}

function settingText(value: JsonValue | undefined, typeName: string): string {
  if (typeName === "code") return textsOf(value).map(codeWords).join(", ");
  return /^(date|dateTime|instant)$/.test(typeName) ? dateText(value) : conceptText(value);
}

/** An order not to do something, which was itself taken back. It forbids nothing, and orders nothing. */
export const isWithdrawnProhibition = ({ doNotPerform, prohibited, status }: JsonObject): boolean =>
  (doNotPerform === true || prohibited === true) &&
  /^(cancelled|revoked|entered-in-error)$/.test(primitiveText(status));

/** Empty where the value goes without saying, and `undefined` where the key is not one that flags speak for. */
export function flagsOfKey(
  holder: JsonObject,
  key: string,
  typeName: string,
  from: LinkedResource,
): Flag[] | undefined {
  if (APART.has(key)) return undefined;
  const value = holder[key];
  const property = from.model.property(typeName, key);
  const isTop = holder === from.resource;
  const kind = isTop ? from.kind : undefined;
  if (value === true && /^(doNotPerform|prohibited)$/.test(key) && isWithdrawnProhibition(holder)) {
    return [{ text: `Withdrawn order not to ${kind?.isGiven ? "give" : "perform"}`, tone: "caution" }];
  }
  const meanings = lookUp(kind?.isGiven ? NEGATIONS_OF_GIVING : NEGATIONS, key);
  const negation = meanings && lookUp(meanings, typeof value === "boolean" ? String(value) : primitiveText(value));
  if (negation !== undefined) return negation ? [negation] : [];
  const isModifier = property?.element.modifier && !SHOWN_IN_PLACE.has(key);
  if (key === "clinicalStatus" && isOnlyRefuted(holder)) return [];
  if (STATUS_KEY.test(key) && (isTop || isModifier)) return statusFlags(key, value, typeName, kind);
  if (!isModifier && !meanings) return undefined;
  if (typeName === "List" && value === "changes") return [{ text: "Changes only", tone: "caution" }];
  const label = property ? elementLabel(typeName, property.element.name) : upperFirst(codeWords(key));
  if (value === true) return [{ text: label, tone: "caution" }];
  if (ORDINARY_SETTING.test(`${key}=${primitiveText(value)}`)) return [];
  const text = withLeadIn(`${label}: `, settingText(value, property?.type.code ?? ""));
  return text ? [{ text, tone: "caution" }] : undefined;
}

function flagsWithin(holder: JsonObject, typeName: string, from: LinkedResource): Flag[] {
  return Object.keys(holder)
    .filter((key) => !APART.has(key))
    .flatMap((key) => {
      const property = from.model.property(typeName, key);
      // What is said of a List's member stands on that member's row.
      const parts = property && property.type.code !== "List.entry" ? objectsIn(holder[key]) : [];
      const inner = parts.flatMap((part) => flagsWithin(part, property?.type.code ?? "", from));
      // A part's flag names the part: one cancelled activity does not cancel the plan.
      const isPart = holder === from.resource && property && inner.length > 0;
      const place = isPart ? `${elementLabel(typeName, property.element.name)}: ` : "";
      const own = flagsOfKey(holder, key, typeName, from) ?? [];
      return [...own, ...inner.map((flag) => ({ ...flag, text: place + flag.text }))];
    });
}

export function distinctFlags(flags: readonly Flag[]): Flag[] {
  return [...new Map(flags.map((flag) => [flag.text, flag])).values()];
}

/** For a resource, or for a part of one that has a row to itself. */
export function flagsOfPart(part: JsonObject, typeName: string, from: LinkedResource): Flag[] {
  // A contained record is named with its own.
  const { contained: _contained, ...own } = part;
  return distinctFlags([
    ...flagsWithin(part, typeName, from),
    ...modifierExtensionTexts(own).map((text): Flag => ({ text, tone: "danger" })),
  ]);
}

export const modifierFlags = (linked: LinkedResource): Flag[] =>
  flagsOfPart(linked.resource, resourceTypeOf(linked), linked);

/** Whether a status is the one that a record of its sort has unless something is said. */
export const isOrdinaryStatus = (code: string): boolean => ORDINARY.test(code);
