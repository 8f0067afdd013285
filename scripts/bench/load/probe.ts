// Watches /healthz and memory during a load run. A process of its own, so that the busy client does not delay it.
import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { clientOf, type TimedReply } from '../service-client.js';

export interface ProbeResult {
  readonly health: TimedReply[];
  /** In megabytes. */
  readonly memory: number[];
}

const [service, port = 0, end = 0] = process.argv.slice(2).map(Number);
const { call } = clientOf(port);

function megabytes(): number {
  const rows = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' }).trim().split('\n');
  const own = rows
    .map((row) => row.trim().split(/\s+/).map(Number))
    .filter(([pid, parent]) => pid === service || parent === service);
  return own.reduce((sum, [, , kilobytes = 0]) => sum + kilobytes, 0) / 1024;
}

const { health, memory }: ProbeResult = { health: [], memory: [] };
while (Date.now() < end) {
  if (health.push(await call('GET', '/healthz')) % 20 === 1) memory.push(megabytes());
  await sleep(20);
}
process.send?.({ health, memory }, () => process.exit());
