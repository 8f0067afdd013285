import { quote } from '../../../translator/diagnostics/findings.js';
import { datesOf, sortableDate } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 5.1 */
export const revisionAfterUpdate: Rule = (module, report) => {
  const { updated, revisions } = datesOf(module);
  for (const revision of revisions) {
    if (updated && sortableDate(revision) > sortableDate(updated))
      report('revision-after-update', revision.at, `${quote(revision.text)} is later than LAST-UPDATED`);
  }
};
