import cors from 'cors';
import express, { type ErrorRequestHandler, type Express } from 'express';
import helmet from 'helmet';
import { Mib2yangError } from '../translator/diagnostics/failure.js';
import { addApiRoutes } from './api.js';
import type { AppSettings } from './app-settings.js';
import { Observer } from './observe.js';
import { addPages } from './pages.js';
import { Refusal, replyToError } from './replies/problems.js';
import { send } from './replies/send.js';
import { ignoreAcceptParameters } from './requests/accept.js';
import { authoriseRead } from './requests/access.js';
import { Engine } from './workers/engine.js';

export interface Service {
  readonly app: Express;
  readonly engine: Engine;
  readonly observer: Observer;
}

const OWN = ["'self'"];
const NONE = ["'none'"];

// Swagger UI and the editor set styles from script. The service speaks plain HTTP; HSTS is for the proxy to set.
const SECURITY_HEADERS = {
  strictTransportSecurity: false,
  contentSecurityPolicy: {
    useDefaults: false,
    directives: {
      defaultSrc: NONE,
      scriptSrc: OWN,
      connectSrc: OWN,
      styleSrc: [...OWN, "'unsafe-inline'"],
      imgSrc: [...OWN, 'data:'],
      baseUri: NONE,
      formAction: OWN,
      frameAncestors: NONE,
    },
  },
};

const CROSS_ORIGIN = {
  methods: ['GET', 'HEAD', 'POST', 'DELETE'],
  exposedHeaders: [
    'Allow',
    'Content-Disposition',
    'ETag',
    'Mib2yang-Errors',
    'Mib2yang-Traps',
    'Mib2yang-Values',
    'Mib2yang-Warnings',
    'Retry-After',
    'WWW-Authenticate',
    'X-Request-Id',
  ],
};

export function createService(settings: AppSettings): Service {
  if (settings.private && !settings.token) throw new Mib2yangError('usage', 'private needs a token');
  const engine = new Engine({ ...settings, limits: { ...settings.limits, maxReplySize: settings.maxReplySize } });
  const observer = new Observer(settings, engine);
  const app = express().disable('x-powered-by').enable('case sensitive routing');

  app.use(observer.middleware, helmet(SECURITY_HEADERS));
  // A preflight carries no token, so it is answered before one is asked for.
  if (settings.corsOrigin.length > 0)
    app.use(['/v1', '/openapi.yaml'], cors({ ...CROSS_ORIGIN, origin: [...settings.corsOrigin] }));
  app.use('/v1', ignoreAcceptParameters, (request, _, next) => {
    authoriseRead(request, settings);
    next();
  });
  addApiRoutes(app, settings, engine, observer);
  app.get('/healthz', (_, response) => response.json({ status: 'ok' }));
  app.get('/readyz', async (_, response) => {
    await (await engine.store())?.check();
    response.json({ status: 'ok' });
  });
  app.get('/metrics', async (_, response) =>
    response.type(observer.registry.contentType).send(await observer.registry.metrics()),
  );
  addPages(app);

  app.use((request, _, next) => {
    // Mounted in another application, the rest of the paths are that one's.
    const mounted = 'parent' in app && !request.path.startsWith('/v1/');
    next(mounted ? undefined : new Refusal(404, 'there is no such route; /docs lists them'));
  });
  const handleError: ErrorRequestHandler = async (error, request, response, next) => {
    if (response.headersSent) return next(error);
    await send(request, response, observer.logged(replyToError(error), response));
  };
  app.use(handleError);
  return { app, engine, observer };
}
