/** Shows a value as its DISPLAY-HINT says. */
import type { IntegerHint, OctetHint, OctetSpec } from './parse.js';

const RADIX = { d: 10, x: 16, o: 8, b: 2 };

function renderField({ format }: OctetSpec, octets: Uint8Array): string {
  if (octets.length === 0) return '';
  const buffer = Buffer.from(octets);
  if (format === 'a') return buffer.toString('latin1');
  // Streaming holds back a character that is cut off, which the RFC says to discard.
  if (format === 't') return new TextDecoder('utf-8', { ignoreBOM: true }).decode(buffer, { stream: true });
  return format === 'x' ? buffer.toString('hex') : BigInt(`0x${buffer.toString('hex')}`).toString(RADIX[format]);
}

export function renderOctets(hint: OctetHint, octets: Uint8Array): string {
  let shown = '';
  /** A separator or terminator, held back because it is not shown as the last character. */
  let mark = '';
  let at = 0;
  for (let index = 0; at < octets.length; index++) {
    const spec = hint[index] ?? hint.at(-1);
    if (!spec) break;
    const count = spec.repeats ? (octets[at++] ?? 0) : 1;
    for (let turn = 0; turn < count && at < octets.length; turn++) {
      shown += mark + renderField(spec, octets.subarray(at, at + spec.length));
      at += spec.length;
      mark = spec.separator;
    }
    if (spec.terminator === '') continue;
    if (count === 0) shown += mark;
    mark = spec.terminator;
  }
  return shown;
}

export function renderInteger({ format, decimals }: IntegerHint, value: bigint): string {
  const digits = (value < 0n ? -value : value).toString(RADIX[format]).padStart(decimals + 1, '0');
  const sign = value < 0n ? '-' : '';
  return decimals === 0 ? sign + digits : `${sign}${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}
