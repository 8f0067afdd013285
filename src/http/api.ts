/** The routes under /v1. */

import type { Router } from 'express';
import { notInCache, removeJob, required } from '../jobs/module-cache/module-cache.js';
import { groupBy } from '../translator/diagnostics/group-by.js';
import type { AppSettings } from './app-settings.js';
import type { Observer } from './observe.js';
import { jsonReply, Refusal, type Reply, withEtag } from './replies/problems.js';
import { send } from './replies/send.js';
import { Call } from './requests/call.js';
import { writeAsChecked } from './requests/preconditions.js';
import { Uploads } from './requests/uploads.js';
import type { Method, Route } from './route.js';
import { moduleRoute } from './routes/translate.js';
import { ROUTES } from './routes.js';
import type { Engine } from './workers/engine.js';

/** No reply means status 204. */
type Handler = { readonly path: string; readonly method: Method; handle(call: Call): Promise<Reply | undefined> };

async function askWorker(route: Route, call: Call): Promise<Reply> {
  const question = await route.read(call);
  return route.ask ? route.ask(call, question) : call.ask(route, question);
}

async function describe(call: Call): Promise<Reply> {
  call.options({});
  const { catalog, fetchOnRequest } = call.settings;
  const hasCache = catalog.store !== undefined;
  return withEtag(jsonReply(200, { hasCache, canFetch: hasCache && (catalog.fetch ?? fetchOnRequest) !== undefined }));
}

async function progress(call: Call): Promise<Reply> {
  call.options({});
  const { done = 0, total = 0 } = call.engine.progressOf(String(call.request.params.requestId)) ?? {};
  return jsonReply(200, { done, total });
}

async function remove(call: Call): Promise<undefined> {
  call.authoriseWrite();
  call.options({});
  const reference = call.module();
  const environment = await call.engine.environment();
  const store = required(environment.catalog.store);
  // A request that fails anyway has no precondition (RFC 9110 section 13.2.1).
  const exists = (await store.versionsOf([reference.name])).some(({ revision }) => revision === reference.revision);
  const current = (): Promise<Reply[]> =>
    Promise.all([{}, { format: 'mib' }].map((query) => askWorker(moduleRoute, call.withQuery(query))));
  if (!exists && reference.revision !== undefined) throw notInCache(reference);
  const checked = exists ? await call.checkPreconditions(current, reference.name) : undefined;
  await writeAsChecked(store, checked, () => removeJob.run(reference, {}, environment));
}

const HANDLERS: readonly Handler[] = [
  { path: '/v1/service', method: 'get', handle: describe },
  { path: '/v1/progress/:requestId', method: 'get', handle: progress },
  { path: '/v1/modules', method: 'get', handle: (call) => call.listing() },
  ...ROUTES.flatMap((route) =>
    route.methods.map((method) => ({ path: route.path, method, handle: (call: Call) => askWorker(route, call) })),
  ),
  { path: moduleRoute.path, method: 'delete', handle: remove },
];

export function addApiRoutes(router: Router, settings: AppSettings, engine: Engine, observer: Observer): void {
  const uploads = new Uploads(settings);
  for (const [path, handlers] of groupBy(HANDLERS, ({ path }) => path)) {
    const route = router.route(path);
    for (const { method, handle } of handlers)
      route[method](async (request, response) => {
        const call = new Call(request, response, settings, engine, observer, uploads);
        const reply = await handle(call).finally(() => uploads.release(request));
        // A reply that is not read would stay in memory.
        response.setTimeout(settings.stallTimeout * 1000, () => response.destroy());
        if (reply) await send(request, response, reply);
        else response.status(204).end();
      });
    const allowed = handlers
      .flatMap(({ method }) => (method === 'get' ? ['GET', 'HEAD'] : method.toUpperCase()))
      .join(', ');
    route.all(({ method }) => {
      throw new Refusal(405, `${method} is not allowed here; use ${allowed}`, { Allow: allowed });
    });
  }
}
