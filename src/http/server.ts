/** Runs the service as a process of its own. */
import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Mib2yangError, messageOf } from '../diagnostics/failure.js';
import { isPostgresUrl } from '../sources/stores/open-store.js';
import { createService } from './app.js';
import type { AppSettings } from './app-settings.js';

export async function startServer(settings: AppSettings, port: number): Promise<void> {
  const { app, engine, observer } = createService(settings);
  // A database may come up after its replicas, and /readyz tells when. A wrong folder stays wrong.
  if (!isPostgresUrl(settings.catalog.store ?? '')) await (await engine.store())?.check();

  const timeout = settings.requestTimeout * 1000;
  const server = createServer({ requestTimeout: timeout, headersTimeout: Math.min(timeout, 60_000) }, app);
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

  const { address, family, port: bound } = server.address() as AddressInfo;
  observer.log.info({ url: `http://${family === 'IPv6' ? `[${address}]` : address}:${bound}` }, 'listening');
}
