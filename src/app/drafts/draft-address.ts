/** The address names the open draft, so that a reload comes back to it. It holds nothing about the patient. */

const PREFIX = "#draft=";

export function draftInAddress(): string | undefined {
  return location.hash.startsWith(PREFIX) ? location.hash.slice(PREFIX.length) : undefined;
}

export function showInAddress(draftId: string | undefined): void {
  if (draftId === draftInAddress()) return;
  history.replaceState(null, "", `${location.pathname}${location.search}${draftId ? PREFIX + draftId : ""}`);
}
