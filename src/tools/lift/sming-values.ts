/** SMIng's types, OIDs and default values, as SMI's (RFC 3780 section 3). */
import { quote } from '../../translator/diagnostics/findings.js';
import { INT64, type Interval, UINT64 } from '../../translator/model/intervals.js';
import { isOctets, SMI_TYPES } from '../../translator/model/standard-names.js';
import type { Arc, DefaultSyntax, Label, RangeSyntax, TypeSyntax } from '../../translator/smi/ast.js';
import { MAX_ARC } from '../../translator/smi/build/values.js';
import type { ReadStatement } from '../../translator/yang/read.js';
import { ReadFault } from '../../translator/yang/read-statement.js';
import { simpleType } from './module-builder.js';
import { itemsOf, type SmingNames } from './sming-names.js';

const BASE_TYPES: ReadonlyMap<string, string> = new Map([
  ['OctetString', 'OCTET STRING'],
  ['ObjectIdentifier', 'OBJECT IDENTIFIER'],
  ['Pointer', 'OBJECT IDENTIFIER'],
  ['Enumeration', 'INTEGER'],
  ['Bits', 'BITS'],
  ['Integer64', 'INTEGER'],
  ['Unsigned64', 'INTEGER'],
]);
const WIDE_LIMITS: ReadonlyMap<string, Interval> = new Map([
  ['Integer64', INT64],
  ['Unsigned64', UINT64],
]);
const NUMBER = /^(?:-?\d{1,40}|0x[\da-f]{1,40})$/i;

const expected = (what: string, found: string, at: number): ReadFault =>
  new ReadFault('syntax', at, `expected ${what}, found ${quote(found)}`);

function numberOf(text: string, at: number): bigint {
  if (!NUMBER.test(text)) throw expected('a whole number', text, at);
  return BigInt(text);
}

function labelOf(item: string, at: number): Label {
  const [, name, value] = /^(\S+) \( (\S+) \)$/.exec(item) ?? [];
  if (!name || !value) throw expected('a label and its number, as in up(1)', item, at);
  return { name, value: numberOf(value, at), at };
}

function rangeOf(text: string, at: number): RangeSyntax {
  const [low = '', high = low, ...rest] = text.split('..').map((limit) => limit.trim());
  if (rest.length > 0) throw expected('a range, as in 1..10', text, at);
  return { low: numberOf(low, at), high: numberOf(high, at), at };
}

export function typeOf(argument: string, at: number, names: SmingNames): TypeSyntax {
  // The format `sming` writes this for the SMI's own choices of types.
  if (argument === 'Choice' && !names.knows(argument)) return { kind: 'choice', members: [], at };
  const [written = ''] = argument.split(' ', 1);
  if (!/^[A-Za-z]/.test(written)) throw expected('a name', argument, at);
  const name = BASE_TYPES.get(written) ?? names.word(written, at).text;
  const type = simpleType(name, at);
  const limits = WIDE_LIMITS.get(written);
  if (written === argument || written === 'Pointer') return { ...type, ranges: limits && [{ ...limits, at }] };
  const items = itemsOf(argument);
  if (items.some((item) => item.includes('('))) return { ...type, labels: items.map((item) => labelOf(item, at)) };
  const bounds = items
    .join(',')
    .split('|')
    .map((range) => rangeOf(range, at));
  const base = name === 'OCTET STRING' ? 'OctetString' : limits ? 'Integer32' : SMI_TYPES.get(name);
  // SMIng writes a size as it writes a range. For a derived type the model takes the one that fits its base.
  return {
    ...type,
    ranges: base && isOctets(base) ? undefined : bounds,
    sizes: !base || isOctets(base) ? bounds : undefined,
  };
}

export function oidOf({ argument, at }: ReadStatement, names: SmingNames): Arc[] {
  return argument.split('.').map((arc, index) => {
    if (index === 0 && /^[A-Za-z][\w:-]*$/.test(arc)) return { name: names.word(arc, at).text, number: undefined, at };
    const number = Number(numberOf(arc, at));
    if (number < 0 || number > MAX_ARC) throw expected(`a number from 0 to ${MAX_ARC}`, arc, at);
    return { name: undefined, number, at };
  });
}

export function defaultOf({ argument, at, isQuoted }: ReadStatement, names: SmingNames): DefaultSyntax {
  if (isQuoted) return { kind: 'string', text: argument, at };
  const itemOf = (text: string): DefaultSyntax =>
    NUMBER.test(text)
      ? { kind: 'number', text, at, number: BigInt(text) }
      : { kind: 'name', text: names.word(text, at).text, at };
  const digits = /^0x((?:[\da-f]{2})+)$/i.exec(argument)?.[1];
  if (digits) {
    const number = NUMBER.test(argument) ? BigInt(argument) : undefined;
    return { kind: 'bitString', text: `'${digits}'H`, at, number, octets: Buffer.from(digits, 'hex') };
  }
  const isSet = argument.startsWith('(');
  if (!isSet && !argument.includes('.')) return itemOf(argument);
  const parts = isSet ? itemsOf(argument) : argument.split('.');
  const text = parts.length > 0 ? `{ ${parts.join(isSet ? ', ' : ' ')} }` : '{ }';
  return { kind: 'set', text, at, items: parts.map(itemOf) };
}
