/** SMIng's statements, and their layout. */
import { replaceForbidden } from '../../../translator/yang/characters.js';
import { dedent } from '../../../translator/yang/prose.js';

export type Statement =
  | { readonly keyword: string; readonly value: string; readonly isProse?: boolean }
  | { readonly keyword: string; readonly value: string; readonly body: readonly Optional[] };

export type Optional = Statement | false | undefined;

const VALUE_COLUMN = 20;
const LINE_WIDTH = 78;

/** A backslash escapes (RFC 3780 section 4.2). */
export const quoted = (text: string): string => `"${replaceForbidden(text).replace(/["\\]/g, '\\$&')}"`;

export const statement = (keyword: string, value: string | undefined): Optional =>
  value !== undefined && { keyword, value };

export const prose = (keyword: string, text: string | undefined): Optional =>
  text !== undefined && { keyword, value: quoted(dedent(text)), isProse: true };

export const list = (names: readonly string[]): string => `(${names.join(', ')})`;

/** Breaks a list after its commas. */
function wrap(start: string, value: string): string {
  const [first, ...items] = value.split(', ');
  const margin = ' '.repeat(Math.min(start.length + value.indexOf('(') + 1, LINE_WIDTH / 2));
  const lines: string[] = [];
  let line = `${start}${first}`;
  for (const item of items) {
    const fits = line.length + item.length + 3 <= LINE_WIDTH;
    if (!fits) lines.push(`${line},`);
    line = fits ? `${line}, ${item}` : `${margin}${item}`;
  }
  return [...lines, line].join('\n');
}

export function printStatements(statements: readonly Optional[], margin: string): string {
  const present = statements.filter((entry) => entry !== undefined && entry !== false);
  const texts = present.map((entry, index) => {
    const { keyword, value } = entry;
    if ('body' in entry) {
      const head = `${margin}${`${keyword} ${value}`.trim()}`;
      return `${index > 0 ? '\n' : ''}${head} {\n${printStatements(entry.body, `${margin}  `)}\n${margin}};`;
    }
    if (entry.isProse) return `${margin}${keyword}\n${margin}   ${value.replace(/\n(?=.)/g, `\n${margin}    `)};`;
    const start = `${margin}${keyword} `.padEnd(VALUE_COLUMN);
    return `${value.startsWith('"') ? start + value : wrap(start, value)};`;
  });
  return texts.join('\n');
}
