import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Pool } from '../../src/http/workers/pool.ts';
import { scratch } from '../support/programs.ts';

test('a write that is at work gets its time once more, and one that waits does not', async () => {
  const script = join(scratch(), 'idle.cjs');
  writeFileSync(script, "process.on('message', () => {});");
  const pool = new Pool({ script, setup: {}, size: 1, maxQueue: 1, memory: 2 ** 28, timeoutSeconds: 10 });
  vi.useFakeTimers();
  onTestFinished(() => {
    vi.useRealTimers();
    pool.close();
  });
  const ended = [];
  for (const name of ['working', 'waiting'])
    pool
      .use((send) => send({}), { mustFinish: true, getsOvertime: true })
      .catch(({ kind }) => ended.push([name, kind]));
  await vi.advanceTimersByTimeAsync(15_000);
  expect(ended).toEqual([['waiting', 'timeout']]);
  await vi.advanceTimersByTimeAsync(10_000);
  expect(ended.at(-1)).toEqual(['working', 'timeout']);
});
