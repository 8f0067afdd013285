/** POST /v1/data: its body, and its reply. */
import { DATA_FORMATS } from '../../data/formats.js';
import { Mib2yangError } from '../../diagnostics/failure.js';
import { failsForWantOfModules } from '../../jobs/causes.js';
import type { WalkInput } from '../../jobs/data/data.js';
import type { DataReport } from '../../jobs/data/report.js';
import { takeWalk } from '../../jobs/data/walk-input.js';
import type { DataOptions, Limits } from '../../options/table.js';
import type { Input } from '../../sources/inputs.js';
import { jsonReply, type Reply, withHeaders } from '../problems.js';
import { inputsAmong, isForm, partsOfForm } from './bodies.js';
import type { Body, Representation } from './protocol.js';
import { countHeaders, fileReply, filesOf, reportFile, unprocessable, withoutOutput, zipReply } from './replies.js';

export async function walkAndInputsOf(body: Body, limits: Limits): Promise<{ walk: WalkInput; inputs: Input[] }> {
  if (!isForm(body)) return { walk: await takeWalk('body', body.bytes, limits.maxWalkSize), inputs: [] };
  const parts = await partsOfForm(body, limits);
  const [walk, second] = parts.filter(({ field }) => field === 'walk');
  if (!walk || second) throw new Mib2yangError('usage', 'the form must have exactly one field named walk');
  return {
    walk: await takeWalk(walk.name, walk.content, limits.maxWalkSize),
    inputs: await inputsAmong(
      parts.filter((part) => part !== walk),
      limits,
    ),
  };
}

function represent({ content = '', ...report }: DataReport, { format }: DataOptions, as: Representation): Reply {
  if (as === 'json') return jsonReply(200, { ...report, content });
  const file = `data.${format}`;
  if (as === 'zip')
    return zipReply('data', [[file, Buffer.from(content)], ...filesOf(report), ['report.json', reportFile(report)]]);
  return fileReply(DATA_FORMATS[format].mediaType, `inline; filename="${file}"`, Buffer.from(content));
}

function unknownAdvice(report: DataReport): string[] {
  const { unknown, missing } = report;
  if (unknown.length === 0 || failsForWantOfModules(report)) return [];
  const wanted = missing.length > 0 ? missing.join(', ') : 'the modules that define the unknown values';
  return [`Send ${wanted} in a form beside the walk, or use POST /v1/modules`];
}

export function dataReply(report: DataReport, options: DataOptions, as: Representation): Reply {
  const { converted, unknown, rejected } = report.values;
  const counts = { 'Mib2yang-Values': `converted=${converted}, unknown=${unknown}, rejected=${rejected}` };
  const reply =
    report.content === undefined
      ? unprocessable(withoutOutput(report), unknownAdvice(report))
      : represent(report, options, as);
  return withHeaders(reply, { ...countHeaders(report), ...counts });
}
