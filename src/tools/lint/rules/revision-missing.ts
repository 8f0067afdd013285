import { quote } from '../../../translator/diagnostics/findings.js';
import { datesOf, sortableDate } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 4181 section 4.5 */
export const revisionMissing: Rule = (module, report) => {
  const { updated, revisions } = datesOf(module);
  const newest = revisions.map(sortableDate).sort().at(-1);
  if (updated && newest !== sortableDate(updated))
    report(
      'revision-missing',
      updated.at,
      `${newest ? 'the newest REVISION is not for' : 'no REVISION describes'} the update of ${quote(updated.text)}`,
    );
};
