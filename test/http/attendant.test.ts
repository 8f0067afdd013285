import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Attendant } from '../../src/http/attendant.ts';
import { Pool } from '../../src/http/workers/pool.ts';
import { scratch } from '../support/programs.ts';

/** A helper takes an input and then does as its job says. Any other task ends after its `ms`. */
const WORKER = `let job;
const next = (outcomes) => process.send({ asks: { kind: 'next', outcomes }, id: 1 });
process.on('message', (message) => {
  if (message.ms) return setTimeout(() => process.send('done'), message.ms);
  if (message.job) return (job = message.job), next();
  if (!message.answers) return;
  if (message.value.position === undefined) process.send('left');
  else if (job === 'die') process.exit(1);
  else if (job === 'work') setTimeout(next, 20, new Uint8Array(1));
});`;

/** The test leads, and a task that never ends holds its worker. */
function sharing(job, inputs) {
  const script = join(scratch({ 'worker.cjs': WORKER }), 'worker.cjs');
  const pool = new Pool({ script, setup: {}, size: 2, maxQueue: 0, memory: 2 ** 28, timeoutSeconds: 600 });
  onTestFinished(() => pool.close());
  pool.run({}).catch(() => undefined);
  const attendant = new Attendant({}, pool, new Map());
  attendant.answerLeader({ kind: 'share', job, options: {}, sizes: Array(inputs).fill(1), isDivisible: true });
  return { pool, attendant };
}

async function positionsReachingLeader(attendant) {
  const positions = [];
  for (;;) {
    const { position, finished } = await attendant.answerLeader({ kind: 'next' });
    if (position === undefined && finished.length === 0) return positions.sort((a, b) => a - b);
    positions.push(...[position ?? [], finished.map(([done]) => done)].flat());
  }
}

const SLOWLY = { timeout: 20_000 };

test('a helper gives way to another request and comes back, and each input is done once', async () => {
  const { pool, attendant } = sharing('work', 5000);
  await expect.poll(() => attendant.progress.done, SLOWLY).toBeGreaterThan(0);
  expect(await pool.run({ ms: 1 })).toBe('done');
  const { done } = attendant.progress;
  await expect.poll(() => attendant.progress.done, SLOWLY).toBeGreaterThan(done);
  const other = pool.run({ ms: 500 });
  expect(await positionsReachingLeader(attendant)).toEqual([...Array(5000).keys()]);
  await other;
});

test('the leader gets the inputs of a helper that dies', async () => {
  const { pool, attendant } = sharing('die', 8);
  await expect.poll(() => pool.working, SLOWLY).toBe(1);
  expect(await positionsReachingLeader(attendant)).toEqual([...Array(8).keys()]);
});

test('a helper that is stuck in an input is stopped for another request', async () => {
  const { pool, attendant } = sharing('hang', 8);
  expect(await pool.run({ ms: 1 })).toBe('done');
  expect(await positionsReachingLeader(attendant)).toEqual([...Array(8).keys()]);
});

test('helpers are stopped when their request fails', async () => {
  const { pool, attendant } = sharing('hang', 8);
  expect(pool.working).toBe(2);
  attendant.dismissHelpers();
  await expect.poll(() => pool.working, SLOWLY).toBe(1);
});
