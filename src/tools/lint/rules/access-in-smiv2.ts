import { quote } from '../../../translator/diagnostics/findings.js';
import { isSmiV2, objectTypes } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 3584 section 2.1.1 */
export const accessInSmiv2: Rule = (module, report) => {
  if (!isSmiV2(module)) return;
  for (const { name, access, accessKeyword } of objectTypes(module)) {
    if (access && accessKeyword === 'ACCESS')
      report('access-in-smiv2', access.at, `${quote(name)} has ACCESS, where SMIv2 has MAX-ACCESS`);
  }
};
