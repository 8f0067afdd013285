import { expect, test } from 'vitest';
import { service } from '../support/http.ts';
import { convention, mib, run, scalar } from '../support/mibs.ts';
import { listen } from '../support/processes.ts';

const USER = mib(scalar('Mode'), { imports: 'Mode FROM ACME-TC' });
const MODULES = {
  '/ACME-TC': mib(convention('Mode', 'Base'), { name: 'ACME-TC', imports: 'Base FROM ACME-BASE' }),
  '/ACME-BASE': mib(convention('Base', 'Integer32'), { name: 'ACME-BASE' }),
};

async function mirror(answer = (request, response) => response.end(MODULES[request.url])) {
  const asked = [];
  const { port } = await listen((request, response) => {
    asked.push(request.url);
    answer(request, response);
  });
  return { asked, fetchUrl: `http://user:pw@127.0.0.1:${port}/@mib@` };
}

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
])('a reply that is %s counts as missing', async ([, settings, answer, cause]) => {
  const { diagnostics, missing } = await run(USER, { ...settings, fetchUrl: (await mirror(answer)).fetchUrl });
  expect(diagnostics.find(({ code }) => code === 'fetch-failed').message).toContain(cause);
  expect(missing).toHaveLength(1);
});
