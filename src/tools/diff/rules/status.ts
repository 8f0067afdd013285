import { isOlder } from '../../../translator/model/model.js';
import { documentationOf } from '../../../translator/smi/ast.js';
import type { Rule } from '../rule.js';
import { describe } from '../subject.js';

/** RFC 2578 section 10.2, item 3, and its like for the other definitions. */
export const status: Rule = (old, new_, report) => {
  if (old.status === new_.status) return;
  report(
    isOlder(new_.status, old.status) ? 'status-advanced' : 'status-reverted',
    `${describe(new_)} went from ${old.status} to ${new_.status}`,
    { old: documentationOf(old.definition).status, new: documentationOf(new_.definition).status },
  );
};
