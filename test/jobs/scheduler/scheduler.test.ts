import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { stretchesOf } from '../../../src/jobs/scheduler/chunks.ts';
import { Scheduler } from '../../../src/jobs/scheduler/scheduler.ts';
import { failureOf, workerFor } from '../../../src/jobs/scheduler/worker.ts';
import { View } from '../../../src/modules/view.ts';
import { Mib2yangError } from '../../../src/translator/diagnostics/failure.ts';

const itemsOf = (sizes) => sizes.map((size, position) => ({ position, size }));
const positionsIn = (groups) => groups.map((group) => group.flat().map(({ position }) => position));
const ITEMS = itemsOf(Array(20).fill(1_000_000));

/** A worker whose one step is `step`. Its tasks and results are copied, as between processes. */
function workerWith(step) {
  const job = { name: 'test', stepsFor: (_, { view }) => ({ step: (item, plan) => step(item, view, plan) }) };
  const worker = workerFor(job, {}, () => ({ view: new View() }));
  return async (task) => {
    await setImmediate();
    return structuredClone(await worker(structuredClone(task)).catch(failureOf));
  };
}

/** Gives the results in the order of the items. `borrowed` makes the worker of each loan. */
async function mapped(own, borrowed, more = {}) {
  const workers = { own, countFor: () => 2, borrow: (use) => use(borrowed()), ...more };
  const results = ITEMS.map(() => []);
  await new Scheduler(workers, new View()).map('step', ITEMS, 'the plan', ({ position }, result) =>
    results[position].push(result),
  );
  expect(results.every((own) => own.length === 1)).toBe(true);
  return results.flat();
}

test('stretches hold every input once, in order, and grow shorter', () => {
  const stretches = positionsIn(stretchesOf(itemsOf(Array(100).fill(10)), 2));
  expect(stretches.flat()).toEqual([...Array(100).keys()]);
  expect([stretches[0].length, stretches.at(-1).length]).toEqual([25, 1]);
});

test('a large input has a stretch of its own, and empty ones are not lost', () => {
  expect(positionsIn(stretchesOf(itemsOf([0, 1, 1000, 1, 0]), 2))).toEqual([[0, 1], [2], [3], [4]]);
});

test('both workers get the plan and some of the items', async () => {
  const named = (name) => workerWith(async (_item, _view, plan) => `${name}, ${plan}`);
  const results = await mapped(named('own'), () => named('borrowed'));
  expect(new Set(results)).toEqual(new Set(['own, the plan', 'borrowed, the plan']));
});

test('workers that would each see another version all work with the first', async () => {
  let version = 0;
  const reading = () => workerWith((_, view) => view.remember('modules', 'ROOT-MIB', async () => ++version));
  expect(new Set(await mapped(reading(), reading)).size).toBe(1);
  expect(version).toBeLessThanOrEqual(2);
});

test('a result that was made with another version is made again', async () => {
  let ownHasRead = null;
  const hasRead = new Promise((resolve) => {
    ownHasRead = resolve;
  });
  let borrowedHasBegun = null;
  const hasBegun = new Promise((resolve) => {
    borrowedHasBegun = resolve;
  });
  const own = workerWith(async ({ position }, view) => {
    await hasBegun;
    if (position > 0) ownHasRead();
    return view.remember('modules', 'ROOT-MIB', async () => 'old');
  });
  const late = workerWith(async (_, view) => {
    borrowedHasBegun();
    await hasRead;
    return `${await view.remember('modules', 'ROOT-MIB', async () => 'new')}, borrowed`;
  });
  expect(new Set(await mapped(own, () => late))).toEqual(new Set(['old', 'old, borrowed']));
});

test('a borrowed worker that is given back comes again, and no item is done twice', async () => {
  let [asked, loans] = [0, 0];
  const plain = () => workerWith(async ({ position }) => position);
  const borrowed = () => {
    loans++;
    return plain();
  };
  expect(await mapped(plain(), borrowed, { mustGiveBack: () => ++asked % 3 === 0 })).toEqual([...ITEMS.keys()]);
  expect(loans).toBeGreaterThan(1);
});

test("the request's own worker does what a borrowed one fails at", async () => {
  const failing = () => workerWith(() => Promise.reject(new Error('gone')));
  const own = workerWith(async () => 'own');
  expect(new Set(await mapped(own, failing))).toEqual(new Set(['own']));
});

test('a failure that lasts ends the request, and keeps its kind', async () => {
  const failing = () => workerWith(() => Promise.reject(new Mib2yangError('too-large', 'no room')));
  const error = await mapped(failing(), failing).catch((failure) => failure);
  expect(error).toBeInstanceOf(Mib2yangError);
  expect(error).toMatchObject({ kind: 'too-large', message: 'no room' });
});
