/** Reads the recordings of snmpsim: `OID|TAG|VALUE` on each line, where the tag is BER's, in decimal. */
import {
  bytesOf,
  isDotted,
  isIntegerKind,
  octetsOfHex,
  quoteOctets,
  type SnmpKind,
  type SnmpValue,
  type WalkEntry,
} from '../../values/varbind.js';
import { asideOf } from '../asides.js';
import type { WalkForm } from '../form.js';
import { foreignLine } from '../printout.js';

const KINDS: ReadonlyMap<string, SnmpKind> = new Map([
  ['2', 'Integer32'],
  ['4', 'OctetString'],
  ['5', 'Null'],
  ['6', 'ObjectIdentifier'],
  ['64', 'IpAddress'],
  ['65', 'Counter32'],
  ['66', 'Gauge32'],
  ['67', 'TimeTicks'],
  ['68', 'Opaque'],
  ['70', 'Counter64'],
  ['71', 'Gauge32'],
  // noSuchObject, noSuchInstance and endOfMibView
  ['128', 'Null'],
  ['129', 'Null'],
  ['130', 'Null'],
]);

const RECORDED_LINE = /^\.?\d[\d.]*\|\d+\w?[|:]/;

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', 0: '\0' };

/** After a tag that ends in `e`, the value has Python's escapes. */
function unescaped(text: string): string {
  return text.replace(
    /\\(?:x([\da-f]{2})|(.))/gi,
    (_, hex, letter) => octetsOfHex(hex ?? '?') ?? ESCAPES[letter] ?? letter,
  );
}

/** Recorders write whatever a device sent. What is not of its tag's form is kept as octets, and then fits no such type. */
function valueFor(kind: SnmpKind, content: string): SnmpValue {
  if (kind === 'IpAddress' && content.length === 4) return { kind, text: bytesOf(content).join('.') };
  if (kind === 'ObjectIdentifier' && isDotted(content.slice(1)) && content.startsWith('.'))
    return { kind, text: content.slice(1) };
  // Some recorders pad a number with spaces.
  const number = isIntegerKind(kind) ? /^ *(-?\d{1,30}) *$/.exec(content)?.[1] : undefined;
  if (number !== undefined) return { kind, text: number };
  const isWellFormed =
    !isIntegerKind(kind) && ((kind !== 'IpAddress' && kind !== 'ObjectIdentifier') || isDotted(content));
  return { kind: isWellFormed ? kind : 'OctetString', text: content };
}

function readLine(text: string, line: number): WalkEntry | undefined {
  const aside = RECORDED_LINE.test(text) ? undefined : asideOf(text);
  if (aside?.fault) return { line, isValue: false, fault: aside.fault };
  if (aside || text.startsWith('#') || text.trim() === '') return undefined;
  const afterOid = text.indexOf('|');
  const afterTag = text.indexOf('|', afterOid + 1);
  if (afterTag < 0 || !/^\.?\d[\w.]*\|/.test(text))
    return { line, isValue: afterTag >= 0, fault: foreignLine('OID|TAG|VALUE') };
  const oid = text.slice(text.startsWith('.') ? 1 : 0, afterOid);
  if (!isDotted(oid)) return { line, isValue: true, fault: `${quoteOctets(oid)} is no OID` };
  const tag = text.slice(afterOid + 1, afterTag);
  const written = text.slice(afterTag + 1);
  const form = tag.at(-1);
  const kind = KINDS.get(form === 'x' || form === 'e' ? tag.slice(0, -1) : tag);
  if (!kind) return { line, isValue: true, fault: `${quoteOctets(tag)} is no tag of an SNMP type` };
  const content = form === 'x' ? octetsOfHex(written.trim()) : form === 'e' ? unescaped(written) : written;
  if (content === undefined)
    return {
      line,
      isValue: true,
      fault: `expected pairs of hex digits, found ${quoteOctets(written)}; is the line cut off?`,
    };
  const value = valueFor(kind, content);
  const notation = form === 'x' ? 'exact' : 'recorded';
  return { oid, line, notation, kind: value.kind, text: value.text, doubt: undefined };
}

export const RECORDING: WalkForm = {
  weigh: (line) => Number(RECORDED_LINE.test(line)),
  *read(lines) {
    while (!lines.atEnd) {
      const entry = readLine(lines.take(), lines.place.number);
      if (entry) yield entry;
    }
  },
};
