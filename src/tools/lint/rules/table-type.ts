import { quote } from '../../../translator/diagnostics/findings.js';
import { syntaxOf } from '../../../translator/smi/ast.js';
import { nodesOf } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 7.1.12 */
export const tableType: Rule = (module, report) => {
  for (const { name, parent, definition } of nodesOf(module, 'row')) {
    const [own, listed] = [syntaxOf(definition), syntaxOf(parent?.definition)];
    if (own?.kind === 'simple' && listed?.kind === 'sequenceOf' && own.name !== listed.row.text)
      report(
        'table-type',
        own.at,
        `${quote(name)} is ${quote(own.name)}, but its table holds ${quote(listed.row.text)}`,
      );
  }
};
