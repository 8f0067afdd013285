import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import express from 'express';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import supertest from 'supertest';
import { expect, test } from 'vitest';
import { service } from '../support/http.ts';
import { convention, mib, run, scalar } from '../support/mibs.ts';
import { scratch, yanglint } from '../support/programs.ts';

const SIMPLE = mib(scalar('DisplayString'));
const USER = mib(scalar('Mode'), { imports: 'Mode FROM ACME-TC' });
const TC = mib(convention('Mode', 'DisplayString'), { name: 'ACME-TC' });
const unzip = (bytes) =>
  Object.fromEntries(Object.entries(unzipSync(bytes)).map(([name, content]) => [name, strFromU8(content)]));

test('a MIB under any content type comes back as the YANG that the library gives', async () => {
  const api = service();
  for (const type of ['application/x-www-form-urlencoded', 'text/plain; charset=latin1', 'application/json']) {
    const reply = await api.post('/v1/translate', SIMPLE).type(type).expect(200).expect('Mib2yang-Warnings', '0');
    expect([reply.type, reply.text]).toEqual(['application/yang', (await run(SIMPLE)).text]);
  }
  await api.post('/v1/translate?format=YIN', SIMPLE).expect('Content-Type', /^application\/yin\+xml/);
});

test('Accept chooses the report or a zip', async () => {
  const api = service();
  const { body } = await api.post('/v1/translate', SIMPLE).accept('application/json');
  expect(body).toEqual({
    modules: [
      {
        name: 'ACME-MIB',
        revision: null,
        origin: 'input',
        ok: true,
        file: 'ACME-MIB.yang',
        content: (await run(SIMPLE)).text,
      },
    ],
    diagnostics: [],
    missing: [],
    causes: [],
  });
  expect(Object.keys(unzip((await api.post('/v1/translate', SIMPLE).accept('application/zip')).body))).toEqual([
    'ACME-MIB.yang',
  ]);
});

test('a form, JSON and archives give the same bundle, in any order, and it loads as it is', async (context) => {
  const api = service();
  const url = '/v1/translate?withImports=true';
  const files = { 'mibs/user.my': USER, 'mibs/tc.txt': TC, 'README.txt': 'Our MIBs.' };
  const zip = Buffer.from(
    zipSync({
      ...Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])),
      '__MACOSX/._tc': Buffer.alloc(9),
    }),
  );
  const tar = execFileSync('tar', ['-cz', '-C', scratch(files), '.']);
  const form = await api
    .post(url)
    .attach('f', Buffer.from(USER), 'user')
    .attach('f', gzipSync(TC), 'tc.gz')
    .field('unused', '');
  const bundle = unzip(form.body);
  expect(Object.keys(bundle).sort()).toEqual([
    'ACME-MIB.yang',
    'ACME-TC.yang',
    'SNMPv2-TC.yang',
    'ietf-yang-smiv2.yang',
    'ietf-yang-types.yang',
  ]);
  expect(yanglint(context, bundle).errors).toBe('');
  expect(unzip((await api.post(url).send({ sources: [{ name: 'tc', text: TC }, { text: USER }] })).body)).toEqual(
    bundle,
  );
  for (const archive of [zip, tar]) {
    const reply = await api.post(url, archive).expect('Mib2yang-Warnings', '1');
    expect(unzip(reply.body)).toEqual({ ...bundle, 'report.json': expect.stringContaining('file-skipped') });
  }
  const { body } = await api.post(url, zip).accept('json');
  expect(body.diagnostics).toMatchObject([{ code: 'file-skipped', file: 'body/README.txt' }]);
  expect((await api.post(url, zip.subarray(0, 200)).expect(422)).body.diagnostics).toMatchObject([
    { code: 'archive-unreadable' },
  ]);
});

test('a zip with diagnostics holds the report without the content, beside any module of that name', async () => {
  const api = service();
  const post = (query, text, type) => api.post(`/v1/translate?keepGoing=true${query}`, text).accept(type);
  const report = (await post('', USER, 'application/json')).body;
  const files = unzip((await post('', USER, 'application/zip')).body);
  expect(JSON.parse(files['report.json'])).toEqual({
    ...report,
    modules: report.modules.map(({ content: _, ...module }) => module),
  });
  const clash = unzip((await post('&format=json', USER.replace('ACME-MIB', 'Report'), 'application/zip')).body);
  expect(Object.keys(clash)).toEqual(['Report.json', 'mib2yang+report.json', 'INCOMPLETE.txt']);
});

