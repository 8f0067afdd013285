import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { differingShapes, moduleOfSize } from '../../scripts/bench/generated-modules.ts';
import { service } from '../support/http.ts';
import { mib, notifying, scalar } from '../support/mibs.ts';

const MB = 2 ** 20;
const SIMPLE = mib(scalar('Integer32'));
const HUGE = moduleOfSize('HUGE-MIB', 50 * MB);
const zipOf = (count, content) =>
  Buffer.from(zipSync(Object.fromEntries(Array.from({ length: count }, (_, index) => [`f${index}`, content]))));

/** A zip whose directory says that its one file has this size. */
function claiming(size) {
  const zip = zipOf(1, Buffer.alloc(8 * MB, 'text '));
  zip.writeUInt32LE(size, zip.indexOf('PK\x01\x02') + 24);
  return zip;
}

test.for([
  ['a large body', { maxInputSize: '1KiB' }, () => 'x'.repeat(2000), 413, 'max-input-size'],
  ['a zip bomb', {}, () => claiming(4000 * MB), 413, 'max-archive-size'],
  ['a zip bomb that lies about its size', {}, () => claiming(10), 422, 'larger than the archive states'],
  [
    'a gzip bomb',
    {},
    () => Buffer.concat(Array(1000).fill(gzipSync(Buffer.alloc(16 * MB, 'text ')))),
    413,
    'max-input-size',
  ],
  [
    'zips in a zip',
    { maxArchiveSize: '4MiB' },
    () => zipOf(3, zipOf(1, Buffer.alloc(2 * MB, 'text '))),
    413,
    'max-archive-size',
  ],
  ['many files', { maxArchiveFiles: 10 }, () => zipOf(11, Buffer.from(SIMPLE)), 413, 'max-archive-files'],
  ['deep nesting', {}, () => mib(scalar(`INTEGER ${'(SIZE '.repeat(99)}1${')'.repeat(99)}`)), 422, 'max-nesting'],
  ['a long OID', {}, () => mib(`a OBJECT IDENTIFIER ::= { acme ${'1 '.repeat(200)}}`), 422, 'max-arcs'],
  ['a long INDEX', {}, () => notifying(200, 40, 200), 422, 'max-index-length'],
  ['large notifications', {}, () => notifying(64, 40, 200), 422, 'max-notification-leaves'],
  ['many shapes', {}, () => differingShapes(600), 422, 'max-shapes'],
  ['a large output', { maxOutputSize: '64KiB' }, () => notifying(8, 8, 8), 422, 'max-output-size'],
  ['too much memory', { workerMemory: '48MiB' }, () => HUGE, 413, 'worker-memory'],
])('%s is refused by name, and the service goes on', async ([, settings, body, status, setting]) => {
  const api = service({ requestTimeout: 30, ...settings });
  expect((await api.post('/v1/translate', body()).expect(status)).body.detail).toContain(setting);
  await api.post('/v1/translate', SIMPLE).expect(200);
});

test('while the worker is busy, /healthz answers, the queue is bounded, and time runs out', async () => {
  const api = service({ requestTimeout: 2, maxQueue: 0 });
  const slowest = Buffer.from(
    zipSync({ a: Buffer.from(`A DEFINITIONS ::= BEGIN ${'a ::= '.repeat(8 * MB)}`) }, { level: 1 }),
  );
  const slow = api.post('/v1/translate', slowest).then((reply) => reply);
  await expect
    .poll(async () => (await api.get('/metrics')).text, { interval: 20 })
    .toContain('mib2yang_workers_busy 1');
  await api.get('/healthz').expect(200);
  expect((await api.post('/v1/translate', SIMPLE).expect(429).expect('Retry-After', '1')).body.detail).toContain(
    'max-queue',
  );
  expect(await slow).toMatchObject({ status: 503, body: { detail: expect.stringContaining('request-timeout') } });
  await api.post('/v1/translate', SIMPLE).expect(200);
});

test('remembered replies stay under their bound', async () => {
  const api = service({ cacheMemory: '1MiB' });
  for (let number = 0; number < 12; number++)
    await api.post('/v1/translate', moduleOfSize(`M${number}`, 100_000)).expect(200);
  const bytes = Number(/^mib2yang_cache_bytes (\d+)/m.exec((await api.get('/metrics')).text)[1]);
  expect(bytes).toBeGreaterThan(100_000);
  expect(bytes).toBeLessThanOrEqual((MB * 5) / 8);
});
