import type { Rule } from '../rule.js';

/** RFC 2578 section 3 */
export const moduleIdentityNotFirst: Rule = (module, report) => {
  for (const { kind, at } of module.syntax.definitions.slice(1)) {
    if (kind === 'MODULE-IDENTITY')
      report('module-identity-not-first', at, 'other definitions stand before the MODULE-IDENTITY');
  }
};
