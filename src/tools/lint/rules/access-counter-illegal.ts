import { quote } from '../../../translator/diagnostics/findings.js';
import { nodesOf } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 7.1.6 */
export const accessCounterIllegal: Rule = (module, report) => {
  for (const { name, type, access, definition } of nodesOf(module, 'scalar', 'column')) {
    const isCounter = type?.base === 'Counter32' || type?.base === 'Counter64';
    if (isCounter && access && access !== 'read-only' && access !== 'accessible-for-notify')
      report('access-counter-illegal', definition.at, `the counter ${quote(name)} is ${access}`);
  }
};
