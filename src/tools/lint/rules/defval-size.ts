import { quote } from '../../../translator/diagnostics/findings.js';
import { formatIntervals, within } from '../../../translator/model/intervals.js';
import { isOctets } from '../../../translator/model/standard-names.js';
import { defaultsOf } from '../default-values.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 7.9 */
export const defvalSize: Rule = (module, report) => {
  for (const { name, type, value } of defaultsOf(module)) {
    if (!isOctets(type.base) || (value.kind !== 'string' && value.kind !== 'octets')) continue;
    const count = BigInt(value.kind === 'octets' ? value.octets.length : Buffer.byteLength(value.text));
    if (type.bounds && !within([{ low: count, high: count }], type.bounds))
      report(
        'defval-size',
        value.at,
        `the DEFVAL of ${quote(name)} has the size ${count}, which is not in ${formatIntervals(type.bounds)}`,
      );
  }
};
