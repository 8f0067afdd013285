/** Markdown for GitHub: users' text, lists within a size, and the summary of a step. */
import { appendFileSync } from 'node:fs';
import { statIfThere } from '../../modules/files/files.js';
import { type Diagnostic, gravestFirst } from '../../translator/diagnostics/diagnostic.js';
import { inert } from './text.js';

/** GitHub drops a step's whole summary if it is over 1 MiB. The rest is for headings and counts. */
const STEP_SUMMARY_BYTES = 1_000_000;

/** The zero-width space keeps GitHub from reading a mention, a reference or a link. */
export function asMarkdownText(text: string): string {
  return inert(text)
    .replace(/[\\`*_[\]<>|~&$!#]/g, '\\$&')
    .replace(/[@#]|:(?=\/)|www(?=\.)/gi, '$&&#8203;');
}

export type MarkdownSection = readonly [title: string, head: readonly string[], rows: readonly string[]];

/** The rows after the first `room` bytes are only counted. */
export function markdownPage(
  title: string,
  summary: string,
  sections: readonly MarkdownSection[],
  room: number,
): string {
  let size = 0;
  const fits = (row: string): boolean => {
    size += Buffer.byteLength(row) + 1;
    return size < room;
  };
  const blocks = sections.flatMap(([heading, head, all]) => {
    const rows = all.filter(fits);
    const leftOut = all.length - rows.length;
    return [
      `### ${heading}`,
      ...(rows.length > 0 ? [[...head, ...rows].join('\n')] : []),
      ...(leftOut > 0 ? [`Left out for length: ${leftOut}. The text report lists them all.`] : []),
    ];
  });
  return `${[`## ${title}`, summary, ...blocks].join('\n\n')}\n`;
}

export function diagnosticsSection(diagnostics: readonly Diagnostic[]): MarkdownSection[] {
  const rows = gravestFirst(diagnostics).map(
    ({ severity, file, line, column, message, code }) =>
      `- **${severity}** ${asMarkdownText(`${file}:${line}:${column}: ${message}`)} \`${code}\``,
  );
  return rows.length > 0 ? [['Diagnostics', [], rows]] : [];
}

/** The commands of one step share its file, and so its limit. */
export function addToStepSummary(file: string, pageWithin: (room: number) => string): void {
  appendFileSync(file, pageWithin(STEP_SUMMARY_BYTES - (statIfThere(file)?.size ?? 0)));
}
