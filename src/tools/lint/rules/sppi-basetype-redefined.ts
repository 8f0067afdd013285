import { SPPI_MODULE } from '../../../translator/model/standard-names.js';
import type { Rule } from '../rule.js';

/** RFC 3159 section 7.1 */
export const sppiBasetypeRedefined: Rule = (module, report) => {
  if (module.name === SPPI_MODULE) return;
  for (const { name, definition } of module.types) {
    if (name === 'Integer64' || name === 'Unsigned64')
      report('sppi-basetype-redefined', definition.at, `some tools take ${name} for a base type`);
  }
};
