import { expect, test } from 'vitest';
import { COMPLIANT, FANS } from '../../support/conformance.ts';
import { mib, run, table } from '../../support/mibs.ts';

async function linesOf(source, options = {}) {
  const { modules } = await run(source, { format: 'metrics', withImports: false, ...options });
  return modules
    .flatMap(({ content }) => content ?? [])
    .join('')
    .split('\n')
    .map((line) => line.replace(/ +/g, ' '));
}

test('definitions are counted by kind, access, type and weight', async () => {
  expect(await linesOf(COMPLIANT)).toEqual(
    expect.arrayContaining([
      'ACME-MIB - - 0 2003-01-02',
      'ACME-MIB SMIv2 6 1 2004-03-15',
      'Summary: 10 80.0% 10.0% 10.0%',
      'Summary: 4 50.0% 0.0% 25.0% 25.0%',
      'Scalars: 0.0% 0.0% 0.0% 0.0% 50.0% 0.0% 50.0% 0.0% 0.0% 0.0% 0.0%',
      'Indexes: 1 12',
      'SNMPv2-TC DisplayString 60.0%',
      'IF-MIB ifIndex 100.0%',
      'ACME-MIB portEntry 4',
    ]),
  );
});

test('a module without objects has zeros', async () => {
  const lines = await linesOf(mib(''));
  expect(lines).toContain('ACME-MIB SMIv2 0 - ----------');
  expect(lines.join()).not.toMatch(/NaN|Infinity/);
});

test('a row longer than the usual columns gets its own', async () => {
  const columns = Array.from({ length: 90 }, (_, index) => [`c${index}`, 'Integer32']);
  const lines = await linesOf(mib(table('wide', 'acme 1', 'INDEX { c0 }', columns)));
  expect(lines[lines.findIndex((line) => line.endsWith('[90]')) + 1]).toMatch(/ 0\.0% 100\.0%$/);
});

test('unified, several modules are counted together', async () => {
  expect(await linesOf([COMPLIANT, FANS], { unified: true })).toEqual(
    expect.arrayContaining([
      '# united module metrics [2 modules]',
      'FAN-MIB SMIv2 1 - ----------',
      'Scalars: 3 66.7% 0.0% 33.3%',
    ]),
  );
});
