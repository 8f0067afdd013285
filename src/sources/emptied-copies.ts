/**
 * Vendors ship copies of SNMPv2-TC and the like without the definitions that their own compiler has built in.
 * Such a copy would hide ours, so it gets those definitions back.
 */

import { OUTLINES } from '../built-in/index.js';
import { plural } from '../diagnostics/findings.js';
import { isLanguageModule } from '../model/standard-names.js';
import type { ModuleSyntax } from '../smi/ast.js';
import { type ParseSettings, parseFile } from '../smi/parse.js';

export function withLackingDefinitions(copy: ModuleSyntax, settings: ParseSettings): ModuleSyntax {
  const text = isLanguageModule(copy.name) || copy.name === 'SNMPv2-TC' ? OUTLINES.get(copy.name)?.() : undefined;
  if (text === undefined) return copy;
  // The outline is read as if it followed the copy's text, so that its offsets hold in the joined source.
  const [outline] = parseFile('', ' '.repeat(copy.source.text.length) + text, settings).modules;
  const imported = new Set(copy.imports.flatMap(({ symbols }) => symbols.map((symbol) => symbol.text)));
  const defined = new Set(copy.definitions.map(({ name }) => name));
  const lacking = outline?.definitions.filter(({ name }) => !defined.has(name) && !imported.has(name)) ?? [];
  if (!outline || lacking.length === 0) return copy;

  const message = `this copy of ${copy.name} lacks ${plural(lacking.length, 'definition')}, which the built-in outline supplies`;
  return {
    ...copy,
    source: copy.source.edit(/$/g, () => text),
    imports: [...copy.imports, ...outline.imports],
    definitions: [...copy.definitions, ...lacking],
    findings: [...copy.findings, { code: 'module-completed', at: copy.at, message }],
  };
}
