import type { ValuesOf } from '../../jobs/options/kinds.js';
import { openRun } from '../../jobs/run.js';
import { translateJob } from '../../jobs/translate/job.js';
import type { Reply } from '../replies/problems.js';
import { reportReply, translationReply } from '../replies/reports.js';
import type { Call } from '../requests/call.js';
import { ifMatchNames, tiedToCache } from '../requests/preconditions.js';
import { QUERIES } from '../requests/queries.js';
import type { Route } from '../route.js';
import { route, routeOfJob } from '../route.js';
import type { Question, Representation } from '../workers/protocol.js';
import { addRoute, writeDeadline } from './modules.js';

interface Translating extends Question {
  readonly options: ValuesOf<typeof QUERIES.translate>;
  readonly as: Representation;
}

/** The modules are stored last, so that a request which is refused stores nothing. */
async function translateAndStore(call: Call, question: Translating): Promise<Reply> {
  const { options, body } = question;
  let translating: Promise<Reply> | undefined;
  const translate = (): Promise<Reply> => {
    translating ??= call.ask(translateRoute, { ...question, options: { ...options, store: false, replace: false } });
    return translating;
  };
  // A translation does not show what it would replace, so with `replace` its ETag stands for the cache too.
  const current = async (): Promise<Reply> =>
    options.replace ? tiedToCache(await translate(), await call.engine.store()) : translate();
  if (!options.store) return current();
  const checked = await call.checkPreconditions(async () => [await current(), await translate()]);
  const translated = await translate();
  // A module may be stored before its imports.
  if (translated.status >= 400 && translated.status !== 422) return translated;
  const storing = { replace: options.replace, keepGoing: false, encoding: options.encoding };
  const mustNotReplace = options.replace && ifMatchNames(call.request, translated);
  const adding = { options: storing, body, writes: true, checked, mustNotReplace, deadline: writeDeadline(call) };
  const stored = await call.ask(addRoute, adding);
  return stored.status >= 400 ? stored : translated;
}

export const translateRoute: Route<Translating> = routeOfJob(translateJob, {
  path: '/v1/translate',
  async read(call) {
    const options = call.translationOptions(QUERIES.translate);
    if (options.store) call.authoriseWrite();
    return { options, as: call.representation(), body: await call.body() };
  },
  ask: translateAndStore,
  reply: (report, { options, as }) =>
    options.summary ? reportReply(report) : translationReply(report, options, as, options.partial),
});

export const moduleRoute = route({
  path: '/v1/modules/:module',
  methods: ['get'],
  read: async (call) => ({
    options: call.translationOptions(QUERIES.getModule),
    reference: call.module(),
    as: call.representation(),
  }),
  async answer({ options: { format, ...others }, reference, as }, environment) {
    const modules = { inputs: [], named: [reference] };
    if (format === 'mib') {
      const run = await openRun({ ...modules, options: others }, environment);
      const file = await run.fileOfNamed(reference);
      return { status: 200, headers: { 'Content-Type': 'text/plain' }, body: Buffer.from(file.read()) };
    }
    const options = { ...others, format };
    return translationReply(await translateJob.run({ ...modules, mustExist: true }, options, environment), options, as);
  },
});
