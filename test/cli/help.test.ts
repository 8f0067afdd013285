import { expect, test } from 'vitest';
import { EXAMPLES } from '../../src/cli/examples.ts';
import { COMMON_OPTIONS } from '../../src/cli/help.ts';
import { flagName } from '../../src/jobs/options/kinds.ts';
import { mib, scalar } from '../support/mibs.ts';
import { command } from '../support/processes.ts';
import { scratch } from '../support/programs.ts';

const mib2yang = (line, files = {}) => command(line.split(' ').filter(Boolean), { cwd: scratch(files) });

test.for([
  ['serach fan --limit 3', 'mib2yang search'],
  ['-q lnit x.mib', 'mib2yang lint'],
  ['module add mibs', 'mib2yang modules'],
  ['list', 'mib2yang modules list'],
  ['modules lsit', 'mean list'],
])('%s is wrong usage, and names the command', ([line, advice]) => {
  expect(mib2yang(line)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(advice) });
});

test('a file or a module that is nearly a command is translated', () => {
  const files = { lnit: mib(scalar('Integer32')), 'mibs/a': mib(scalar('Integer32'), { name: 'Date' }) };
  for (const line of ['lnit', 'Date --path mibs', 'Date mibs']) expect(mib2yang(line, files).status).toBe(0);
  expect(mib2yang('NO-SUCH-MIB').status).toBe(1);
});

test.for(Object.keys(EXAMPLES).filter(Boolean))('the help of %s has its own examples', (name) => {
  const [options, examples] = mib2yang(`${name} --help`).stdout.split('Examples:\n');
  const lines = examples.match(/^ {2}mib2yang .*/gm);
  expect(lines).toEqual(EXAMPLES[name].map(([words]) => expect.stringContaining(words)));
  for (const option of COMMON_OPTIONS[name] ?? []) expect(options).toContain(`--${flagName(option)} `);
  expect((options + examples).split('\n').length).toBeLessThan(40);
  if (name !== 'modules') for (const flag of lines.join().match(/--[\w-]+/g) ?? []) expect(options).toContain(flag);
});

test('a limit that a command does not use is hidden, and still accepted', () => {
  expect(mib2yang('data --help-all').stdout).toContain('--max-walk-size');
  expect(mib2yang('lookup --help-all').stdout).not.toContain('--max-walk-size');
  expect(mib2yang('lookup ifDescr --max-walk-size 1MiB').status).toBe(0);
});
