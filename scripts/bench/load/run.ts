// One load run against a service that it starts on loopback.

import { fork } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { quantile, startService } from '../service-client.js';
import { type PlannedRequest, requestFor, yardstickFor } from './mix.js';
import type { ProbeResult } from './probe.js';
import { throughputFaults } from './throughput.js';

const CONNECTIONS = 64;
const HEALTH_P99_MS = 100;
/** How far the last third's median may pass the middle third's. Peaks vary as much with the timing of collections. */
const LEVEL = 1.15;
/** The service drops abandoned work after half a second. */
const SETTLING_MS = 1000;
const YARDSTICK_REQUESTS = 40;

type Service = Awaited<ReturnType<typeof startService>>;

class Tally {
  readonly times: Record<string, number[]> = {};
  /** The first wrong reply of each kind. */
  readonly wrong = new Map<string, string>();
  /** When each reply came. */
  readonly answeredAt: number[] = [];
  serverErrors = 0;
  abandoned = 0;

  async send({ call }: Service, { kind, path, body, status, says, patience }: PlannedRequest): Promise<void> {
    const signal = patience === undefined ? undefined : AbortSignal.timeout(patience);
    const started = performance.now();
    try {
      const reply = await call(body ? 'POST' : 'GET', path, body, signal);
      this.answeredAt.push(Date.now());
      if (reply.status >= 500) this.serverErrors++;
      if (reply.status !== status || !reply.head.includes(says))
        this.noteWrong(kind, `${path} gave ${reply.status} ${reply.head.replace(/\s+/g, ' ').slice(0, 200)}`);
      // It was answered in time after all.
      if (signal) return;
    } catch (error) {
      if (signal?.aborted) this.abandoned++;
      else this.noteWrong(kind, `${path} gave ${error}`);
    }
    this.times[kind] ??= [];
    this.times[kind].push(performance.now() - started);
  }

  private noteWrong(kind: string, what: string): void {
    if (!this.wrong.has(kind)) this.wrong.set(kind, what);
  }
}

async function isIdle({ port }: Service): Promise<boolean> {
  const metrics = await (await fetch(`http://127.0.0.1:${port}/metrics`)).text();
  return /^mib2yang_queue_length 0$/m.test(metrics) && /^mib2yang_workers_busy 0$/m.test(metrics);
}

const rounded = (values: readonly number[], share: number): number => Math.round(quantile(values, share));

async function measure(service: Service, modules: number, seconds: number): Promise<string[]> {
  const tally = new Tally();
  for (let turn = 0; turn < YARDSTICK_REQUESTS; turn++) await tally.send(service, yardstickFor(turn));
  const alone = 1000 / quantile(tally.times.alone ?? [], 0.5);
  tally.answeredAt.length = 0;
  const start = Date.now();
  const end = start + seconds * 1000;
  let turns = 0;
  const client = async (): Promise<void> => {
    while (Date.now() < end) await tally.send(service, requestFor(turns++, modules));
  };
  const probe = fork(new URL('probe.ts', import.meta.url), [service.pid, service.port, end].map(String));
  const [[probed]] = await Promise.all([once(probe, 'message'), ...Array.from({ length: CONNECTIONS }, client)]);
  const perSecond = Math.round((tally.answeredAt.length * 1000) / (Date.now() - start));
  const thirdOf = (time: number): number => Math.floor((3 * (time - start)) / (end - start));
  const rates = [0, 1, 2].map((third) => tally.answeredAt.filter((at) => thirdOf(at) === third).length / (seconds / 3));
  await sleep(SETTLING_MS);

  const { health, memory }: ProbeResult = probed;
  const healthTimes = health.map(({ ms }) => ms);
  const rows = Object.entries({ ...tally.times, '/healthz': healthTimes }).map(([kind, ms]) => [
    kind,
    { requests: ms.length, 'p50 ms': rounded(ms, 0.5), 'p99 ms': rounded(ms, 0.99) },
  ]);
  const thirds = [0, 1, 2].map((third) => memory.slice((memory.length * third) / 3, (memory.length * (third + 1)) / 3));
  const medians = thirds.map((third) => rounded(third, 0.5));
  const peaks = thirds.map((third) => rounded(third, 1));
  const [, middleMedian = 0, lastMedian = 0] = medians;
  console.table(Object.fromEntries(rows));
  console.log(`${perSecond} replies a second; in each third ${rates.map(Math.round).join(', ')}`);
  console.log(`${Math.round(alone)} a second for one client alone; ${tally.serverErrors} replies with 5xx`);
  console.log(
    `MB in each third of the run, workers included: medians ${medians.join(', ')}; peaks ${peaks.join(', ')}`,
  );

  return [
    ...[...tally.wrong].map(([kind, what]) => `a wrong reply (${kind}): ${what}`),
    ...throughputFaults(alone, rates),
    tally.abandoned === 0 && 'no request was abandoned',
    !(await isIdle(service)) && 'work goes on after the last client has left',
    lastMedian > middleMedian * LEVEL && 'memory does not level off',
    health.some(({ status }) => status !== 200) && '/healthz failed',
    quantile(healthTimes, 0.99) >= HEALTH_P99_MS && '/healthz is slow',
  ].filter((fault) => fault !== false);
}

/** Prints the figures and returns the faults. The store holds the first `modules` of `cachedModule`. */
export async function runLoad(store: string, modules: number, seconds: number): Promise<string[]> {
  const service = await startService(store);
  return measure(service, modules, seconds).finally(service.stop);
}
