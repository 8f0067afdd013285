import type { Host } from '../../jobs/job.js';
import { type AddingInputs, addJob } from '../../jobs/module-cache/add-modules.js';
import { fetchModules } from '../../jobs/module-cache/fetch-modules.js';
import { required } from '../../jobs/module-cache/module-cache.js';
import type { StoringOptions } from '../../jobs/options/table.js';
import type { Modules } from '../../jobs/run.js';
import { Refusal, type Reply } from '../replies/problems.js';
import { additionReply, reportReply } from '../replies/reports.js';
import { modulesOf } from '../requests/bodies.js';
import { type Checked, writeAsChecked } from '../requests/preconditions.js';
import { QUERIES } from '../requests/queries.js';
import { route } from '../route.js';

export async function add(
  modules: Modules,
  options: StoringOptions,
  checked: Checked | undefined,
  host: Host,
): Promise<Reply> {
  const guard: AddingInputs['guard'] = (write) => writeAsChecked(required(host.catalog.store), checked, write);
  return additionReply(await addJob.run({ ...modules, guard }, options, host), options);
}

export const addRoute = route({
  path: '/v1/modules',
  methods: ['post'],
  hasNoEtag: true,
  async read(call) {
    call.authoriseWrite();
    const question = { options: call.options(QUERIES.addModules), body: await call.body(), writes: true };
    return { ...question, checked: await call.checkPreconditions() };
  },
  answer: async ({ options, body, checked }, host) => add(await modulesOf(body, host.limits), options, checked, host),
});

export const fetchRoute = route({
  path: '/v1/fetch',
  methods: ['post'],
  hasNoEtag: true,
  async read(call) {
    call.authoriseWrite();
    const options = call.options(QUERIES.fetchModules, { module: [] });
    const from = call.settings.catalog.fetch ?? call.settings.fetchOnRequest;
    if (!from) throw new Refusal(403, 'this service downloads nothing; start it with --allow-fetch');
    if (options.module.length === 0) throw new Refusal(400, 'name the modules in the query: /v1/fetch?module=NAME');
    return { options, from, writes: true, checked: await call.checkPreconditions() };
  },
  async answer({ options, from, checked }, host) {
    const store = required(host.catalog.store);
    return reportReply(await writeAsChecked(store, checked, () => fetchModules(options.module, store, from)));
  },
});
