import { quote } from '../../../translator/diagnostics/findings.js';
import { datesOf, sortableDate } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 5.5 */
export const revisionNotDescending: Rule = (module, report) => {
  datesOf(module).revisions.forEach((revision, index, all) => {
    const before = all[index - 1];
    if (before && sortableDate(revision) >= sortableDate(before))
      report('revision-not-descending', revision.at, `${quote(revision.text)} is no older than the REVISION above it`);
  });
};
