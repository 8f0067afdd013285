import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { unzipSync, zipSync } from 'fflate';
import { expect, onTestFinished, test } from 'vitest';
import { moduleOfSize } from '../../scripts/bench/generated-modules.ts';
import { service } from '../support/http.ts';
import { serve } from '../support/processes.ts';
import { findProgram, needs, scratch } from '../support/programs.ts';

/** It keeps a worker busy for far longer than a test waits. */
const ENDLESS = gzipSync(`A DEFINITIONS ::= BEGIN ${'a ::= '.repeat(2 ** 23)}`, { level: 1 });
const FILLERS = Object.fromEntries(
  Array.from({ length: 40 }, (_, number) => [`M${number}`, moduleOfSize(`M${number}-MIB`, 100_000)]),
);
const USER = `USER-MIB DEFINITIONS ::= BEGIN IMPORTS OBJECT-TYPE, Integer32 FROM SNMPv2-SMI root FROM ROOT-MIB;
value OBJECT-TYPE SYNTAX Integer32 MAX-ACCESS read-only STATUS current DESCRIPTION "A value." ::= { root 1 } END`;
const rootAt = (arc) =>
  `ROOT-MIB DEFINITIONS ::= BEGIN IMPORTS enterprises FROM SNMPv2-SMI; root OBJECT IDENTIFIER ::= { enterprises ${arc} } END`;

function zipWith(files) {
  const entries = Object.entries({ ...FILLERS, ...files }).map(([name, text]) => [name, Buffer.from(text)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level: 0 }));
}

const userIn = ({ body }) => Buffer.from(unzipSync(body)['USER-MIB.yang']).toString();
const metric = async (api, name) =>
  Number((await api.get('/metrics')).text.split(`\nmib2yang_${name} `)[1].split('\n')[0]);
const untilBusy = (api, count) =>
  expect.poll(() => metric(api, 'workers_busy'), { interval: 5, timeout: 20_000 }).toBe(count);

test('with one worker, short requests pass long ones, even those that looked short', async () => {
  const api = service();
  const small = gzipSync(ENDLESS);
  let ended = 0;
  for (const body of [ENDLESS, small]) {
    const request = api.post('/v1/translate', body);
    request.end(() => ended++);
    onTestFinished(() => void request.abort());
    await untilBusy(api, body === small ? 2 : 1);
  }
  await api.get('/v1/lookup/sysDescr').expect(200);
  await api.post('/v1/translate', rootAt(1)).expect(200);
  expect(ended).toBe(0);
  expect(await metric(api, 'queue_length')).toBe(1);
});

test.for(['translate?keepGoing=true&withImports=true', 'lint'])(
  '%s gives the same bytes when it is spread',
  async (path) => {
    const zip = zipWith({
      USER,
      ROOT: rootAt(1),
      COPY: rootAt(2),
      BROKEN: 'B DEFINITIONS ::= BEGIN b ::= END',
      EMPTY: '',
    });
    const api = service({ workers: 2 });
    const spread = api
      .post(`/v1/${path}`, zip)
      .expect(200)
      .then(({ body }) => body);
    await untilBusy(api, 2);
    const alone = await service().post(`/v1/${path}`, zip).expect(200);
    expect(JSON.stringify(await spread) === JSON.stringify(alone.body)).toBe(true);
  },
);

test('the progress of a large request can be asked for by its id', async () => {
  const api = service();
  const progress = async () => (await api.get('/v1/progress/mine').expect(200)).body;
  const reply = api.post('/v1/lint', zipWith({})).set('X-Request-Id', 'mine').expect(200).then();
  await expect
    .poll(progress, { interval: 5, timeout: 20_000 })
    .toSatisfy(({ done, total }) => done > 0 && done < total);
  await reply;
  expect(await progress()).toEqual({ done: 0, total: 0 });
});

test('results are kept, and clients whose imports differ under one name each get their own', async () => {
  const api = service({ workers: 2 });
  const translate = (arc) => api.post('/v1/translate', zipWith({ USER, ROOT: rootAt(arc) })).expect(200);
  expect(userIn(await translate(111))).toContain('"1.3.6.1.4.1.111.1"');
  const kept = await metric(api, 'result_bytes');
  expect(kept).toBeGreaterThan(1_000_000);
  const [second, third] = await Promise.all([translate(222), translate(333)]);
  expect(userIn(second)).toContain('"1.3.6.1.4.1.222.1"');
  expect(userIn(third)).toContain('"1.3.6.1.4.1.333.1"');
  expect(await metric(api, 'result_bytes')).toBeLessThan(kept * 1.1);
});

