import type { Rule } from '../rule.js';
import { describe, kindOf } from '../subject.js';

/** RFC 2578 sections 10.1 and 10.2. An OBJECT-IDENTITY only adds text to an assignment. */
export const kind: Rule = (old, new_, report, { isStructureReliable }) => {
  if (!isStructureReliable || kindOf(old) === kindOf(new_)) return;
  if (kindOf(old) === 'node' && kindOf(new_) === 'identity')
    report('identity-declared', `${describe(old)} is now an OBJECT-IDENTITY`);
  else report('kind-changed', `${describe(old)} is now of the kind ${kindOf(new_)}`);
};
