import { isLanguageModule, MACRO_NAMES } from '../../../translator/model/standard-names.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 3.2 */
export const macroNotImported: Rule = (module, report) => {
  const known = new Set(module.syntax.imports.flatMap(({ symbols }) => symbols.map(({ text }) => text)));
  for (const { kind, name, at } of module.syntax.definitions) {
    if (kind === 'MACRO') known.add(name);
    if (!MACRO_NAMES.has(kind) || known.has(kind) || isLanguageModule(module.name)) continue;
    known.add(kind);
    report('macro-not-imported', at, `the macro ${kind} is missing from IMPORTS`);
  }
};
