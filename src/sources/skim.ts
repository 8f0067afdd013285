/** Finds the module names in a file without parsing it. */
import { declaredNames } from '../smi/text/declared-names.js';
import { asBuffer } from '../smi/text/decode.js';

export interface ModuleNames {
  readonly declared: string[];
  /** The modules that it seems to import. */
  readonly imported: string[];
}

const IMPORTS_WINDOW = 16_000;

function likelyImports(content: Uint8Array | string): string[] {
  const buffer = typeof content === 'string' ? Buffer.from(content) : asBuffer(content);
  const start = buffer.indexOf('IMPORTS');
  if (start < 0) return [];
  const semicolon = buffer.indexOf(';', buffer.indexOf('FROM', start));
  const head = buffer.toString('latin1', start, semicolon < 0 ? start : Math.min(semicolon, start + IMPORTS_WINDOW));
  return head.match(/(?<=FROM\s{1,80})[\w-]+/g) ?? [];
}

export function skim(file: string, content: Uint8Array | string): ModuleNames {
  return { declared: declaredNames(file, content), imported: likelyImports(content) };
}
