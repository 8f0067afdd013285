import { linkSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { OutputFolder } from '../../../src/cli/output/output-folder.ts';
import { withEnvironment } from '../../../src/jobs/environment.ts';
import { readOptions } from '../../../src/jobs/options/kinds.ts';
import { LIMITS } from '../../../src/jobs/options/table.ts';
import { translateJob } from '../../../src/jobs/translate/job.ts';
import { convention, identity, mib, object } from '../../support/mibs.ts';
import { command } from '../../support/processes.ts';
import { scratch } from '../../support/programs.ts';

const base = (body, root = 'base OBJECT IDENTIFIER ::= { enterprises 32473 }') => mib(body, { name: 'BASE-MIB', root });
const dated = (year) => identity(`${year}01010000Z`, '', 'base 99');
const user = (name, syntax, imports) => mib(object('level', syntax, 'base 1'), { name, root: '', imports });
const lender = (name, syntax) => mib(convention('Loose', syntax), { name, root: '' });

/** What each file may hold. Between them: imports, forgotten imports, duplicates, faults and missing modules. */
const CHOICES = {
  'in/base': [
    base(convention('Level', 'Integer32') + dated(2001)),
    base(convention('Level', 'Gauge32') + dated(2001), 'base OBJECT IDENTIFIER ::= { enterprises 32473 7 }'),
    base(`${convention('Level', 'Integer32')}broken OBJECT-TYPE ::=`),
  ],
  'in/copy': [
    base(convention('Level', 'Counter32') + dated(2002)),
    base(convention('Level', 'TimeTicks') + dated(2000)),
    'no module',
  ],
  'path/base': [base(convention('Level', 'IpAddress')), base(convention('Level', 'Unsigned32'))],
  'in/middle': [
    mib(convention('Middle', 'Level'), { name: 'MIDDLE-MIB', root: '', imports: 'Level FROM BASE-MIB' }),
    mib(convention('Middle', 'Loose'), { name: 'MIDDLE-MIB', root: '' }),
  ],
  'in/user': [
    user('USER-MIB', 'Middle', 'base FROM BASE-MIB Middle FROM MIDDLE-MIB'),
    user('USER-MIB', 'Level', 'base, Level FROM BASE-MIB'),
    user('USER-MIB', 'Loose', 'base FROM BASE-MIB'),
    user('USER-MIB', 'InterfaceIndex', 'InterfaceIndex FROM IF-MIB'),
  ],
  'in/lender': [lender('LENDER-MIB', 'Integer32'), lender('LENDER-MIB', 'Gauge32'), mib('', { name: 'LENDER-MIB' })],
  'in/other': [
    lender('OTHER-MIB', 'Counter32'),
    mib(convention('InterfaceIndex', 'Gauge32'), { name: 'IF-MIB', root: '' }),
  ],
  'out/USER-MIB.yang': ['edited'],
  'out/BASE-MIB.yang': ['edited'],
};
const LIMIT_VALUES = readOptions(LIMITS, {});

const contentsOf = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));

async function runIn(folder, options, check, kept) {
  const inputs = readdirSync(join(folder, 'in')).map((name) => ({ name: join(folder, 'in', name), incidental: true }));
  const catalog = { folders: { given: [join(folder, 'path')], environment: [], system: [] }, limits: LIMIT_VALUES };
  const output = new OutputFolder({ outDir: join(folder, 'out'), check, isIncremental: !!kept, inputPaths: [] });
  let parsed = 0;
  const more = { output, results: kept, beforeParse: () => parsed++ };
  const report = await withEnvironment({ limits: LIMIT_VALUES, catalog }, more, (environment) =>
    translateJob.run({ inputs, named: [] }, options, environment),
  );
  return { report, files: contentsOf(join(folder, 'out')), parsed };
}

const edit = fc
  .constantFrom(...Object.keys(CHOICES))
  .chain((file) => fc.tuple(fc.constant(file), fc.constantFrom(...CHOICES[file], undefined)));
const step = fc.record({
  edits: fc.array(edit, { maxLength: 2 }),
  options: fc.constantFrom({ keepGoing: true }, { keepGoing: true }, {}, { withImports: true }),
  check: fc.constantFrom(false, false, true),
});
const numRuns = Math.ceil(Number(process.env.FUZZ_RUNS ?? 300) / 10);

