/**
 * A status together with what qualifies it, as one choice: whether a medicine is new, changed or stopped, or a
 * procedure was not done. Each version keeps these, and the reason for them, in elements of its own.
 */
import { valueAt, withKeys, withValueAt } from "../../core/json/json-path";
import {
  asList,
  asObject,
  asString,
  isObject,
  type JsonObject,
  type JsonValue,
  objectsIn,
} from "../../core/json/json-value";
import { lookUp } from "../../core/json/look-up";
import { settleValue } from "../../core/json/settle";
import { IMMUNIZATION_KIND } from "../../core/kinds/immunization/kind";
import { MEDICINE_GIVEN_KIND } from "../../core/kinds/medicine/kind";
import {
  changeIn,
  haltByAdherence,
  reasonLabel,
  stateElements,
  withoutChange,
} from "../../core/kinds/medicine/medicine-state";
import { PROCEDURE_KIND } from "../../core/kinds/procedure/kind";
import { kindOfType } from "../../core/kinds/registry";
import type { Model } from "../../core/model/model";
import { conceptText } from "../../core/text/concept-text";
import type { SelectOption } from "../../ui/Select";

const MEDICINES = ["MedicationRequest", "MedicationStatement"];
const EVENTS = [PROCEDURE_KIND, IMMUNIZATION_KIND, MEDICINE_GIVEN_KIND].map(({ resourceType }) => resourceType);

const MEDICINE_CHOICES = [
  { value: "new", label: "New", state: "new" },
  { value: "changed", label: "Changed", state: "changed" },
  { value: "continued", label: "Continue", state: "continued" },
  { value: "on-hold", label: "On hold", state: "held" },
  { value: "stopped", label: "Stopped", state: "stopped" },
] as const;

/** These say nothing of what happened, so whatever does say it stays. */
export const SILENT_STATUSES: readonly string[] = ["entered-in-error", "unknown"];

const NOT_DONE = { value: "not-done", label: "Not done" };

const OTHER_REASONS: Readonly<Record<string, string>> = {
  aborted: "Reason for stopping",
  cancelled: "Reason for cancelling",
  "not-taken": "Reason not taken",
  suspended: "Reason for holding",
};

/** The `id` of the note that holds the reason, where the version has no element for it. */
const REASON_NOTE = "status-reason";

export const isReasonNote = (note: JsonValue | undefined): boolean => asObject(note)?.id === REASON_NOTE;

export interface Reason {
  readonly label: string;
  /** To its element. Absent where it is kept in a note. */
  readonly path?: readonly string[];
}

export const hasStatusChoices = (type: string): boolean => [...MEDICINES, ...EVENTS].includes(type);

export class StatusChoices {
  readonly #isMedicine: boolean;
  /** The status of a medicine of which nothing more is said. */
  readonly #running: string;

  constructor(
    private readonly model: Model,
    private readonly type: string,
  ) {
    this.#isMedicine = MEDICINES.includes(type);
    this.#running = this.#has("adherence") ? "recorded" : "active";
  }

