/** A hidden tab paints nothing, so the task does not wait longer than this. */
const LONGEST_WAIT_MS = 50;

/** Runs the task just after the next frame, so that a typed character shows first. */
export function afterPaint(task: () => void): void {
  let isDone = false;
  const runOnce = (): void => {
    if (isDone) return;
    isDone = true;
    task();
  };
  setTimeout(runOnce, LONGEST_WAIT_MS);
  if (typeof requestAnimationFrame === "function") requestAnimationFrame(() => setTimeout(runOnce));
}
