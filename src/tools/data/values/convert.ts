/** One SNMP value as the value of a leaf (RFC 7951 section 6). */
import { isUtf8 } from 'node:buffer';
import { isPlainText, type OctetHint, parseOctetHint } from '../../../translator/hints/parse.js';
import { renderOctets } from '../../../translator/hints/render.js';
import { INTEGER_LIMITS, type ValueSpace } from '../../../translator/mapping/value-space.js';
import { bitPositions } from '../../../translator/model/bits.js';
import { formatIntervals, holdsNumber } from '../../../translator/model/intervals.js';
import { isA, type Type } from '../../../translator/model/model.js';
import { decode } from '../../../translator/smi/text/decode.js';
import { replaceForbidden } from '../../../translator/yang/characters.js';
import { whyNoDate, withDirection } from './dates.js';
import { octetsOfBitsText, octetsOfMacText } from './mends.js';
import { bytesOf, isIntegerKind, type Notation, type SnmpKind, type SnmpValue } from './varbind.js';

export type Scalar = string | number | boolean;

/** `mended` says what was wrong with a value that fits all the same. */
export type Conversion = { readonly value: Scalar; readonly mended?: string | undefined } | Misfit;

export interface Misfit {
  /** The rule that the value breaks. */
  readonly misfit: string;
}

const KIND_NAMES: Partial<Record<SnmpKind, string>> = {
  Integer32: 'INTEGER',
  OctetString: 'OCTET STRING',
  ObjectIdentifier: 'OBJECT IDENTIFIER',
  Null: 'NULL',
};

const nameOf = (kind: SnmpKind): string => KIND_NAMES[kind] ?? kind;
const otherType = ({ kind }: SnmpValue): Misfit => ({
  misfit: `its type is ${nameOf(kind)}, which the object's is not`,
});

function brokenBounds({ bounds }: ValueSpace, number: bigint | number, what: string): Misfit | undefined {
  const broken = bounds.findLast((intervals) => !holdsNumber(intervals, number));
  return broken && { misfit: `its ${what} must be in ${formatIntervals(broken)}` };
}

/** JSON has 64-bit integers as strings. */
export const integerValue = (base: string, number: bigint): Scalar =>
  base.endsWith('64') ? `${number}` : Number(number);

/** The first octets of a UTF-8 character, without its last. */
const CUT_CHARACTER = /(?:[\xc2-\xf4]|[\xe0-\xf4][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})$/;

/** RFC 2579 section 3.1 drops such octets under the format `t`. Elsewhere only other characters show that it is UTF-8. */
function decodeText(octets: string, isUnicode: boolean): { text: string; mended?: string | undefined } {
  const whole = octets.replace(CUT_CHARACTER, '');
  if (isUtf8(bytesOf(whole)) && (whole === octets || isUnicode || /[\x80-\xff]/.test(whole)))
    return {
      text: bytesOf(whole).toString(),
      mended: whole === octets ? undefined : 'its last character is cut off, and is dropped',
    };
  const { text, guessed } = decode(bytesOf(octets));
  return { text, mended: guessed && `it is not UTF-8, and is read as ${guessed}` };
}

/** Octets as text, if they are text. */
export function asText(octets: string, isUnicode = false): { value: string; mended?: string | undefined } | undefined {
  if (!/[^ -~]/.test(octets)) return { value: octets };
  const trimmed = octets.slice(0, octets.search(/(?<!\0)\0*$/));
  if (trimmed.includes('\0')) return undefined;
  const { text, mended } = decodeText(trimmed, isUnicode);
  if (!isAllowed(text)) return undefined;
  return { value: text, mended: mended ?? (trimmed === octets ? undefined : 'the NULs at its end are dropped') };
}

/** RFC 7950 section 9.4 allows a carriage return in a value, unlike in the modules that we write. */
function isAllowed(text: string): boolean {
  const rest = text.replaceAll('\r', '');
  return replaceForbidden(rest) === rest;
}

/** The SNMP type that a device should send for an object. */
export function kindOf({ base }: Type): SnmpKind {
  if (base === 'Enumeration') return 'Integer32';
  if (base === 'Unsigned32') return 'Gauge32';
  const isOwnKind = isIntegerKind(base) || base === 'Opaque' || base === 'IpAddress' || base === 'ObjectIdentifier';
  return isOwnKind ? base : 'OctetString';
}

/** With its notation, where that tells whether octets may be a recorder's text. */
export type Sent = SnmpValue & { readonly notation?: Notation };

export class Converter {
  /** How octets become a string; undefined for plain text. */
  private readonly hint: OctetHint | undefined;
  private readonly isMac: boolean;
  private readonly isUnicode: boolean;
  private readonly isDate: boolean;

