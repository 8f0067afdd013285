import { quote } from '../../../translator/diagnostics/findings.js';
import { syntaxOf } from '../../../translator/smi/ast.js';
import { sequencesOf } from '../queries.js';
import type { Rule } from '../rule.js';

const plain = (name: string): string => (name === 'INTEGER' ? 'Integer32' : name);

/** RFC 2578 section 7.1.12 */
export const sequenceTypeMismatch: Rule = (module, report) => {
  for (const { name, type } of sequencesOf(module).flatMap(({ members }) => members)) {
    const column = syntaxOf(module.nodeNamed(name.text)?.definition);
    if (type.kind !== 'simple' || column?.kind !== 'simple' || plain(type.name) === plain(column.name)) continue;
    // SMIv1 modules often give the type that the column's is assigned from.
    const named = module.typeNamed(column.name)?.definition;
    if (named?.kind === 'type' && named.syntax.kind === 'simple' && named.syntax.name === type.name) continue;
    report(
      'sequence-type-mismatch',
      type.at,
      `${quote(name.text)} is ${type.name} here, and ${column.name} in its definition`,
    );
  }
};
