import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { Pool } from '../../src/http/workers/pool.ts';
import { mib, scalar } from '../support/mibs.ts';
import { serve } from '../support/processes.ts';
import { scratch } from '../support/programs.ts';

const SIMPLE = mib(scalar('Integer32'));

test('when clients go away, their work leaves the worker and the queue', async () => {
  // It keeps a worker busy for far longer than this test waits.
  const slow = gzipSync(`A DEFINITIONS ::= BEGIN ${'a ::= '.repeat(2 ** 23)}`, { level: 1 });
  const { url, call, logs } = await serve(['--workers', '1']);
  const expectGauges = (waiting, busy) =>
    expect
      .poll(async () => (await (await call('GET', '/metrics')).text()).match(/^mib2yang_(queue|workers).*/gm), {
        timeout: 2000,
      })
      .toEqual([`mib2yang_queue_length ${waiting}`, `mib2yang_workers_busy ${busy}`]);
  const start = (path, body) => {
    const client = new AbortController();
    fetch(url + path, { method: 'POST', body, signal: client.signal }).catch(() => undefined);
    return client;
  };
  const running = start('/v1/translate', slow);
  await expectGauges(0, 1);
  const waiting = start('/v1/modules', SIMPLE);
  await expectGauges(1, 1);
  waiting.abort();
  await expectGauges(0, 1);
  running.abort();
  await expectGauges(0, 0);
  expect((await call('GET', '/v1/modules/ACME-MIB')).status).toBe(404);
  expect((await call('POST', '/v1/translate', SIMPLE)).status).toBe(200);
  const entries = logs.map((line) => JSON.parse(line));
  expect(entries.filter(({ status }) => status === 499)).toHaveLength(2);
  expect(entries.filter(({ level }) => level !== 'info')).toEqual([]);
});

test('a task that must finish does so, and another is stopped', async () => {
  const worker = "process.on('message', ({ ms }) => ms && setTimeout(() => process.send('done'), ms));";
  const script = join(scratch({ 'worker.cjs': worker }), 'worker.cjs');
  const pool = new Pool({ script, setup: {}, size: 2, maxQueue: 0, memory: 2 ** 28, timeoutSeconds: 60 });
  onTestFinished(() => pool.close());
  const client = new AbortController();
  const runs = [true, false].map((mustFinish) =>
    pool.use((send) => send({ ms: 800 }), { abandoned: client.signal, mustFinish }),
  );
  client.abort();
  expect(await Promise.allSettled(runs)).toMatchObject([{ value: 'done' }, { status: 'rejected' }]);
});
