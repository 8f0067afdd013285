import { quote } from '../../../translator/diagnostics/findings.js';
import { defaultsOf } from '../default-values.js';
import type { Rule } from '../rule.js';

const ACTIONS = ['createAndGo', 'createAndWait', 'destroy'];

/** RFC 2579 section 2 */
export const rowstatusDefault: Rule = (module, report) => {
  for (const { name, type, value } of defaultsOf(module)) {
    if (type.parent?.name === 'RowStatus' && ACTIONS.includes(value.text))
      report('rowstatus-default', value.at, `the DEFVAL of ${quote(name)} is the action ${value.text}`);
  }
};
