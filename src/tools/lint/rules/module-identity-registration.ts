import type { Rule } from '../rule.js';

/** mib-2, transmission, snmpModules and SPPI's pib. */
const ASSIGNED_BY_IANA = ['1.3.6.1.2.1', '1.3.6.1.2.1.10', '1.3.6.1.6.3', '1.3.6.1.2.2'];

/** RFC 4181 section 4.5 */
export const moduleIdentityRegistration: Rule = (module, report) => {
  const { identity } = module;
  const inStandardTree = identity?.oid !== undefined && /^1\.3\.6\.1\.(?:2|6)\./.test(identity.oid);
  if (identity && inStandardTree && !ASSIGNED_BY_IANA.includes(identity.parentOid)) {
    report(
      'module-identity-registration',
      identity.definition.at,
      `${identity.oid} is not right under a node where IANA assigns modules`,
    );
  }
};
