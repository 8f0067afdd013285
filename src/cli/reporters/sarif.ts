/** SARIF 2.1.0, for code scanning tools. */
import { isAbsolute, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Report } from '../../jobs/reports/report.js';
import { packageVersion } from '../../modules/files/package-files.js';
import { CHANGE_KINDS, type ChangeKind } from '../../tools/diff/codes.js';
import { CODES, isCode } from '../../translator/diagnostics/codes.js';
import { type Diagnostic, gravestFirst } from '../../translator/diagnostics/diagnostic.js';
import { plural } from '../../translator/diagnostics/findings.js';
import { groupBy } from '../../translator/diagnostics/group-by.js';

/** GitHub refuses a run with more. */
const MAX_RESULTS = 25_000;
const LEVELS = { error: 'error', warning: 'warning', info: 'note' };

const uriOf = (file: string): string =>
  isAbsolute(file) ? pathToFileURL(file).href : file.split(sep).map(encodeURIComponent).join('/');

const CHANGES: ReadonlyMap<string, ChangeKind> = new Map(Object.entries(CHANGE_KINDS));

const CHANGE_HELP = 'Undo the change, or review it and accept it with `mib2yang diff --write-accepted`.';

/** GitHub requires all three texts, and takes 1,024 characters in a description. */
function ruleOf(id: string): object {
  const { cause, outcome } = isCode(id) ? CODES[id] : { cause: CHANGES.get(id)?.meaning ?? id, outcome: CHANGE_HELP };
  return {
    id,
    shortDescription: { text: cause },
    fullDescription: { text: `${cause} ${outcome}` },
    help: { text: outcome },
    ...(isCode(id) && { defaultConfiguration: { level: LEVELS[CODES[id].severity] } }),
  };
}

/** Counts the results that the log has no room for, if there are any. */
export function leftOutOfSarif(diagnostics: readonly Diagnostic[]): string | undefined {
  if (diagnostics.length <= MAX_RESULTS) return undefined;
  const rest = gravestFirst(diagnostics).slice(MAX_RESULTS);
  const counts = [...groupBy(rest, ({ severity }) => LEVELS[severity])].map(([level, own]) =>
    plural(own.length, level),
  );
  return `GitHub takes ${MAX_RESULTS} results, so the SARIF log leaves out ${counts.join(', ')}. --reporter json lists them all.`;
}

export function sarifLog({ diagnostics: all }: Pick<Report, 'diagnostics'>): object {
  const leftOut = leftOutOfSarif(all);
  const diagnostics = leftOut ? gravestFirst(all).slice(0, MAX_RESULTS) : all;
  const toolExecutionNotifications = [{ level: 'warning', message: { text: leftOut } }];
  const codes = [...new Set(diagnostics.map(({ code }) => code))].sort();
  const rules = codes.map(ruleOf);
  const results = diagnostics.map(({ severity, code, message, file, line, column }) => ({
    ruleId: code,
    ruleIndex: codes.indexOf(code),
    level: LEVELS[severity],
    // Single braces are placeholders (section 3.11.5).
    message: { text: message.replace(/[{}]/g, '$&$&') },
    locations: [
      {
        physicalLocation: { artifactLocation: { uri: uriOf(file) }, region: { startLine: line, startColumn: column } },
      },
    ],
  }));
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'mib2yang', version: packageVersion(), rules } },
        ...(leftOut && { invocations: [{ executionSuccessful: true, toolExecutionNotifications }] }),
        columnKind: 'utf16CodeUnits',
        results,
      },
    ],
  };
}
