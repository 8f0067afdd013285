/** POST /v1/traps: its body is that of /v1/data, and its reply has a line for each trap. */
import { trapsJob } from '../../jobs/traps/job.js';
import type { TrapsReport } from '../../jobs/traps/report.js';
import { bytesInMemory, chunksOf } from '../../modules/inputs/archives/chunks.js';
import { UNKNOWN_ZONE } from '../../tools/data/traps/event-time.js';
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
import { QUERIES } from '../requests/queries.js';
import { route } from '../route.js';
import type { Representation } from '../workers/protocol.js';
import { walkAndModulesOf } from './data.js';

const LINES = {
  json: { mediaType: 'application/x-ndjson', file: 'traps.ndjson' },
  xml: { mediaType: 'text/plain', file: 'traps.txt' },
};

/** A trap that cannot be read costs that trap alone, so only a log that gives none is refused. */
function represent({ content = '', ...report }: TrapsReport, format: keyof typeof LINES, as: Representation): Reply {
  if (content === '' && report.diagnostics.some(({ severity }) => severity === 'error'))
    return unprocessable(withoutOutput(report), []);
  if (as === 'json') return jsonReply(200, { ...report, content });
  const { mediaType, file } = LINES[format];
  if (as === 'zip')
    return zipReply('traps', [[file, Buffer.from(content)], ...filesOf(report), ['report.json', reportFile(report)]]);
  return fileReply(mediaType, `inline; filename="${file}"`, Buffer.from(content));
}

export const trapsRoute = route({
  path: '/v1/traps',
  methods: ['post'],
  read: async (call) => ({
    // The service's default format is one of YANG, and means nothing for data. Nor is its zone that of the log.
    options: call.options(QUERIES.traps, { format: 'json', timeZone: UNKNOWN_ZONE }),
    as: call.representation([LINES.json.mediaType]),
    body: await call.body(),
    // A trap without a time gets that of its reading, so the reply holds for this moment alone.
    second: Math.floor(Date.now() / 1000),
  }),
  async answer({ options: { tables, ...options }, as, body }, environment) {
    const { walk, modules } = await walkAndModulesOf(body, environment.limits, options, ['walk', 'log']);
    const log = chunksOf(bytesInMemory(walk.content));
    const report = await trapsJob.run({ name: walk.name, log, modules, withTables: tables }, options, environment);
    const { converted, unknown, unreadable } = report.traps;
    const counts = { 'Mib2yang-Traps': `converted=${converted}, unknown=${unknown}, unreadable=${unreadable}` };
    return withHeaders(represent(report, options.format, as), { ...countHeaders(report), ...counts });
  },
});
