/** Builds numbers, OID values, lists of names and default values. */
import { quote } from '../../diagnostics/findings.js';
import { unhandled } from '../../diagnostics/unhandled.js';
import type { Arc, DefaultSyntax, Word } from '../ast.js';
import type { Span } from '../grammar/plan.js';
import { type Plan, type Reader, SyntaxFault } from '../grammar/reader.js';
import { startsWithCapital } from '../lexer/characters.js';
import * as T from '../lexer/tokens.js';
import { eachSeparated, reportExtraSeparator } from './separators.js';

export const MAX_ARC = 2 ** 32 - 1;
/** Far more than 64 bits in any base; it keeps the conversion from taking quadratic time. */
const MAX_NUMBER_LENGTH = 200;

/** The digits of `'0F'H` or `'1010'B`. */
export const digitsOf = (bitString: string): string => bitString.slice(1, -2).replace(/\s/g, '');

const isHexadecimal = (bitString: string): boolean => /h$/i.test(bitString);

/** Undefined if it is too long, or has other digits than a binary string may. */
export function readInteger(text: string, isNumber: boolean): bigint | undefined {
  if (isNumber && Number.isSafeInteger(Number(text))) return BigInt(Number(text));
  if (text.length > MAX_NUMBER_LENGTH) return undefined;
  // The scanner lets thousands separators and a typographic minus through.
  if (isNumber) return BigInt(text.replaceAll(',', '').replace(/^\D/, '-'));
  const digits = digitsOf(text) || '0';
  if (isHexadecimal(text)) return BigInt(`0x${digits}`);
  return /[^01]/.test(digits) ? undefined : BigInt(`0b${digits}`);
}

/** ASN.1 fills the last octet with zeros. */
export function readOctets(bitString: string): Uint8Array | undefined {
  const digits = digitsOf(bitString);
  if (isHexadecimal(bitString)) return Buffer.from(`${digits}0`, 'hex');
  if (/[^01]/.test(digits)) return undefined;
  return Uint8Array.from(digits.match(/.{1,8}/g) ?? [], (bits) => Number.parseInt(bits.padEnd(8, '0'), 2));
}

/** A number, or a hex or binary string. */
export function buildInteger(reader: Reader, token: Span): bigint {
  const text = reader.text(token);
  const number = readInteger(text, reader.kind(token) === T.NUMBER);
  if (number !== undefined) return number;
  const fault = text.length > MAX_NUMBER_LENGTH ? 'is too long for a number' : 'is no binary number';
  throw new SyntaxFault(reader.at(token), `${quote(text)} ${fault}`);
}

export function buildArcNumber(reader: Reader, token: Plan<'number'>): number {
  const text = reader.text(token);
  const number = Number(text);
  if (number >= 0 && number <= MAX_ARC) return number;
  throw new SyntaxFault(reader.at(token), `expected a number from 0 to ${MAX_ARC}, found ${quote(text)}`);
}

/** RFC 2578 section 3.2: `IF-MIB.ifIndex`. */
export function buildQualifiedName(reader: Reader, { parts }: Plan<'QualifiedName'>): Word {
  return { text: `${reader.text(parts.qualifier)}.${reader.text(parts.name)}`, at: reader.at(parts.qualifier) };
}

export const arcNamed = ({ text, at }: Word): Arc => ({ name: text, number: undefined, at });

/** A module's name starts with a capital; `mgmt.system` is two arcs with a dot too many. */
function buildDottedArcs(reader: Reader, plan: Plan<'QualifiedName'>): Arc[] {
  const { qualifier, dot, name } = plan.parts;
  if (startsWithCapital(reader.text(qualifier))) return [arcNamed(buildQualifiedName(reader, plan))];
  reportExtraSeparator(reader, reader.token(dot));
  return [arcNamed(reader.word(qualifier)), arcNamed(reader.word(name))];
}

