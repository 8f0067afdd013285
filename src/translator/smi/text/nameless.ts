/** Gives the name of its file to a module whose header has none. */
import { type Finding, quote } from '../../diagnostics/findings.js';
import type { SourceText } from '../../diagnostics/source.js';
import { findHeader, headerEnd } from './headers.js';

/** What the shells call an input that has no file. A form's field gives its name to a part without one. */
const NO_FILE = /^(?:stdin|body|part|pasted\.mib|source-\d+|(?:file|mib|source|text|input)s?\d*)$/i;
/** The module cache and downloads put `cache:` or `fetched:` before the name. */
const STEM = /^(?:\w+:)?(\w+(?:-\w+){0,50})/;

function nameFromFile(file: string): string | undefined {
  const base = file.slice(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
  const stem = STEM.exec(base)?.[1];
  return stem !== undefined && /[A-Za-z]/.test(stem) && !NO_FILE.test(base) ? stem : undefined;
}

/** The finding's offset is in the new text. A file that has a named module is left as it is. */
export function supplyName(source: SourceText): { source: SourceText; finding: Finding } | undefined {
  const { file, text } = source;
  const name = nameFromFile(file);
  if (name === undefined || findHeader(text, 0)) return undefined;
  for (const { 0: lead, index } of text.matchAll(/^[ \t]*(?=(?:PIB-)?DEFINITIONS)/gim)) {
    const at = index + lead.length;
    if (headerEnd(text, at) === undefined) continue;
    const message = `the header has no module name; the module is called ${quote(name)}, after its file`;
    return {
      source: source.replace([{ from: at, to: at, text: `${name} ` }]),
      finding: { code: 'module-name-missing', at, message },
    };
  }
  return undefined;
}
