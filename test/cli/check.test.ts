import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { firstDifference } from '../../src/cli/output/first-difference.ts';
import { mib, scalar } from '../support/mibs.ts';
import { command } from '../support/processes.ts';
import { scratch } from '../support/programs.ts';

function project() {
  const cwd = scratch({ 'mibs/acme': mib(scalar('Integer32').replace('read-only', 'read-write')) });
  const run = (...words) => command(['mibs', '--out-dir', 'yang', '--isolated', ...words], { cwd });
  const file = join(cwd, 'yang/ACME-MIB.yang');
  const edit = (change) => writeFileSync(file, change(readFileSync(file, 'utf8')));
  const problems = (...words) =>
    JSON.parse(run('--check', '--reporter', 'json', ...words).stdout).diagnostics.map(
      ({ code, file }) => `${code} ${file}`,
    );
  expect(run().status).toBe(0);
  return { cwd, run, edit, problems };
}

test('a CRLF checkout passes', () => {
  const { edit, problems } = project();
  edit((text) => text.replaceAll('\n', '\r\n'));
  expect(problems()).toEqual([]);
});

test('the line that differs is shown, and cannot steer a terminal or a runner', () => {
  const { run, edit } = project();
  edit((text) => text.replace('module ACME-MIB {', 'module \x1b[2J ##[error]\r::stop {'));
  expect(run('--check')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(
      'ACME-MIB.yang:1:8: error: ACME-MIB.yang is out of date: line 1 is `module \ufffd[2J ## [error]\ufffd::stop {` and should be `module ACME-MIB {`',
    ),
  });
});

test.for([
  ['a\n', 'a\nb\n', 'line 2 is missing and should be `b`'],
  ['a\nb\n', 'a\n', 'line 2 is `b` and should not be there'],
  ['a', 'a\n', 'the line break at its end differs'],
  [
    `${'x'.repeat(500)}1\n`,
    `${'x'.repeat(500)}2\n`,
    `line 1 is \`…${'x'.repeat(60)}1\` and should be \`…${'x'.repeat(60)}2\``,
  ],
])('difference %# is described', ([found, wanted, description]) => {
  expect(firstDifference(found, wanted).description).toBe(description);
});

test('translations and deviations share a folder, and each run finds only its own kind left over', () => {
  const { cwd, run, problems } = project();
  expect(run('-f', 'deviations').status).toBe(0);
  expect([problems(), problems('-f', 'deviations')]).toEqual([[], []]);
  for (const name of ['OLD.yang', 'OLD-deviations@2020-01-01.yang']) writeFileSync(join(cwd, 'yang', name), '');
  expect(problems()).toEqual(['output-left-over yang/OLD.yang']);
  expect(problems('-f', 'deviations')).toEqual(['output-left-over yang/OLD-deviations@2020-01-01.yang']);
});
