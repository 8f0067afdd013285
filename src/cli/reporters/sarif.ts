/** SARIF 2.1.0, for code scanning tools. */
import { isAbsolute, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CODES, isCode } from '../../diagnostics/codes.js';
import type { Report } from '../../pipeline/report.js';
import { packageVersion } from '../../sources/package-files.js';

const LEVELS = { error: 'error', warning: 'warning', info: 'note' };

const uriOf = (file: string): string =>
  isAbsolute(file) ? pathToFileURL(file).href : file.split(sep).map(encodeURIComponent).join('/');

export function sarifLog({ diagnostics }: Report): object {
  const codes = [...new Set(diagnostics.map(({ code }) => code))].filter(isCode).sort();
  const rules = codes.map((id) => ({
    id,
    shortDescription: { text: CODES[id].cause },
    help: { text: CODES[id].outcome },
    defaultConfiguration: { level: LEVELS[CODES[id].severity] },
  }));
  const results = diagnostics.map(({ severity, code, message, file, line, column }) => ({
    ruleId: code,
    ruleIndex: isCode(code) ? codes.indexOf(code) : -1,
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
