import { quote } from '../../../translator/diagnostics/findings.js';
import { datesOf } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 2 */
export const dateYear2digits: Rule = (module, report) => {
  const { updated, revisions } = datesOf(module);
  for (const { text, at } of updated ? [updated, ...revisions] : revisions) {
    if (/^[0-8]\d{9}Z$/.test(text))
      report('date-year-2digits', at, `by the RFC, ${quote(text)} is in 19${text.slice(0, 2)}`);
  }
};
