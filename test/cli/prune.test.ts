import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { convention, mib, scalar } from '../support/mibs.ts';
import { command } from '../support/processes.ts';
import { scratch } from '../support/programs.ts';

const named = (name) => mib(scalar('Integer32'), { name });

/** A folder with the output for two modules, of which OLD is no longer an input. */
function project(flags = '', files = {}) {
  const cwd = scratch({ 'mibs/a': named('A'), 'mibs/old': named('OLD'), ...files });
  const run = (line) => command(line.split(' ').filter(Boolean), { cwd });
  const translate = (more = '') => run(`mibs --out-dir out --isolated ${flags} ${more}`);
  expect(translate().status).toBe(0);
  rmSync(join(cwd, 'mibs/old'));
  const put = (file, text) => writeFileSync(join(cwd, file), text);
  return { cwd, run, translate, put, list: () => readdirSync(join(cwd, 'out')).sort() };
}

test('--prune removes what --check reports, and names it', () => {
  const { cwd, translate, put, list } = project('', {
    'out/own.yang': 'module own {\n  namespace "urn:acme:own";\n  prefix o;\n}\n',
    'out/OLD.tree': 'module: OLD\n',
  });
  put('out/OLD.yang', readFileSync(join(cwd, 'out/OLD.yang'), 'utf8').replaceAll('\n', '\r\n'));
  expect(translate('--check --prune')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/OLD.yang is left.* with --prune/),
  });
  expect(translate('--prune')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('OLD.yang was left over, and has been removed'),
  });
  expect(list()).toEqual(['A.yang', 'OLD.tree', 'own.yang']);
  expect(translate('--check').status).toBe(0);
});

test.for(['yin', 'deviations', 'json', 'paths', 'python', 'xml'])('a file in %s is recognised', (format) => {
  const { translate, list } = project(`-f ${format}`);
  translate('--prune');
  expect(list()).toEqual([expect.stringMatching(/^A\b/)]);
});

test.for([
  ['fails', 'mibs/old', mib(scalar('Nothing'), { name: 'OLD' })],
  ['has lost its header', 'mibs/other', named('OLD').replace('DEFINITIONS', 'DEFINTIONS')],
  ['is empty', 'mibs/old.mib', ''],
  [
    'smidump translated',
    'out/OLD.yang',
    '/* smidump */\nmodule OLD {\n  namespace "urn:ietf:params:xml:ns:yang:smiv2:OLD";\n  prefix "o";\n}\n',
  ],
  ['is imported by hand', 'out/own.yang', 'module own {\n  namespace "urn:own";\n  import "OLD" { prefix o; }\n}\n'],
])('the file of a module that %s stays', ([, file, text]) => {
  const { translate, put, list } = project();
  put(file, text);
  translate('--prune');
  expect(list()).toContain('OLD.yang');
});

test('a run with --module removes nothing, and says why', () => {
  const { translate, list } = project();
  expect(translate('--prune --module A')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('keeps it, since with --module'),
  });
  expect(list()).toEqual(['A.yang', 'OLD.yang']);
});

test('an input and an import stay', () => {
  const { run, list } = project('', {
    'mibs/old': mib(convention('Level', 'Integer32'), { name: 'OLD' }),
    user: mib(scalar('Level'), { name: 'USER', imports: 'Level FROM OLD' }),
  });
  expect(run('user --path out --out-dir out --isolated --prune').status).toBe(0);
  expect(list()).toEqual(['OLD.yang', 'USER.yang']);
  run('out/OLD.yang --revision-in-name --out-dir out --isolated --prune');
  expect(list()).toEqual(['OLD.yang']);
});

test('what data --yang-dir wrote stays', () => {
  const { run, translate, list } = project('', { walk: '.1.3.6.1.2.1.2.1.0 = INTEGER: 2\n' });
  run('data walk --isolated --yang-dir out');
  const before = list();
  translate('--prune');
  expect(before).toContain('IF-MIB.yang');
  expect(list()).toEqual(before.filter((file) => file !== 'OLD.yang'));
});
