/** One way in which a program starts a trap in its file. */
export interface LogForm {
  isHeader(line: string): boolean;
  /** As written, in the form of ISO 8601. It has an offset only if the log gives one. */
  timeIn?(header: string): string | undefined;
  /** A line between the header and the values that is known to hold no value. */
  readonly preamble?: RegExp;
  /** Gives a line that starts a value as Net-SNMP prints it. */
  asNetSnmp?(line: string): string;
}

/** A time in ISO 8601 without its fraction of a second, and with a colon in any offset. */
export function isoTimeIn(text: string): string | undefined {
  const [, day, clock, zone = ''] =
    /(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d:\d\d)(?:[.,]\d+)?(Z|[+-]\d\d:?\d\d)?/.exec(text) ?? [];
  return day && `${day}T${clock}${zone.replace(/(\d\d)(\d\d)/, '$1:$2')}`;
}
