/** The present moment as FHIR writes it, on the clock of the place where the author is. */
export function localNow(now: Date = new Date()): string {
  const minutesAhead = -now.getTimezoneOffset();
  const clock = new Date(now.getTime() + minutesAhead * 60_000).toISOString().slice(0, 19);
  const offset = new Date(Math.abs(minutesAhead) * 60_000).toISOString().slice(11, 16);
  return `${clock}${minutesAhead < 0 ? "-" : "+"}${offset}`;
}

export const localToday = (): string => localNow().slice(0, 10);
