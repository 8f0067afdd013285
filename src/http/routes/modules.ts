import { addJob } from '../../jobs/modules/add-modules.js';
import { fetchModules } from '../../jobs/modules/fetch-modules.js';
import { required } from '../../jobs/modules/module-cache.js';
import { modulesOf } from '../bodies.js';
import { Refusal } from '../problems.js';
import { QUERIES } from '../queries.js';
import { additionReply, reportReply } from '../replies.js';
import { route } from '../route.js';

export const addRoute = route({
  path: '/v1/modules',
  methods: ['post'],
  hasNoEtag: true,
  async read(call) {
    call.authoriseWrite();
    const question = { options: call.options(QUERIES.addModules), body: await call.body(), writes: true };
    await call.checkPrecondition();
    return question;
  },
  answer: async ({ options, body }, host) =>
    additionReply(await addJob.run(await modulesOf(body, host.limits), options, host), options),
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
    await call.checkPrecondition();
    return { options, from, writes: true };
  },
  answer: async ({ options, from }, host) =>
    reportReply(await fetchModules(options.module, required(host.catalog.store), from)),
});
