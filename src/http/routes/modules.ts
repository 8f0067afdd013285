import { type AddingInputs, addJob } from '../../jobs/module-cache/add-modules.js';
import { fetchJob } from '../../jobs/module-cache/fetch-modules.js';
import { required } from '../../jobs/module-cache/module-cache.js';
import { Refusal } from '../replies/problems.js';
import { additionReply, reportReply } from '../replies/reports.js';
import { modulesOf } from '../requests/bodies.js';
import { writeAsChecked } from '../requests/preconditions.js';
import { QUERIES } from '../requests/queries.js';
import { route } from '../route.js';

export const addRoute = route({
  path: '/v1/modules',
  methods: ['post'],
  hasNoEtag: true,
  async read(call) {
    call.authoriseWrite();
    const question = { options: call.options(QUERIES.addModules), body: await call.body(), writes: true };
    return { ...question, checked: await call.checkPreconditions() };
  },
  async answer({ options, body, checked }, environment) {
    const { inputs } = await modulesOf({ body, options }, environment.limits);
    const guard: AddingInputs['guard'] = (write) => writeAsChecked(required(environment.catalog.store), checked, write);
    return additionReply(await addJob.run({ inputs, guard }, options, environment), options);
  },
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
  async answer({ options, from, checked }, environment) {
    const fetch = () => fetchJob.run({ names: options.module, from }, {}, environment);
    return reportReply(await writeAsChecked(required(environment.catalog.store), checked, fetch));
  },
});
