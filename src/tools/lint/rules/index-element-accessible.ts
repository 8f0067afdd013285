import { quote } from '../../../translator/diagnostics/findings.js';
import { indexElements, isPib, isSmiV2 } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 7.7 */
export const indexElementAccessible: Rule = (module, report) => {
  if (!isSmiV2(module) || isPib(module)) return;
  for (const { object, at, row } of indexElements(module)) {
    if (object?.parent !== row || object.access === 'not-accessible') continue;
    const hasOtherColumns = row.children.some((column) => !row.indexes.some((index) => index.object === column));
    if (hasOtherColumns) report('index-element-accessible', at, `the index ${quote(object.name)} is ${object.access}`);
  }
};
