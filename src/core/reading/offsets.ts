/** The offsets from UTC that typed times take. */
import { DAY_MS, offsetText } from "./clock";

/**
 * This device's offset at that time, unless `now` is told in another place's, which is then kept.
 * Absent for a time that the clocks skip.
 */
export function offsetOn(date: string, time: string, now?: string): string | undefined {
  const given = /(Z|[-+]\d\d:\d\d)$/.exec(now ?? "")?.[0];
  if (now && given && given !== offsetText(new Date(now))) return given;
  const moment = new Date(`${date}T${time.slice(0, 5)}`);
  return moment.getHours() === Number(time.slice(0, 2)) ? offsetText(moment) : undefined;
}

/** Each offset with which this device's clock shows that time: none in a skipped hour, and two in a repeated one. */
export function localOffsets(date: string, time: string): string[] {
  const clock = `${date}T${time.slice(0, 5)}`;
  if (Number.isNaN(Date.parse(`${clock}Z`))) return [];
  const nearby = [-DAY_MS, DAY_MS].map((shift) => offsetText(new Date(Date.parse(`${clock}Z`) + shift)));
  return [...new Set(nearby)].filter((offset) => offsetText(new Date(clock + offset)) === offset);
}
