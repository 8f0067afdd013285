import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { defineProgram } from '../../src/cli/main.ts';
import { sectionsOf } from '../../src/cli/project/keys.ts';
import { readProject } from '../../src/cli/project/project-file.ts';
import { ACME, mib, scalar } from '../support/mibs.ts';
import { command } from '../support/processes.ts';
import { scratch } from '../support/programs.ts';

const SECTIONS = sectionsOf(defineProgram().commands);
const read = (text, name = 'translate', folder = '.') => readProject({ file: 'p.yaml', folder, text }, name, SECTIONS);
const GOOD = mib(scalar('OCTET STRING'));

test('a section wins over the top, and counts for its command alone', async () => {
  const text = 'translate: { level: 2 }\nlevel: 4\nindent: 8\nlint:\n  isolated: false\n';
  expect((await read(text)).values).toEqual({ level: 2, indent: 8, isolated: true });
  expect((await read(text, 'lint')).values).toEqual({ level: 4, isolated: false });
  expect((await read('# Nothing yet.\n')).values).toEqual({ isolated: true });
});

test("paths start at the file's folder, and the name of a module stays", async () => {
  const folder = scratch({ 'mibs/a': GOOD });
  const { inputs, values } = await read(
    'inputs: [mibs, IF-MIB, a.zip]\noutDir: 2024\npath: [/a, b]',
    'translate',
    folder,
  );
  expect(inputs).toEqual([join(folder, 'mibs'), 'IF-MIB', join(folder, 'a.zip')]);
  expect(values).toMatchObject({ outDir: join(folder, '2024'), path: ['/a', join(folder, 'b')] });
});

test.for([
  ['strict: true\nwith-imports: true', /^p.yaml:2: unknown key 'with-imports'; did you mean withImports\?/],
  ['lint:\n  levl: 3', /^p.yaml:2: .*did you mean level/],
  ['traslate: { indent: 2 }', /did you mean translate/],
  ['lint:\n  outDir: x', /^p.yaml:2: outDir is an option of translate only/],
  ['\nfailOn: [snmp, often]', /^p.yaml:2: failOn must be one of breaking/],
  ['format: json\nreporter: markdown', /^p.yaml:2: reporter must be one of text/],
  ['level: [1, 2]', /given once/],
  ['strict:', /strict needs a value/],
  ['lint: true', /lint needs options under it/],
  ['hint:\n  - A::b=1x:', /^p.yaml:1: .*in quotes/],
  ['\nhint: [*::*=255t]', /^p.yaml:2: .*starts with \* in quotes/],
  ['strict: true\nstrict: false', /^p.yaml:2: this is not valid YAML/],
  ['- mibs', /expected keys/],
  ['constructor: x', /unknown key/],
  ...['store', 'fetch', 'fetchIndex', 'indexDir', 'cache', 'token', 'port'].flatMap((key) => [
    [`${key}: x`, new RegExp(`^p.yaml:1: ${key} cannot be set`)],
    [`diff: { ${key}: x }`, new RegExp(`^p.yaml:1: ${key} cannot be set`)],
  ]),
])('%j is refused with its line', async ([text, message]) => {
  await expect(read(text)).rejects.toThrow(message);
});

test('the schema takes the example of the manual, and refuses what the command refuses', () => {
  const accepts = new Ajv({ allowUnionTypes: true }).compile(JSON.parse(readFileSync('mib2yang.schema.json', 'utf8')));
  const examples = [...readFileSync('docs/guides/ci.md', 'utf8').matchAll(/```yaml\n([^`]+)/g)];
  expect(examples.map(([, text]) => accepts(parse(text)))).toEqual([true, true]);
  for (const wrong of [{ store: 'x' }, { lint: { outDir: 'x' } }, { diff: { failOn: ['often'] } }, { level: 12 }])
    expect(accepts(wrong)).toBe(false);
});

test('a flag wins over a variable, and that over a file that Windows has saved', () => {
  const text = Buffer.from('\ufeffinputs: [mibs]\r\nextensionPrefix: file\r\n', 'utf16le');
  const cwd = scratch({ 'mib2yang.yaml': text, 'mibs/a': GOOD });
  expect(command([], { cwd })).toMatchObject({
    stdout: expect.stringContaining('file:oid'),
    stderr: expect.stringMatching(/^Using the project file mib2yang.yaml\n/),
  });
  const env = { MIB2YANG_EXTENSION_PREFIX: 'variable' };
  expect(command([], { cwd, env }).stdout).toContain('variable:oid');
  expect(command(['--extension-prefix', 'flag'], { cwd, env }).stdout).toContain('flag:oid');
  expect(command(['--no-project', 'mibs'], { cwd }).stdout).toContain('smiv2:oid');
  expect(command(['IF-MIB'], { cwd }).stdout).not.toContain('module ACME-MIB');
  expect(JSON.parse(command(['--reporter', 'json'], { cwd }).stderr).modules).toHaveLength(1);
});

test('every command with inputs works on those of a project in another folder', () => {
  const cwd = scratch({ 'net/p.yaml': 'inputs: [mibs]\noutDir: yang', 'net/mibs/a': GOOD, walk: `${ACME}.1.0|4|a\n` });
  const run = (...words) => command([...words, '--project', 'net/p.yaml'], { cwd });
  expect(run().status).toBe(0);
  expect(existsSync(join(cwd, 'net/yang/ACME-MIB.yang'))).toBe(true);
  expect(run('lookup', `${ACME}.1`).stdout).toContain('ACME-MIB::level');
  expect(run('search', 'level').stdout).toContain('ACME-MIB::level');
  expect(run('data', 'walk').stdout).toContain('"level"');
  expect(command(['lint'], { cwd })).toMatchObject({ status: 2, stderr: expect.stringContaining('mib2yang.yaml') });
});

test('a repeated flag switches no check off', () => {
  const cwd = scratch({ old: GOOD, new: GOOD.replace('{ acme 1 }', '{ acme 2 }') });
  const statusOf = (words) => command(words.split(' '), { cwd }).status;
  expect(statusOf('diff old new --fail-on breaking')).toBe(0);
  expect(statusOf('diff old new --fail-on snmp --fail-on breaking')).toBe(1);
  expect(statusOf('old --check --out-dir a --out-dir b')).toBe(2);
  expect(command('diff old --against a --against b'.split(' '), { cwd }).stderr).toContain('given 2 times');
});
