import type { Word } from '../../../translator/smi/ast.js';
import { convertedAccess } from '../conversion.js';
import type { Rule } from '../rule.js';
import { describe, isNode, type Subject } from '../subject.js';

const clauseOf = ({ definition }: Subject): Word | undefined =>
  definition.kind === 'OBJECT-TYPE' ? definition.access : undefined;

/** RFC 2578 section 10.2 allows no change of access. */
export const access: Rule = (old, new_, report) => {
  if (!isNode(old) || !isNode(new_) || !old.access || !new_.access || old.access === new_.access) return;
  report(
    'access-changed',
    `${describe(new_)} went from ${old.access} to ${new_.access}`,
    {
      old: clauseOf(old),
      new: clauseOf(new_),
    },
    undefined,
    convertedAccess(old, new_),
  );
};
