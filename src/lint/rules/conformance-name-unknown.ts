import { quote } from '../../diagnostics/findings.js';
import { membersOf } from '../../smi/ast.js';
import { complianceParts } from '../conformance.js';
import { isDeclared, nodesOf } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2580 section 3.1 */
export const conformanceNameUnknown: Rule = (module, report) => {
  const members = nodesOf(module, 'group').flatMap(({ definition }) => membersOf(definition) ?? []);
  const required = complianceParts(module).flatMap(({ about, mandatory, optional, refined }) =>
    about === module ? [...mandatory, ...optional, ...refined] : [],
  );
  for (const { text, at } of [...members, ...required]) {
    if (!module.nodeNamed(text) && !isDeclared(module, text))
      report('conformance-name-unknown', at, `${quote(text)} is neither defined nor imported`);
  }
};
