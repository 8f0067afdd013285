/** POST /v1/data: its body, and its reply. */

import { dataJob } from '../../jobs/data/job.js';
import { type DataReport, hasFaultyLines } from '../../jobs/data/report.js';
import { takeWalk, type WalkInput } from '../../jobs/data/walk-input.js';
import type { DataOptions, Limits } from '../../jobs/options/table.js';
import { failsForWantOfModules } from '../../jobs/reports/causes.js';
import type { Modules } from '../../jobs/request.js';
import type { PatchSettings } from '../../modules/inputs/patches/patches.js';
import { DATA_FORMATS } from '../../tools/data/print/formats.js';
import { Mib2yangError } from '../../translator/diagnostics/failure.js';
import { jsonReply, type Reply, withHeaders } from '../replies/problems.js';
import {
  countHeaders,
  fileReply,
  filesOf,
  reportFile,
  unprocessable,
  withoutOutput,
  zipReply,
} from '../replies/reports.js';
import { fieldsOf, type JsonShape, modulesAmong } from '../requests/bodies.js';
import { QUERIES } from '../requests/queries.js';
import { route } from '../route.js';
import type { Body, Representation } from '../workers/protocol.js';

const WALK: JsonShape = { required: { walk: 'text' }, optional: ['sources', 'patch'] };

/** `fields` are the names that a form may give the walk. */
export async function walkAndModulesOf(
  body: Body,
  limits: Limits,
  options: PatchSettings,
  fields = ['walk'],
): Promise<{ walk: WalkInput; modules: Modules }> {
  const parts = await fieldsOf(body, limits, WALK);
  if (!parts)
    return { walk: await takeWalk('body', body.bytes, limits.maxWalkSize), modules: { inputs: [], named: [] } };
  const [walk, second] = parts.filter(({ field }) => fields.includes(field));
  if (!walk || second)
    throw new Mib2yangError('usage', `the form must have exactly one field named ${fields.join(' or ')}`);
  return {
    walk: await takeWalk(walk.name, walk.content, limits.maxWalkSize),
    modules: await modulesAmong(
      parts.filter((part) => part !== walk),
      limits,
      options,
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

const KEEP_GOING = 'keepGoing=true leaves out the faulty lines, and gives the rest';

function unknownAdvice(report: DataReport): string[] {
  const { unknown, missing } = report;
  if (unknown.length === 0 || failsForWantOfModules(report)) return [];
  const wanted = missing.length > 0 ? missing.join(', ') : 'the modules that define the unknown values';
  return [`Send ${wanted} in a form beside the walk, or use POST /v1/modules`];
}

function dataReply(report: DataReport, options: DataOptions, as: Representation): Reply {
  const { converted, unknown, rejected } = report.values;
  const counts = { 'Mib2yang-Values': `converted=${converted}, unknown=${unknown}, rejected=${rejected}` };
  const reply =
    report.content === undefined
      ? unprocessable(withoutOutput(report), [
          ...unknownAdvice(report),
          ...(hasFaultyLines(report) ? [KEEP_GOING] : []),
        ])
      : represent(report, options, as);
  return withHeaders(reply, { ...countHeaders(report), ...counts });
}

const MEDIA_TYPES = Object.values(DATA_FORMATS).map(({ mediaType }) => mediaType);

export const dataRoute = route({
  path: '/v1/data',
  methods: ['post'],
  async read(call) {
    // The service's default format is one of YANG, and means nothing for data.
    const format = call.request.accepts(MEDIA_TYPES) === DATA_FORMATS.xml.mediaType ? 'xml' : 'json';
    return {
      options: call.options(QUERIES.data, { format }),
      as: call.representation(MEDIA_TYPES),
      body: await call.body(),
    };
  },
  async answer({ options: { tables, ...options }, as, body }, environment) {
    const inputs = await walkAndModulesOf(body, environment.limits, options);
    return dataReply(await dataJob.run({ ...inputs, withTables: tables }, options, environment), options, as);
  },
});
