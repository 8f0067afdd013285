import { expect, test } from 'vitest';
import { usableCores } from '../../../src/jobs/options/cores.ts';
import { queueOf, withThreads, workThrough } from '../../../src/jobs/scheduler/threads.ts';
import { scratch } from '../../support/programs.ts';

const inputsOf = (sizes) => sizes.map((size, position) => ({ name: `m${position}`, size }));

test('stretches hold every input once, in order, and grow shorter', () => {
  const inputs = inputsOf(Array(100).fill(10));
  const { stretches } = queueOf(inputs, 2);
  expect(stretches.flat()).toEqual([...inputs.keys()]);
  expect(stretches[0]).toHaveLength(25);
  expect(stretches.at(-1)).toHaveLength(1);
});

test('a large input has a stretch of its own, and empty ones are not lost', () => {
  expect(queueOf(inputsOf([0, 1, 1000, 1, 0]), 2).stretches).toEqual([[0, 1], [2], [3], [4]]);
});

test('two takers of one queue do each input once', async () => {
  const queue = queueOf(inputsOf(Array(20).fill(10)), 2);
  const shares = await Promise.all([1, 2].map(() => workThrough(queue, async (position) => position * 2)));
  expect(shares.map((share) => share.length > 0)).toEqual([true, true]);
  expect(shares.flat().sort(([a], [b]) => a - b)).toEqual(Array.from({ length: 20 }, (_, at) => [at, at * 2]));
});

/** Its result has a position before all others, so it shows whether results are sorted. */
const THREAD = `const { parentPort } = require('node:worker_threads');
parentPort.once('message', ({ task, queue }) => {
  if (task === 'fail') return parentPort.postMessage({ failure: 'no room', kind: 'too-large' });
  const results = queue.stretches[0].map((position) => [position - 100, 'theirs']);
  parentPort.postMessage({ results, usedPaths: ['on/path'] });
});`;

function shareOut(task) {
  const program = { file: `${scratch({ 'thread.cjs': THREAD })}/thread.cjs`, argv: [] };
  const inputs = inputsOf([4e6, 4e6]);
  return withThreads(program, async (threads) => {
    await threads.startFor(inputs);
    return threads.shareOut(inputs, task, () => 'ours');
  });
}

test.runIf(usableCores() > 1)("another thread's results, paths and failure reach this one", async () => {
  expect(await shareOut('work')).toEqual({ results: ['theirs', 'ours', 'ours'], usedPaths: ['on/path'] });
  await expect(shareOut('fail')).rejects.toMatchObject({ kind: 'too-large', message: 'no room' });
});

test('after a failure elsewhere no further input is begun', async () => {
  const queue = queueOf(inputsOf([1, 1, 1]), 1);
  const FAILED = 2;
  expect(await workThrough(queue, () => Atomics.store(queue.counters, FAILED, 1))).toHaveLength(1);
});
