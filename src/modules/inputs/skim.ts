/** Finds the module names in a file without parsing it. */
import { statementTextOf } from '../../tools/lift/file.js';
import { declaredNames } from '../../translator/smi/text/declared-names.js';
import { asBuffer } from '../../translator/smi/text/decode.js';
import type { StatementLanguage } from '../../translator/yang/language.js';

export interface ModuleNames {
  readonly declared: string[];
  /** The modules that it seems to import. */
  readonly imported: string[];
  /** Undefined for a MIB. */
  readonly language?: StatementLanguage;
}

const IMPORTS_WINDOW = 16_000;
const IMPORT_STATEMENT = /(?<=\bimport\s{1,80}(?:module=)?["']?)[\w-]+(?=["']|\s*[{(])/g;

function likelyImports(content: Uint8Array | string): string[] {
  const buffer = typeof content === 'string' ? Buffer.from(content) : asBuffer(content);
  const start = buffer.indexOf('IMPORTS');
  if (start < 0) return [];
  const semicolon = buffer.indexOf(';', buffer.indexOf('FROM', start));
  const head = buffer.toString('latin1', start, semicolon < 0 ? start : Math.min(semicolon, start + IMPORTS_WINDOW));
  return head.match(/(?<=FROM\s{1,80})[\w-]+/g) ?? [];
}

export function skim(file: string, content: Uint8Array | string): ModuleNames {
  const found = statementTextOf(content);
  if (!found) return { declared: declaredNames(file, content), imported: likelyImports(content) };
  const imported = found.text.slice(found.at, found.at + IMPORTS_WINDOW).match(IMPORT_STATEMENT) ?? [];
  return { declared: found.mayBeLifted ? [found.name] : [], imported, language: found.language };
}
