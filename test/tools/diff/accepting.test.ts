import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { diff } from '../../../src/index.ts';
import { entryOf, readAccepted, writeAccepted } from '../../../src/tools/diff/accepted.ts';
import { service } from '../../support/http.ts';
import { convention, mib, scalar } from '../../support/mibs.ts';
import { command } from '../../support/processes.ts';
import { scratch } from '../../support/programs.ts';
import { GROWN, PLAIN, SPARE } from '../../support/releases.ts';

const ranged = (range) => mib(scalar(`Integer32 (${range})`));
const NARROWED = 'ACME-MIB::level range-changed 0..9 -> 0..5';
const hinted = (hint) => mib(convention('Code', 'OCTET STRING').replace('STATUS', `DISPLAY-HINT "${hint}" STATUS`));

test('a written file lets its changes pass wherever they are, and no further one', () => {
  const cwd = scratch({
    old: ranged('0..9'),
    new: ranged('0..5'),
    moved: `\n\n${ranged('0..5')}`,
    less: ranged('0..4'),
  });
  const run = (line) => command(['diff', 'old', ...line.split(' ')], { cwd });
  const file = join(cwd, 'ok');
  expect(run('new --accept ok')).toMatchObject({ status: 2, stderr: expect.stringContaining('--write-accepted ok') });
  expect(run('new --write-accepted ok').status).toBe(0);
  const commented = readFileSync(file, 'utf8').replace(NARROWED, `# Agreed.\n${NARROWED}  # by all`);
  expect(commented).toContain('# Agreed.');
  writeFileSync(file, commented);
  expect(run('moved --accept ok')).toMatchObject({ status: 0, stdout: expect.stringContaining('1 accepted') });
  expect(run('moved --write-accepted ok --fail-on snmp').status).toBe(0);
  expect(readFileSync(file, 'utf8')).toBe(commented);
  expect(run('less --accept ok')).toMatchObject({ status: 1, stdout: expect.stringContaining(`line 5: ${NARROWED}`) });
  expect(run('old --accept ok --reporter github')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^::warning file=ok,line=5,.*accepted-unmatched/),
  });
  expect(run('new --write-accepted old')).toMatchObject({ status: 2, stderr: expect.stringContaining('old:1:') });
  expect(readFileSync(join(cwd, 'old'), 'utf8')).toBe(ranged('0..9'));
});

// Users have these lines in their repositories.
test.for([
  [NARROWED, ranged('0..9'), ranged('0..5')],
  ['ACME-MIB::level label-renamed a(1) -> b(1)', mib(scalar('INTEGER { a(1) }')), mib(scalar('INTEGER { b(1) }'))],
  ['ACME-MIB::level base-type-changed Integer32 -> Counter32', PLAIN, mib(scalar('Counter32'))],
  ['ACME-MIB::depth definition-removed 1.3.6.1.4.1.32473.2 -> none', GROWN, PLAIN],
  ['ACME-MIB::Code hint-changed "1x:" -> "1x#"', hinted('1x:'), hinted('1x#')],
  ['SPARE-MIB module-removed', [PLAIN, SPARE], PLAIN],
])('the library accepts %s', async ([line, old, new_]) => {
  expect((await diff(old, new_)).changes.map(entryOf)).toEqual([line]);
  const accept = `\uFEFF# Why.\r\n  ${line.replace(' ', '\t')} # a "reason\r\n`;
  expect(await diff(old, new_, { accept, failOn: 'any' })).toMatchObject({
    failed: false,
    changes: [{ accepted: true }],
    unmatched: [],
  });
});

test('an entry is unmatched only if its module was compared', async () => {
  const accept = `${NARROWED}\nSPARE-MIB module-removed`;
  const { unmatched } = await diff([PLAIN, SPARE], [PLAIN, SPARE], { accept, module: 'SPARE-MIB' });
  expect(unmatched).toEqual([{ module: 'SPARE-MIB', entry: 'SPARE-MIB module-removed', line: 2 }]);
});

test('a name in place of the text is refused', () => {
  expect(() => readAccepted('accepted.txt')).toThrow(/accept:1: 'accepted.txt' is no accepted change/);
});

test('rewriting sorts, and drops only the comments of what it removes', () => {
  const previous = '# Top\n\n# Both\nB::x a-b\nB::y a-b # y\n\n# Gone\nC::z a-b # z\n\n# Free\n\nA::x a-b\n# End\n';
  const entries = new Set(['B::y a-b', 'A::x a-b', 'A::w a-b']);
  const written = writeAccepted(entries, previous);
  expect(written).toBe('# Top\n\nA::w a-b\n# Free\n\nA::x a-b\n\n# Both\nB::y a-b  # y\n\n# End\n');
  expect(writeAccepted(entries, written)).toBe(written);
});

test('the service takes the file as a field, or its text in the query', async () => {
  const api = service();
  const post = (query = '') =>
    api
      .post(`/v1/diff${query}`)
      .attach('old', Buffer.from(ranged('0..9')), 'a')
      .attach('new', Buffer.from(ranged('0..5')), 'b');
  expect((await post().expect(200)).body.failed).toBe(true);
  expect((await post().attach('accept', Buffer.from(NARROWED), 'ok').expect(200)).body.failed).toBe(false);
  expect((await post(`?accept=${encodeURIComponent(NARROWED)}`).expect(200)).body.failed).toBe(false);
  await post('?accept=accepted.txt').expect(400);
});
