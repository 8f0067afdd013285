import { fileOfNamed } from '../../jobs/named-module.js';
import { translateJob } from '../../jobs/translate/job.js';
import { reportReply, translationReply } from '../replies/reports.js';
import { modulesOf } from '../requests/bodies.js';
import { QUERIES } from '../requests/queries.js';
import { route } from '../route.js';
import { runShared } from '../share-out.js';
import { add } from './modules.js';

const PATH = '/v1/translate';

export const translateRoute = route({
  path: PATH,
  methods: ['post'],
  async read(call) {
    const { store: writes, ...options } = call.translationOptions(QUERIES.translate);
    if (writes) call.authoriseWrite();
    const question = { options, writes, as: call.representation(), body: await call.body() };
    const current = async () => [await call.ask(PATH, { ...question, writes: false })];
    return { ...question, checked: writes ? await call.checkPreconditions(current) : undefined };
  },
  async answer({ options, writes, as, body, checked }, host) {
    const modules = await modulesOf(body, host.limits);
    const storing = { replace: options.replace, keepGoing: false, encoding: options.encoding };
    const stored = writes && (await add(modules, storing, checked, host));
    if (stored && stored.status >= 400) return stored;
    const report = await runShared(translateJob, modules, options, host);
    return options.summary ? reportReply(report) : translationReply(report, options, as, options.partial);
  },
});

export const moduleRoute = route({
  path: '/v1/modules/:module',
  methods: ['get'],
  read: async (call) => ({
    options: call.translationOptions(QUERIES.getModule),
    reference: call.module(),
    as: call.representation(),
  }),
  async answer({ options: { format, ...others }, reference, as }, host) {
    const modules = { inputs: [], named: [reference] };
    if (format === 'mib') {
      const file = await fileOfNamed(await host.runOn(modules, others), reference);
      return { status: 200, headers: { 'Content-Type': 'text/plain' }, body: Buffer.from(file.read()) };
    }
    const options = { ...others, format };
    return translationReply(await translateJob.run({ ...modules, mustExist: true }, options, host), options, as);
  },
});
