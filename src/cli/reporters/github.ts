/** Workflow commands that GitHub Actions shows as annotations. */
import { isAbsolute, relative } from 'node:path';
import type { Report } from '../../jobs/reports/report.js';
import { gravestFirst } from '../../translator/diagnostics/diagnostic.js';
import { inert } from './text.js';

const COMMANDS = { error: 'error', warning: 'warning', info: 'notice' };

const data = (text: string): string =>
  inert(text.replaceAll('%', '%25').replaceAll('\r', '%0D').replaceAll('\n', '%0A'));
const property = (text: string): string => data(text).replaceAll(':', '%3A').replaceAll(',', '%2C');

/** GitHub shows only the first few, so the errors lead. */
export function githubReport({ diagnostics }: Pick<Report, 'diagnostics'>): string {
  const { GITHUB_WORKSPACE: workspace } = process.env;
  return gravestFirst(diagnostics)
    .map(({ severity, code, message, file, line, column }) => {
      // An annotation finds its file from the root of the repository.
      const path = workspace || isAbsolute(file) ? relative(workspace ?? '.', file) : file;
      const shown = path.startsWith('..') ? file : path.replace(/^\.\//, '');
      return `::${COMMANDS[severity]} file=${property(shown)},line=${line},col=${column},title=${code}::${data(message)}\n`;
    })
    .join('');
}
