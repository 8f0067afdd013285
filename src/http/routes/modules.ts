import { type AddingInputs, addJob } from '../../jobs/module-cache/add-modules.js';
import { fetchJob } from '../../jobs/module-cache/fetch-modules.js';
import { required } from '../../jobs/module-cache/module-cache.js';
import { overLimit } from '../../translator/diagnostics/failure.js';
import { Refusal } from '../replies/problems.js';
import { additionReply, reportReply } from '../replies/reports.js';
import { modulesOf } from '../requests/bodies.js';
import type { Call } from '../requests/call.js';
import { failed, writeAsChecked } from '../requests/preconditions.js';
import { QUERIES } from '../requests/queries.js';
import { route } from '../route.js';

export const writeDeadline = ({ settings }: Call): number => Date.now() + settings.requestTimeout * 1000;

export const addRoute = route({
  path: '/v1/modules',
  methods: ['post'],
  hasNoEtag: true,
  async read(call) {
    call.authoriseWrite();
    const question = { options: call.options(QUERIES.addModules), body: await call.body(), writes: true };
    return {
      ...question,
      checked: await call.checkPreconditions(),
      mustNotReplace: false,
      deadline: writeDeadline(call),
    };
  },
  async answer({ options, body, checked, mustNotReplace, deadline }, environment) {
    const { inputs } = await modulesOf({ body, options }, environment.limits);
    const store = required(environment.catalog.store);
    // A write by another client between two of these modules could make a clash, when some are stored already.
    const guard: AddingInputs['guard'] = (write, count) =>
      !checked && count > 1 && !options.keepGoing ? store.exclusively(write) : writeAsChecked(store, checked, write);
    const beforeWriting: AddingInputs['beforeWriting'] = (planned) => {
      if (Date.now() > deadline) throw overLimit('this request took too long', 'request-timeout', 'timeout');
      if (mustNotReplace && planned.includes('replaced'))
        throw failed(
          'the cache has other text, for which If-Match needs the ETag of this request with replace=true and without store',
        );
    };
    return additionReply(await addJob.run({ inputs, guard, beforeWriting }, options, environment), options);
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
