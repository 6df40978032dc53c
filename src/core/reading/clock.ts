/** The device's clock. It imports no grammar, since the start screen reads it too. */

export const DAY_MS = 86_400_000;

/** The offset from UTC that the device's clock has at that moment. */
export function offsetText(moment: Date): string {
  const minutesAhead = -Math.round(moment.getTimezoneOffset());
  return (minutesAhead < 0 ? "-" : "+") + new Date(Math.abs(minutesAhead) * 60_000).toISOString().slice(11, 16);
}

/** The present moment as FHIR writes it, on the clock of the place where the author is. */
export function localNow(now: Date = new Date()): string {
  const clock = new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 19);
  return clock + offsetText(now);
}

export const localToday = (): string => localNow().slice(0, 10);
