import { quote } from '../../../translator/diagnostics/findings.js';
import { formatIntervals, within } from '../../../translator/model/intervals.js';
import { isInteger, limitsOf } from '../../../translator/model/standard-names.js';
import { defaultsOf } from '../default-values.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 7.9 */
export const defvalRange: Rule = (module, report) => {
  for (const { name, type, value } of defaultsOf(module)) {
    if (!isInteger(type.base) || value.kind !== 'integer') continue;
    const number = value.value;
    const allowed = type.bounds ?? [limitsOf(type.base)];
    if (!within([{ low: number, high: number }], allowed))
      report(
        'defval-range',
        value.at,
        `the DEFVAL of ${quote(name)} is ${number}, which is not in ${formatIntervals(allowed)}`,
      );
  }
};
