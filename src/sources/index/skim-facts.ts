/**
 * The facts of a plainly written module, without parsing it: this looks only at each `::=` and at the start of the
 * definition before it. That is about five times as fast. Wherever the text is not plain, it gives up.
 */
import { ROOT_ARCS, STANDARD_HOME } from '../../model/standard-names.js';
import { declaredNames } from '../../smi/text/declared-names.js';
import { asBuffer, utf16Order } from '../../smi/text/decode.js';
import { MACRO } from '../../smi/text/patterns.js';
import type { ModuleFile } from '../module-source.js';
import { factsFrom, type ModuleFacts, type Registration, type Value, valueOfArcs } from './facts.js';

const COMMENT = /--.*?(?:--|$)/gm;
const DEFINITION = new RegExp(
  String.raw`^[ \t]*([\w-]+)\s+(${MACRO}\s+(?!FROM\b)[A-Z-]|OBJECT\s+IDENTIFIER\s*$(?![^]))`,
  'm',
);
const BRACES = /\s*\{([^{}]*)\}/y;
const USUAL_VALUE = /\s*\{\s*([A-Za-z][\w-]*)\s+(\d+)\s*\}/y;

function importsOf(text: string): ModuleFacts['imports'] {
  const start = text.search(/^[ \t]*IMPORTS\b/m);
  if (start < 0) return [];
  const [clause = ''] = text
    .slice(start, start + 20_000)
    .replace(COMMENT, '')
    .split(';', 1);
  const words = clause.match(/[\w-]+/g) ?? [];
  const imports: [string, string[]][] = [];
  let first = 1;
  for (const [index, word] of words.entries()) {
    if (words[index - 1] !== 'FROM') continue;
    imports.push([word, words.slice(first, index - 1)]);
    first = index + 1;
  }
  return imports;
}

/** Undefined if no OID value follows, as after the name of a type. */
function valueAt(text: string, at: number): Value | undefined {
  USUAL_VALUE.lastIndex = at;
  const [, start, arc] = USUAL_VALUE.exec(text) ?? [];
  if (start && arc) return [start, arc];
  BRACES.lastIndex = at;
  const words = BRACES.exec(text)?.[1]
    ?.replace(COMMENT, '')
    .match(/[\w-]+(?:\s*\(\s*\d+\s*\))?/g);
  const arcs = words?.map((word) => {
    const number = /(?:^|\(\s*)(\d+)\s*\)?$/.exec(word)?.[1];
    return { name: word, number: number === undefined ? undefined : Number(number) };
  });
  return arcs && valueOfArcs(arcs);
}

function isInComment(text: string, at: number): boolean {
  const lineStart = text.lastIndexOf('\n', at) + 1;
  return text.slice(Math.max(lineStart, at - 200), at).includes('--');
}

function registrationsIn(text: string): Registration[] | undefined {
  const nodes: Registration[] = [];
  let from = 0;
  for (let at = text.indexOf('::='); at >= 0; at = text.indexOf('::=', at + 3)) {
    if (isInComment(text, at)) continue;
    const value = valueAt(text, at + 3);
    const [, name, macro = ''] = (value && DEFINITION.exec(text.slice(from, at))) ?? [];
    if (value && !name) return undefined;
    if (value && name) nodes.push({ name, isObject: macro.startsWith('OBJECT-TYPE'), value });
    from = at;
  }
  return nodes;
}

export function skimFacts(name: string, file: ModuleFile): ModuleFacts | undefined {
  const content = file.read();
  const isPlain = typeof content !== 'string' && !utf16Order(content) && declaredNames(file.name, content).length === 1;
  const text = isPlain ? asBuffer(content).toString('latin1') : undefined;
  const nodes = text === undefined || !text.includes('\n') ? undefined : registrationsIn(text);
  if (text === undefined || !nodes?.length) return undefined;
  const imports = importsOf(text);
  // A definition that was missed shows as a parent that nothing defines.
  const known = new Set(['', ...nodes.map((node) => node.name), ...imports.flatMap(([, symbols]) => symbols)]);
  const isWhole = nodes.every(
    ({ value: [start] }) => known.has(start) || ROOT_ARCS.has(start) || STANDARD_HOME.has(start),
  );
  return isWhole ? factsFrom(name, imports, nodes) : undefined;
}
