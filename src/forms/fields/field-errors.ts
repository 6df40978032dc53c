/** All that is said about a field is one error in react-hook-form, with a list of sentences for each of its types. */
import type { FieldError } from "react-hook-form";
import { sameContent } from "../../core/json/same-content";
import type { HookForm } from "./form-context";

/** The gravest first. `unread` is typing that is no value, and the others are findings from Checks. */
const TYPES = ["unread", "error", "warning", "information"] as const;

export type Messages = Readonly<Record<(typeof TYPES)[number], readonly string[]>>;

export function messagesIn(error: FieldError | undefined): Messages {
  const of = (type: keyof Messages): string[] => [error?.types?.[type]].flat().filter((one) => typeof one === "string");
  return { unread: of("unread"), error: of("error"), warning: of("warning"), information: of("information") };
}

export const NO_MESSAGES: Messages = messagesIn(undefined);

export const isFaulty = ({ unread, error }: Messages): boolean => unread.length + error.length > 0;

export function messagesOf(hookForm: HookForm, name: string): Messages {
  return messagesIn(hookForm.getFieldState(name).error);
}

/** Replaces the given types of message, and keeps the others. */
export function setMessages(hookForm: HookForm, name: string, changes: Partial<Messages>): void {
  const before = messagesOf(hookForm, name);
  const after = { ...before, ...changes };
  if (sameContent(before, after)) return;
  const gravest = TYPES.find((type) => after[type].length > 0);
  const types = Object.fromEntries(TYPES.map((type) => [type, [...after[type]]]));
  if (gravest) hookForm.setError(name, { type: gravest, message: after[gravest][0], types });
  else hookForm.clearErrors(name);
}
