import { expect, test } from 'vitest';
import { queueOf, workThrough } from '../../src/batch/threads.ts';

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
