import { expect, test } from 'vitest';
import { service } from '../support/http.ts';
import { convention, mib, scalar } from '../support/mibs.ts';
import { listen } from '../support/processes.ts';
import { scratch } from '../support/programs.ts';

const TC = mib(convention('Mode', 'EnabledStatus'), { name: 'ACME-TC', imports: 'EnabledStatus FROM P-BRIDGE-MIB' });
const USER = mib(scalar('Mode'), { imports: 'Mode FROM ACME-TC' });

test.for(['translate', 'lint'])('a summary of %s says what each module needs, and has no content', async (route) => {
  const api = service();
  const sources = [
    { name: 'user', text: `\n\n${USER}` },
    { name: 'tc', text: TC },
  ];
  const { body } = await api.post(`/v1/${route}?summary=true`).send({ sources }).expect(200);
  expect(body.modules.map(({ content, sources }) => [content, sources.line, sources.files])).toEqual([
    [undefined, 3, ['user', 'tc']],
    [undefined, 1, ['tc']],
  ]);
  expect(body.modules[1].sources.supplied).toContainEqual({ name: 'P-BRIDGE-MIB', origin: 'outline', partial: true });
  expect((await api.post(`/v1/${route}?summary=true`, 'no module').expect(200)).body.diagnostics[0].code).toBe(
    'no-module',
  );
});

test("a summary shows no path of the server's", async () => {
  const folder = scratch({ TC });
  const { text } = await service({ path: [folder] }).post('/v1/translate?summary=true&withImports=true', USER);
  expect([text.includes('"path"'), text.includes(folder)]).toEqual([true, false]);
});

test('modules are downloaded on request only if the operator allows it, and only for those who may write', async () => {
  const { port } = await listen(({ url }, response) => response.writeHead(url === '/ACME-MIB' ? 200 : 404).end(USER));
  const site = { fetch: false, fetchUrl: `http://127.0.0.1:${port}/@mib@` };
  const closed = service(site);
  expect((await closed.get('/v1/service')).body).toEqual({ hasCache: true, canFetch: false });
  expect((await closed.post('/v1/fetch?module=ACME-MIB').expect(403)).body.detail).toContain('--allow-fetch');
  await service({ ...site, allowFetch: true, token: 'secret' })
    .post('/v1/fetch?module=ACME-MIB')
    .expect(401);

  const api = service({ ...site, allowFetch: true });
  await api.post('/v1/fetch').expect(400);
  await api.post('/v1/fetch?module=../x').expect(400);
  expect((await api.post('/v1/fetch?module=ACME-MIB').expect(200)).body).toMatchObject({
    modules: [{ name: 'ACME-MIB', status: 'fetched' }],
    diagnostics: [{ severity: 'error', message: expect.stringContaining('ACME-TC') }],
  });
  expect((await api.get('/v1/modules')).body.modules).toMatchObject([{ name: 'ACME-MIB' }]);
});

test('a file that came along in a folder and holds no module is passed over with a warning', async () => {
  const api = service();
  const codeFor = async (name) => {
    const request = api.post('/v1/translate?summary=true').attach('f', Buffer.from(TC), 'tc');
    return (await request.attach('f', Buffer.from('Hello.'), { filepath: name })).body.diagnostics[0].code;
  };
  expect([await codeFor('mibs/README'), await codeFor('README')]).toEqual(['file-skipped', 'no-module']);
});
