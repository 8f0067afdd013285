/** Counts by severity and code, then each source with every message under its line. */

import { countOf, type Report } from '../../jobs/reports/report.js';
import type { Diagnostic } from '../../translator/diagnostics/diagnostic.js';
import { groupBy } from '../../translator/diagnostics/group-by.js';
import { inert } from './text.js';

const expandTabs = (line: string): string =>
  line.replace(/[^\t]*\t/g, (run) => run.slice(0, -1).padEnd(Math.ceil(run.length / 8) * 8));

function annotated(file: string, text: string | undefined, diagnostics: readonly Diagnostic[]): string[] {
  const byLine = groupBy(diagnostics, ({ line }) => line);
  const message = ({ severity, message, code }: Diagnostic, indent = ''): string =>
    `       | ${indent}^ ${severity}: ${message} [${code}]`;
  if (text === undefined) return ['', file, ...diagnostics.map((diagnostic) => message(diagnostic))];
  const lines = text.split('\n');
  if (lines.at(-1) === '' && !byLine.has(lines.length)) lines.pop();
  const under = (line: string, number: number): string[] =>
    (byLine.get(number) ?? []).map((diagnostic) =>
      message(diagnostic, ' '.repeat(Math.min(200, expandTabs(line.slice(0, diagnostic.column - 1)).length))),
    );
  return [
    '',
    file,
    ...lines.flatMap((line, index) => [
      `${String(index + 1).padStart(6)} | ${expandTabs(line)}`,
      ...under(line, index + 1),
    ]),
  ];
}

export function listingReport({ diagnostics }: Report, sources: ReadonlyMap<string, string>): string {
  const row = (label: string, count: number): string => `${String(count).padStart(6)}  ${label}`;
  const byCode = [...groupBy(diagnostics, ({ code, severity }) => `${code} (${severity})`)].sort(([a], [b]) =>
    a < b ? -1 : 1,
  );
  const byFile = groupBy(diagnostics, ({ file }) => file);
  const lines = [
    'By severity',
    ...(['error', 'warning', 'info'] as const).map((severity) => row(severity, countOf(severity, diagnostics))),
    '',
    'By code',
    ...byCode.map(([code, group]) => row(code, group.length)),
    ...[...new Set([...sources.keys(), ...byFile.keys()])].flatMap((file) =>
      annotated(file, sources.get(file), byFile.get(file) ?? []),
    ),
  ];
  return `${lines.map((line) => inert(line).trimEnd()).join('\n')}\n`;
}
