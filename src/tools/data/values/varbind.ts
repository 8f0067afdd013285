/** One line of a walk: an instance and its value. */
import { quote } from '../../../translator/diagnostics/findings.js';

export type IntegerKind = 'Integer32' | 'Counter32' | 'Gauge32' | 'TimeTicks' | 'Counter64';

/** The kinds of value that SNMP has. */
export type SnmpKind = IntegerKind | 'OctetString' | 'Opaque' | 'ObjectIdentifier' | 'IpAddress' | 'Null';

export interface SnmpValue {
  readonly kind: SnmpKind;
  /** A number in decimal; an OID or an address with dots; or octets, with one character for each. */
  readonly text: string;
}

/**
 * How a walk writes a value. `exact` needs no reading, and neither does `recorded`, which a recording has as plain text.
 * The others are text that only the object's definition can explain: after a type, as a dump in hex, as BITS, or alone.
 */
export type Notation = 'exact' | 'recorded' | 'typed' | 'hex' | 'bits' | 'untyped';

export interface Shown {
  readonly notation: Notation;
  /** Undefined if the walk does not say. */
  readonly kind: SnmpKind | undefined;
  readonly text: string;
  /** Why a string may start or end elsewhere. */
  readonly doubt?: string | undefined;
}

export interface Varbind extends Shown {
  /** Dotted, or by name as Net-SNMP prints it. */
  readonly oid: string;
  readonly line: number;
}

/** A line that cannot be read. */
export interface LineFault {
  readonly fault: string;
  readonly line: number;
  /** It names an instance, so it counts as a value. */
  readonly isValue: boolean;
}

export type WalkEntry = Varbind | LineFault;

const INTEGER_KINDS: ReadonlySet<string> = new Set(['Integer32', 'Counter32', 'Gauge32', 'TimeTicks', 'Counter64']);

export const isIntegerKind = (kind: string): kind is IntegerKind => INTEGER_KINDS.has(kind);

/** Written so that a long OID needs no stack. */
export const isDotted = (text: string): boolean =>
  /^\d[\d.]*$/.test(text) && !text.includes('..') && !text.endsWith('.');

/** Undefined unless the text is numbers with dots between them. */
export const dottedArcs = (text: string): number[] | undefined =>
  isDotted(text) && !/\d{11}/.test(text) ? text.split('.').map(Number) : undefined;

/** The UTF-8 of a text, with one character for each octet. */
export const octetsOfText = (text: string): string => Buffer.from(text).toString('latin1');

/** Net-SNMP prints a dot for an octet that it cannot show. Text seldom has two in a row, or starts with one. */
export const seemsToHideOctets = (shown: string): boolean => /\.\.|^\.(?![\d/])/.test(shown);

export const isByName = (oid: string): boolean => !/^\d/.test(oid);

export const bytesOf = (octets: string): Buffer => Buffer.from(octets, 'latin1');

export function octetsOfHex(hex: string): string | undefined {
  return hex.length % 2 === 0 && !/[^\da-f]/i.test(hex) ? Buffer.from(hex, 'hex').toString('latin1') : undefined;
}

/** A part of a walk for a message. A walk is read with one character for each byte, and is mostly UTF-8. */
export const quoteOctets = (octets: string): string =>
  quote(/[\x80-\xff]/.test(octets) ? bytesOf(octets).toString() : octets);
