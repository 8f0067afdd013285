import { quote } from '../../../translator/diagnostics/findings.js';
import type { Rule } from '../rule.js';
import { describe } from '../subject.js';

/** RFC 2578 section 10.2: other modules may import the name. */
export const name: Rule = (old, new_, report) => {
  if (old.name !== new_.name) report('definition-renamed', `${describe(old)} is now named ${quote(new_.name)}`);
};
