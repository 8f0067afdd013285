import { readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseAllDocuments } from 'yaml';
import { service } from '../support/http.ts';
import { mib, scalar } from '../support/mibs.ts';
import { command, listen, serve } from '../support/processes.ts';
import { scratch } from '../support/programs.ts';

const USER = mib(scalar('Integer32'), { imports: 'acme FROM ACME-SMI', root: '' });
const errorsIn = (logs) => logs.map((line) => JSON.parse(line)).filter(({ level }) => level === 'error');

/** What Kubernetes sets for a Service named mib2yang. */
const SERVICE_LINKS = {
  MIB2YANG_SERVICE_HOST: '127.0.0.1',
  MIB2YANG_SERVICE_PORT: '80',
  MIB2YANG_SERVICE_PORT_HTTP: '80',
  MIB2YANG_PORT: 'tcp://127.0.0.1:80',
  MIB2YANG_PORT_80_TCP: 'tcp://127.0.0.1:80',
  MIB2YANG_PORT_80_TCP_PROTO: 'tcp',
  MIB2YANG_PORT_80_TCP_PORT: '80',
  MIB2YANG_PORT_80_TCP_ADDR: '127.0.0.1',
};

test("the service starts with Kubernetes' variables, and answers the example's probes", async () => {
  const [deployment] = parseAllDocuments(readFileSync('examples/kubernetes.yaml', 'utf8'));
  const [{ livenessProbe, readinessProbe }] = deployment.toJS().spec.template.spec.containers;
  const { call } = await serve(['--workers', '1'], { env: SERVICE_LINKS });
  for (const { httpGet } of [livenessProbe, readinessProbe]) expect((await call('GET', httpGet.path)).status).toBe(200);
  // A flag hides the variable. Without the flag, a later fault shows that the variable has been let through.
  expect(command(['serve', '--private'], { env: SERVICE_LINKS }).stderr).toContain('private needs a token');
  expect(command(['serve', '--private'], { env: { MIB2YANG_PORT: 'eighty' } }).stderr).toContain(
    'MIB2YANG_PORT must be',
  );
});

test('idle connections outlast a load balancer', async () => {
  const { call } = await serve(['--workers', '1']);
  expect((await call('GET', '/healthz')).headers.get('keep-alive')).toBe('timeout=75');
});

test("a store's failure is logged with its cause, which no route shows", async () => {
  const store = scratch();
  const { call, logs } = await serve(['--workers', '1', '--store', store]);
  // A link to itself fails for every user, root too.
  symlinkSync('modules', join(store, 'modules'));
  const requests = [
    ['GET', '/v1/modules'],
    ['GET', '/v1/modules/ACME-MIB'],
    ['GET', '/v1/lookup/level'],
    ['GET', '/v1/search?q=level'],
    ['DELETE', '/v1/modules/ACME-MIB@none'],
    ['POST', '/v1/modules', USER],
    ['POST', '/v1/translate', USER],
  ];
  const expectHidden = async (...request) => {
    const reply = await call(...request);
    expect(reply.status, request[1]).toBe(503);
    expect(await reply.text()).not.toContain(store);
    const entry = { requestId: reply.headers.get('x-request-id'), cause: expect.stringContaining(store) };
    await expect.poll(() => errorsIn(logs)).toContainEqual(expect.objectContaining(entry));
  };
  for (const request of requests) await expectHidden(...request);
  rmSync(store, { recursive: true });
  writeFileSync(store, '');
  await expectHidden('GET', '/readyz');
});

test('a fetched module that cannot be kept is reported without the cause, which is logged', async () => {
  const store = scratch();
  const { port } = await listen((_, response) => {
    writeFileSync(join(store, 'modules'), '');
    response.end(mib('', { name: 'ACME-SMI' }));
  });
  const { call, logs } = await serve([
    '--workers',
    '1',
    '--store',
    store,
    '--fetch-url',
    `http://127.0.0.1:${port}/@mib@`,
  ]);
  const report = await (await call('POST', '/v1/translate', USER, { accept: 'application/json' })).text();
  expect(report).toContain('cache-not-written');
  expect(report).not.toContain(store);
  await expect.poll(() => errorsIn(logs)).toMatchObject([{ cause: expect.stringContaining(store) }]);
});

test('reports name a file on the search path without the folder that the operator gave', async () => {
  const folder = scratch({
    'vendor/smi.my': mib(scalar('Nonsense'), { name: 'ACME-SMI' }),
    'vendor/large.my': 'word '.repeat(3000),
  });
  const api = service({ path: [folder], maxInputSize: 10_000 });
  const first = await api.post('/v1/translate?withImports=true&keepGoing=true', USER).accept('json');
  expect(first.body.diagnostics).toContainEqual(expect.objectContaining({ file: 'path:vendor/large.my' }));
  const broken = await api.get('/v1/modules/ACME-SMI').expect(422);
  expect(broken.body.detail).toMatch(/^path:vendor\/smi\.my:\d+/);
  const others = [
    await api.post('/v1/lint', USER),
    await api.get('/v1/modules/ACME-SMI/diff?from=none'),
    await api.get('/v1/modules/ACME-SMI?format=json&keepGoing=true'),
    await api.get('/v1/lookup/ACME-SMI::level'),
    await api.get('/v1/search?q=level'),
    await api.post('/v1/data', '.1.3.6.1.4.1.32473.1.0 = INTEGER: 1\n').accept('json'),
  ];
  for (const { text } of [first, broken, ...others]) expect(text).not.toContain(folder);
});

test('files of one name in two folders of the search path stay apart', async () => {
  const path = ['ONE-MIB', 'TWO-MIB'].map((name) => scratch({ 'a.my': mib('', { name }) }));
  const api = service({ path });
  for (const name of ['ONE-MIB', 'TWO-MIB']) await api.get(`/v1/modules/${name}`).expect(200);
});

test('an unreadable archive on the path stops the service at its start', () => {
  const cwd = scratch({ 'mibs.zip': 'PK\x03\x04 cut short' });
  const { status, stderr } = command(['serve', '--port', '0', '--path', 'mibs.zip'], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringContaining('mibs.zip')]);
});
