import { isSmiV2, objectTypes } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 1212 section 4.1.2 */
export const accessInvalidSmiv1: Rule = (module, report) => {
  if (isSmiV2(module)) return;
  for (const { access } of objectTypes(module)) {
    if (access?.text === 'read-create' || access?.text === 'accessible-for-notify')
      report('access-invalid-smiv1', access.at, `SMIv1 has no access ${access.text}`);
  }
};