  constructor(
    readonly space: ValueSpace,
    private readonly type: Type,
  ) {
    const isAddress = space.names.includes('phys-address') || space.names.includes('mac-address');
    const format = isAddress ? '1x:' : (type.hint?.format ?? '');
    const hint = parseOctetHint(format);
    this.hint = hint && isPlainText(hint) ? undefined : hint;
    this.isMac = format === '1x:';
    this.isUnicode = hint?.at(-1)?.format === 't';
    this.isDate = isA(type, 'DateAndTime') && type.hint?.owner.name === 'DateAndTime';
  }

  convert(value: Sent, space = this.space): Conversion {
    if (space.base === 'union') {
      const attempts = space.members.map((member) => this.convert(value, member));
      return attempts.find((attempt) => 'value' in attempt) ?? attempts[0] ?? otherType(value);
    }
    if (isIntegerKind(value.kind)) return this.integer(value, space);
    if (value.kind === 'OctetString' || value.kind === 'Opaque') return this.octets(value, space);
    const typedef = value.kind === 'IpAddress' ? 'ipv4-address' : 'object-identifier';
    if (value.kind === 'Null' || !space.names.includes(typedef)) return otherType(value);
    const isWellFormed = space.patterns.every((pattern) => pattern.test(value.text));
    return isWellFormed
      ? { value: value.text }
      : { misfit: `it is no valid ${nameOf(value.kind)}, or its name is unknown` };
  }

  private integer(value: SnmpValue, space: ValueSpace): Conversion {
    const { base, labels } = space;
    const expected = kindOf(this.type);
    const mended =
      isIntegerKind(expected) && value.kind !== expected
        ? `it is sent as ${nameOf(value.kind)}, not ${nameOf(expected)}`
        : undefined;
    const number = Number(value.text);
    if (base === 'boolean')
      return number === 1 || number === 2
        ? { value: number === 1, mended }
        : { misfit: 'it must be true(1) or false(2)' };
    if (base === 'enumeration') {
      const label = labels.get(number);
      return label === undefined ? { misfit: 'no label has that number' } : { value: label, mended };
    }
    if (!INTEGER_LIMITS.has(base)) return otherType(value);
    const exact = BigInt(value.text);
    return brokenBounds(space, exact, 'value') ?? { value: integerValue(base, exact), mended };
  }

  private octets(value: Sent, space: ValueSpace): Conversion {
    const { text: octets } = value;
    if (space.base === 'binary')
      return brokenBounds(space, octets.length, 'length') ?? { value: bytesOf(octets).toString('base64') };
    if (space.base === 'bits') return bits(value, space);
    const isDotted = space.names.includes('ipv4-address') || space.names.includes('object-identifier');
    if (space.base !== 'string' || isDotted) return otherType(value);
    const address = this.isMac ? octetsOfMacText(octets) : undefined;
    const mended = address === undefined ? undefined : this.string(address, space);
    return mended && 'value' in mended
      ? { ...mended, mended: 'the address is sent as text' }
      : this.string(octets, space);
  }

  private string(octets: string, space: ValueSpace): Conversion {
    const { hint, type } = this;
    // The pattern of a hint accepts whatever it shows of a right size. To match one can take exponential time.
    if (hint && type.bounds && !holdsNumber(type.bounds, octets.length))
      return { misfit: `its length must be in ${formatIntervals(type.bounds)}` };
    const whyNot = this.isDate ? whyNoDate(octets) : undefined;
    if (whyNot) return { misfit: whyNot };
    const shown = hint
      ? { value: renderOctets(hint, bytesOf(this.isDate ? withDirection(octets) : octets)) }
      : asText(octets, this.isUnicode);
    if (!shown || (hint && !isAllowed(shown.value))) return { misfit: 'it holds octets that are no text' };
    return brokenBounds(space, [...shown.value].length, hint ? 'formatted length' : 'length') ?? shown;
  }
}

function labelsOfBits(octets: string, { labels }: ValueSpace): Conversion {
  const positions = bitPositions(bytesOf(octets));
  const unlisted = positions.find((position) => !labels.has(position));
  if (unlisted !== undefined) return { misfit: `no label has bit ${unlisted}` };
  return { value: positions.map((position) => labels.get(position)).join(' ') };
}

/** Some recorders keep Net-SNMP's text, such as `80 0`. Those characters may be named bits too. */
function bits({ text, notation }: Sent, space: ValueSpace): Conversion {
  const asSent = labelsOfBits(text, space);
  const meant = text.trim() === '' ? undefined : octetsOfBitsText(text);
  const asMeant = meant === undefined ? undefined : labelsOfBits(meant, space);
  if (!asMeant || !('value' in asMeant)) return asSent;
  if (!('value' in asSent)) return { ...asMeant, mended: 'its bits are written out as text' };
  return notation === 'recorded' ? { misfit: 'it may be the bits themselves, or their hex digits as text' } : asSent;
}
