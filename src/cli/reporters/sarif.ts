/** SARIF 2.1.0, for code scanning tools. */
import { isAbsolute, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Report } from '../../jobs/reports/report.js';
import { packageVersion } from '../../modules/files/package-files.js';
import { CHANGE_KINDS, type ChangeKind } from '../../tools/diff/codes.js';
import { CODES, isCode } from '../../translator/diagnostics/codes.js';

const LEVELS = { error: 'error', warning: 'warning', info: 'note' };

const uriOf = (file: string): string =>
  isAbsolute(file) ? pathToFileURL(file).href : file.split(sep).map(encodeURIComponent).join('/');

const CHANGES: ReadonlyMap<string, ChangeKind> = new Map(Object.entries(CHANGE_KINDS));

function ruleOf(id: string): object {
  if (!isCode(id)) return { id, shortDescription: { text: CHANGES.get(id)?.meaning ?? id } };
  return {
    id,
    shortDescription: { text: CODES[id].cause },
    help: { text: CODES[id].outcome },
    defaultConfiguration: { level: LEVELS[CODES[id].severity] },
  };
}

export function sarifLog({ diagnostics }: Pick<Report, 'diagnostics'>): object {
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
        columnKind: 'utf16CodeUnits',
        results,
      },
    ],
  };
}
