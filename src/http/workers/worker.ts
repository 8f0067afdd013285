/** A worker process. Its first message sets it up, and it replies to each later one. */
import { LRUCache } from 'lru-cache';
import type { ModuleSteps } from '../../jobs/core/steps.js';
import { type Environment, environmentOf } from '../../jobs/environment.js';
import type { Request } from '../../jobs/request.js';
import type { Worker } from '../../jobs/scheduler/protocol.js';
import { failureOf, workerFor } from '../../jobs/scheduler/worker.js';
import { cacheDependenciesIn } from '../../modules/cache/store-source.js';
import { Catalog } from '../../modules/catalog.js';
import { FetchSource } from '../../modules/downloads/fetch-source.js';
import { isFailure } from '../../translator/diagnostics/failure.js';
import { type Reply, replyToError, withEtag } from '../replies/problems.js';
import { modulesOf } from '../requests/bodies.js';
import type { Route } from '../route.js';
import { routeOf } from '../routes.js';
import type { Answer, Message, RoutedQuestion, WorkerSettings } from './protocol.js';

type NewEnvironment = () => Environment;

function answerOf(reply: Reply, route: Route, { view, places = [] }: Environment): Answer {
  const fetched = places.map(({ source }) => source).find((source) => source instanceof FetchSource);
  return {
    reply: reply.status === 200 && !route.hasNoEtag ? withEtag(reply) : reply,
    dependencies: fetched?.count ? undefined : cacheDependenciesIn(view),
    storeFailure: fetched?.storeFailure,
  };
}

/** That something is not there is an answer like any other, and is remembered as long as it holds. */
function replyIfNotFound(error: unknown): Reply {
  if (isFailure(error, 'not-found')) return replyToError(error).reply;
  throw error;
}

async function answer(question: RoutedQuestion, environment: Environment): Promise<Answer> {
  const route = routeOf(question);
  return answerOf(await route.answer(question, environment).catch(replyIfNotFound), route, environment);
}

/** Its last step makes the reply too, so that the report does not have to travel. */
async function workerOn(question: RoutedQuestion, newEnvironment: NewEnvironment): Promise<Worker> {
  const route = routeOf(question);
  if (!route.divisible) throw new Error(`the route ${route.path} has no steps`);
  const { job, reply } = route.divisible;
  const stepsFor = (request: Request, environment: Environment): ModuleSteps<Answer> => {
    const steps = job.stepsFor(request, environment);
    return {
      ...steps,
      finish: async (inputs, plan) => answerOf(reply(await steps.finish(inputs, plan), question), route, environment),
    };
  };
  const modules = await modulesOf(question, newEnvironment().limits);
  return workerFor({ name: job.name, stepsFor }, { ...modules, options: question.options }, newEnvironment);
}

async function openEnvironments({ catalog, limits, cacheMemory }: WorkerSettings): Promise<NewEnvironment> {
  const opened = await Catalog.open(catalog);
  const memory = new LRUCache<string, object>({ maxSize: Math.ceil(cacheMemory) });
  return () => environmentOf(opened, limits, { memory });
}

process.once('message', (settings: WorkerSettings) => {
  const environments = openEnvironments(settings);
  let worker: Worker | undefined;

  async function replyTo(message: Message): Promise<unknown> {
    if (message.kind === 'question') return answer(message.question, (await environments)());
    if (message.kind === 'end') worker = undefined;
    else if (message.question) worker = await workerOn(message.question, await environments);
    return message.kind === 'task' && worker ? worker(message.task) : {};
  }

  process.on('message', async (message: Message) => {
    process.send?.(await replyTo(message).catch<unknown>(message.kind === 'question' ? replyToError : failureOf));
  });
});
process.on('disconnect', () => process.exit());
// A supervisor such as systemd may signal every process at once. A worker ends only when the service disconnects.
process.on('SIGTERM', () => undefined);
