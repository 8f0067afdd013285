import { once } from 'node:events';
import { request } from 'node:http';
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, onTestFinished, test } from 'vitest';
import { moduleOfSize } from '../../scripts/bench/generated-modules.ts';
import { service } from '../support/http.ts';
import { convention, mib, object, scalar } from '../support/mibs.ts';

const SIMPLE = mib(scalar('Integer32'));
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const padded = (size) => SIMPLE.padEnd(size);

async function listening(settings) {
  const api = service(settings);
  const server = api.app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const { port } = server.address();
  const open = (headers, path = '/v1/translate') =>
    request({ host: '127.0.0.1', port, method: 'POST', path, headers }).on('error', () => undefined);
  return { api, open };
}

async function replyTo(upload) {
  const [reply] = await once(upload, 'response');
  return { status: reply.statusCode, headers: reply.headers, text: Buffer.concat(await reply.toArray()).toString() };
}

test('unpacked uploads share one bound, and the largest gives way', async () => {
  const { api, open } = await listening({ maxBufferedSize: 100_000 });
  const [large, small] = [open({ 'Content-Encoding': 'gzip' }), open()];
  large.write(gzipSync(padded(90_000)));
  small.write(padded(20_000));
  expect(await replyTo(large)).toMatchObject({
    status: 429,
    headers: { 'retry-after': '1' },
    text: expect.stringContaining('max-buffered-size'),
  });
  expect(await replyTo(small.end())).toMatchObject({ status: 200 });
  // Each request gives its room back.
  for (let turn = 0; turn < 3; turn++) await api.post('/v1/translate', padded(100_000)).expect(200);
  expect((await api.post('/v1/translate', padded(100_001)).expect(413)).body.detail).toContain('max-buffered-size');
});

test('a client that leaves gives its room back', async () => {
  const { api, open } = await listening({ maxBufferedSize: 100_000 });
  const upload = open();
  await new Promise((sent) => upload.write(padded(40_000), sent));
  await api.get('/healthz');
  upload.destroy();
  await expect.poll(async () => (await api.post('/v1/translate', padded(100_000))).status).toBe(200);
});

test('a stalled upload is ended, and so is one that drips', async () => {
  const { open } = await listening({ stallTimeout: 1, requestTimeout: 2 });
  const [stalled, dripping] = [open(), open()];
  stalled.write('ACME');
  const drip = setInterval(() => dripping.write(' '), 50);
  onTestFinished(() => clearInterval(drip));
  expect(await Promise.all([replyTo(stalled), replyTo(dripping)])).toMatchObject([
    { status: 408, headers: { connection: 'close' }, text: expect.stringContaining('stall-timeout') },
    { status: 408, text: expect.stringContaining('request-timeout') },
  ]);
});

test('replies that are being sent share the bound, and smaller requests go on', async () => {
  const { api, open } = await listening({ maxBufferedSize: 10_000_000 });
  const large = gzipSync(mib(scalar('Integer32', { description: 'word '.repeat(3_000_000) })));
  // Alone, a reply may be larger than the bound.
  const [unread] = await once(open().end(large), 'response');
  expect(unread.statusCode).toBe(200);
  expect(Number(unread.headers['content-length'])).toBeGreaterThan(10_000_000);

  const refused = await api.post('/v1/translate?store=true', large).expect(429).expect('Retry-After', '1');
  expect(refused.body.detail).toContain('max-buffered-size');
  expect((await api.get('/v1/modules')).body.modules).toEqual([]);
  await api.post('/v1/translate', moduleOfSize('M', 200_000)).expect(200);
  await api.post('/v1/translate', padded(6_000_000)).expect(429);

  // The room comes back when a client leaves, and when it has read its reply.
  unread.destroy();
  for (let turn = 0; turn < 2; turn++)
    await expect.poll(async () => (await replyTo(open().end(large))).status, { timeout: 20_000 }).toBe(200);
});

