import { documentationOf } from '../../../translator/smi/ast.js';
import { allSections } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 7.5 */
export const emptyDescription: Rule = (module, report) => {
  const definitions = module.syntax.definitions.map(documentationOf);
  for (const { description } of [...definitions, ...allSections(module), ...(module.header?.revisions ?? [])])
    if (description?.text === '') report('empty-description', description.at, 'this DESCRIPTION says nothing');
};
