import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { service } from '../support/http.ts';
import { convention, mib, run, scalar } from '../support/mibs.ts';
import { MODULES, mirror, serving, USER } from '../support/mirror.ts';
import { scratch } from '../support/programs.ts';

const redirectingTo = (location) => (request, response) =>
  response.writeHead(302, { location: location(request.url) }).end();

test('missing imports are fetched, theirs too, and cached', async () => {
  const { asked, fetchUrl } = await mirror();
  const api = service({ fetchUrl });
  await api.post('/v1/translate', USER).expect(200);
  await api.post('/v1/translate?format=yin', USER).expect(200);
  expect(asked).toEqual(['/ACME-TC', '/ACME-BASE']);
  expect((await api.get('/v1/modules')).body.modules.map(({ name }) => name)).toEqual(['ACME-BASE', 'ACME-TC']);
});

test('fetch set off wins over a fetch URL', async () => {
  const { asked, fetchUrl } = await mirror();
  const { missing } = await run(USER, { fetchUrl, fetch: false });
  expect([asked, missing]).toEqual([[], ['ACME-TC']]);
});

test('a failed download is tried again by the next request', async () => {
  const { asked, fetchUrl } = await mirror((request, response) =>
    response.writeHead(asked.length === 1 ? 500 : 200).end(MODULES[request.url]),
  );
  const api = service({ fetchUrl });
  await api.post('/v1/translate', USER).expect(422);
  await api.post('/v1/translate', USER).expect(200);
});

test.for([
  ['another module', {}, (_, response) => response.end(MODULES['/ACME-BASE']), 'does not declare'],
  ['too slow', { fetchTimeout: 1 }, (_, response) => response.write('A'), 'fetch-timeout'],
  ['too large', { fetchMaxSize: 100 }, undefined, 'fetch-max-size'],
  ['one too many', { fetchMaxCount: 1 }, undefined, 'fetch-max-count'],
  ['a 404', {}, serving({}), 'ACME-TC could not be fetched: the server has no file ACME-TC (404)'],
  ['a loop of redirects', {}, redirectingTo((path) => path), 'more than 5 times'],
  ['a redirect out of HTTP', {}, redirectingTo(() => 'data:,text'), 'other than an http or https URL'],
])('a reply that is %s counts as missing', async ([, settings, answer, cause]) => {
  const { diagnostics, missing } = await run(USER, { ...settings, fetchUrl: (await mirror(answer)).fetchUrl });
  expect(diagnostics.find(({ code }) => code === 'fetch-failed').message).toContain(cause);
  expect(missing).toHaveLength(1);
});

test('after a 404 the name is tried in capitals, and both count as one download', async () => {
  const { asked, fetchUrl } = await mirror(
    serving({ '/ACMELIKE-TC': mib(convention('Mode', 'Integer32'), { name: 'AcmeLike-TC' }) }),
  );
  const { diagnostics } = await run(mib(scalar('Mode'), { imports: 'Mode FROM AcmeLike-TC' }), {
    fetchUrl,
    fetchMaxCount: 1,
  });
  expect([asked, diagnostics]).toEqual([['/AcmeLike-TC', '/ACMELIKE-TC'], []]);
});

test('a cache that cannot be written gives warnings, and the translation', async () => {
  const store = scratch();
  // A broken link stops root too, which permissions would not.
  symlinkSync(join(store, 'gone/away'), join(store, 'modules'));
  const { modules, diagnostics } = await run(USER, { store, fetchUrl: (await mirror()).fetchUrl });
  expect(diagnostics.map(({ severity, code }) => `${severity} ${code}`)).toEqual(
    Array(2).fill('warning cache-not-written'),
  );
  expect(modules[0].content).toContain('import ACME-TC');
});

test('a redirect keeps the credentials within their origin, and drops them outside it', async () => {
  const other = await mirror();
  const first = await mirror(
    redirectingTo((path) => (path.startsWith('/moved') ? other.origin + path.slice('/moved'.length) : `/moved${path}`)),
  );
  expect((await run(USER, { fetchUrl: first.fetchUrl })).diagnostics).toEqual([]);
  expect(first.authorizations).toEqual(Array(4).fill(`Basic ${btoa('user:pw')}`));
  expect(other.authorizations).toEqual([undefined, undefined]);
});
