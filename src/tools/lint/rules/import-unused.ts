import { quote } from '../../../translator/diagnostics/findings.js';
import type { Definition, Section } from '../../../translator/smi/ast.js';
import { definitionsAndSections, typeUses } from '../queries.js';
import type { Rule } from '../rule.js';

/** The names that a definition or a section uses, apart from those of types. */
function namesIn(part: Definition | Section): (string | undefined)[] {
  const arcs = [...(('oid' in part && part.oid) || []), ...(('enterprise' in part && part.enterprise) || [])];
  const words = [
    ...(('members' in part && part.members) || []),
    'subject' in part ? part.subject : undefined,
    ...('defaultValue' in part ? (part.defaultValue?.items ?? [part.defaultValue]) : []),
  ];
  const names = [part.kind, ...arcs.map(({ name }) => name), ...words.map((word) => word?.text)];
  if ('syntax' in part && part.syntax?.kind === 'sequenceOf') names.push(part.syntax.row.text);
  if (part.kind !== 'OBJECT-TYPE') return names;
  const indexes = (part.index ?? []).map(({ type }) => (type.kind === 'simple' ? type.name : undefined));
  const policy = (part.policy ?? []).flatMap(({ items }) => items.map(({ text }) => text.replace('IMPLIED ', '')));
  return [...names, ...indexes, part.augments?.text, ...policy];
}

/** RFC 2578 section 3.2 */
export const importUnused: Rule = (module, report) => {
  // The body of a macro may use any symbol, and is not read.
  if (module.syntax.definitions.some(({ kind }) => kind === 'MACRO')) return;
  const used = new Set<unknown>([
    ...typeUses(module).flatMap(({ name, ranges = [], sizes = [] }) => [
      name,
      // A limit may name a constant.
      ...[...ranges, ...sizes].flatMap(({ low, high }) => [low, high]),
    ]),
    ...definitionsAndSections(module).flatMap(namesIn),
  ]);
  for (const { symbols } of module.syntax.imports) {
    for (const { text, at } of symbols)
      if (!used.has(text)) report('import-unused', at, `${quote(text)} is imported, and nothing uses it`);
  }
};
