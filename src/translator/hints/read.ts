/** The reverse of rendering: the octets of a value that Net-SNMP has shown by its DISPLAY-HINT. */
import { isPlainText, type OctetHint, type OctetSpec, widestField } from './parse.js';

const NUMBERS = {
  d: { digits: /^\d+/, prefix: '' },
  o: { digits: /^[0-7]+/, prefix: '0o' },
  x: { digits: /^[\da-f]+/i, prefix: '0x' },
};

/** Net-SNMP computes each number in 64 bits. */
const MAX_NUMBER_OCTETS = 8;

interface Field {
  /** One character for each octet. */
  readonly octets: string;
  readonly end: number;
}

function readField({ format, length, separator }: OctetSpec, text: string, at: number): Field | undefined {
  if (length === 0) return { octets: '', end: at };
  if (format === 'a' || format === 't') return { octets: text.slice(at, at + length), end: at + length };
  const { digits, prefix } = NUMBERS[format];
  if (length > MAX_NUMBER_OCTETS) return undefined;
  // With no separator, hex fields have two digits for each octet. Elsewhere one more digit shows that it is too long.
  const width = widestField(format, length) + (format === 'x' && separator === '' ? 0 : 1);
  const written = digits.exec(text.slice(at, at + width))?.[0];
  if (!written) return undefined;
  const hex = BigInt(prefix + written).toString(16);
  if (hex.length > 2 * length) return undefined;
  return { octets: Buffer.from(hex.padStart(2 * length, '0'), 'hex').toString('latin1'), end: at + written.length };
}

/** Both the text and the result have one character for each byte. Undefined if the hint cannot have given this text. */
export function readOctets(hint: OctetHint, text: string): string | undefined {
  if (isPlainText(hint)) return text;
  let octets = '';
  let at = 0;
  const skip = (mark: string): boolean => {
    const isThere = mark !== '' && text.startsWith(mark, at);
    if (isThere) at += mark.length;
    return isThere;
  };
  for (let index = 0; at < text.length; index++) {
    const spec = hint[Math.min(index, hint.length - 1)];
    if (!spec) return undefined;
    const fields: string[] = [];
    while (at < text.length && !(spec.repeats && skip(spec.terminator))) {
      const field = readField(spec, text, at);
      if (!field || (spec.repeats && field.end === at)) return undefined;
      fields.push(field.octets);
      at = field.end;
      skip(spec.separator);
      if (!spec.repeats) break;
    }
    octets += (spec.repeats ? String.fromCharCode(fields.length) : '') + fields.join('');
  }
  return octets;
}
