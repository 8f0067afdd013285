/** Runs the service as a process of its own. */

import { once } from 'node:events';
import { createServer, type Server, type ServerResponse } from 'node:http';
import { isPostgresUrl } from '../modules/cache/open-store.js';
import { Catalog } from '../modules/catalog.js';
import { isArchive } from '../modules/search-path/search-path.js';
import { View } from '../modules/view.js';
import { Mib2yangError, messageOf } from '../translator/diagnostics/failure.js';
import { createService } from './app.js';
import type { AppSettings } from './app-settings.js';

/** Longer than a load balancer's usual 60 s, so that it never reuses a connection that is being closed. */
const KEEP_ALIVE_MS = 75_000;

const NO_TOKEN = 'a proxy needs a token, or its clients may write to the module cache; set MIB2YANG_TOKEN';

function urlOf(server: Server): string | null {
  const bound = server.address();
  if (bound === null || typeof bound === 'string') return bound;
  return `http://${bound.family === 'IPv6' ? `[${bound.address}]` : bound.address}:${bound.port}`;
}

/** Otherwise every request that looks for a module would fail. */
async function checkArchives({ catalog }: AppSettings): Promise<void> {
  const folders = { given: catalog.folders.given.filter(isArchive), environment: [], system: [] };
  const opened = await Catalog.open({ ...catalog, folders, store: undefined });
  for (const { origin, source } of opened.placesFor(true, new View()))
    if (origin === 'path') await source.moduleNames();
}

export async function startServer(settings: AppSettings, port: number): Promise<void> {
  const { app, engine, observer } = createService(settings);
  // A database may start later than the service, and /readyz tells when it has. A folder is checked now.
  if (!isPostgresUrl(settings.catalog.store ?? '')) await (await engine.store())?.check();
  await checkArchives(settings);

  const timeout = settings.requestTimeout * 1000;
  const server = createServer({ requestTimeout: timeout, headersTimeout: Math.min(timeout, 60_000) }, app);
  server.keepAliveTimeout = KEEP_ALIVE_MS;
  const answering = new Set<ServerResponse>();
  server.prependListener('request', (_, response: ServerResponse) => {
    if (!server.listening) response.setHeader('Connection', 'close');
    answering.add(response.once('close', () => answering.delete(response)));
  });
  await once(server.listen(port, settings.host), 'listening').catch((error) => {
    throw new Mib2yangError('usage', `cannot listen on host ${settings.host}, port ${port}: ${messageOf(error)}`);
  });
  engine.pool.warmUp();

  const drain = (signal: string): void => {
    if (!server.listening) return;
    observer.log.info({ signal, requests: answering.size }, 'draining');
    for (const response of answering) if (!response.headersSent) response.setHeader('Connection', 'close');
    server.close(() => void engine.close());
    setTimeout(() => server.closeAllConnections(), timeout).unref();
  };
  // A second Ctrl-C ends the process at once.
  process.on('SIGTERM', drain).once('SIGINT', drain);

  observer.log.info({ url: urlOf(server), warning: settings.token ? undefined : NO_TOKEN }, 'listening');
}
