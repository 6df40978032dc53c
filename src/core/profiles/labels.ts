/** What a clinician calls a profile's slices. */
import { elementLabel, spelledOut } from "../words/labels";
import type { ElementRule } from "./definitions";
import type { ProfileSet } from "./profile-set";

const LONGEST_LABEL = 48;

/** An extension goes by its title, a section by its short text unless that is a sentence, and the rest by name. */
export function sliceLabel(profiles: ProfileSet, ownerType: string, slice: ElementRule): string {
  const { name, sliceName = "", short = "", types } = slice;
  if (profiles.model.element(ownerType, name)?.choice) return elementLabel(ownerType, name);
  const extension = types?.[0]?.code === "Extension" ? profiles.profileIn(slice, "Extension") : undefined;
  if (extension) return extension.title;
  if (name === "section" && short && short.length <= LONGEST_LABEL) {
    const [first, ...others] = short.replace(/\s+section$/i, "").split(" ");
    const isGuidesInitials =
      others.length > 0 && profiles.packages.some(({ title }) => title.replace(/[^A-Z]/g, "") === first);
    return (isGuidesInitials ? others : [first, ...others]).join(" ");
  }
  const own = sliceName.replace(/.*\//, "");
  return spelledOut(own.replace(new RegExp(`^${name}[-_]?(?=[A-Z])|^${name}[-_]`), ""));
}
