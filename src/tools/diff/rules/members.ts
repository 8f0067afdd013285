import { membersOf, type Word } from '../../../translator/smi/ast.js';
import type { Rule } from '../rule.js';
import { describe, kindOf, type Subject } from '../subject.js';

const namesIn = ({ definition }: Subject): string[] => (membersOf(definition) ?? []).map(({ text }) => text);

/** The first member that the other side lacks, or else the start of the list. */
function firstDifference({ definition }: Subject, own: string[], other: string[]): Word | undefined {
  const position = own.findIndex((name) => !other.includes(name));
  return membersOf(definition)?.[Math.max(position, 0)];
}

/** RFC 2578 section 10.3 and RFC 2580 section 7.1. The order counts only in a notification, which is sent in it. */
export const members: Rule = (old, new_, report, { newNames }) => {
  if (kindOf(old) !== kindOf(new_)) return;
  const before = namesIn(old).map((name) => newNames.get(name) ?? name);
  const after = namesIn(new_);
  if (before.join() === after.join()) return;
  const lost = before.filter((name) => !after.includes(name)).join(', ');
  const gained = after.filter((name) => !before.includes(name)).join(', ');
  const parts = [lost && `no longer lists ${lost}`, gained && `now lists ${gained}`].filter(Boolean);
  const clauses = { old: firstDifference(old, before, after), new: firstDifference(new_, after, before) };
  if (parts.length > 0) report('members-changed', `${describe(new_)} ${parts.join(', and ')}`, clauses);
  else if (kindOf(new_) === 'notification')
    report('members-changed', `${describe(new_)} lists ${after.join(', ')} instead of ${before.join(', ')}`, clauses);
};
