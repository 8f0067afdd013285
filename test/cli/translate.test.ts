import { execFileSync, spawnSync } from 'node:child_process';
import {
  chmodSync,
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { moduleOfSize } from '../../scripts/bench/generated-modules.ts';
import { convention, identity, mib, run, scalar } from '../support/mibs.ts';
import { cleanEnv, command, PROGRAM } from '../support/processes.ts';
import { scratch } from '../support/programs.ts';

const SIMPLE = mib(scalar('Integer32'));
const USER = mib(scalar('Mode'), { imports: 'Mode FROM ACME-TC' });
const tc = (syntax, year = 2000) => mib(identity(`${year}01010000Z`) + convention('Mode', syntax), { name: 'ACME-TC' });

/** Pretends that there are two cores, and writes each message of a thread into threads.log. */
const THREAD_SPY = `require('os').availableParallelism = () => 2;
require('fs').appendFileSync('threads.log', '');
const note = (message) => require('fs').appendFileSync('threads.log', require('util').inspect(message, { depth: null }));
process.on('worker', (thread) => thread.on('message', note));`;

function project(files) {
  const cwd = scratch(files);
  const mib2yang = (line, options) => command(line.split(' '), { cwd, ...options });
  return {
    cwd,
    mib2yang,
    read: (path) => readFileSync(join(cwd, path), 'utf8'),
    list: (path) => readdirSync(join(cwd, path)).sort(),
  };
}

describe('inputs', () => {
  test('a file in a folder that has definitions but no header is an error', () => {
    const { mib2yang } = project({ 'mibs/a': tc('Integer32'), 'mibs/b': SIMPLE.replace('BEGIN', 'BEGN') });
    expect(mib2yang('mibs --out-dir out')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/mibs\/b.*no-module/),
    });
  });

  test('files whose names are not UTF-8 are read, as inputs and as imports', () => {
    const { cwd, mib2yang, list } = project({ user: USER, 'mibs/.keep': '' });
    writeFileSync(Buffer.from(join(cwd, 'mibs/caf\xe9'), 'latin1'), tc('Integer32'));
    writeFileSync(Buffer.from(join(cwd, 'mibs/caf\xe8'), 'latin1'), SIMPLE);
    expect([mib2yang('mibs --out-dir out').status, mib2yang('user --path mibs').status]).toEqual([0, 0]);
    expect(list('out')).toEqual(['ACME-MIB.yang', 'ACME-TC.yang']);
  });

  test('a file on the search path that cannot be read is passed over', () => {
    const { cwd } = project({ user: USER, 'mibs/a': '', 'mibs/b': tc('Integer32') });
    cpSync(dirname(PROGRAM), join(cwd, 'dist'), { recursive: true });
    cpSync('package.json', join(cwd, 'package.json'));
    chmodSync(cwd, 0o755);
    chmodSync(join(cwd, 'mibs/a'), 0);
    const nobody = process.getuid() === 0 ? { uid: 65534 } : {};
    const words = ['dist/mib2yang.cjs', 'user', '--path', 'mibs', '--no-cache'];
    expect(spawnSync(process.execPath, words, { cwd, env: cleanEnv(), encoding: 'utf8', ...nobody })).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/mibs\/a.*cannot be read/),
    });
  });

  test.for([
    ['ACME-TC --path lib -o lib/ACME-TC.smiv2', 'is an input'],
    ['ACME-TC --path lib -f smiv2 --out-dir lib', 'is an input'],
    ['user -p lib/ACME-TC.smiv2 -o lib/ACME-TC.smiv2', 'is an input'],
    ['user lib -f json', 'one JSON document'],
    ['user --path lib.zip', 'lib.zip: the archive cannot be read'],
    ['--strict lint user', 'the command goes before its options'],
  ])('%s is refused', ([line, cause]) => {
    const { mib2yang, read } = project({ user: USER, 'lib/ACME-TC.smiv2': tc('Integer32'), 'lib.zip': 'PK\x03\x04' });
    expect(mib2yang(line)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
    expect(read('lib/ACME-TC.smiv2')).toBe(tc('Integer32'));
  });

  test('a look-up reports the errors that bear on its answer', () => {
    const { mib2yang } = project({ user: USER });
    expect(mib2yang('lookup level user')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('ACME-MIB::level'),
      stderr: expect.stringContaining('module-not-found'),
    });
    expect(mib2yang('lookup ifIndex user')).toMatchObject({ status: 0, stderr: '' });
  });

  test('may be files, standard input and module names', async () => {
    const { mib2yang } = project({ 'a.mib': SIMPLE });
    const expected = (await run(SIMPLE)).text;
    expect(mib2yang('a.mib')).toMatchObject({
      status: 0,
      stdout: expected,
      stderr: '1 module translated, 0 errors, 0 warnings\n',
    });
    expect(mib2yang('translate -', { input: SIMPLE }).stdout).toBe(expected);
    expect(mib2yang('IF-MIB@2000-06-14').stdout).toMatch(/^module IF-MIB/);
    expect([
      mib2yang('IF-MIB@1999-01-01').status,
      mib2yang('NO-SUCH-MIB').status,
      mib2yang('no/such.mib').status,
    ]).toEqual([1, 1, 2]);
  });

  test('may be folders and archives, where what is no MIB is passed over', () => {
    const { cwd, mib2yang, list } = project({ 'mibs/a': USER, 'mibs/deep/b': tc('Integer32'), 'mibs/NOTES': 'Hello.' });
    execFileSync('tar', ['-czf', 'all.tgz', 'mibs'], { cwd });
    for (const input of ['mibs', 'all.tgz']) {
      expect(mib2yang(`${input} --out-dir out-${input} -f YIN`)).toMatchObject({
        status: 0,
        stderr: expect.stringMatching(/NOTES.*file-skipped/),
      });
      expect(list(`out-${input}`)).toEqual(['ACME-MIB.yin', 'ACME-TC.yin']);
    }
    expect(mib2yang('mibs/NOTES').status).toBe(1);
  });

  test('that declare one module give the newer revision with a warning, or both', () => {
    const { mib2yang, read, list } = project({
      old: tc('Gauge32', 1999),
      new: tc('Counter32', 2005),
      same: tc('Counter32', 2005),
    });
    for (const order of ['old new same', 'new old']) {
      expect(mib2yang(`${order} --out-dir one`)).toMatchObject({
        status: 0,
        stderr: expect.stringMatching(/^old:1:1: warning.*module-repeated/),
      });
      expect(read('one/ACME-TC.yang')).toContain('counter32');
    }
    expect(mib2yang('old new --out-dir both --revision-in-name').stderr).toContain('0 warnings');
    expect(list('both')).toEqual(['ACME-TC@1999-01-01.yang', 'ACME-TC@2005-01-01.yang']);
  });

  test('that are large are shared out among threads, with the same result', async () => {
    const texts = [1, 2, 3, 4].map((number) => moduleOfSize(`M${number}`, 2_500_000));
    const { mib2yang, read } = project({
      ...Object.fromEntries(texts.map((text, index) => [`in/m${index}`, text])),
      'in/z': USER,
      'spy.cjs': THREAD_SPY,
    });
    const env = { NODE_OPTIONS: '--require ./spy.cjs' };
    const report = JSON.parse(mib2yang('in --out-dir out --reporter json', { env }).stdout);
    const [, byThread] = /'M(\d)'/.exec(read('threads.log')) ?? [];
    expect(byThread, 'the number of a module that a thread translated').toBeDefined();
    expect(report.modules.map(({ name, ok }) => `${name} ${ok}`)).toEqual([
      'M1 true',
      'M2 true',
      'M3 true',
      'M4 true',
      'ACME-MIB false',
    ]);
    expect(read(`out/M${byThread}.yang`) === (await run(texts[byThread - 1])).text).toBe(true);
  });
});

