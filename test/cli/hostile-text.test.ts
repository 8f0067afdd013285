import { expect, test } from 'vitest';
import { ACME, mib, scalar } from '../support/mibs.ts';
import { command, listen, onTerminal, PROGRAM } from '../support/processes.ts';
import { scratch } from '../support/programs.ts';

const MARKS = '\u009b\u0085\u202e\u2066\u200e\u200f\u061c';
const HAS_MARK = new RegExp(`[${MARKS}]`);
const marked = (word) => mib(scalar('OCTET STRING', { description: `A ${word} ${MARKS}zebra.` }));
const FILES = {
  'old.mib': marked('tame'),
  'new.mib': marked('wild'),
  'bad.mib': mib(scalar(`Unknown -- ${MARKS}zebra --`)),
  'odd.mib': mib(scalar('OCTET STRING')).replace('OCTET STRING', 'DisplayString'),
  walk: `.${ACME}.1.0 = STRING: "${MARKS}zebra"\n`,
  'bad.walk': `.${ACME}.1.0 = INTEGER: ${MARKS}zebra\n`,
};

test.for([
  'new.mib -o -',
  'new.mib -f json -o -',
  'lint bad.mib',
  'lint bad.mib --reporter json',
  'lint bad.mib --reporter listing',
  'lookup level --path new.mib',
  'search wild --path new.mib',
  'diff old.mib new.mib --texts --reporter json; node $M lookup level --path new.mib --reporter json',
  'data walk odd.mib --keep-going',
  'data bad.walk new.mib --reporter listing',
  'modules add new.mib; node $M modules show ACME-MIB',
])('%s puts no control character or mark of direction on a terminal', (words, context) => {
  const shown = onTerminal(context, words, FILES, { M: PROGRAM });
  expect(shown).toContain('zebra');
  expect(shown).not.toMatch(HAS_MARK);
});

test('a pipe gets the exact text', () => {
  expect(command(['new.mib', '-o', '-'], { cwd: scratch(FILES) }).stdout).toContain(
    '\u202e\u2066\u200e\u200f\u061czebra',
  );
});

test.for([
  ['a store', ['modules', 'list', '--store', 'postgres://user:secret%ab@HOST/cache'], ''],
  ['fetch-url', ['IF-MIB', '--fetch-url', 'http://user:secret%@HOST/@mib@'], ''],
  ['a proxy', ['IF-MIB', '--fetch-url', 'http://HOST/@mib@'], 'http://user:secret%@HOST'],
])('a bare percent sign in the password of %s is named, and the password is not', async ([, words, proxy]) => {
  const { port } = await listen((_, response) => response.writeHead(404).end());
  const atSite = (text) => text.replace('HOST', `127.0.0.1:${port}`);
  const { status, stderr } = command(words.map(atSite), { env: { http_proxy: atSite(proxy) } });
  expect([status, stderr]).toEqual([2, expect.stringContaining('write it as %25')]);
  expect(stderr).not.toContain('secret');
});
