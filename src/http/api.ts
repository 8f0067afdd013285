/** The routes under /v1. */
import type { Router } from 'express';
import { groupBy } from '../diagnostics/group-by.js';
import { removeModule, required } from '../jobs/modules/module-cache.js';
import type { AppSettings } from './app-settings.js';
import { Call } from './call.js';
import type { Engine } from './engine.js';
import type { Observer } from './observe.js';
import { jsonReply, Refusal, type Reply, withEtag } from './problems.js';
import type { Method, Route } from './route.js';
import { moduleRoute } from './routes/translate.js';
import { ROUTES } from './routes.js';
import { send } from './send.js';

/** No reply means status 204. */
type Handler = { readonly path: string; readonly method: Method; handle(call: Call): Promise<Reply | undefined> };

const askWorker = async (route: Route, call: Call): Promise<Reply> => call.ask(route.path, await route.read(call));

async function describe(call: Call): Promise<Reply> {
  call.options({});
  const { catalog, fetchOnRequest } = call.settings;
  const hasCache = catalog.store !== undefined;
  return withEtag(jsonReply(200, { hasCache, canFetch: hasCache && (catalog.fetch ?? fetchOnRequest) !== undefined }));
}

async function progress(call: Call): Promise<Reply> {
  call.options({});
  return jsonReply(200, call.engine.progressOf(String(call.request.params.requestId)) ?? { done: 0, total: 0 });
}

async function remove(call: Call): Promise<undefined> {
  call.authoriseWrite();
  call.options({});
  const reference = call.module();
  const store = required(await call.engine.store());
  // A request that fails anyway has no precondition (RFC 9110 section 13.2.1).
  if ((await store.versionsOf([reference.name])).some(({ revision }) => revision === reference.revision))
    await call.checkPrecondition(() =>
      Promise.all([{}, { format: 'mib' }].map((query) => askWorker(moduleRoute, call.withQuery(query)))),
    );
  await removeModule(store, reference);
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
  for (const [path, handlers] of groupBy(HANDLERS, ({ path }) => path)) {
    const route = router.route(path);
    for (const { method, handle } of handlers)
      route[method](async (request, response) => {
        const reply = await handle(new Call(request, response, settings, engine, observer));
        if (reply) await send(request, response, reply);
        else response.status(204).end();
      });
    const allowed = handlers.map(({ method }) => method.toUpperCase()).join(', ');
    route.all(({ method }) => {
      throw new Refusal(405, `${method} is not allowed here; use ${allowed}`, { Allow: allowed });
    });
  }
}
