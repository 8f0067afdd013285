import { describeCause, errorsByCause } from '../../jobs/reports/causes.js';
import { type Cause, countOf, type Report } from '../../jobs/reports/report.js';
import type { Diagnostic } from '../../translator/diagnostics/diagnostic.js';
import { plural } from '../../translator/diagnostics/findings.js';
import { printable } from '../../translator/diagnostics/printable.js';

const COLOURS = { error: 31, warning: 33, info: 36 };
const FOLLOWING_ERRORS_SHOWN = 2;

/** CI runners take `::` at the start of a line, and `##[` anywhere in it, for a command. */
export const inert = (text: string): string =>
  printable(text)
    .replace(/^(\s*):(?=:)/, '$1./:')
    .replaceAll('##[', '## [')
    .replaceAll('##vso[', '## vso[');

const paint = (colour: boolean, style: string | number, text: string): string =>
  colour ? `\x1b[${style}m${text}\x1b[0m` : text;

function format(diagnostic: Diagnostic, colour: boolean): string {
  const { severity, code, message, file, line, column, source, sourceColumn = column } = diagnostic;
  const place = inert(`${file}:${line}:${column}:`);
  const head = `${paint(colour, 1, place)} ${paint(colour, `1;${COLOURS[severity]}`, `${severity}:`)} ${inert(message)} ${paint(colour, 2, `[${code}]`)}\n`;
  if (source === undefined) return head;
  const number = String(line).padStart(5);
  const caret = `${' '.repeat(sourceColumn - 1)}${paint(colour, COLOURS[severity], '^')}`;
  return `${head}${inert(`${number} | ${source}`).trimEnd()}\n${' '.repeat(number.length)} | ${caret}\n`;
}

/** A cause, its own errors, and the first few of those that follow from it. */
function formatCause(cause: Cause, errors: readonly Diagnostic[], colour: boolean): string {
  const own = errors.filter(({ module }) => module === cause.module);
  const following = errors.filter(({ module }) => module !== cause.module);
  const unlisted = following.splice(FOLLOWING_ERRORS_SHOWN).length;
  return [
    `${paint(colour, `1;${COLOURS.error}`, 'cause:')} ${inert(describeCause(cause))}\n`,
    ...[...own, ...following].map((error) => format(error, colour)),
    unlisted > 0 ? `… and ${plural(unlisted, 'more error')} with this cause; --reporter json lists them\n` : '',
  ].join('');
}

export function textReport(
  { diagnostics, causes = [] }: Pick<Report, 'diagnostics'> & Partial<Report>,
  colour: boolean,
): string {
  const byCause = errorsByCause(diagnostics);
  const errorsOf = ({ module }: Cause): Diagnostic[] => byCause.get(module) ?? [];
  const explained = new Set(causes.flatMap(errorsOf));
  return [
    ...causes.map((cause) => formatCause(cause, errorsOf(cause), colour)),
    ...diagnostics.flatMap((diagnostic) => (explained.has(diagnostic) ? [] : format(diagnostic, colour))),
  ].join('');
}

export function summary({ modules, diagnostics }: Report, done: string, count: number): string {
  const known = diagnostics.filter((diagnostic) => diagnostic.known).length;
  const counts = (['error', 'warning', 'info'] as const).flatMap((severity) => {
    const total = countOf(severity, diagnostics) - (severity === 'warning' ? known : 0);
    return total > 0 || severity !== 'info' ? plural(total, severity === 'info' ? 'note' : severity) : [];
  });
  if (known > 0) counts.splice(1, 0, plural(known, 'known error'));
  return `${count === modules.length ? '' : `${count} of `}${plural(modules.length, 'module')} ${done}, ${counts.join(', ')}\n`;
}
