/** Where a form asks its subject's profile, if it has one. */
import type { ElementDefinition } from "../../core/model/definitions";
import type { NamedSlice, ProfiledElement } from "../../core/profiles/form-profile";
import type { Owner } from "./field";
import type { Form } from "./form-context";

export function narrowedByProfile({ subject }: Form, owner: Owner, element: ElementDefinition): ProfiledElement {
  return subject.present().profile?.element(owner.path, element) ?? element;
}

export function slicesOf({ subject }: Form, owner: Owner): readonly NamedSlice[] {
  return subject.present().profile?.slices(owner.path) ?? [];
}

export const hasRoom = ({ max }: ProfiledElement, count: number): boolean => max === undefined || count < max;
