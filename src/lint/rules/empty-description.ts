import { allClauses } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 7.5 */
export const emptyDescription: Rule = (module, report) => {
  for (const { description } of allClauses(module))
    if (description?.text === '') report('empty-description', description.at, 'this DESCRIPTION says nothing');
};
