import { quote } from '../../../translator/diagnostics/findings.js';
import { datesOf, sortableDate } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 2 */
export const dateInPast: Rule = (module, report) => {
  const { updated, revisions } = datesOf(module);
  for (const date of updated ? [updated, ...revisions] : revisions) {
    if (/^\d{10}(?:\d\d)?Z$/.test(date.text) && sortableDate(date) < '1990')
      report('date-in-past', date.at, `other tools read ${quote(date.text)} as a date before 1990`);
  }
};
