/** The two routes that compare: the body with its two sides, and the reply. */

import { diffJob, type Sides } from '../../jobs/diff/job.js';
import type { DiffReport } from '../../jobs/diff/report.js';
import type { Limits } from '../../jobs/options/table.js';
import { countOf } from '../../jobs/reports/report.js';
import type { Modules } from '../../jobs/request.js';
import { Unpacker } from '../../modules/inputs/archives/unpack.js';
import { FOR_OLD_SIDE, type PatchSettings } from '../../modules/inputs/patches/patches.js';
import { Mib2yangError } from '../../translator/diagnostics/failure.js';
import { decode } from '../../translator/smi/text/decode.js';
import { Refusal, type Reply } from '../replies/problems.js';
import { reportReply, unprocessable } from '../replies/reports.js';
import { checkFileCount, fieldsOf, type JsonShape, modulesAmong, type Sent } from '../requests/bodies.js';
import { QUERIES } from '../requests/queries.js';
import { route } from '../route.js';
import type { Body } from '../workers/protocol.js';

const OPTIONAL = ['accept', 'patch', 'imports', 'importsPatch'];
const SIDES: JsonShape = { required: { old: 'sources', new: 'sources' }, optional: OPTIONAL };
const FIELDS = ['old', 'new', ...OPTIONAL];

async function sidesOf(body: Body, limits: Limits, options: PatchSettings): Promise<Sides & { accept: string[] }> {
  const parts = (await fieldsOf(body, limits, SIDES)) ?? [];
  checkFileCount(parts, limits);
  const named = (name: string): Sent[] => parts.filter(({ field }) => field === name);
  const [old, new_, accept, patches] = [named('old'), named('new'), named('accept'), named('patch')];
  if (old.length === 0 || new_.length === 0 || parts.some(({ field = '' }) => !FIELDS.includes(field)))
    throw new Mib2yangError(
      'usage',
      `the body must be a multipart form or JSON with files in the fields old and new, and no others but ${OPTIONAL.join(', ')}`,
    );
  const imports = [...named('imports'), ...named('importsPatch').map((sent) => ({ ...sent, field: 'patch' }))];
  // The limits on archives hold for the two sides together.
  const unpacker = new Unpacker(limits);
  return {
    old: await modulesAmong([...old, ...patches], limits, { ...options, ...FOR_OLD_SIDE }, unpacker),
    new: await modulesAmong([...new_, ...patches], limits, options, unpacker),
    imports: (await modulesAmong(imports, limits, options, unpacker)).inputs,
    accept: accept.map(({ content }) => decode(Buffer.from(content)).text),
  };
}

function diffReply(report: DiffReport, { keepGoing }: { keepGoing: boolean }): Reply {
  const goesOn = keepGoing && report.modules.length > 0;
  return countOf('error', report.diagnostics) > 0 && !goesOn ? unprocessable(report) : reportReply(report);
}

export const diffRoute = route({
  path: '/v1/diff',
  methods: ['post'],
  read: async (call) => ({ options: call.options(QUERIES.diff), body: await call.body() }),
  async answer({ options, body }, environment) {
    const { accept, ...sides } = await sidesOf(body, environment.limits, options);
    return diffReply(
      await diffJob.run(sides, { ...options, accept: accept.concat(options.accept ?? []).join('\n') }, environment),
      options,
    );
  },
});

export const revisionsRoute = route({
  path: '/v1/modules/:module/diff',
  methods: ['get'],
  async read(call) {
    const options = call.options(QUERIES.diffRevisions);
    const { name, revision } = call.module();
    if (options.from === undefined || revision !== undefined)
      throw new Refusal(400, 'name the revisions in the query: /v1/modules/NAME/diff?from=REVISION&to=REVISION');
    return { options, name };
  },
  async answer({ options: { from, to, ...options }, name }, environment) {
    const side = (revision?: string): Modules => ({ inputs: [], named: [{ name, revision }], mustExist: true });
    return diffReply(
      await diffJob.run({ old: side(from), new: side(to) }, { ...options, module: [] }, environment),
      options,
    );
  },
});
