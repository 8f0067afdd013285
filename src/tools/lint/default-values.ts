/** What rules need to hold DEFVALs against their types (RFC 2578 section 7.9). */
import { memoised } from '../../translator/model/memo.js';
import type { BaseType, DefaultValue, Module, Type } from '../../translator/model/model.js';
import { isInteger } from '../../translator/model/standard-names.js';
import type { Word } from '../../translator/smi/ast.js';
import { typeUses } from './queries.js';

interface Default {
  readonly name: string;
  readonly type: Type;
  readonly value: DefaultValue;
}

export const defaultsOf = memoised((module: Module): Default[] => {
  const defaults: Default[] = [];
  for (const { name, type, defaultValue: value } of module.nodes)
    if (value && type) defaults.push({ name, type, value });
  return defaults;
});

type Kind = DefaultValue['form'];

/** Beside the RFC's forms, these include those whose meaning is plain, such as a number for an enumeration. */
const KINDS: Partial<Record<BaseType, readonly Kind[]>> = {
  Enumeration: ['name', 'number', 'bitString'],
  Bits: ['set', 'name', 'bitString'],
  OctetString: ['string', 'bitString'],
  Opaque: ['string', 'bitString'],
  ObjectIdentifier: ['name', 'set'],
};
const INTEGER_KINDS: readonly Kind[] = ['number', 'bitString'];

/** Whether a value is of a kind that the type can have. What cannot be judged passes. */
export function fitsKind({ form }: DefaultValue, base: BaseType): boolean {
  const kinds = isInteger(base) ? INTEGER_KINDS : KINDS[base];
  return form === 'other' || !kinds || kinds.includes(form);
}

/** A range as written, with a binary or hexadecimal string as either limit. */
const WRITTEN_RANGE = /('\w*'[bh])?[-\d]*(?:\s*\.\.\s*('\w*'[bh]))?/iy;

/** The binary and hexadecimal strings in DEFVALs and ranges. The syntax tree has only the values of limits. */
export const bitStrings = memoised((module: Module): Word[] => {
  const limits = typeUses(module)
    .flatMap(({ ranges, sizes }) => ranges ?? sizes ?? [])
    .flatMap(({ at }) => {
      WRITTEN_RANGE.lastIndex = at;
      const [, low, high] = WRITTEN_RANGE.exec(module.syntax.source.text) ?? [];
      return [low, high].flatMap((text) => (text ? [{ text, at }] : []));
    });
  return [...defaultsOf(module).flatMap(({ value }) => (value.form === 'bitString' ? [value] : [])), ...limits];
});
