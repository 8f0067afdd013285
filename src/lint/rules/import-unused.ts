import { quote } from '../../diagnostics/findings.js';
import { allClauses, typeUses } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 3.2 */
export const importUnused: Rule = (module, report) => {
  // The body of a macro may use any symbol, and is not read.
  if (module.syntax.definitions.some(({ kind }) => kind === 'MACRO')) return;
  const used = new Set<string | undefined>(typeUses(module).map(({ name }) => name));
  for (const { kind, oid } of module.syntax.definitions)
    for (const name of [kind, ...(oid ?? []).map((arc) => arc.name)]) used.add(name);
  for (const { index = [], members = [], enterprise = [], augments, defaultValue, syntax } of allClauses(module)) {
    for (const { type } of index) if (type.kind === 'simple') used.add(type.name);
    for (const { text } of members) used.add(text);
    for (const { name } of enterprise) used.add(name);
    for (const name of [
      augments?.text,
      defaultValue?.text,
      syntax?.kind === 'sequenceOf' ? syntax.row.text : undefined,
    ])
      used.add(name);
  }
  for (const { sections = [] } of module.syntax.definitions)
    for (const { subject } of sections) used.add(subject?.text);
  for (const { symbols } of module.syntax.imports) {
    for (const { text, at } of symbols)
      if (!used.has(text)) report('import-unused', at, `${quote(text)} is imported, and nothing uses it`);
  }
};
