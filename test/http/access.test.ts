import { expect, test } from 'vitest';
import { moduleOfSize } from '../../scripts/bench/generated-modules.ts';
import { service } from '../support/http.ts';
import { mib, scalar } from '../support/mibs.ts';
import { command, listen, serve } from '../support/processes.ts';
import { scratch } from '../support/programs.ts';

const SIMPLE = mib(scalar('Integer32', { description: 'Confidential words.' }));

test('with a token, every write needs it and reads do not', async () => {
  const api = service({ token: 's3cret' });
  await api.post('/v1/modules', SIMPLE).expect(401).expect('WWW-Authenticate', 'Bearer');
  await api.post('/v1/translate?store=true', SIMPLE).auth('wrong', { type: 'bearer' }).expect(401);
  await api.post('/v1/modules', SIMPLE).auth('s3cret', { type: 'bearer' }).expect(201);
  await api.delete('/v1/modules/ACME-MIB@none').expect(401);
  await api.get('/v1/modules/ACME-MIB').expect(200);
});

test('private extends it to all of /v1, and not to the probes', async () => {
  const api = service({ token: 's3cret', private: true });
  await api.post('/v1/translate', SIMPLE).expect(401);
  await api.get('/v1/modules').expect(401);
  await api.get('/V1/modules').expect(404);
  await api.get('/v1/modules').auth('s3cret', { type: 'bearer' }).expect(200);
  await api.get('/readyz').expect(200);
});

test.for([
  [{ Origin: 'http://other.example' }, 403],
  [{ Origin: 'null' }, 403],
  [{ 'Sec-Fetch-Site': 'cross-site' }, 403],
  [{ Host: 'rebound.example', Origin: 'http://rebound.example' }, 403],
  [{ 'X-Forwarded-For': '192.0.2.1' }, 403],
  [{ 'X-Forwarded-Proto': 'https' }, 403],
  [{ 'X-Real-IP': '192.0.2.1' }, 403],
  [{ Forwarded: 'for=192.0.2.1' }, 403],
  [{ Via: '1.1 proxy' }, 403],
  [{ Host: 'localhost:8080', Origin: 'http://localhost:8080', 'Sec-Fetch-Site': 'same-origin' }, 201],
])('without a token, a write with %j gets %i', async ([headers, status]) => {
  await service().post('/v1/modules', SIMPLE).set(headers).expect(status);
});

test('on another address without a token, writes are refused, saying how to allow them', async () => {
  const { call } = await serve(['--host', '0.0.0.0', '--workers', '1']);
  const refusal = await call('POST', '/v1/modules', SIMPLE);
  expect([refusal.status, (await refusal.json()).detail]).toEqual([403, expect.stringContaining('--token')]);
  expect((await call('POST', '/v1/translate', SIMPLE)).status).toBe(200);
});

test('logs are JSON with a request id, and hold no MIB text or secret', async () => {
  const { call, logs, url } = await serve(['--workers', '1'], { env: { MIB2YANG_TOKEN: 's3cret' } });
  await call('POST', '/v1/modules', SIMPLE, { Authorization: 'Bearer s3cret', 'X-Request-Id': 'job-7' });
  const second = await call('POST', '/v1/translate?module=s3cret', SIMPLE, { 'X-Request-Id': 'not "safe"' });
  await expect.poll(() => logs.length).toBe(3);
  expect(logs.map((line) => JSON.parse(line))).toMatchObject([
    { url },
    { requestId: 'job-7', status: 201 },
    { requestId: second.headers.get('x-request-id'), status: 422 },
  ]);
  expect(logs.join()).not.toMatch(/s3cret|Confidential|safe/);
});

test('SIGTERM lets a running request finish, then ends the process', async () => {
  const { call, child, exited } = await serve(['--workers', '1']);
  const running = call('POST', '/v1/translate', moduleOfSize('BIG-MIB', 10_000_000));
  await expect
    .poll(async () => (await call('GET', '/metrics')).text(), { interval: 10, timeout: 9000 })
    .toContain('mib2yang_workers_busy 1');
  child.kill('SIGTERM');
  expect(await (await running).text()).toMatch(/^module BIG-MIB \{.*\n\}\n$/s);
  expect(await exited).toEqual([0, null]);
});

test('a bad setting stops the start with its name', async () => {
  const { port } = await listen();
  const cases = [
    [['--port', '99999'], {}, /--port must be/],
    [['--port', `${port}`], {}, /cannot listen.*port/],
    [[], { MIB2YANG_MAX_INPUT_SIZE: 'big' }, /MIB2YANG_MAX_INPUT_SIZE must be/],
    [['--private'], {}, /private needs a token/],
    [['--store', 'mysql://user:pw@db/x'], {}, /--store must be a folder or a postgres:\/\/ URL\n/],
    [['--store', `${scratch({ file: '' })}/file`], {}, /store.*is no folder/],
    [['--fetch-url', 'http://@mib@/x'], {}, /--fetch-url must be/],
  ];
  for (const [words, env, message] of cases)
    expect(command(['serve', ...words], { env })).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});
