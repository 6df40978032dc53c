/** The path of someone who writes a document from top to bottom without the mouse. */
import type { KeyboardEvent } from "react";
import { compositionOf } from "../../core/document/links";
import { allSections } from "../../core/document/section-tree";
import { objectsIn } from "../../core/json/json-value";
import { settle } from "../../core/json/settle";
import { letterKindOf } from "../../core/letter/block/boxes";
import { usualTypeIn } from "../profiles/entry-kinds";
import { showBox } from "../state/letter-block-requests";
import { showPanel, showQuickEntry, showSection } from "../state/navigation";
import type { ComposerStore } from "../state/store";

/** `place` is a panel or a section's key. A section that holds entries is entered by its quick-entry line. */
export function goOnFrom(store: ComposerStore, place: string | undefined): void {
  const { document } = store;
  const needsAuthor = objectsIn(settle(compositionOf(document).resource)?.author).length === 0;
  const panel = place === "details" ? "patient" : place === "patient" && needsAuthor ? "people" : undefined;
  const isBeforeBlock = (place === "patient" || place === "people") && letterKindOf(document) !== undefined;
  const sections = allSections(document.sections).map(({ section }) => section);
  const next = place === "records" ? undefined : sections[sections.findIndex(({ key }) => key === place) + 1];
  if (panel) showPanel(store, panel);
  else if (isBeforeBlock) {
    store.show({ openPanel: undefined, openForm: undefined });
    showBox(store, "start");
  } else if (!next) store.show({ announcement: "This is the end of the document." });
  else {
    store.show({ openPanel: undefined, openForm: undefined });
    if (usualTypeIn(store, next)) showQuickEntry(store, next.key);
    else showSection(store, next.key, "prose");
  }
}

/** Ctrl+Enter, or Cmd+Enter, anywhere on the page. A dialog's keys bubble here through React, and are left alone. */
export function goOnByKey(store: ComposerStore, event: KeyboardEvent): void {
  const isOnPage = event.target instanceof Node && event.currentTarget.contains(event.target);
  const isChord = event.key === "Enter" && (event.ctrlKey || event.metaKey) && !event.altKey && !event.shiftKey;
  if (!isChord || !isOnPage || event.nativeEvent.isComposing) return;
  event.preventDefault();
  goOnFrom(store, store.state.view.active);
}
