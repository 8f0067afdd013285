import { quote } from '../../../translator/diagnostics/findings.js';
import { indexElements } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 7.9 */
export const indexElementHasDefault: Rule = (module, report) => {
  for (const { object, at } of indexElements(module)) {
    if (object?.module === module && object.defaultValue)
      report('index-element-has-default', at, `the index ${quote(object.name)} has a DEFVAL`);
  }
};
