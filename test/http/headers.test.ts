import express from 'express';
import supertest from 'supertest';
import { expect, test } from 'vitest';
import { createApp } from '../../src/index.ts';
import { service } from '../support/http.ts';
import { mib, scalar } from '../support/mibs.ts';

const SIMPLE = mib(scalar('Integer32'));
const WALK = '.1.3.6.1.4.1.32473.1.0 = INTEGER: 1\n';
const FRIEND = 'https://tools.example.org';

test('parameters in Accept are ignored, and weights are not', async () => {
  const api = service();
  await api.post('/v1/modules', SIMPLE).expect(201);
  for (const [accept, type] of [
    ['application/json; charset=utf-8', 'application/json'],
    ['application/json;Charset="UTF-8";version=2', 'application/json'],
    ['application/json; profile="a,b;q=0"', 'application/json'],
    ['application/yin+xml; charset=utf-8', 'application/yin+xml'],
    ['application/json; charset=utf-8; Q=0.1, application/zip; q=0.5', 'application/zip'],
    ['application/json; charset=utf-8; q=0, */*', 'application/yang'],
  ])
    expect((await api.post('/v1/translate', SIMPLE).set('Accept', accept)).type, accept).toBe(type);
  const data = await api.post('/v1/data', WALK).set('Accept', 'application/yang-data+xml; charset=utf-8');
  expect(data.type).toBe('application/yang-data+xml');
});

test('a GET gives 412 unless If-Match has its ETag', async () => {
  const api = service();
  await api.post('/v1/modules', SIMPLE).expect(201);
  for (const path of ['modules', 'modules/ACME-MIB', 'lookup/level', 'search?q=level', 'service']) {
    const get = (tags) => api.get(`/v1/${path}`).set('If-Match', tags);
    const { etag } = (await get('*').expect(200)).headers;
    await get(`"other", ${etag}`).expect(200);
    await get(etag).set('If-None-Match', etag).expect(304);
    await get(`W/${etag}`).expect(412);
    await get('"other"').set('If-None-Match', etag).expect(412);
  }
  await supertest(api.app).head('/v1/modules').set('If-Match', '"other"').expect(412);
  await api.get('/v1/modules/NO-MIB').set('If-Match', '"other"').expect(404);
});

test('only a listed origin may read replies and refusals, with all of our headers', async () => {
  const api = service({ corsOrigin: ['http://localhost:3000', FRIEND] });
  await api.post('/v1/modules', SIMPLE).expect(201);
  for (const request of [
    ['/v1/translate', SIMPLE],
    ['/v1/translate', 'no module'],
    ['/v1/data', WALK],
    ['/v1/traps', WALK],
  ]) {
    const { headers } = await api.post(...request).set('Origin', FRIEND);
    expect(headers).toMatchObject({ 'access-control-allow-origin': FRIEND, vary: 'Origin, Accept, Accept-Encoding' });
    const ours = Object.keys(headers).filter((name) => /^(mib2yang-|etag|x-request-id|content-disp)/.test(name));
    expect(headers['access-control-expose-headers'].toLowerCase().split(',')).toEqual(expect.arrayContaining(ours));
  }
  const unlisted = await api.get('/v1/modules').set('Origin', 'https://other.example');
  const byDefault = await service().get('/v1/modules').set('Origin', FRIEND);
  for (const { headers } of [unlisted, byDefault]) expect(headers).not.toHaveProperty('access-control-allow-origin');
});

test('a listed origin writes only with the token, which its preflight does not need', async () => {
  await service({ corsOrigin: FRIEND }).post('/v1/modules', SIMPLE).set('Origin', FRIEND).expect(403);
  const api = service({ corsOrigin: FRIEND, token: 's3cret', private: true });
  await supertest(api.app)
    .options('/v1/modules')
    .set({ Origin: FRIEND, 'Access-Control-Request-Method': 'POST', 'Access-Control-Request-Headers': 'authorization' })
    .expect(204)
    .expect('Access-Control-Allow-Headers', 'authorization');
  const write = () => api.post('/v1/modules', SIMPLE).set('Origin', FRIEND);
  await write().expect(401).expect('Access-Control-Allow-Origin', FRIEND);
  await write().auth('s3cret', { type: 'bearer' }).expect(201);
});

test.for(['*', 'null', 'tools.example.org', `${FRIEND}/`, 'https://*.example.org'])('%s is no origin', (corsOrigin) => {
  expect(() => createApp({ corsOrigin })).toThrow('corsOrigin must be an origin');
});

test("a host application's own routes get no CORS headers, and may be patterns", async () => {
  const { app } = service({ corsOrigin: FRIEND });
  const host = express()
    .use(app)
    .get(/own/, (_, response) => response.end());
  const { headers } = await supertest(host).get('/own').set('Origin', FRIEND).expect(200);
  expect(headers).not.toHaveProperty('access-control-allow-origin');
  await supertest(host)
    .get('/metrics')
    .expect(/route="other",status="200"/);
});
