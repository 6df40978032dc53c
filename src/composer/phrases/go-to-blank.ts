import { flushSync } from "react-dom";
import { isSealed } from "../../core/document/sealed";
import { allSections } from "../../core/document/section-tree";
import { blanksLeft } from "../../core/phrases/blanks";
import { ENTER_BLANK_EVENT, type Step } from "../prose/blank-selection";
import { showSection } from "../state/navigation";
import type { ComposerStore } from "../state/store";

/**
 * Selects a blank in the nearest section that has one, going round at the end. From within a section's text, that
 * section comes last, since the editor has already looked on from the caret.
 */
export function goToBlank(store: ComposerStore, root: Element, step: Step, isInText = false): void {
  const { document } = store;
  const inOrder = allSections(document.sections).map(({ section }) => section);
  const sections = step === "next" ? inOrder : inOrder.toReversed();
  const here = sections.findIndex(({ key }) => key === store.state.view.active);
  const start = Math.max(0, isInText ? here + 1 : here);
  const target = [...sections.slice(start), ...sections.slice(0, start)].find(
    (section) => !isSealed(document) && blanksLeft(document, section) > 0,
  );
  if (!target) {
    store.show({ announcement: "No blanks are left." });
    return;
  }
  // At once, so that the very next key fills the blank.
  flushSync(() => showSection(store, target.key, "prose"));
  root.querySelector(":focus")?.dispatchEvent(new CustomEvent(ENTER_BLANK_EVENT, { detail: step }));
}
