/**
 * The facts of a plainly written module, without parsing it: this looks only at each `::=` and at the start of the
 * definition before it. That is about five times as fast. Wherever the text is not plain, it gives up. The result
 * serves only to find OIDs: it has no types, every object is a scalar in it, and all else is a node.
 */
import { STANDARD_HOME } from '../model/standard-names.js';
import { declaredNames } from '../smi/text/declared-names.js';
import { asBuffer, utf16Order } from '../smi/text/decode.js';
import { MACRO } from '../smi/text/patterns.js';
import type { ModuleFile } from '../sources/module-source.js';
import { factsFrom, type ModuleFacts, type Written } from './facts.js';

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
function valueAt(text: string, at: number): Written['arcs'] {
  USUAL_VALUE.lastIndex = at;
  const [, start, arc] = USUAL_VALUE.exec(text) ?? [];
  if (start && arc) return [{ name: start }, { number: Number(arc) }];
  BRACES.lastIndex = at;
  const words = BRACES.exec(text)?.[1]
    ?.replace(COMMENT, '')
    .match(/[\w-]+(?:\s*\(\s*\d+\s*\))?/g);
  return words?.map((word) => {
    const number = /(?:^|\(\s*)(\d+)\s*\)?$/.exec(word)?.[1];
    return {
      name: /^[A-Za-z][\w-]*/.exec(word)?.[0] ?? word,
      number: number === undefined ? undefined : Number(number),
    };
  });
}

function isInComment(text: string, at: number): boolean {
  const lineStart = text.lastIndexOf('\n', at) + 1;
  return text.slice(Math.max(lineStart, at - 200), at).includes('--');
}

const formOf = (macro: string): Written['form'] =>
  macro.startsWith('MODULE-IDENTITY') ? 'module-identity' : /^OBJECT\s/.test(macro) ? 'plain' : 'described';

/** As in `{ iso org(3) 6 }`. */
const namesNodeInline = (arcs: NonNullable<Written['arcs']>): boolean =>
  arcs.length > 2 && arcs.slice(1, -1).some(({ name, number }) => name !== `${number}`);

function definitionsIn(text: string): Written[] | undefined {
  const nodes: Written[] = [];
  let from = 0;
  for (let at = text.indexOf('::='); at >= 0; at = text.indexOf('::=', at + 3)) {
    if (isInComment(text, at)) continue;
    const arcs = valueAt(text, at + 3);
    const [, name, macro = ''] = (arcs && DEFINITION.exec(text.slice(from, at))) ?? [];
    if (arcs && (!name || namesNodeInline(arcs))) return undefined;
    if (name)
      nodes.push({ name, kind: macro.startsWith('OBJECT-TYPE') ? 'scalar' : 'node', form: formOf(macro), arcs });
    from = at;
  }
  return nodes;
}

function plainTextOf(file: ModuleFile): string | undefined {
  const content = file.read();
  if (typeof content === 'string' || utf16Order(content) || declaredNames(file.name, content).length !== 1)
    return undefined;
  const text = asBuffer(content).toString('latin1');
  // The OID of a TRAP-TYPE does not follow its `::=`.
  return text.includes('\n') && !(text.includes('TRAP-TYPE') && text.includes('ENTERPRISE')) ? text : undefined;
}

export function skimFacts(name: string, file: ModuleFile): ModuleFacts | undefined {
  const text = plainTextOf(file);
  const nodes = text === undefined ? undefined : definitionsIn(text);
  if (text === undefined || !nodes?.length) return undefined;
  const imports = importsOf(text);
  const facts = factsFrom(name, imports, nodes);
  // A definition that was missed shows as a parent that nothing defines.
  const imported = new Set(imports.flatMap(([, symbols]) => symbols));
  const isWhole = facts.definitions.every(
    ([, , , start]) => typeof start !== 'string' || start === '' || imported.has(start) || STANDARD_HOME.has(start),
  );
  return isWhole ? facts : undefined;
}
