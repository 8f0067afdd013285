/** Reads the text of `smiv2:defval` (RFC 6643 section 7.1), in which a string has lost its quotes. */
import type { DefaultSyntax, Word } from '../../translator/smi/ast.js';
import { readInteger, readOctets } from '../../translator/smi/build/values.js';

function single(text: string, at: number): DefaultSyntax | undefined {
  if (/^-?\d+$/.test(text)) return { kind: 'number', text, at, number: readInteger(text, true) };
  if (/^'[\da-f]*'[hb]$/i.test(text))
    return { kind: 'bitString', text, at, number: readInteger(text, false), octets: readOctets(text) };
  return /^[a-z][\w-]*$/i.test(text) ? { kind: 'name', text, at } : undefined;
}

/** With `isText`, the type is known to be a string, so a word or a number is the string's content. */
export function liftDefault({ text, at }: Word, isText: boolean): DefaultSyntax {
  const value = single(text, at);
  if (value && (!isText || value.kind === 'bitString')) return value;
  if (isText || !/^\{.*\}$/s.test(text)) return { kind: 'string', text, at };
  const parts = text.slice(1, -1).match(/,|[^\s,]+/g) ?? [];
  const items = parts.map((part) => single(part, at) ?? { kind: 'other' as const, text: part, at });
  return { kind: 'set', text: ['{', ...parts, '}'].join(' ').replaceAll(' ,', ','), at, items };
}