test('a spread reply is not used again once an import in the cache has changed', async () => {
  const api = service({ workers: 2 });
  const zip = zipWith({ USER });
  for (const arc of [111, 222]) {
    await api.post('/v1/modules?replace=true', rootAt(arc)).expect(201);
    expect(userIn(await api.post('/v1/translate', zip).expect(200))).toContain(`"1.3.6.1.4.1.${arc}.1"`);
  }
});

/** Each has the one object of USER-MIB, and enough beside it to take a while. */
const USERS = Object.fromEntries(
  Array.from({ length: 200 }, (_, number) => [
    `U${number}`,
    `${USER.replace('USER-MIB', `U${number}-MIB`)}\n${moduleOfSize(`F${number}-MIB`, 100_000)}`,
  ]),
);

test('an import that is replaced during a spread request is seen in one version', async () => {
  const api = service({ workers: 2 });
  const progress = async () => (await api.get('/v1/progress/mine')).body;
  await api.post('/v1/modules', rootAt(111)).expect(201);
  const reply = api.post('/v1/translate', zipWith(USERS)).set('X-Request-Id', 'mine').expect(200).then();
  await expect.poll(progress, { interval: 5, timeout: 30_000 }).toSatisfy(({ done, total }) => done > total / 4);
  await api.post('/v1/modules?replace=true', rootAt(222)).expect(201);
  expect(await progress()).toSatisfy(({ done, total }) => done < total);
  const users = Object.entries(unzipSync((await reply).body)).filter(([name]) => name.startsWith('U'));
  const oids = users.map(([, yang]) => /1\.3\.6\.1\.4\.1\.\d+\.1/.exec(Buffer.from(yang).toString())[0]);
  expect(oids).toEqual(Array(200).fill('1.3.6.1.4.1.111.1'));
});

test('a spread request outlives the death of all its workers', async (context) => {
  needs(context, findProgram('pgrep'), 'procps');
  const { child, call } = await serve(['--workers', '2']);
  const reply = call('POST', '/v1/translate', zipWith({ ...USERS, ROOT: rootAt(1) }), { 'X-Request-Id': 'mine' });
  await expect
    .poll(async () => (await (await call('GET', '/v1/progress/mine')).json()).done, { interval: 5, timeout: 30_000 })
    .toBeGreaterThan(0);
  for (const pid of execFileSync('pgrep', ['-P', `${child.pid}`], { encoding: 'utf8' }).match(/\d+/g))
    process.kill(Number(pid), 'SIGKILL');
  expect((await reply).status).toBe(200);
  const files = Object.keys(unzipSync(new Uint8Array(await (await reply).arrayBuffer())));
  expect(files.filter((name) => name.endsWith('.yang'))).toHaveLength(441);
});

test('a file that is gone from the path is a missing module, and no failure of the service', async () => {
  const path = scratch({ 'ROOT-MIB': rootAt(1) });
  const api = service({ path });
  await api.post('/v1/translate', USER).expect(200);
  rmSync(`${path}/ROOT-MIB`);
  const { body } = await api.post('/v1/translate', `${USER}\n`).expect(422);
  expect(body.missing).toEqual(['ROOT-MIB']);
});

test('a miss is remembered until the module is there', async () => {
  const api = service();
  for (const _ of [1, 2]) await api.get('/v1/lookup/ROOT-MIB::root').expect(404);
  expect(await metric(api, 'cache_lookups_total{result="hit"}')).toBe(1);
  await api.post('/v1/modules', rootAt(1)).expect(201);
  await api.get('/v1/lookup/ROOT-MIB::root').expect(200);
});

test('max-reply-size holds for the work of all workers together, and for kept results', async () => {
  const path = '/v1/translate?keepGoing=true';
  const files = Object.values(unzipSync((await service().post(path, zipWith({})).expect(200)).body));
  const maxReplySize = Math.floor(0.9 * files.reduce((total, { length }) => total + length, 0));
  const api = service({ workers: 2, maxReplySize });
  for (const _ of [1, 2])
    expect((await api.post(path, zipWith({})).expect(413)).body.detail).toContain('max-reply-size');
});