test('a reply that is not read is dropped', async () => {
  const { api, open } = await listening({ stallTimeout: 1 });
  const [reply] = await once(
    open().end(mib(scalar('Integer32', { description: 'word '.repeat(4_000_000) }))),
    'response',
  );
  const counted = async () => (await api.get('/metrics')).text;
  await expect.poll(counted, { timeout: 10_000 }).toContain('method="POST",route="/v1/translate"');
  await expect(reply.toArray()).rejects.toThrow('aborted');
});

test.for([
  ['gzip', gzipSync],
  ['deflate', deflateSync],
  ['br', brotliCompressSync],
])('a body packed with %s is unpacked within max-input-size', async ([encoding, pack]) => {
  const api = service({ maxInputSize: 10_000 });
  const post = (body) => api.post('/v1/translate', body).set('Content-Encoding', encoding);
  await post(pack(SIMPLE)).expect(200);
  expect((await post(pack(padded(10_001))).expect(413)).body.detail).toContain('max-input-size');
  await post(pack(SIMPLE).subarray(0, 40)).expect(400);
  await post(SIMPLE).set('Content-Encoding', 'constructor').expect(415);
});

const form = (api, path, fields) =>
  Object.entries(fields).reduce((sent, [field, text]) => sent.attach(field, Buffer.from(text), field), api.post(path));

const labelled = (stem) =>
  mib(
    convention('Mode', `INTEGER { ${times(100, (at) => `${stem}${at}(${at})`).join(', ')} }`) +
      times(200, (at) => object(`mode${at}`, 'Mode', `acme ${at + 1}`)).join(''),
  );
const faulty = (name) => mib(times(100, (at) => object(`a${at}`, `Unknown${at}`, `acme ${at + 1}`)).join(''), { name });
const STRING = mib(object('level', 'OCTET STRING', 'acme 1'));

test.for([
  ['many modules', (api) => api.post('/v1/translate', times(20, (at) => moduleOfSize(`M${at}`, 20_000)).join('\n'))],
  ['one module', (api) => api.post('/v1/translate', moduleOfSize('M', 400_000))],
  ['diagnostics', (api) => api.post('/v1/lint', times(20, (at) => faulty(`M${at}`)).join('\n'))],
  ['the objects of changes', (api) => form(api, '/v1/diff', { old: labelled('a'), new: labelled('b') })],
  ['data', (api) => form(api, '/v1/data', { mib: STRING, walk: `1.3.6.1.4.1.32473.1.0|4|${'x'.repeat(60_000)}\n` })],
  [
    'a definition',
    (api) => api.post('/v1/lookup/level', mib(scalar('Integer32', { description: 'x'.repeat(300_000) }))),
  ],
])('max-reply-size counts %s', async ([kind, ask]) => {
  const api = service({ maxReplySize: kind === 'data' ? 80_000 : 200_000 });
  expect((await ask(api).expect(413)).body.detail).toContain('max-reply-size');
  await api.post('/v1/translate', SIMPLE).expect(200);
  await ask(service()).expect(200);
});

test('max-reply-size counts results that were kept or are shared out', async () => {
  const api = service({ workers: 2, maxReplySize: 3_000_000 });
  const zipOf = (count) =>
    Buffer.from(
      zipSync(Object.fromEntries(times(count, (at) => [`m${at}`, Buffer.from(moduleOfSize(`M${at}`, 200_000))]))),
    );
  await api.post('/v1/translate', zipOf(8)).expect(200);
  // The zip of either reply would be far smaller than the limit.
  for (let turn = 0; turn < 2; turn++)
    expect((await api.post('/v1/translate', zipOf(16)).expect(413)).body.detail).toContain('max-reply-size');
});

test('a summary has no content, so none counts', async () => {
  await service({ maxReplySize: 50_000 }).post('/v1/translate?summary=true', moduleOfSize('M', 400_000)).expect(200);
});

test('the two sides of a comparison share max-archive-size', async () => {
  const zip = zipSync({ a: Buffer.from(padded(6000)) });
  const reply = await form(service({ maxArchiveSize: 10_000 }), '/v1/diff', { old: zip, new: zip }).expect(413);
  expect(reply.body.detail).toContain('max-archive-size');
});