test('errors are a 422 with diagnostics and what is missing, or a counted 200 with keepGoing', async () => {
  const api = service();
  const { body } = await api.post('/v1/translate', USER).expect(422);
  expect(body).toMatchObject({
    missing: ['ACME-TC'],
    detail: expect.stringMatching(/^ACME-TC was not found.* \(body:\d+:\d+: .*ACME-TC/),
  });
  expect(
    (await api.post('/v1/translate?keepGoing=true', USER).expect(200).expect('Mib2yang-Errors', '1')).text,
  ).toContain('type binary');
  await api.post('/v1/translate?keepGoing=true', '').expect(422);
  await api.post('/v1/translate').expect(422);
});

test("one caller's upload changes nothing for the next, unless it is stored", async () => {
  const api = service();
  await api.post('/v1/translate', TC).expect(200);
  await api.post('/v1/translate', USER).expect(422);
  await api.post('/v1/translate?store=true', TC).expect(200);
  await api.post('/v1/translate', USER).expect(200);
});

test.for([
  ['?format=pdf', /format must be one of yang, yin/],
  ['?keepgoing=1', /unknown option 'keepgoing'.*keepGoing/],
  ['?path=/tmp', /unknown option 'path'/],
  ['?fetchUrl=http://127.0.0.1/@mib@', /unknown option 'fetchUrl'/],
  ['?__proto__=1', /unknown option/],
  ['?strict=maybe', /strict must be true or false/],
  ['?format=yang&format=yin', /given once/],
])('%s is refused with the choices', async ([query, detail]) => {
  expect((await service().post(`/v1/translate${query}`, SIMPLE).expect(400)).body.detail).toMatch(detail);
});

test('a malformed request is a problem, never a stack trace', async () => {
  const api = service();
  await api.post('/v1/translate', '{"sources": [').type('json').expect(400);
  await api
    .post('/v1/translate')
    .send({ sources: [{ name: '/etc/hostname' }] })
    .expect(400);
  await api.post('/v1/translate', '--x\r\nbroken').type('multipart/form-data; boundary=x').expect(400);
  await api.post('/v1/translate', 'x').type('multipart/form-data').expect(400);
  await api.get('/v1/modules/..%2F..%2Fetc%2Fhostname').expect(400);
  await api.get('/v1/modules/%E0%A4%A').expect(400);
  await api.put('/v1/translate').expect(405).expect('Allow', 'POST');
  await api.get('/v2').expect(404);
});

test('Accept chooses YIN, and the query overrules it', async () => {
  const api = service();
  const YIN = 'application/yin+xml';
  expect((await api.post('/v1/translate', SIMPLE).accept(YIN)).text).toContain('<module');
  expect((await api.get('/v1/modules/IF-MIB').accept(`application/yang;q=0.5, ${YIN}`)).type).toBe(YIN);
  expect((await api.get('/v1/modules/IF-MIB').accept(`application/yang, ${YIN};q=0.5`)).type).toBe('application/yang');
  expect((await api.post('/v1/translate?format=yang', SIMPLE).accept(YIN)).type).toBe('application/yang');
});

test('replies have ETags, are remembered, and are compressed on request', async () => {
  const api = service();
  const first = await api.get('/v1/modules/IF-MIB').set('Accept-Encoding', 'gzip').expect('Content-Encoding', 'gzip');
  const plain = await api.get('/v1/modules/IF-MIB').set('Accept-Encoding', 'identity');
  expect([plain.headers['content-encoding'], plain.text, plain.headers.etag]).toEqual([
    undefined,
    first.text,
    first.headers.etag.replace('-gzip', ''),
  ]);
  await api.get('/v1/modules/IF-MIB').set('If-None-Match', first.headers.etag).expect(304);
  await api.get('/v1/modules/IF-MIB?format=yin').set('If-None-Match', first.headers.etag).expect(200);
  const { text } = await api.get('/metrics');
  expect(text).toContain('mib2yang_cache_lookups_total{result="hit"} 2');
  expect(text).toContain('mib2yang_requests_total{method="GET",route="/v1/modules/:module",status="304"} 1');
});

test('the app can be mounted in another, behind its body parser', async () => {
  const host = express().use(express.json()).use('/mibs', service().app);
  host.get('/mibs/own', (_, response) => response.send('own'));
  const reply = await supertest(host)
    .post('/mibs/v1/translate')
    .accept('json')
    .send({ sources: [{ text: SIMPLE }] });
  expect(reply.body.modules[0].ok).toBe(true);
  await supertest(host).get('/mibs/own').expect(200, 'own');
});
