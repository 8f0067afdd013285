/** The two routes that compare: the form with its two sides, and the reply. */
import { Mib2yangError } from '../../diagnostics/failure.js';
import type { DiffReport } from '../../jobs/diff/report.js';
import { countOf } from '../../jobs/report.js';
import type { Limits } from '../../options/table.js';
import type { Input } from '../../sources/inputs.js';
import { jsonReply, type Reply, withHeaders } from '../problems.js';
import { checkFileCount, inputsAmong, isForm, partsOfForm } from './bodies.js';
import type { Body } from './protocol.js';
import { countHeaders, unprocessable } from './replies.js';

export async function sidesOf(body: Body, limits: Limits): Promise<[old: Input[], new_: Input[]]> {
  const parts = isForm(body) ? await partsOfForm(body, limits) : [];
  checkFileCount(parts, limits);
  const [old, new_] = [parts.filter(({ field }) => field === 'old'), parts.filter(({ field }) => field === 'new')];
  if (old.length === 0 || new_.length === 0 || old.length + new_.length < parts.length)
    throw new Mib2yangError('usage', 'the body must be a multipart form with the fields old and new, and no others');
  return [await inputsAmong(old, limits), await inputsAmong(new_, limits)];
}

export function diffReply(report: DiffReport): Reply {
  const reply = countOf('error', report.diagnostics) > 0 ? unprocessable(report) : jsonReply(200, report);
  return withHeaders(reply, countHeaders(report));
}
