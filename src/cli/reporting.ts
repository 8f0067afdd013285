/** Chooses the reporter and its stream. */

import type { ReportWithSources } from '../jobs/core/steps.js';
import { choice, flag, text, type ValuesOf } from '../jobs/options/kinds.js';
import { countOf } from '../jobs/reports/report.js';
import type { Diagnostic } from '../translator/diagnostics/diagnostic.js';
import { type Stream, usesColour, write } from './output/terminal.js';
import { githubReport } from './reporters/github.js';
import { listingReport } from './reporters/listing.js';
import { addToStepSummary, asMarkdownText, diagnosticsSection, markdownPage } from './reporters/markdown.js';
import { leftOutOfSarif, sarifLog } from './reporters/sarif.js';
import { textReport } from './reporters/text.js';

export const REPORTING_OPTIONS = {
  reporter: choice('how to report', ['text', 'json', 'sarif', 'github', 'listing']),
  quiet: flag('print no summary and no progress bar'),
  stepSummary: text('also add a Markdown report to the end of this file', 'file'),
};

export type Reporting = ValuesOf<typeof REPORTING_OPTIONS>;

/** JSON in which nothing can steer a terminal or a CI runner. */
export function toJson(value: unknown, indent = 2): string {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(value, null, indent).replace(/[\x7f-\x9f\u2028\u2029\p{Bidi_Control}]|#(?=#(?:vso)?\[)/gu, escaped)}\n`;
}

function render(
  reporter: Reporting['reporter'],
  { sources = new Map(), yangLibrary, ...report }: ReportWithSources,
  stream: Stream,
): string {
  switch (reporter) {
    case 'json':
      return toJson({ ...report, modules: report.modules.map(({ content, ...module }) => module) });
    case 'sarif':
      return toJson(sarifLog(report));
    case 'github':
      return githubReport(report);
    case 'listing':
      return listingReport(report, sources);
    case 'text':
      return report.diagnostics.length > 0 ? textReport(report, usesColour(stream)) : '';
  }
}

/** Also sets the exit status. `isPrinted` says that the diagnostics were printed as they came. */
export function printReport(
  report: ReportWithSources,
  { reporter, quiet, stepSummary, isPrinted }: Reporting & { readonly isPrinted?: boolean },
  stdoutIsTaken: boolean,
  summary: string,
  advice: string,
): void {
  const stream = reporter === 'text' || stdoutIsTaken ? 'stderr' : 'stdout';
  if (!isPrinted) write(stream, render(reporter, report, stream));
  if (stepSummary) {
    const sections = diagnosticsSection(report.diagnostics);
    addToStepSummary(stepSummary, (room) => markdownPage('mib2yang', asMarkdownText(summary.trim()), sections, room));
  }
  const leftOut = reporter === 'sarif' && leftOutOfSarif(report.diagnostics);
  if (leftOut && stream === 'stdout') write('stderr', `${leftOut}\n`);
  // A report for machines has its stream to itself.
  if (reporter === 'text' || stream === 'stdout') write('stderr', quiet ? advice : summary + advice);
  process.exitCode = countOf('error', report.diagnostics) > 0 ? 1 : 0;
}

/** For a command whose result is no report. */
export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  write('stderr', textReport({ diagnostics }, usesColour('stderr')));
}
