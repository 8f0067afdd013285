import { Findings } from '../../../translator/diagnostics/findings.js';
import { revisionsOf } from '../../../translator/model/revisions.js';
import type { ModuleIdentity, Word } from '../../../translator/smi/ast.js';
import type { Revision } from './contents.js';
import type { Context } from './context.js';

const FROM_LAST_UPDATED = '[This revision is the date of the LAST-UPDATED clause.]';

/** `2001-01-02 12:30`. The model has reported a malformed date, and keeps no time of day. */
function dateOf(context: Context, header: ModuleIdentity, written: Word): string {
  const day = revisionsOf({ ...header, revisions: [], lastUpdated: written }, new Findings())[0]?.date;
  const [, hour = '00', minute = '00'] = /^(?:\d\d)?\d{6}([01]\d|2[0-3])([0-5]\d)Z$/.exec(written.text) ?? [];
  return day ? `${day} ${hour}:${minute}` : context.text(written);
}

/** Newest first. The formats have no other place for LAST-UPDATED. */
export function describeRevisions(context: Context, header: ModuleIdentity): Revision[] {
  const revisions: Revision[] = header.revisions.map(({ date, description }) => ({
    date: dateOf(context, header, date),
    description: context.prose(description),
  }));
  const updated = header.lastUpdated && dateOf(context, header, header.lastUpdated);
  if (updated !== undefined && !revisions.some(({ date }) => date === updated))
    revisions.push({ date: updated, description: FROM_LAST_UPDATED });
  return revisions.sort((a, b) => Number(a.date < b.date) - Number(a.date > b.date));
}
