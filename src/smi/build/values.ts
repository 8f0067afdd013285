/** Builds numbers, OID values, lists of names and default values from plans. */
import { quote } from '../../diagnostics/findings.js';
import type { Arc, DefaultValue, Word } from '../ast.js';
import type { Plan } from '../grammar/plan.js';
import { part, type Reader, SyntaxFault } from '../grammar/reader.js';
import * as T from '../lexer/tokens.js';

const MAX_ARC = 2 ** 32 - 1;
/** Far more than 64 bits in any base; it keeps the conversion from taking quadratic time. */
const MAX_NUMBER_LENGTH = 200;

const SMALL_INTEGERS = Array.from({ length: 256 }, (_, value) => BigInt(value));

export function buildInteger(reader: Reader, plan: Plan): bigint {
  const small = reader.smallNumber(plan);
  if (small >= 0) return SMALL_INTEGERS[small] ?? BigInt(small);
  const { text, at } = reader.word(plan);
  if (text.length > MAX_NUMBER_LENGTH) throw new SyntaxFault(at, `${quote(text)} is too long for a number`);
  if (reader.tokens.kind(reader.token(plan)) === T.NUMBER) return BigInt(text.replaceAll(',', '').replace(/^\D/, '-'));
  const digits = text.slice(1, -2).replace(/\s/g, '') || '0';
  if (/h$/i.test(text)) return BigInt(`0x${digits}`);
  if (/[^01]/.test(digits)) throw new SyntaxFault(at, `${quote(text)} is no binary number`);
  return BigInt(`0b${digits}`);
}

export function buildArcNumber(reader: Reader, plan: Plan): number {
  const small = reader.smallNumber(plan);
  if (small >= 0) return small;
  const { text, at } = reader.word(plan);
  const number = Number(text);
  if (number >= 0 && number <= MAX_ARC) return number;
  throw new SyntaxFault(at, `expected a number from 0 to ${MAX_ARC}, found ${quote(text)}`);
}

/** RFC 2578 section 3.2: `IF-MIB.ifIndex`. */
export function qualifiedName(reader: Reader, plan: Plan): Word {
  return { text: `${reader.word(plan).text}.${reader.word(part(plan, 2)).text}`, at: reader.at(plan) };
}

/** A module's name starts with a capital; `mgmt.system` is two arcs with a dot too many. */
function dottedArcs(reader: Reader, plan: Plan): Arc[] {
  const isQualified = /^[A-Z]/.test(reader.word(plan).text);
  if (!isQualified) reader.extraSeparator(reader.token(part(plan, 1)));
  const words = isQualified ? [qualifiedName(reader, plan)] : [reader.word(plan), reader.word(part(plan, 2))];
  return words.map(({ text, at }) => ({ name: text, number: undefined, at }));
}

export function buildOid(reader: Reader, oidValue: Plan): Arc[] {
  const arcs: Arc[] = [];
  reader.each(part(oidValue, 0), (item) => {
    const at = reader.at(item);
    if (item.rule === 'number') arcs.push({ name: undefined, number: buildArcNumber(reader, item), at });
    else if (item.rule === 'name') arcs.push({ name: reader.commonText(item), number: undefined, at });
    else if (item.rule === 'QualifiedName') arcs.push(...dottedArcs(reader, item));
    else if (item.rule !== 'NamedArc') reader.extraSeparator(reader.token(item));
    else arcs.push({ name: reader.word(item).text, number: buildArcNumber(reader, part(item, 1)), at });
  });
  if (arcs.length === 0) throw new SyntaxFault(reader.at(oidValue), "expected a name or a number, found '{ }'");
  // A copy has no spare room, and there is one of these for every definition.
  return arcs.slice();
}

export function buildNames(reader: Reader, nameList: Plan): Word[] {
  const names: Word[] = [];
  reader.separated(part(nameList, 0), (item) =>
    names.push(item.rule === 'name' ? reader.word(item) : qualifiedName(reader, item)),
  );
  return names;
}

const DEFAULT_KINDS: Readonly<Record<string, DefaultValue['kind']>> = {
  word: 'name',
  number: 'number',
  text: 'string',
  bitString: 'bitString',
};

function buildDefaultItem(reader: Reader, item: Plan): DefaultValue {
  const at = reader.at(item);
  if (item.rule === 'NamedArc') return { kind: 'other', text: reader.text(item).replace(/\s/g, ''), at };
  if (item.rule !== 'DefaultSet')
    return { kind: DEFAULT_KINDS[item.rule] ?? 'other', text: reader.word(item).text, at };
  const inner = joinDefaultItems(buildDefaultItems(reader, part(item, 0)));
  return { kind: 'set', text: inner ? `{ ${inner} }` : '{ }', at };
}

function buildDefaultItems(reader: Reader, list: Plan): DefaultValue[] {
  const items: DefaultValue[] = [];
  reader.each(list, (item) => items.push(buildDefaultItem(reader, item)));
  return items;
}

function joinDefaultItems(items: readonly DefaultValue[]): string {
  const spaced = items.map(({ text, at }, index) => {
    const touchesNext = text !== ',' && items[index + 1]?.at === at + text.length;
    return touchesNext || index === items.length - 1 ? text : `${text} `;
  });
  return spaced
    .join('')
    .replace(/ ?\. ?/g, '.')
    .replace(/ ,/g, ',');
}

export function buildDefaultValue(reader: Reader, clause: Plan): DefaultValue {
  const value = part(clause, 0);
  const at = reader.at(clause);
  const bare = clause.rule === 'DefVal_bare';
  const items = bare ? [buildDefaultItem(reader, value)] : buildDefaultItems(reader, value);
  const [only] = items;
  if (bare || items.length !== 1) {
    reader.findings.add('defval-form', at, 'DEFVAL should hold one value, in braces; it is kept as written');
  }
  return only && items.length === 1 ? only : { kind: 'other', text: joinDefaultItems(items), at };
}
