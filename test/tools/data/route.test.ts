import { gzipSync } from 'node:zlib';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { SPEC, service } from '../../support/http.ts';
import { scratch } from '../../support/programs.ts';
import { PLANT_WALK, readBack, recording, TANK_MIB, VALVE_MIB } from '../../support/tank-walks.ts';

const JSON_DATA = 'application/yang-data+json';
const XML_DATA = 'application/yang-data+xml';
const ODD_WALK = recording('2.1.2.1|2|40', '2.1.2.2|2|101', '77.0|2|1');
const plantService = (options) => service({ path: scratch({ a: TANK_MIB, b: VALVE_MIB }), ...options });

test("the spec's example request gives its example reply", async () => {
  const { requestBodies, responses } = SPEC.components;
  const reply = await service().post('/v1/data', requestBodies.Walk.content['text/plain'].example).expect(200);
  expect(reply.body).toEqual(responses.Data.content[JSON_DATA].example);
});

test('Accept and format choose the reply', async () => {
  const api = plantService();
  const cases = [
    ['', '*/*', JSON_DATA, '"tankLevel": 40'],
    ['', JSON_DATA, JSON_DATA, '"tankLevel": 40'],
    ['', XML_DATA, XML_DATA, '<tankLevel>40<'],
    ['', `${XML_DATA}, application/json;q=0.5`, XML_DATA, '<tankLevel>40<'],
    ['', `${JSON_DATA}, application/json`, JSON_DATA, '"tankLevel": 40'],
    ['', 'application/json', 'application/json', '\\"tankLevel\\": 40'],
    ['?format=xml', 'application/json', 'application/json', '<tankLevel>40<'],
    ['?format=xml', JSON_DATA, XML_DATA, '<tankLevel>40<'],
  ];
  for (const [query, accept, type, words] of cases) {
    const reply = await api.post(`/v1/data${query}`, ODD_WALK).set('Accept', accept).expect(200);
    expect(reply, accept).toMatchObject({ type, text: expect.stringContaining(words) });
    expect(reply.headers).toMatchObject({
      'mib2yang-values': 'converted=1, unknown=1, rejected=1',
      'mib2yang-warnings': '1',
    });
  }
});

test.for(['json', 'xml'])('a zip holds the %s, its YANG and the report', async (format, context) => {
  const { body } = await plantService()
    .post(`/v1/data?widen=true&format=${format}`, ODD_WALK)
    .accept('application/zip')
    .expect(200);
  const files = Object.entries(unzipSync(body)).map(([name, bytes]) => [name, Buffer.from(bytes).toString()]);
  const { [`data.${format}`]: content, 'report.json': report, ...yang } = Object.fromEntries(files);
  expect(JSON.parse(report).values).toEqual({ total: 3, converted: 2, unknown: 1, rejected: 0 });
  expect(readBack(context, yang, content, format)['ACME-MIB:ACME-MIB'].tankTable.tankEntry).toHaveLength(2);
});

test('a form brings its own modules, for that request only', async () => {
  const api = service();
  await api
    .post('/v1/data')
    .attach('f', Buffer.from(VALVE_MIB), 'valve.my')
    .attach('walk', gzipSync(PLANT_WALK), 'plant.gz')
    .field('f', TANK_MIB)
    .expect(200)
    .expect('Mib2yang-Values', 'converted=13, unknown=0, rejected=0');
  await api.post('/v1/data', PLANT_WALK).expect('Mib2yang-Values', 'converted=0, unknown=13, rejected=0');
});

test('a form needs exactly one walk', async () => {
  const api = service();
  expect((await api.post('/v1/data').field('f', PLANT_WALK).expect(400)).body.detail).toContain('named walk');
  await api.post('/v1/data').field('walk', PLANT_WALK).field('walk', ODD_WALK).expect(400);
});

test('a change to the module cache applies at once', async () => {
  const api = service();
  const converted = async () => (await api.post('/v1/data', PLANT_WALK).accept('json')).body.values.converted;
  expect(await converted()).toBe(0);
  await api.post('/v1/modules', TANK_MIB).expect(201);
  expect(await converted()).toBe(11);
  await api.post('/v1/modules', VALVE_MIB).expect(201);
  expect(await converted()).toBe(13);
  await api.delete('/v1/modules/VALVE-MIB@none').expect(204);
  expect(await converted()).toBe(11);
});

test('an error gives 422 with the counts, or 200 with keepGoing', async () => {
  const api = plantService();
  expect((await api.post('/v1/data?strict=true', ODD_WALK).expect(422)).body).toMatchObject({
    detail: expect.stringMatching(/^body:2:1: tankLevel/),
    values: { total: 3, rejected: 1 },
  });
  await api.post('/v1/data?strict=true&keepGoing=true', ODD_WALK).expect(200).expect('Mib2yang-Errors', '1');
  expect((await api.post('/v1/data?keepGoing=true', '').expect(422)).body.detail).toContain('empty');
  await api.post('/v1/data?format=yang', ODD_WALK).expect(400);
  await api.get('/v1/data').expect(405).expect('Allow', 'POST');
});

test.for([
  ['a large body', { maxInputSize: 300 }, PLANT_WALK, 'max-input-size'],
  ['a large walk', { maxWalkSize: 300 }, PLANT_WALK, 'max-walk-size'],
  ['a walk that unpacks to a large one', { maxWalkSize: 300 }, gzipSync(PLANT_WALK), 'max-walk-size'],
])('%s gives 413, and the service goes on', async ([, limits, body, setting]) => {
  const api = service(limits);
  expect((await api.post('/v1/data', body).expect(413)).body.detail).toContain(setting);
  await api.post('/v1/data', '1.3.6.1.2.1.1.5.0|4|rack4\n').expect(200);
});

test('the route has the access rules, ETag and metrics of the others', async () => {
  const api = plantService({ token: 's3cret', private: true });
  const post = () => api.post('/v1/data', PLANT_WALK).auth('s3cret', { type: 'bearer' });
  await api.post('/v1/data', PLANT_WALK).expect(401);
  const { headers } = await post().expect(200);
  await post().set('If-None-Match', headers.etag).expect(304);
  expect((await api.get('/metrics')).text).toContain('{method="POST",route="/v1/data",status="200"} 1');
});
