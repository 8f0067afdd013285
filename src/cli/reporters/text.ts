import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { plural } from '../../diagnostics/findings.js';
import { countOf, type Report } from '../../pipeline/report.js';
import { printable } from '../terminal.js';

const COLOURS = { error: 31, warning: 33, info: 36 };

/** CI runners take `::` at the start of a line, and `##[` anywhere in it, for a command. */
export const inert = (text: string): string =>
  printable(text)
    .replace(/^(\s*):(?=:)/, '$1./:')
    .replaceAll('##[', '## [')
    .replaceAll('##vso[', '## vso[');

function format(diagnostic: Diagnostic, colour: boolean): string {
  const { severity, code, message, file, line, column, source, sourceColumn = column } = diagnostic;
  const paint = (style: string | number, text: string): string => (colour ? `\x1b[${style}m${text}\x1b[0m` : text);
  const place = inert(`${file}:${line}:${column}:`);
  const head = `${paint(1, place)} ${paint(`1;${COLOURS[severity]}`, `${severity}:`)} ${inert(message)} ${paint(2, `[${code}]`)}\n`;
  if (source === undefined) return head;
  const number = String(line).padStart(5);
  const caret = `${' '.repeat(sourceColumn - 1)}${paint(COLOURS[severity], '^')}`;
  return `${head}${inert(`${number} | ${source}`).trimEnd()}\n${' '.repeat(number.length)} | ${caret}\n`;
}

export function textReport({ diagnostics }: Pick<Report, 'diagnostics'> & Partial<Report>, colour: boolean): string {
  return diagnostics.map((diagnostic) => format(diagnostic, colour)).join('');
}

export function summary({ modules, diagnostics }: Report, done: string, count: number): string {
  const counts = (['error', 'warning', 'info'] as const).flatMap((severity) => {
    const total = countOf(severity, diagnostics);
    return total > 0 || severity !== 'info' ? plural(total, severity === 'info' ? 'note' : severity) : [];
  });
  return `${count === modules.length ? '' : `${count} of `}${plural(modules.length, 'module')} ${done}, ${counts.join(', ')}\n`;
}
