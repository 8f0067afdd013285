import type { Rule } from '../rule.js';

/** RFC 2578 section 3 */
export const moduleIdentityNotFirst: Rule = (module, report) => {
  const definition = module.identity?.definition;
  if (definition && module.syntax.definitions[0] !== definition)
    report('module-identity-not-first', definition.at, 'other definitions stand before the MODULE-IDENTITY');
};
