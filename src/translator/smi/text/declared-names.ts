/** The names of the modules in a file, found without parsing it. */
import { asBuffer, decode } from './decode.js';
import { findHeader, type Header, headerAt, isPlainHeader } from './headers.js';
import { unwrap } from './unwrap.js';

const WINDOW = 4200;

/** Looks only around each DEFINITIONS. Undefined if a header does not stand plainly at the start of its line. */
function plainHeaders(buffer: Buffer): string[] | undefined {
  const names: string[] = [];
  for (let at = buffer.indexOf('DEFINITIONS'); at >= 0; at = buffer.indexOf('DEFINITIONS', at + 1)) {
    const from = Math.max(0, at - WINDOW);
    const window = buffer.toString('latin1', from, at + WINDOW).replaceAll('\r', '\n');
    const header = headerAt(window, at - from);
    if (!header) continue;
    const line = window.slice(window.lastIndexOf('\n', header.at) + 1, header.at + 1);
    if (!/^\s*[A-Za-z]$/.test(line)) return undefined;
    names.push(header.name);
  }
  return names.length > 0 ? names : undefined;
}

function headersIn(text: string): Header[] {
  const headers: Header[] = [];
  for (let header = findHeader(text, 0); header; header = findHeader(text, header.end)) headers.push(header);
  return headers;
}

/** May name a module too many, if a description quotes a header: only parsing can tell. */
export function declaredNames(file: string, content: Uint8Array | string): string[] {
  const plain = typeof content === 'string' ? undefined : plainHeaders(asBuffer(content));
  if (plain) return plain;
  const given = typeof content === 'string' ? content : decode(content).text;
  const quick = unwrap(file, given, false).source.text;
  const headers = headersIn(quick);
  const isPlain = headers.length > 0 && headers.every(({ at }) => isPlainHeader(quick, at));
  return (isPlain ? headers : headersIn(unwrap(file, given, true).source.text)).map(({ name }) => name);
}
