import { expect, test } from 'vitest';
import { convention, mib, run, scalar } from '../../support/mibs.ts';

const CLEAN = mib(
  convention('Mode', 'INTEGER { on(1) }') +
    'Count ::= Integer32 -- Count = Integer32\n' +
    scalar('Mode', { description: 'Says:\nMode = On\nlevel = { 1 }' }) +
    'gone TRAP-TYPE ENTERPRISE acme VARIABLES { level } ::= 3\nback TRAP-TYPE ENTERPRISE acme\n ::= 4\n',
  { imports: 'TRAP-TYPE FROM RFC-1215' },
);

test('= in place of every ::=, or of any one, gives the same YANG and one warning', async () => {
  const clean = await run(CLEAN);
  const singly = [...CLEAN.matchAll(/::=/g)].map(({ index }) => CLEAN.slice(0, index) + CLEAN.slice(index + 2));
  for (const damaged of [CLEAN.replaceAll('::=', '='), ...singly]) {
    const { text, codes } = await run(Buffer.from(damaged));
    expect([text, codes.sort()]).toEqual([clean.text, ['mark-misspelt', ...clean.codes]]);
  }
});

test('a TRAP-TYPE with an OID for its number keeps that OID, with a warning', async () => {
  const { yang, codes } = await run(
    mib('odd TRAP-TYPE ENTERPRISE acme ::= { acme 4 }', { imports: 'TRAP-TYPE FROM RFC-1215' }),
  );
  expect([yang.find('notification odd').value('smiv2:oid'), codes]).toEqual(['1.3.6.1.4.1.32473.4', ['trap-with-oid']]);
});
