// A bounded load run against a service that it starts on loopback. Usage: npm run load [-- SECONDS]
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { moduleOfSize } from './generated-modules.js';
import type { ProbeResult } from './load-probe.js';
import { quantile, startService } from './service-client.js';

const CONNECTIONS = 64;
const SECONDS = Math.min(Number(process.argv[2] ?? 60), 600);
const HEALTH_P99_MS = 100;
/** How far the last third's median may pass the middle third's. Peaks vary as much with the timing of collections. */
const LEVEL = 1.15;

const small = Buffer.from(moduleOfSize('SMALL-MIB', 70_000));
const large = Buffer.from(moduleOfSize('LARGE-MIB', 4_000_000));
const unseen = (body: Buffer, turn: number): Buffer => Buffer.concat([body, Buffer.from(`-- ${turn}\n`)]);

function requestFor(turn: number): [kind: string, body: Buffer] {
  if (turn % 100 === 0) return ['new, 4 MB', unseen(large, turn)];
  if (turn % 10 === 5) return ['bad', unseen(small.subarray(0, 1000 + ((turn * 7919) % 60_000)), turn)];
  return turn % 2 === 0 ? ['new, 70 kB', unseen(small, turn)] : ['repeated', small];
}

const service = await startService();
const end = Date.now() + SECONDS * 1000;
const times: Record<string, number[]> = {};
const statuses: Record<number, number> = {};
let turns = 0;

async function client(): Promise<void> {
  while (Date.now() < end) {
    const [kind, body] = requestFor(turns++);
    const { status, ms } = await service.call('POST', '/v1/translate', body);
    times[kind] ??= [];
    times[kind].push(ms);
    statuses[status] = (statuses[status] ?? 0) + 1;
  }
}

const probe = fork(new URL('load-probe.ts', import.meta.url), [service.pid, service.port, end].map(String));
const clients = Array.from({ length: CONNECTIONS }, client);
const [[probed]] = await Promise.all([once(probe, 'message'), ...clients]).finally(service.stop);
const { health, memory }: ProbeResult = probed;
times['/healthz'] = health.map(({ ms }) => ms);
for (const { status } of health) statuses[status] = (statuses[status] ?? 0) + 1;

const rounded = (values: number[], share: number): number => Math.round(quantile(values, share));
console.table(
  Object.fromEntries(
    Object.entries(times).map(([kind, ms]) => [
      kind,
      { requests: ms.length, 'p50 ms': rounded(ms, 0.5), 'p99 ms': rounded(ms, 0.99) },
    ]),
  ),
);
const thirds = [0, 1, 2].map((third) => memory.slice((memory.length * third) / 3, (memory.length * (third + 1)) / 3));
const medians = thirds.map((third) => rounded(third, 0.5));
const peaks = thirds.map((third) => rounded(third, 1));
const [, middleMedian = 0, lastMedian = 0] = medians;
console.log(`${Math.round(turns / SECONDS)} translations a second; statuses ${JSON.stringify(statuses)}`);
console.log(`MB in each third of the run, workers included: medians ${medians.join(', ')}; peaks ${peaks.join(', ')}`);

const faults = [
  Object.keys(statuses).some((status) => Number(status) >= 500) && 'there were 5xx replies',
  lastMedian > middleMedian * LEVEL && 'memory does not level off',
  quantile(times['/healthz'], 0.99) >= HEALTH_P99_MS && '/healthz is slow',
].filter(Boolean);
console.log(faults.length > 0 ? `FAILED: ${faults.join('; ')}` : 'passed');
process.exitCode = faults.length > 0 ? 1 : 0;