test('after any edits, a run with kept results equals a full run', { timeout: 60_000 + 2000 * numRuns }, async () => {
  const parsed = { kept: 0, full: 0 };
  const property = fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 8 }), async (steps) => {
    const start = ['in/base', 'in/middle', 'in/user', 'in/lender'].map((file) => [file, CHOICES[file][0]]);
    const folder = scratch({ ...Object.fromEntries(start), 'path/none': '', 'out/none': '' });
    const put = (file, text) =>
      text === undefined ? rmSync(join(folder, file), { force: true }) : writeFileSync(join(folder, file), text);
    const kept = new Map();
    for (const { edits, options, check } of steps) {
      for (const [file, text] of edits) put(file, text);
      const before = contentsOf(join(folder, 'out'));
      const full = await runIn(folder, options, check);
      for (const name of Object.keys(full.files)) put(`out/${name}`, before[name]);
      const incremental = await runIn(folder, options, check, kept);
      expect([incremental.report, incremental.files]).toEqual([full.report, full.files]);
      parsed.kept += incremental.parsed;
      parsed.full += full.parsed;
    }
  });
  await fc.assert(property, { seed: Number(process.env.FUZZ_SEED ?? 6643), numRuns });
  expect(parsed.kept).toBeLessThan(0.9 * parsed.full);
});

test('an unchanged run parses nothing, and an edit costs only what depends on it', async () => {
  const folder = scratch({
    'in/base': CHOICES['in/base'][0],
    'in/lender': CHOICES['in/lender'][0],
    'path/none': '',
    'out/none': '',
  });
  const kept = new Map();
  const { parsed } = await runIn(folder, {}, false, kept);
  expect((await runIn(folder, {}, false, kept)).parsed).toBe(0);
  writeFileSync(join(folder, 'in/lender'), CHOICES['in/lender'][1]);
  expect((await runIn(folder, {}, false, kept)).parsed).toBe(parsed - 1);
});

test('a module with a forgotten import is written once, with that import', async () => {
  const folder = scratch({
    'in/a': user('USER-MIB', 'Loose', 'base FROM BASE-MIB'),
    'in/b': user('LOST-MIB', 'Nowhere', 'base FROM BASE-MIB'),
    'in/base': CHOICES['in/base'][0],
    'in/lender': CHOICES['in/lender'][0],
    'path/none': '',
    'out/none': '',
  });
  const { files, report } = await runIn(folder, { keepGoing: true }, false);
  expect(files['USER-MIB.yang']).toContain('type lender-mib:Loose');
  expect(files['LOST-MIB.yang']).toContain('type binary');
  expect(report.modules.filter(({ content }) => content)).toEqual([]);
  const { ino } = statSync(join(folder, 'out/USER-MIB.yang'));
  linkSync(join(folder, 'out/USER-MIB.yang'), join(folder, 'so that the inode stays taken'));
  await runIn(folder, { keepGoing: true }, false);
  expect(statSync(join(folder, 'out/USER-MIB.yang')).ino).toBe(ino);
});

test('the command keeps its state outside the output, and a damaged state does no harm', () => {
  const cwd = scratch({ 'in/base': CHOICES['in/base'][0], 'in/user': CHOICES['in/user'][1] });
  const run = (more = '') => command(`in --out-dir out --incremental --state-dir state${more}`.split(' '), { cwd });
  expect([run().status, run(' --check').status]).toEqual([0, 0]);
  const written = contentsOf(join(cwd, 'out'));
  expect(Object.keys(written)).toEqual(['BASE-MIB.yang', 'USER-MIB.yang']);

  writeFileSync(join(cwd, 'out/USER-MIB.yang'), 'edited');
  expect(run(' --check')).toMatchObject({ status: 1, stderr: expect.stringContaining('output-stale') });
  const state = join(cwd, 'state', readdirSync(join(cwd, 'state'))[0]);
  writeFileSync(state, readFileSync(state).subarray(0, 200));
  expect(run()).toMatchObject({ status: 0, stderr: '2 modules translated, 0 errors, 0 warnings\n' });
  expect(contentsOf(join(cwd, 'out'))).toEqual(written);
});

test('without an output folder it is wrong usage, and a state that cannot be written is only said', () => {
  expect(command(['IF-MIB', '--incremental'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--out-dir'),
  });
  const cwd = scratch({ file: '' });
  const { status, stderr } = command('IF-MIB --out-dir out --incremental --state-dir file'.split(' '), { cwd });
  expect([status, stderr]).toEqual([0, expect.stringContaining('--state-dir')]);
});
