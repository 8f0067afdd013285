/** A client that is generated from openapi.yaml, and the JSON bodies that it sends. */
import { spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createPatch } from 'diff';
import generate, { astToString } from 'openapi-typescript';
import { expect, test, vi } from 'vitest';
import { service } from '../support/http.ts';
import { ACME } from '../support/mibs.ts';
import { listen } from '../support/processes.ts';
import { scratch } from '../support/programs.ts';
import { codesOf, GROWN, NEW_TYPES, OLD_TYPES, PLAIN, USER } from '../support/releases.ts';
import { linkDown } from '../support/traps.ts';

// The generator needs the compiler API that TypeScript 7 no longer has. This copy brings no second tsc with it.
vi.mock('typescript', async () => ({ default: (await import('@ts-morph/common')).ts }));

const WALK = `.${ACME}.1.0 = INTEGER: 7\n`;

const PROGRAM = `
import createClient from 'openapi-fetch';
import type { operations, paths } from './api.js';

type Form<Id extends 'translate' | 'diff'> = operations[Id]['requestBody']['content']['multipart/form-data'];
export const files: Form<'translate'> = { file: ['a', 'b'], patch: ['c', 'd'] };
export const sides: Form<'diff'> = { old: ['a', 'b'], new: ['c'], accept: ['d'] };
// @ts-expect-error A comparison has two sides.
export const half: operations['diff']['requestBody']['content']['application/json'] = { old: [] };

export async function callEachJob(baseUrl: string, text: string, grown: string, walk: string, log: string) {
  const api = createClient<paths, 'application/json'>({ baseUrl, headers: { Accept: 'application/json' } });
  const body = { sources: [{ name: 'acme.mib', text }] };
  const path = { name: 'ACME-MIB' };
  const translation = await api.POST('/v1/translate', { body, params: { query: { module: ['ACME-MIB'] } } });
  const lint = await api.POST('/v1/lint', { body });
  const data = await api.POST('/v1/data', { body: { walk, ...body } });
  const traps = await api.POST('/v1/traps', { body: { walk: log } });
  const diff = await api.POST('/v1/diff', { body: { old: body.sources, new: [{ text: grown }] } });
  const added = await api.POST('/v1/modules', { body });
  const listed = await api.GET('/v1/modules');
  const cached = await api.GET('/v1/modules/{name}', { params: { path } });
  const same = await api.GET('/v1/modules/{name}/diff', { params: { path, query: { from: 'none' } } });
  const found = await api.GET('/v1/lookup/{query}', { params: { path: { query: 'ACME-MIB::level' } } });
  const searched = await api.POST('/v1/search', { body, params: { query: { q: 'acme' } } });
  const removed = await api.DELETE('/v1/modules/{name}', { params: { path: { name: 'ACME-MIB@none' } } });
  return {
    translate: translation.data?.modules[0]?.file,
    lint: lint.data?.modules[0]?.ok,
    data: data.data?.values.converted,
    traps: traps.data?.traps.converted,
    diff: diff.data?.changes.map(({ name }) => name),
    add: added.data?.modules[0]?.status,
    list: listed.data?.modules[0]?.name,
    get: cached.data?.modules[0]?.origin,
    revisions: same.data?.failed,
    lookup: found.data && 'oid' in found.data && found.data.oid,
    search: searched.data?.results[0]?.module,
    remove: removed.response.status,
  };
}`;

test('a generated client has sound types, and calls each job', async () => {
  const folder = scratch({
    'package.json': '{ "type": "module" }',
    'api.ts': astToString(await generate(readFileSync('openapi.yaml', 'utf8'))),
    'client.ts': PROGRAM,
  });
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
  const words = [resolve('node_modules/typescript/bin/tsc'), '--strict', '--module', 'nodenext', 'client.ts'];
  const compiled = spawnSync(process.execPath, words, { cwd: folder, encoding: 'utf8' });
  expect(compiled).toMatchObject({ stdout: '', status: 0 });

  const { callEachJob } = await import(join(folder, 'client.js'));
  const { port } = await listen(service().app);
  expect(await callEachJob(`http://127.0.0.1:${port}`, PLAIN, GROWN, WALK, linkDown(3))).toEqual({
    translate: 'ACME-MIB.yang',
    lint: true,
    data: 1,
    traps: 1,
    diff: ['depth'],
    add: 'added',
    list: 'ACME-MIB',
    get: 'cache',
    revisions: false,
    lookup: `${ACME}.1`,
    search: 'ACME-MIB',
    remove: 204,
  });
});

test('JSON bodies take several sources and patches', async () => {
  const api = service();
  const old = [{ name: 'tc', text: OLD_TYPES }, { text: USER }];
  const renamed = await api.post('/v1/diff').send({ old, new: [{ text: NEW_TYPES }, { text: USER }], accept: '' });
  const form = api.post('/v1/diff').field('old', [OLD_TYPES, USER]).field('new', [NEW_TYPES, USER]);
  expect(renamed.body.failed).toBe(true);
  expect(codesOf(renamed.body)).toEqual(codesOf((await form).body));
  const patch = createPatch('acme', PLAIN, GROWN);
  const walk = `.${ACME}.2.0 = INTEGER: 7\n`;
  const data = await api.post('/v1/data').send({ walk, sources: [{ name: 'acme', text: PLAIN }], patch });
  expect(data.text).toContain('"depth": 7');
});

test('a walk is still taken as it is under the content type of JSON', async () => {
  await service().post('/v1/data').type('json').send('.1.3.6.1.2.1.2.1.0 = INTEGER: 7\n').expect(200);
});

test('a JSON body of another shape is refused with the right one', async () => {
  const api = service();
  for (const [job, body, advice] of [
    ['data', { sources: [] }, 'must be { "walk": "…" }, and may have "sources" and "patch"'],
    ['data', { walk: [WALK] }, 'must be { "walk"'],
    ['traps', { walk: WALK, widen: true }, 'options go in the query string'],
    ['traps', { walk: WALK, sources: [PLAIN] }, 'sources[0] must have a string as its text'],
    ['diff', { old: [{ text: PLAIN }] }, '"new": [{ "name": …, "text": … }]'],
    ['diff', { old: [{ text: PLAIN }], new: [null] }, 'new[0] must have a string as its text'],
    ['diff', { old: [], new: [] }, 'with files in the fields old and new'],
  ])
    expect((await api.post(`/v1/${job}`).send(body).expect(400)).body.detail).toContain(advice);
});