test('imports are looked for in the inputs, the path, SMIPATH, MIBDIRS and the cache, in that order', () => {
  const syntaxes = {
    input: 'Counter32',
    path: 'Counter64',
    smipath: 'Gauge32',
    mibdirs: 'TimeTicks',
    cached: 'IpAddress',
  };
  const { cwd, mib2yang } = project({
    user: USER,
    ...Object.fromEntries(Object.entries(syntaxes).map(([place, syntax]) => [`${place}/tc`, tc(syntax)])),
  });
  const typeWith = (words, env) =>
    /typedef Mode \{\s+type \w+:(.*);/.exec(mib2yang(`user --with-imports --store store${words}`, { env }).stdout)?.[1];
  expect(typeWith('', { SMIPATH: ':smipath' })).toBe('gauge32');
  mib2yang(`modules add cached/tc --store ${cwd}/store`);
  const both = { SMIPATH: 'smipath:', MIBDIRS: '+mibdirs' };
  expect([
    typeWith(' input --path path', both),
    typeWith(' --path path', both),
    typeWith('', both),
    typeWith('', { MIBDIRS: 'mibdirs' }),
    typeWith('', { SMIPATH: ':smipath' }),
  ]).toEqual(['counter32', 'counter64', 'gauge32', 'timeticks', 'ipv4-address']);
});

describe('output', () => {
  test('--check lists what is stale, missing or left over, and writes nothing', () => {
    const { cwd, mib2yang, list } = project({ 'mibs/a': USER, 'mibs/b': tc('Integer32') });
    mib2yang('mibs --out-dir yang');
    expect(mib2yang('mibs --out-dir yang --check').status).toBe(0);
    writeFileSync(join(cwd, 'mibs/b'), tc('Gauge32'));
    writeFileSync(join(cwd, 'mibs/a'), USER.replace('ACME-MIB', 'NEW-MIB'));
    const { status, stdout } = mib2yang('mibs --out-dir yang --check --reporter json');
    expect(JSON.parse(stdout).diagnostics.map(({ code, file }) => `${code} ${file}`)).toEqual([
      'output-missing yang/NEW-MIB.yang',
      'output-stale yang/ACME-TC.yang',
      'output-left-over yang/ACME-MIB.yang',
    ]);
    expect([status, list('yang')]).toEqual([1, ['ACME-MIB.yang', 'ACME-TC.yang']]);
  });

  test('an unchanged file is untouched, and an input is never overwritten', () => {
    const { cwd, mib2yang, read } = project({ 'a.mib': SIMPLE });
    mib2yang('a.mib -o a.yang');
    utimesSync(join(cwd, 'a.yang'), 1, 1);
    mib2yang('a.mib -o a.yang');
    expect(statSync(join(cwd, 'a.yang')).mtimeMs).toBe(1000);
    symlinkSync('a.mib', join(cwd, 'ACME-MIB.yang'));
    expect([mib2yang('a.mib -o a.mib').status, mib2yang('a.mib --out-dir .').status, read('a.mib')]).toEqual([
      2,
      2,
      SIMPLE,
    ]);
  });

  test('a module with errors is written only with keep-going; a flag wins over a variable', () => {
    const { cwd, mib2yang } = project({ user: USER });
    const env = { MIB2YANG_KEEP_GOING: 'true' };
    expect([mib2yang('user -o out --no-keep-going', { env }).status, existsSync(join(cwd, 'out'))]).toEqual([1, false]);
    expect([mib2yang('user -o out', { env }).status, existsSync(join(cwd, 'out'))]).toEqual([1, true]);
  });

  test('a closed pipe ends the program quietly', () => {
    const cwd = scratch({ big: moduleOfSize('BIG', 500_000) });
    const { stdout, stderr } = spawnSync(
      'bash',
      ['--norc', '-c', `node ${PROGRAM} -q big | head -1; echo \${PIPESTATUS[0]}`],
      {
        cwd,
        env: cleanEnv(),
        encoding: 'utf8',
      },
    );
    expect([stdout, stderr]).toEqual(['module BIG {\n0\n', '']);
  });
});

test("a command line for smidump works with only the program's name changed", () => {
  const { mib2yang, read } = project({ 'mibs/ACME-MIB': USER, 'elsewhere/tc.txt': tc('Integer32') });
  const line = '-f yang -k -p elsewhere/tc.txt -p SNMPv2-TC -l 3 -s -m -q --yang-indent=4 -o out.yang ACME-MIB';
  expect(mib2yang(line, { env: { SMIPATH: 'mibs' } })).toMatchObject({ status: 0, stdout: '', stderr: '' });
  expect(read('out.yang')).toMatch(/^module ACME-MIB \{\n {4}namespace/);
  expect(mib2yang('-V').stdout).toMatch(/^mib2yang \d/);
});

test.for([
  ['-f mosy IF-MIB', /smidump's format 'mosy' is not supported; the formats are yang, yin/],
  ['-f pdf IF-MIB', /--format must be one of yang, yin/],
  ['--frobnicate IF-MIB', /unknown option '--frobnicate'/],
  ['--check IF-MIB', /--check needs --out-dir/],
  ['--path nowhere IF-MIB', /nowhere: no such folder/],
  ['IF-MIB --with-imports -o one.yang', /cannot go into one file/],
])('%s is wrong usage', ([line, message]) => {
  expect(project({}).mib2yang(line)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});

test('--help shows examples', () => {
  expect(command(['--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Examples:.*--out-dir yang --check/s),
  });
});
