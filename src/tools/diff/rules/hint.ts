import { quote } from '../../../translator/diagnostics/findings.js';
import type { TypeRule } from '../rule.js';
import { describe } from '../subject.js';

/** RFC 2579 section 5: a DISPLAY-HINT may be added or updated. */
export const hint: TypeRule = (old, new_, report) => {
  const [before, after] = [old.displayHint?.text, new_.displayHint?.text];
  if (before === after) return;
  const clauses = { old: old.displayHint, new: new_.displayHint };
  if (after === undefined) report('hint-removed', `${describe(new_)} no longer has a DISPLAY-HINT`, clauses);
  else if (before === undefined)
    report('hint-added', `${describe(new_)} now has the DISPLAY-HINT ${quote(after)}`, clauses);
  else
    report(
      'hint-changed',
      `the DISPLAY-HINT of ${describe(new_)} went from ${quote(before)} to ${quote(after)}`,
      clauses,
    );
};
