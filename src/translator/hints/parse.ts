/** DISPLAY-HINT, RFC 2579 section 3.1. */

const OCTET_FORMATS = ['a', 't', 'd', 'x', 'o'] as const;
const INTEGER_FORMATS = ['d', 'x', 'o', 'b'] as const;

export type OctetFormat = (typeof OCTET_FORMATS)[number];

export interface OctetSpec {
  /** `*`: the next octet says how many times the rest of this specification applies. */
  readonly repeats: boolean;
  readonly length: number;
  readonly format: OctetFormat;
  readonly separator: string;
  readonly terminator: string;
}

/** The last specification applies again until the octets run out. */
export type OctetHint = readonly OctetSpec[];

export interface IntegerHint {
  readonly format: (typeof INTEGER_FORMATS)[number];
  /** Digits after the implied decimal point. */
  readonly decimals: number;
}

const MAX_HINT_LENGTH = 255;

export function parseOctetHint(text: string): OctetHint | undefined {
  if (text.length > MAX_HINT_LENGTH) return undefined;
  const spec = /(?:(\*)(\d{1,9})([atdxo])([^\d*]?)([^\d*]?)|(\d{1,9})([atdxo])([^\d*]?))/uy;
  const specs: OctetSpec[] = [];
  while (spec.lastIndex < text.length) {
    const found = spec.exec(text);
    if (!found) return undefined;
    const format = OCTET_FORMATS.find((letter) => letter === (found[3] ?? found[7]));
    if (!format) return undefined;
    specs.push({
      repeats: found[1] !== undefined,
      length: Number(found[2] ?? found[6]),
      format,
      separator: found[4] ?? found[8] ?? '',
      terminator: found[5] ?? '',
    });
  }
  // A last specification that takes no octets would never end.
  const last = specs.at(-1);
  return last && (last.length > 0 || last.repeats) ? specs : undefined;
}

export function parseIntegerHint(text: string): IntegerHint | undefined {
  const [whole, decimals = '0'] = /^(?:[xob]|d(?:-(\d{1,2}))?)$/.exec(text) ?? [];
  const format = INTEGER_FORMATS.find((letter) => whole?.startsWith(letter));
  return format && { format, decimals: Number(decimals) };
}

export const isText = (format: OctetFormat): boolean => format === 'a' || format === 't';

/** Such a hint shows the octets as they are. */
export const isPlainText = (hint: OctetHint): boolean =>
  hint.every(({ format, separator, repeats }) => isText(format) && !separator && !repeats);

/** The most characters that one field of so many octets can show. */
export function widestField(format: OctetFormat, octets: number): number {
  if (isText(format)) return octets;
  if (format === 'x') return octets * 2;
  return Math.ceil(octets * 8 * (format === 'o' ? 1 / 3 : Math.log10(2)) - 1e-9);
}
