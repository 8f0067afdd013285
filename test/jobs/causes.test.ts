import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { diff, translate } from '../../src/index.ts';
import { service } from '../support/http.ts';
import { convention, mib, object, scalar } from '../support/mibs.ts';
import { command } from '../support/processes.ts';
import { scratch } from '../support/programs.ts';

const userOf = (name, from) => mib(scalar('Mode'), { name, imports: `Mode FROM ${from}` });

/** ACME-TC lacks its import, and BROKEN-TC has an error of its own. */
const FILES = {
  'ACME-TC': mib(convention('Mode', 'Base'), { name: 'ACME-TC', imports: 'Base FROM ACME-BASE' }),
  ...Object.fromEntries(['A', 'B', 'C'].map((letter) => [`${letter}-MIB`, userOf(`${letter}-MIB`, 'ACME-TC')])),
  'BROKEN-TC': mib(convention('Mode', 'Integer32') + object('odd', 'Nothing', 'acme 2'), { name: 'BROKEN-TC' }),
  'D-MIB': userOf('D-MIB', 'BROKEN-TC'),
  'LONE-MIB': mib(scalar('Nothing'), { name: 'LONE-MIB' }),
  'SOUND-MIB': mib(scalar('Integer32'), { name: 'SOUND-MIB' }),
};
const sourcesOf = (...names) => names.map((name) => ({ name, text: FILES[name] }));
const ALL = sourcesOf(...Object.keys(FILES));

test('errors are traced to the missing or broken module that they follow from, the largest cause first', async () => {
  const { causes, diagnostics } = await translate(ALL);
  expect(causes).toMatchObject([
    { module: 'ACME-BASE', code: 'module-not-found', blocks: ['A-MIB', 'ACME-TC', 'B-MIB', 'C-MIB'], errors: 4 },
    { module: 'BROKEN-TC', code: 'type-unknown', file: 'BROKEN-TC', line: 8, blocks: ['D-MIB'], errors: 2 },
  ]);
  expect(diagnostics.find(({ module }) => module === 'D-MIB')).toMatchObject({ cause: 'BROKEN-TC' });
  expect(diagnostics.find(({ module }) => module === 'LONE-MIB')).not.toHaveProperty('cause');
});

test('a broken module that is only imported is a cause too', async () => {
  const { causes } = await translate(sourcesOf('D-MIB'), { path: scratch(FILES) });
  expect(causes).toMatchObject([{ module: 'BROKEN-TC', message: expect.stringContaining("'Nothing'") }]);
});

test('a comparison has the causes of both sides', async () => {
  const { causes } = await diff(sourcesOf('ACME-TC'), sourcesOf('ACME-TC'));
  expect(causes).toMatchObject([{ module: 'ACME-BASE', blocks: ['ACME-TC'], errors: 2 }]);
});

describe('the command', () => {
  const linesOf = (files, ...flags) =>
    command([scratch(files), '--out-dir', scratch(), '--isolated', ...flags])
      .stderr.trimEnd()
      .split('\n');

  test('leads with the causes, counts what follows, and ends with how to get the missing module', () => {
    const lines = linesOf(FILES);
    expect(lines[0]).toBe('cause: ACME-BASE was not found, which blocks 4 modules: A-MIB, ACME-TC, B-MIB, C-MIB');
    expect(lines).toContain('… and 2 more errors with this cause; --reporter json lists them');
    expect(lines).toContain('cause: BROKEN-TC has errors, which blocks 1 module: D-MIB');
    expect(lines.filter((line) => line.includes('LONE-MIB'))).toHaveLength(1);
    expect(lines.at(-1)).toMatch(/^Missing: ACME-BASE\. .*--fetch/);
  });

  test('does not send the user for a missing module that nothing needs', () => {
    const idle = mib('', { name: 'IDLE-MIB', imports: 'Base FROM ACME-BASE' });
    const lines = linesOf({ idle, 'D-MIB': FILES['D-MIB'], 'BROKEN-TC': FILES['BROKEN-TC'] });
    expect(lines.at(-1)).toMatch(/^Correct the errors, starting at .*BROKEN-TC:8, or add --keep-going/);
  });
});

describe('the service', () => {
  const post = (query, sources = ALL) => service().post(`/v1/translate${query}`).send({ sources });

  test('refuses with the causes, the number of sound modules, and the ways on', async () => {
    const { body } = await post('').expect(422);
    expect(body.detail).toMatch(/^ACME-BASE was not found, which blocks 4 modules/);
    expect(body.detail).toMatch(/1 of 8 modules has no errors: partial=true .* keepGoing=true /);
    expect(body.detail).toMatch(/POST \/v1\/modules$/);
    expect(body.causes).toHaveLength(2);
  });

  test('gives the sound modules with partial, as a zip with the report even if there is only one', async () => {
    const { body } = await post('?partial=true').expect(200).expect('Mib2yang-Errors', '7');
    expect(Object.keys(unzipSync(body))).toEqual(['SOUND-MIB.yang', 'report.json']);
  });

  test('refuses partial if every module has errors', async () => {
    const { body } = await post('?partial=true', sourcesOf('LONE-MIB')).expect(422);
    expect(body.detail).toMatch(/Every module has errors.*keepGoing=true/);
  });

  test('says in a keep-going zip which files lack something', async () => {
    const { body } = await post('?keepGoing=true', sourcesOf('LONE-MIB', 'SOUND-MIB')).expect(200);
    const note = Buffer.from(unzipSync(body)['INCOMPLETE.txt']).toString();
    expect(note).toMatch(/LONE-MIB\.yang\n {2}LONE-MIB:7: 'Nothing'/);
    expect(note).not.toContain('SOUND-MIB');
  });

  test('searches and looks up in the modules of a POST, and keeps none of them', async () => {
    const api = service();
    const sources = sourcesOf('SOUND-MIB');
    const found = await api.post('/v1/search?q=level&limit=1').send({ sources }).expect(200);
    expect(found.body.results).toMatchObject([{ module: 'SOUND-MIB', name: 'level' }]);
    const looked = await api.post('/v1/lookup/1.3.6.1.4.1.32473.1.0').send({ sources }).expect(200);
    expect(looked.body.name).toBe('level');
    await api.get('/v1/lookup/1.3.6.1.4.1.32473.1.0').expect(404);
  });
});
