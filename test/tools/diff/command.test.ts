import { expect, test } from 'vitest';
import { mib } from '../../support/mibs.ts';
import { command } from '../../support/processes.ts';
import { scratch } from '../../support/programs.ts';
import { codesOf, GROWN, NEW_TYPES, OLD_TYPES, PLAIN, SPARE, USER } from '../../support/releases.ts';

const RELEASES = { 'old/tc': OLD_TYPES, 'old/acme': USER, 'new/tc': NEW_TYPES, 'new/acme': USER, 'new/spare': SPARE };
const LINE = NEW_TYPES.split('\n').findIndex((line) => line.includes('running')) + 1;

const diff = (line, files = RELEASES) => command(['diff', ...line.split(' ')], { cwd: scratch(files) });

test.for([
  ['old old --fail-on any', 0],
  ['old new --fail-on illegal', 0],
  ['new old --fail-on illegal', 1],
  ['old new --fail-on never', 0],
  ['old new --fail-on some', 2],
  ['old absent.zip', 2],
  ['- -', 2],
])('diff %s exits with %i', ([line, status]) => {
  expect(diff(line).status).toBe(status);
});

test('a side with errors says so, and fails whatever --fail-on is', () => {
  const { status, stdout, stderr } = diff('old/acme new --fail-on never');
  expect(status).toBe(1);
  expect(stdout).toContain('The old side has 1 error');
  expect(stderr).toMatch(/^cause: ACME-TC was not found.*\nold\/acme:.* error: old side: .*ACME-TC/);
});

test('the text names the modules that could not be compared', () => {
  const { stdout } = diff('old new', { 'old/a': PLAIN, 'old/b': SPARE, 'new/a': PLAIN, 'new/b': '' });
  expect(stdout).toMatch(/: 1 module\.\n\nNot compared:\n {2}SPARE-MIB\n$/);
});

test("a side's folder is no part of the folder around it", () => {
  const { stdout } = diff('base . --reporter json', { 'base/a': PLAIN, 'base/b': SPARE, a: PLAIN });
  expect(codesOf(JSON.parse(stdout))).toEqual(['SPARE-MIB module-removed']);
});

test('annotations point at the new side', () => {
  expect(diff('old new --reporter github').stdout).toMatch(
    new RegExp(`^::error file=new/tc,line=${LINE},col=1,title=label-renamed::.*\n::notice file=new/spare,`),
  );
  expect(diff('a b --reporter github --fail-on never', { a: GROWN, b: PLAIN }).stdout).toMatch(
    /^::warning file=b,line=1,.*depth/,
  );
});

test('long Markdown fits into a comment, and counts what it leaves out', () => {
  const modules = (body) =>
    Array.from({ length: 900 }, (_, number) => mib(body, { name: `M${number}-MIB` })).join('\n');
  const { stdout } = diff('a b --reporter markdown', {
    a: modules('node OBJECT IDENTIFIER ::= { acme 1 }'),
    b: modules(''),
  });
  expect(stdout.length).toBeLessThan(65_536);
  expect(stdout.match(/^\| M\d/gm).length + Number(/length: (\d+)/.exec(stdout)[1])).toBe(900);
});
