/** Scrolls only the element's own pane, where the browser can, so that a page around the composer stays still. */
export function bringIntoView(element: Element | null | undefined, block: "start" | "nearest" = "nearest"): void {
  const options = { block, container: "nearest" } as const;
  element?.scrollIntoView(options);
}
