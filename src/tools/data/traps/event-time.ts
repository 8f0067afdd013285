/** The time of a trap, with the offset of its time zone (RFC 3339). */

/** Says that the offset is not known (RFC 6991 section 3). */
export const UNKNOWN_ZONE = '-00:00';

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;
const MAX_FORMATS = 100;
/** To make a format takes as long as to convert a trap. */
const formats = new Map<string, Intl.DateTimeFormat>();

function formatOf(timeZone: string): Intl.DateTimeFormat {
  const format = formats.get(timeZone) ?? new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  if (formats.size < MAX_FORMATS) formats.set(timeZone, format);
  return format;
}

export function isTimeZone(name: string): boolean {
  try {
    return name === UNKNOWN_ZONE || formatOf(name) !== undefined;
  } catch {
    return false;
  }
}

/** In minutes east of UTC. */
function offsetAt(moment: number, zone: string | undefined): number {
  if (zone === UNKNOWN_ZONE) return 0;
  if (zone === undefined) return -Math.round(new Date(moment).getTimezoneOffset());
  const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d\d):(\d\d)/.exec(formatOf(zone).format(moment)) ?? [];
  return (sign === '-' ? -1 : 1) * (60 * Number(hours) + Number(minutes));
}

/** A time that the clocks show twice, or skip, gets the offset from before their change. */
function offsetOfClock(clock: number, zone: string | undefined): number {
  const [before, after] = [offsetAt(clock - DAY, zone), offsetAt(clock + DAY, zone)];
  const fits = (offset: number): boolean => offsetAt(clock - offset * MINUTE, zone) === offset;
  return before === after || fits(before) || !fits(after) ? before : after;
}

function offsetText(offset: number, zone: string | undefined): string {
  if (offset === 0) return zone === UNKNOWN_ZONE ? zone : 'Z';
  const digits = [Math.floor(Math.abs(offset) / 60), Math.abs(offset) % 60].map((part) => `${part}`.padStart(2, '0'));
  return `${offset < 0 ? '-' : '+'}${digits.join(':')}`;
}

/**
 * `time` is a moment, or what a clock in `zone` showed, such as `2026-03-05T11:22:10`. If there is no such time, it is
 * now. Without `zone`, it is this machine's.
 */
export function eventTimeOf(time: Date | string | undefined, zone: string | undefined): string {
  if (typeof time === 'string') {
    const clock = new Date(`${time}Z`);
    // Date takes 30 February for a day in March.
    const exists = clock.getUTCDate() === Number(time.slice(8, 10));
    if (exists) return time + offsetText(offsetOfClock(clock.getTime(), zone), zone);
  }
  const moment = time instanceof Date ? time.getTime() : Date.now();
  const offset = offsetAt(moment, zone);
  return new Date(moment + offset * MINUTE).toISOString().slice(0, -'.000Z'.length) + offsetText(offset, zone);
}
