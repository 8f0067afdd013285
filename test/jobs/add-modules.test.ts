import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { moduleOfSize } from '../../scripts/bench/generated-modules.ts';
import { service } from '../support/http.ts';
import { mib, object, scalar } from '../support/mibs.ts';
import { command } from '../support/processes.ts';
import { scratch } from '../support/programs.ts';

const text = (name, syntax = 'Integer32') => mib(scalar(syntax), { name });

function folderWith(files) {
  const cwd = scratch();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  const store = scratch();
  const modules = (...words) => command(['modules', ...words, '--store', store], { cwd });
  return { modules, names: () => modules('list').stdout.match(/^[\w-]+/gm) };
}

const CLASHING = {
  a1: text('A-MIB'),
  a2: text('A-MIB', 'Gauge32'),
  b1: text('B-MIB'),
  b2: text('B-MIB', 'Gauge32'),
  c1: text('C-MIB'),
  c2: text('C-MIB'),
};

test('the command names every clash with its files, and stores the rest only with keep-going', () => {
  const { modules, names } = folderWith(CLASHING);
  expect(modules('add', 'b1').status).toBe(0);
  const refused = modules('add', 'a1', 'a2', 'b2', 'c1', 'c2');
  expect(refused).toMatchObject({ status: 1, stdout: '' });
  expect(refused.stderr).toMatch(/^a1:.*A-MIB@none has other text in a2/m);
  expect(refused.stderr).toMatch(/^a2:.*A-MIB@none has other text in a1/m);
  expect(refused.stderr).toMatch(/^b2:.*B-MIB@none is in the module cache with other text/m);
  expect(names()).toEqual(['B-MIB']);

  const kept = modules('add', 'a1', 'a2', 'b2', 'c1', 'c2', '--keep-going');
  expect(kept).toMatchObject({ status: 1, stdout: 'added A-MIB@none\nadded C-MIB@none\n' });
  expect(kept.stderr).toContain('3 errors');
  expect(names()).toEqual(['A-MIB', 'B-MIB', 'C-MIB']);
  expect(modules('show', 'A-MIB').stdout).toBe(CLASHING.a1);
  expect(modules('show', 'B-MIB').stdout).toBe(CLASHING.b1);
  expect(modules('add', 'b2', '--replace', '-q')).toMatchObject({ status: 0, stdout: '', stderr: '' });
  expect(modules('show', 'B-MIB').stdout).toBe(CLASHING.b2);
});

test('copies with the same tokens are no clash, among the inputs or against the cache', () => {
  const described = (description) => mib(object('level', 'Integer32', 'acme 1', { description }));
  const plain = described('One -- two\n  three');
  const { modules } = folderWith({
    plain,
    spaced: `-- A licence.\n${plain.replaceAll('\n', ' \r\n\t').replace('BEGIN', 'BEGIN -- a note')}`,
    joined: text('B-MIB') + plain,
    reworded: described('One -- four\n  three'),
  });
  expect(modules('add', 'plain', 'spaced')).toMatchObject({ status: 0, stdout: 'added ACME-MIB@none\n' });
  expect(modules('add', 'joined')).toMatchObject({ status: 0, stdout: 'added B-MIB@none\nunchanged ACME-MIB@none\n' });
  expect(modules('add', 'reworded')).toMatchObject({ status: 1, stderr: expect.stringContaining('cache-conflict') });
});

test('a corrected file beside an archive is stored, with a warning', () => {
  const { modules } = folderWith({ 'v.zip': zipSync({ a: Buffer.from(CLASHING.a1) }), fixed: CLASHING.a2 });
  expect(modules('add', '.')).toMatchObject({ status: 0, stderr: expect.stringContaining('module-repeated') });
  expect(modules('show', 'A-MIB').stdout).toBe(CLASHING.a2);
});

test('keep-going passes over what cannot be read or named', () => {
  const { modules, names } = folderWith({ good: text('A-MIB'), long: text('L'.repeat(300)), prose: 'Hello.' });
  const { status, stderr } = modules('add', 'good', 'long', 'prose', '--keep-going');
  expect(status).toBe(1);
  expect(stderr).toMatch(/^long:.*too long a name/m);
  expect(stderr).toMatch(/^prose:.*no module/m);
  expect(names()).toEqual(['A-MIB']);
});

test('a folder that is large enough for threads is added in the order of its files', () => {
  const names = ['M0', 'M1', 'M2', 'M3', 'M4', 'M5'];
  const files = Object.fromEntries(names.map((name, n) => [name, moduleOfSize(name, 1_200_000 + n * 200_000)]));
  const { modules } = folderWith(files);
  expect(modules('add', '.').stdout.match(/(?<=^added )\w+/gm)).toEqual(names);
  expect(modules('show', 'M4').stdout === files.M4).toBe(true);
});

test('the service answers 409 with every clash, and with keepGoing stores the rest', async () => {
  const api = service();
  const post = (query, files) =>
    files.reduce(
      (request, file) => request.attach('f', Buffer.from(CLASHING[file]), file),
      api.post(`/v1/modules${query}`),
    );
  await post('', ['b1']).expect(201);
  const { body } = await post('', ['a1', 'a2', 'b2', 'c1']).expect(409);
  expect(body.diagnostics).toMatchObject(['a1', 'a2', 'b2'].map((file) => ({ code: 'cache-conflict', file })));
  await post('?keepGoing=true', ['b2']).expect(409);
  const kept = await post('?keepGoing=true', ['a1', 'a2', 'b2', 'c1']).expect(201).expect('Mib2yang-Errors', '3');
  expect(kept.body.modules).toEqual(['A-MIB', 'C-MIB'].map((name) => ({ name, revision: null, status: 'added' })));
  await api.post('/v1/translate?store=true', CLASHING.b2).expect(409);
});
