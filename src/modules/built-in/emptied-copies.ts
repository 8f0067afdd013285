/** A user's copy of a standard module hides ours, and may have less in it. */

import { plural } from '../../translator/diagnostics/findings.js';
import { isLanguageModule, MACRO_NAMES } from '../../translator/model/standard-names.js';
import { type ModuleSyntax, syntaxOf } from '../../translator/smi/ast.js';
import { type ParseSettings, parseFile } from '../../translator/smi/parse.js';
import { builtInFileOf } from './sources.js';

/** Our own module of that name, read as if it followed `first`, so that its offsets hold in the joined source. */
function builtInAfter(first: ModuleSyntax, name: string, settings: ParseSettings): ModuleSyntax | undefined {
  const text = builtInFileOf(name)?.read().toString();
  if (text === undefined) return undefined;
  const [module] = parseFile('', ' '.repeat(first.source.text.length) + text, settings).modules;
  return module && { ...module, source: first.source.edit(/$/g, () => text) };
}

const importedBy = ({ imports }: ModuleSyntax): string[] =>
  imports.flatMap(({ symbols }) => symbols.map(({ text }) => text));

const namesIn = (module: ModuleSyntax): Set<string> =>
  new Set([...importedBy(module), ...module.definitions.map(({ name }) => name)]);

const importsWhere = ({ imports }: ModuleSyntax, isKept: (symbol: string) => boolean): ModuleSyntax['imports'] =>
  imports
    .map(({ module, symbols }) => ({ module, symbols: symbols.filter(({ text }) => isKept(text)) }))
    .filter(({ symbols }) => symbols.length > 0);

/** Vendors ship SNMPv2-TC and the like without what their own compiler has built in. Such a copy gets that back. */
export function withLackingDefinitions(copy: ModuleSyntax, settings: ParseSettings): ModuleSyntax {
  if (!isLanguageModule(copy.name) && copy.name !== 'SNMPv2-TC') return copy;
  const outline = builtInAfter(copy, copy.name, settings);
  const known = namesIn(copy);
  const lacking = outline?.definitions.filter(({ name }) => !known.has(name)) ?? [];
  if (!outline || lacking.length === 0) return copy;

  const message = `this copy of ${copy.name} lacks ${plural(lacking.length, 'definition')}, which the built-in outline supplies`;
  return {
    ...copy,
    source: outline.source,
    imports: [...copy.imports, ...outline.imports],
    definitions: [...copy.definitions, ...lacking],
    findings: [...copy.findings, { code: 'module-completed', at: copy.at, message }],
  };
}

/**
 * An outline may import a convention that is newer than the user's copy of its module, as InetVersion is newer than
 * the INET-ADDRESS-MIB of RFC 3291. The outline then defines it itself, and the user's copy stays as it is.
 */
export function fittedTo(copy: ModuleSyntax, outline: ModuleSyntax, settings: ParseSettings): ModuleSyntax {
  const known = namesIn(copy);
  const lacking = outline.imports
    .flatMap(({ module, symbols }) => (module.text === copy.name ? symbols.map(({ text }) => text) : []))
    .filter((symbol) => !known.has(symbol) && !MACRO_NAMES.has(symbol));
  const ours = lacking.length > 0 ? builtInAfter(outline, copy.name, settings) : undefined;
  const taken = ours?.definitions.filter(({ kind, name }) => kind === 'TEXTUAL-CONVENTION' && lacking.includes(name));
  if (!ours || !taken?.length) return outline;

  const bases = taken.map(syntaxOf).flatMap((type) => (type?.kind === 'simple' ? type.name : []));
  const needed = ['TEXTUAL-CONVENTION', ...bases].filter((symbol) => !importedBy(outline).includes(symbol));
  return {
    ...outline,
    source: ours.source,
    imports: [
      ...importsWhere(outline, (symbol) => !taken.some(({ name }) => name === symbol)),
      ...importsWhere(ours, (symbol) => needed.includes(symbol)),
    ],
    definitions: [...outline.definitions, ...taken],
    memo: new Map(),
  };
}
