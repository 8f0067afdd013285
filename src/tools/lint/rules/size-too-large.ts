import { OCTETS } from '../../../translator/model/intervals.js';
import { typeUses } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 7.1.2 */
export const sizeTooLarge: Rule = (module, report) => {
  for (const { high, at } of typeUses(module).flatMap(({ sizes }) => sizes ?? [])) {
    if (typeof high === 'bigint' && high > OCTETS.high)
      report('size-too-large', at, `a string has at most ${OCTETS.high} octets, not ${high}`);
  }
};
