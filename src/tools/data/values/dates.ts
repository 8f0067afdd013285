/** The fields of a DateAndTime (RFC 2579 section 2). */

/** By their offset, after the year's two octets. The hours from UTC go up to 14 by the RFC's errata. */
const FIELDS = [
  { name: 'month', offset: 2, low: 1, high: 12 },
  { name: 'day', offset: 3, low: 1, high: 31 },
  { name: 'hour', offset: 4, low: 0, high: 23 },
  { name: 'minutes', offset: 5, low: 0, high: 59 },
  { name: 'seconds', offset: 6, low: 0, high: 60 },
  { name: 'deci-seconds', offset: 7, low: 0, high: 9 },
  { name: 'hours from UTC', offset: 9, low: 0, high: 14 },
  { name: 'minutes from UTC', offset: 10, low: 0, high: 59 },
];
const DIRECTION = 8;
const WITHOUT_ZONE = 8;
const WITH_ZONE = 11;

/** Many modules prescribe this for a time that is not known. Net-SNMP prints a dot for a direction of zero. */
export const isZeroDate = (octets: string): boolean => /^\0{8}(?:[\0.+-]\0\0)?$/.test(octets);

/** A direction of zero is no character, so YANG could not hold the date. */
export const withDirection = (octets: string): string => octets.replace(/^(\0{8})[\0.](\0\0)$/, '$1+$2');

export function whyNoDate(octets: string): string | undefined {
  if (isZeroDate(octets)) return undefined;
  for (const { name, offset, low, high } of FIELDS) {
    const number = octets.charCodeAt(offset);
    if (number < low || number > high) return `its ${name} must be in ${low}..${high}, not ${number} (RFC 2579)`;
  }
  return /^[+-]?$/.test(octets.charAt(DIRECTION)) ? undefined : 'its direction from UTC must be + or - (RFC 2579)';
}

/** As `yang:date-and-time` has it, where `-00:00` says that the time zone is not known (RFC 6991 section 3). */
export function dateAndTime(octets: string): string | undefined {
  if ((octets.length !== WITHOUT_ZONE && octets.length !== WITH_ZONE) || isZeroDate(octets) || whyNoDate(octets))
    return undefined;
  const year = (octets.charCodeAt(0) << 8) | octets.charCodeAt(1);
  const [month, day, hour, minutes, seconds, tenths, zoneHours, zoneMinutes] = FIELDS.map(({ offset }) =>
    `${octets.charCodeAt(offset)}`.padStart(2, '0'),
  );
  const date = `${`${year}`.padStart(4, '0')}-${month}-${day}`;
  // The fields may be in their ranges and still name no day, such as 30 February.
  if (year > 9999 || !new Date(date).toISOString().startsWith(date)) return undefined;
  const zone = octets.length === WITH_ZONE ? `${octets[DIRECTION]}${zoneHours}:${zoneMinutes}` : '-00:00';
  return `${date}T${hour}:${minutes}:${seconds}.${Number(tenths)}${zone}`;
}
