import { quote } from '../../../translator/diagnostics/findings.js';
import { hull, OCTETS } from '../../../translator/model/intervals.js';
import type { ObjectReference } from '../../../translator/model/model.js';
import { MAX_ARCS } from '../../../translator/model/model.js';
import { isOctets } from '../../../translator/model/standard-names.js';
import { nodesOf } from '../queries.js';
import type { Rule } from '../rule.js';

function mostArcs({ type: { base, bounds }, implied }: ObjectReference): number {
  if (base === 'IpAddress') return 4;
  if (base === 'ObjectIdentifier') return MAX_ARCS + Number(!implied);
  if (!isOctets(base)) return 1;
  const { low, high } = bounds ? hull(bounds) : OCTETS;
  return Number(high) + Number(!implied && low !== high);
}

/** RFC 2578 section 3.5 */
export const indexExceedsTooLarge: Rule = (module, report) => {
  for (const { name, indexes, arcCount, baseRow, definition } of nodesOf(module, 'row')) {
    const arcs = indexes.reduce((sum, index) => sum + mostArcs(index), arcCount + 1);
    if (!baseRow && arcs > MAX_ARCS)
      report('index-exceeds-too-large', definition.at, `an instance of ${quote(name)} can have ${arcs} arcs`);
  }
};
