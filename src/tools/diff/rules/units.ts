import { quote } from '../../../translator/diagnostics/findings.js';
import type { Rule } from '../rule.js';
import { describe, wordsOf } from '../subject.js';

/** RFC 2578 section 10.2, item 6: UNITS may only be added. */
export const units: Rule = (old, new_, report) => {
  const [before, after] = [wordsOf(old.units?.text), wordsOf(new_.units?.text)];
  if (before === after) return;
  const clauses = { old: old.units, new: new_.units };
  if (!before) report('units-added', `${describe(new_)} now has the units ${quote(after)}`, clauses);
  else
    report(
      'units-changed',
      `the units of ${describe(new_)} went from ${quote(before)} to ${after ? quote(after) : 'none'}`,
      clauses,
    );
};
