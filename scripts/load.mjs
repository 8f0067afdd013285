// A bounded load run against a service that it starts on loopback. Usage: npm run load [-- SECONDS]
import { execFile } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { moduleOfSize } from './generated-modules.mjs';
import { quantile, startService } from './service-client.mjs';

const CONNECTIONS = 64;
const SECONDS = Math.min(Number(process.argv[2] ?? 60), 600);
const HEALTH_P99_MS = 100;
/** The last third's peak may pass the middle third's by this much and still count as level. */
const LEVEL = 1.15;

const small = Buffer.from(moduleOfSize('SMALL-MIB', 70_000));
const large = Buffer.from(moduleOfSize('LARGE-MIB', 4_000_000));
const unseen = (body, turn) => Buffer.concat([body, Buffer.from(`-- ${turn}\n`)]);

function requestFor(turn) {
  if (turn % 100 === 0) return ['new, 4 MB', unseen(large, turn)];
  if (turn % 10 === 5) return ['bad', unseen(small.subarray(0, 1000 + ((turn * 7919) % 60_000)), turn)];
  return turn % 2 === 0 ? ['new, 70 kB', unseen(small, turn)] : ['repeated', small];
}

const service = await startService();
const end = Date.now() + SECONDS * 1000;
const times = {};
const statuses = {};
const memory = [];
let turns = 0;

async function repeat(step, pauseMs = 0) {
  while (Date.now() < end) {
    await step();
    if (pauseMs > 0) await sleep(pauseMs);
  }
}

async function timed(kind, ...request) {
  const { status, ms } = await service.call(...request);
  times[kind] ??= [];
  times[kind].push(ms);
  statuses[status] = (statuses[status] ?? 0) + 1;
}

function translate() {
  const [kind, body] = requestFor(turns++);
  return timed(kind, 'POST', '/v1/translate', body);
}

async function sampleMemory() {
  const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss=']);
  const rows = stdout
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));
  memory.push(
    rows
      .filter(([pid, parent]) => pid === service.pid || parent === service.pid)
      .reduce((sum, row) => sum + row[2], 0) / 1024,
  );
}

try {
  const clients = Array.from({ length: CONNECTIONS }, () => repeat(translate));
  await Promise.all([...clients, repeat(() => timed('/healthz', 'GET', '/healthz'), 20), repeat(sampleMemory, 500)]);
} finally {
  await service.stop();
}

const rounded = (values, share) => Math.round(quantile(values, share));
console.table(
  Object.fromEntries(
    Object.entries(times).map(([kind, ms]) => [
      kind,
      { requests: ms.length, 'p50 ms': rounded(ms, 0.5), 'p99 ms': rounded(ms, 0.99) },
    ]),
  ),
);
const peaks = [0, 1, 2].map((third) =>
  rounded(memory.slice((memory.length * third) / 3, (memory.length * (third + 1)) / 3), 1),
);
console.log(`${Math.round(turns / SECONDS)} translations a second; statuses ${JSON.stringify(statuses)}`);
console.log(`peak memory of the service and its workers in each third of the run: ${peaks.join(', ')} MB`);

const faults = [
  Object.keys(statuses).some((status) => status >= 500) && 'there were 5xx replies',
  peaks[2] > peaks[1] * LEVEL && 'memory does not level off',
  quantile(times['/healthz'], 0.99) >= HEALTH_P99_MS && '/healthz is slow',
].filter(Boolean);
console.log(faults.length > 0 ? `FAILED: ${faults.join('; ')}` : 'passed');
process.exitCode = faults.length > 0 ? 1 : 0;
