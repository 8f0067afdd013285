import { quote } from '../../../translator/diagnostics/findings.js';
import { isSmiV2, objectTypes } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 1212 section 4.1.2 */
export const maxaccessInSmiv1: Rule = (module, report) => {
  if (isSmiV2(module)) return;
  for (const { name, access, accessKeyword } of objectTypes(module)) {
    if (access && accessKeyword === 'MAX-ACCESS')
      report('maxaccess-in-smiv1', access.at, `${quote(name)} has MAX-ACCESS, where SMIv1 has ACCESS`);
  }
};
