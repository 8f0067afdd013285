/** One SNMP value as the value of a leaf (RFC 7951 section 6). */
import { isUtf8 } from 'node:buffer';
import { isText, type OctetHint, parseOctetHint } from '../hints/parse.js';
import { renderOctets } from '../hints/render.js';
import { INTEGER_LIMITS, type ValueSpace } from '../mapping/value-space.js';
import { formatIntervals, type Interval } from '../model/intervals.js';
import type { Type } from '../model/model.js';
import { decode } from '../smi/text/decode.js';
import { replaceForbidden } from '../yang/characters.js';
import { bytesOf, isIntegerKind, type SnmpKind, type SnmpValue } from './varbind.js';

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

export const holdsNumber = (intervals: readonly Interval[], number: bigint | number): boolean =>
  intervals.some(({ low, high }) => low <= number && number <= high);

function brokenBounds({ bounds }: ValueSpace, number: bigint | number, what: string): Misfit | undefined {
  const broken = bounds.findLast((intervals) => !holdsNumber(intervals, number));
  return broken && { misfit: `its ${what} must be in ${formatIntervals(broken)}` };
}

/** JSON has 64-bit integers as strings. */
export const integerValue = (base: string, number: bigint): Scalar =>
  base.endsWith('64') ? `${number}` : Number(number);

export function bitPositions(octets: string): number[] {
  return [...Array(8 * octets.length).keys()].filter((bit) => octets.charCodeAt(bit >> 3) & (0x80 >> (bit & 7)));
}

/** Octets as text, if they are text. */
export function asText(octets: string): { value: string; mended?: string | undefined } | undefined {
  if (!/[^ -~]/.test(octets)) return { value: octets };
  const trimmed = octets.slice(0, octets.search(/(?<!\0)\0*$/));
  const bytes = bytesOf(trimmed);
  if (trimmed.includes('\0')) return undefined;
  const { text, guessed } = isUtf8(bytes) ? { text: bytes.toString(), guessed: undefined } : decode(bytes);
  if (!isAllowed(text)) return undefined;
  const mended = guessed ? `it is not UTF-8, and is read as ${guessed}` : undefined;
  return { value: text, mended: mended ?? (trimmed === octets ? undefined : 'the NULs at its end are dropped') };
}

/** RFC 7950 section 9.4 allows a carriage return in a value, unlike in the modules that we write. */
function isAllowed(text: string): boolean {
  const rest = text.replaceAll('\r', '');
  return replaceForbidden(rest) === rest;
}

/** The SNMP type that a device should send for an object. */
const kindOf = ({ base }: Type): string =>
  base === 'Enumeration' ? 'Integer32' : base === 'Unsigned32' ? 'Gauge32' : base;

export class Converter {
  /** How octets become a string; undefined for plain text. */
  private readonly hint: OctetHint | undefined;

  constructor(
    readonly space: ValueSpace,
    private readonly type: Type,
  ) {
    const isAddress = space.names.includes('phys-address') || space.names.includes('mac-address');
    const hint = parseOctetHint(isAddress ? '1x:' : (type.hint?.format ?? ''));
    const isPlain = hint?.every(({ format, separator, repeats }) => isText(format) && !separator && !repeats);
    this.hint = isPlain ? undefined : hint;
  }

  convert(value: SnmpValue, space = this.space): Conversion {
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

  private octets(value: SnmpValue, space: ValueSpace): Conversion {
    const { text: octets } = value;
    if (space.base === 'binary')
      return brokenBounds(space, octets.length, 'length') ?? { value: bytesOf(octets).toString('base64') };
    if (space.base === 'bits') {
      const positions = bitPositions(octets);
      const unlisted = positions.find((position) => !space.labels.has(position));
      if (unlisted !== undefined) return { misfit: `no label has bit ${unlisted}` };
      return { value: positions.map((position) => space.labels.get(position)).join(' ') };
    }
    const isDotted = space.names.includes('ipv4-address') || space.names.includes('object-identifier');
    return space.base === 'string' && !isDotted ? this.string(octets, space) : otherType(value);
  }

  private string(octets: string, space: ValueSpace): Conversion {
    const shown = this.hint ? { value: renderOctets(this.hint, bytesOf(octets)) } : asText(octets);
    if (!shown || (this.hint && !isAllowed(shown.value))) return { misfit: 'it holds octets that are no text' };
    const { value } = shown;
    const broken = brokenBounds(space, [...value].length, this.hint ? 'formatted length' : 'length');
    if (broken) return broken;
    return space.patterns.every((pattern) => pattern.test(value))
      ? shown
      : { misfit: 'it does not fit its DISPLAY-HINT' };
  }
}