export function buildOid(reader: Reader, plan: Plan<'OidValue'>): Arc[] {
  const arcs: Arc[] = [];
  reader.each(plan.parts.arcs, (item) => {
    const at = reader.at(item);
    switch (item.rule) {
      case 'number':
        return arcs.push({ name: undefined, number: buildArcNumber(reader, item), at });
      case 'name':
        return arcs.push({ name: reader.text(item), number: undefined, at });
      case 'NamedArc':
        return arcs.push({ name: reader.text(item.parts.name), number: buildArcNumber(reader, item.parts.number), at });
      case 'QualifiedName':
        return arcs.push(...buildDottedArcs(reader, item));
      case 'comma':
      case 'dot':
        return reportExtraSeparator(reader, reader.token(item));
      default:
        return unhandled(item);
    }
  });
  if (arcs.length === 0) throw new SyntaxFault(reader.at(plan), "expected a name or a number, found '{ }'");
  // A copy has no spare room, and there is one of these for every definition.
  return arcs.slice();
}

/** The value of a macro. A bare number is no OID; the model reports that. */
export function buildRegistration(reader: Reader, value: Plan<'Value'>): Arc[] | undefined {
  return value.rule === 'OidValue' ? buildOid(reader, value) : undefined;
}

export function buildNames(reader: Reader, { parts }: Plan<'NameList'>): Word[] {
  const names: Word[] = [];
  eachSeparated(reader, parts.names, (item) =>
    names.push(item.rule === 'name' ? reader.word(item) : buildQualifiedName(reader, item)),
  );
  return names;
}

function buildDefaultItem(reader: Reader, item: Plan<'DefaultItem' | 'comma'>): DefaultSyntax {
  const { text, at } = reader.word(item);
  switch (item.rule) {
    case 'word':
      return { kind: 'name', text, at };
    case 'text':
      return { kind: 'string', text, at };
    case 'number':
      return { kind: 'number', text, at, number: readInteger(text, true) };
    case 'bitString':
      return { kind: 'bitString', text, at, number: readInteger(text, false), octets: readOctets(text) };
    case 'other':
    case 'comma':
      return { kind: 'other', text, at };
    case 'NamedArc': {
      const number = readInteger(reader.text(item.parts.number), true);
      return { kind: 'other', text: reader.source(item).replace(/\s/g, ''), at, number };
    }
    case 'DefaultSet': {
      const items = buildDefaultItems(reader, item.parts.defaultItems);
      const inner = joinDefaultItems(items);
      return { kind: 'set', text: inner ? `{ ${inner} }` : '{ }', at, items };
    }
  }
}

function buildDefaultItems(reader: Reader, list: Plan<'DefaultItems'>): DefaultSyntax[] {
  const items: DefaultSyntax[] = [];
  reader.each(list, (item) => items.push(buildDefaultItem(reader, item)));
  return items;
}

function joinDefaultItems(items: readonly DefaultSyntax[]): string {
  const spaced = items.map(({ text, at }, index) => {
    const touchesNext = text !== ',' && items[index + 1]?.at === at + text.length;
    return touchesNext || index === items.length - 1 ? text : `${text} `;
  });
  return spaced
    .join('')
    .replace(/ ?\. ?/g, '.')
    .replace(/ ,/g, ',');
}

export function buildDefaultValue(reader: Reader, clause: Plan<'DefVal'>): DefaultSyntax {
  const at = reader.at(clause);
  const isBare = clause.rule === 'DefVal_bare';
  const items = isBare
    ? [buildDefaultItem(reader, clause.parts.defaultItem)]
    : buildDefaultItems(reader, clause.parts.defaultItems);
  const [only] = items;
  if (isBare || items.length !== 1)
    reader.findings.add('defval-form', at, 'DEFVAL should hold one value, in braces; it is kept as written');
  return only && items.length === 1 ? only : { kind: 'other', text: joinDefaultItems(items), at, items };
}
