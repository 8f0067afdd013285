/** What agents and recorders write as text in place of octets. */
import { bitPositions } from '../../../translator/model/bits.js';
import { bytesOf, octetsOfHex } from './varbind.js';

const MAC_GROUPS = /^[\da-f]{1,2}([:. -])[\da-f]{1,2}(?:\1[\da-f]{1,2}){4}(?:(?:\1[\da-f]{1,2}){2})?$/i;
const MAC_DIGITS = /^(?:0x)?([\da-f]{4})([.-]?)([\da-f]{4})\2([\da-f]{4})$/i;

/** Six or eight octets, in any of the usual spellings. No real address is as long as one of these. */
export function octetsOfMacText(text: string): string | undefined {
  if (text.length > 30) return undefined;
  const trimmed = text.replace(/[ \0]+$/, '');
  if (MAC_DIGITS.test(trimmed)) return octetsOfHex(trimmed.replace(MAC_DIGITS, '$1$3$4'));
  const groups = MAC_GROUPS.test(trimmed) ? trimmed.split(/[:. -]/) : undefined;
  return groups && octetsOfHex(groups.map((group) => group.padStart(2, '0')).join(''));
}

/**
 * Net-SNMP's text for BITS: the octets in hex, and then a word for each bit that is set, or for none. A bit without a
 * label is a bare number, which looks like hex, so the words must agree with the octets.
 */
export function octetsOfBitsText(text: string): string | undefined {
  const words = text.split(/\s+/).filter(Boolean);
  let bitsSet = 0;
  let count = 0;
  for (; count + bitsSet < words.length && /^[\dA-F]{2}$/i.test(words[count] ?? ''); count++)
    bitsSet += bitPositions(Buffer.from(words[count] ?? '', 'hex')).length;
  const octets = octetsOfHex(words.slice(0, count).join('')) ?? '';
  const listed = words.slice(count).map((word) => /^(?:[\w-]+\((\d+)\)|(\d+))$/.exec(word)?.slice(1).join('') ?? word);
  if (listed.join() === bitPositions(bytesOf(octets)).join()) return octets;
  return words.every((word) => /^[\dA-F]{2}$/i.test(word)) ? octetsOfHex(words.join('')) : undefined;
}
