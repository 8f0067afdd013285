/**
 * Writes Python literals that also survive the readers that are not Python:
 *
 * - Logstash's Ruby plugin turns `:` into `=>` and `(` into `[`, and evaluates the result.
 * - Its Java plugin reads JSON from the first `MIB = ` on, after replacing `: (`, `),` at the end of a line, and
 *   triple-quoted strings.
 * - Zenoss cuts the text at each `MIB = {`, makes the strings raw, and runs each part.
 */

import type { Output } from '../../../translator/yang/output.js';

export type DictEntry = readonly [key: string, value: Value | undefined];

export type Value =
  | string
  | { readonly kind: 'prose'; readonly text: string }
  | { readonly kind: 'tuple' | 'list'; readonly items: readonly Value[] }
  | { readonly kind: 'pairs'; readonly entries: readonly (readonly [string, string])[] }
  | { readonly kind: 'dict'; readonly entries: readonly DictEntry[]; readonly comment: string | undefined };

/** Triple-quoted. */
export const prose = (text: string | undefined): Value | undefined =>
  text === undefined ? undefined : { kind: 'prose', text };

/** A dictionary on one line. */
export const pairs = (entries: Record<string, string>): Value => ({ kind: 'pairs', entries: Object.entries(entries) });

/** Entries without a value are left out. `comment` follows the closing brace, and is never a user's text. */
export const dict = (entries: readonly DictEntry[], comment?: string): Value => ({ kind: 'dict', entries, comment });

/**
 * Besides what Python needs: `#` where Ruby would interpolate, and `MIB =` where a reader would cut. A quote at the end
 * is a case of its own, as Java's reader would take it for the start of the closing three.
 */
const UNSAFE = /"$|["\\\p{Cc}\u2028\u2029]|#(?=[{$@])|(?<=MIB )=/gu;

/** Python 3, Ruby and JSON share these escapes. */
function escaped(text: string, kept: string): string {
  return text.replace(UNSAFE, (character, at: number) => {
    if (kept.includes(character)) return character;
    if (character === '\\' || (character === '"' && at < text.length - 1)) return `\\${character}`;
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
}

export const quoted = (text: string): string => `"${escaped(text, '')}"`;

const STEP = '    ';

/** `start` is the beginning of the value's first line, and `end` goes right after the value. */
export function writeValue(output: Output, value: Value, start: string, indent: string, end: string): void {
  const inner = indent + STEP;
  if (typeof value === 'string') {
    output.line(`${start}${quoted(value)}${end}`);
  } else if (value.kind === 'prose') {
    output.line(start.trimEnd());
    output.line(`${inner}"""${escaped(value.text, '\n\t')}"""${end}`);
  } else if (value.kind === 'pairs') {
    output.line(`${start}{${value.entries.map((entry) => entry.map(quoted).join(' : ')).join(', ')}}${end}`);
  } else if (value.kind === 'dict') {
    output.line(`${start}{`);
    for (const [key, entry] of value.entries)
      if (entry !== undefined) writeValue(output, entry, `${inner}${quoted(key)} : `, inner, ',');
    output.line(`${indent}}${end}${value.comment ? ` # ${value.comment}` : ''}`);
  } else {
    const [open, close] = value.kind === 'tuple' ? '()' : '[]';
    output.line(`${start}${open}`);
    for (const item of value.items) writeValue(output, item, inner, inner, ',');
    output.line(`${indent}${close}${end}`);
  }
}