  #has(name: string): boolean {
    return this.model.element(this.type, name) !== undefined;
  }

  /** `statuses` are those that the version, or a profile, allows. */
  options(statuses: readonly SelectOption[]): SelectOption[] {
    const allows = (status: JsonValue | undefined): boolean =>
      statuses.some(({ value }) => value === (status ?? this.#running));
    const first = this.#isMedicine
      ? MEDICINE_CHOICES.filter(({ state }) => allows(stateElements(this.model, this.type, state)[0].status))
      : [];
    const last = this.#has("notDone") && allows("aborted") ? [NOT_DONE] : [];
    return [...first, ...statuses.filter(({ value }) => !first.some((own) => own.value === value)), ...last];
  }

  chosenIn(resource: JsonObject): string {
    const status = asString(resource.status) ?? "";
    if (resource.notDone === true && status === "aborted") return NOT_DONE.value;
    if (!this.#isMedicine || status !== this.#running) return status;
    const halt = haltByAdherence(resource);
    // "Not taking" is none of the choices, so the adherence stays on the form to say it.
    return halt === "not-taking" ? status : (halt ?? changeIn(resource.category) ?? status);
  }

  /** Absent where the status needs no reason. */
  reasonIn(resource: JsonObject): Reason | undefined {
    const chosen = resource.notGiven === true || resource.notDone === true ? NOT_DONE.value : this.chosenIn(resource);
    const state = MEDICINE_CHOICES.find(({ value }) => value === chosen)?.state;
    const notDone = kindOfType(this.type)?.isGiven ? "Reason not given" : "Reason not done";
    const label = chosen === NOT_DONE.value ? notDone : (reasonLabel(state) ?? lookUp(OTHER_REASONS, chosen));
    if (!label) return undefined;
    if (state === "changed") return { label };
    const whyNot = [["notDoneReason"], ["reasonNotGiven"], ["explanation", "reasonNotGiven"]];
    const paths = [["statusReason"], ["adherence", "reason"], ...(chosen === NOT_DONE.value ? whyNot : [])];
    return { label, path: paths.find(([name = ""]) => this.#has(name)) };
  }

  /** The concepts that give the reason, wherever it is kept. */
  reasonsGiven(resource: JsonObject): JsonObject[] {
    const reason = this.reasonIn(resource);
    if (reason?.path) return objectsIn(settleValue(valueAt(resource, reason.path)));
    const text = reason && reasonInNote(asList(resource.note).find(isReasonNote));
    return text ? [{ text }] : [];
  }

  /** A reason goes with the status that it explains, so `reasons` take the place of the old ones. */
  after(resource: JsonObject, choice: string, reasons: readonly JsonObject[]): JsonObject {
    if (SILENT_STATUSES.includes(choice)) return { ...resource, status: choice };
    const changed = this.#withChoice(this.#withReasons(resource, []), choice);
    return reasons.length > 0 ? this.#withReasons(changed, reasons) : changed;
  }

  #withChoice(resource: JsonObject, choice: string): JsonObject {
    const state = this.#isMedicine ? MEDICINE_CHOICES.find(({ value }) => value === choice)?.state : undefined;
    if (!this.#isMedicine) {
      if (!this.#has("notDone")) return { ...resource, status: choice };
      const isNotDone = choice === NOT_DONE.value;
      return withKeys(
        resource,
        isNotDone
          ? { status: "aborted", notDone: true }
          : { status: choice, ...(resource.notDone === true && { notDone: undefined }) },
      );
    }
    const [elements] = stateElements(this.model, this.type, state);
    const isResumed = (state !== undefined || choice === this.#running) && haltByAdherence(resource) !== undefined;
    return withKeys(resource, {
      status: state ? this.#running : choice,
      ...(isResumed && { adherence: undefined }),
      ...elements,
      category: besideOthers(withoutChange(resource.category), elements.category),
    });
  }

  #withReasons(resource: JsonObject, reasons: readonly JsonObject[]): JsonObject {
    const reason = this.reasonIn(resource);
    if (!reason) return resource;
    const words = reasons.map((concept) => conceptText(concept)).join("; ");
    if (!reason.path) return withKeys(resource, { note: withReasonNote(resource.note, reason.label, words) });
    const [name = "", inner] = reason.path;
    const element = inner ? this.model.element(`${this.type}.${name}`, inner) : this.model.element(this.type, name);
    const single = reasons.length > 1 ? { text: words } : reasons[0];
    if (!single && valueAt(resource, reason.path) === undefined) return resource;
    return asObject(withValueAt(resource, reason.path, element?.repeats && single ? reasons : single)) ?? resource;
  }
}

/** Where there is room for one category only, the change joins the codes of the one that is there. */
function besideOthers(others: JsonValue | undefined, change: JsonValue | undefined): JsonValue | undefined {
  if (others === undefined || change === undefined) return others ?? change;
  if (!isObject(others) || !isObject(change)) return [...asList(others), ...asList(change)];
  return { ...others, coding: [...asList(others.coding), ...asList(change.coding)] };
}

/** What follows the note's lead-in. */
export function reasonInNote(note: JsonValue | undefined): string {
  return (asString(asObject(note)?.text) ?? "").replace(/^[^:]*: /, "");
}

export function withReasonNote(notes: JsonValue | undefined, label: string, words: string): JsonValue | undefined {
  const list = asList(notes);
  const at = list.findIndex(isReasonNote);
  if (at < 0 && !words) return notes;
  const own = words ? [{ ...asObject(list[at]), id: REASON_NOTE, text: `${label}: ${words}` }] : [];
  const next = at < 0 ? [...list, ...own] : list.toSpliced(at, 1, ...own);
  return next.length > 0 ? next : undefined;
}
