/** Logs and metrics. They never hold a body, a query string, or any header but a checked request id. */

import { randomUUID } from 'node:crypto';
import type { RequestHandler, Response } from 'express';
import { type Logger, pino } from 'pino';
import { Counter, Gauge, Histogram, Registry } from 'prom-client';
import type { AppSettings } from './app-settings.js';
import type { LoggedReply, Reply } from './replies/problems.js';
import type { Engine } from './workers/engine.js';

const REQUEST_ID = /^[\w.-]{1,64}$/;
const PROBES = new Set(['/healthz', '/readyz', '/metrics']);

export class Observer {
  readonly log: Logger;
  readonly registry = new Registry();
  readonly cacheLookups: Counter<'result'>;
  private readonly requests: Counter<'method' | 'route' | 'status'>;
  private readonly latency: Histogram<'route'>;

  constructor({ logLevel }: AppSettings, engine: Engine) {
    this.log = pino({
      level: logLevel,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
    });
    const registers = [this.registry];
    this.requests = new Counter({
      name: 'mib2yang_requests_total',
      help: 'Requests answered.',
      labelNames: ['method', 'route', 'status'],
      registers,
    });
    const buckets = [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10, 60];
    this.latency = new Histogram({
      name: 'mib2yang_request_duration_seconds',
      help: 'Time to answer.',
      labelNames: ['route'],
      buckets,
      registers,
    });
    this.cacheLookups = new Counter({
      name: 'mib2yang_cache_lookups_total',
      help: 'Replies from memory (hit) or from a worker (miss).',
      labelNames: ['result'],
      registers,
    });
    for (const result of ['hit', 'miss']) this.cacheLookups.inc({ result }, 0);
    const gauge = (name: string, help: string, read: () => number): Gauge =>
      new Gauge({
        name,
        help,
        registers,
        collect() {
          this.set(read());
        },
      });
    gauge('mib2yang_queue_length', 'Requests waiting for a worker.', () => engine.pool.waiting);
    gauge('mib2yang_workers_busy', 'Workers at work.', () => engine.pool.working);
    gauge('mib2yang_cache_bytes', 'Memory that remembered replies take.', () => engine.memory.bytes.reply);
    gauge('mib2yang_result_bytes', 'Memory that the kept results of modules take.', () => engine.memory.bytes.result);
    gauge('process_resident_memory_bytes', 'Memory of the service, without its workers.', () =>
      process.memoryUsage.rss(),
    );
  }

  readonly middleware: RequestHandler = (request, response, next) => {
    const started = performance.now();
    const given = request.headers['x-request-id'];
    const requestId = typeof given === 'string' && REQUEST_ID.test(given) ? given : randomUUID();
    response.setHeader('X-Request-Id', requestId);
    response.once('close', () => {
      const ms = performance.now() - started;
      const { method } = request;
      // A parameter that may hold slashes is labelled like any other. A host's route may be a list or a pattern.
      const path: unknown = request.route?.path;
      const route = typeof path === 'string' ? path.replace('*', ':') : 'other';
      // nginx logs this status for a client that left before its answer.
      const status = response.writableEnded ? response.statusCode : 499;
      this.requests.inc({ method, route, status });
      this.latency.observe({ route }, ms / 1000);
      if (!PROBES.has(route) || status !== 200)
        this.log.info({ requestId, method, route, status, ms: Math.round(ms * 10) / 10 }, 'request');
    });
    next();
  };

  /** Logs what the client must not see, and gives the reply. */
  logged({ reply, bug, storeFailure }: LoggedReply, response: Response): Reply {
    const requestId = response.getHeader('X-Request-Id');
    if (bug) this.log.error({ requestId, stack: bug }, 'internal error');
    if (storeFailure) this.log.error({ requestId, cause: storeFailure }, 'store failure');
    return reply;
  }
}
