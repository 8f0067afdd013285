import { expect, test } from 'vitest';
import { lint } from '../../../src/index.ts';
import { mib, object, run } from '../../support/mibs.ts';
import { scratch } from '../../support/programs.ts';

const PUMPS = mib(
  `${object('flow', 'BITS { too low(0) }', 'acme 1')}${object('model', 'OBJECT IDENTIFIER', 'acme 3')}
  pumps OBJECT-GROUP OBJECTS { flow } STATUS current DESCRIPTION "Text." ::= { acme 2 }`,
  { name: 'PUMP-MIB' },
);
const compliance = (clauses) =>
  mib(`full MODULE-COMPLIANCE STATUS current DESCRIPTION "Text." ${clauses} ::= { acme 9 }`);
const capabilities = (clauses, options) =>
  mib(
    `agent AGENT-CAPABILITIES PRODUCT-RELEASE "1" STATUS current DESCRIPTION "Text." ${clauses} ::= { acme 9 }`,
    options,
  );

test.for([
  compliance('MODULE PUMP-MIB MANDATORY-GROUPS { pumps, valves } MODULE GONE-MIB MANDATORY-GROUPS { any }'),
  capabilities('SUPPORTS PUMP-MIB INCLUDES { pumps, valves } SUPPORTS GONE-MIB INCLUDES { any }'),
])('lint reads a module that is named and not imported (%#)', async (source) => {
  const { diagnostics, missing } = await lint(source, { path: [scratch({ 'PUMP-MIB': PUMPS })] });
  const unknown = diagnostics.filter(({ code }) => code === 'conformance-name-unknown');
  expect(unknown.map(({ message }) => message)).toEqual(["PUMP-MIB has nothing named 'valves'"]);
  expect(missing).toEqual([]);
});

test('a translation does not need it', async () => {
  const { codes, missing } = await run(compliance('MODULE GONE-MIB MANDATORY-GROUPS { any }'));
  expect([codes, missing]).toEqual([[], []]);
});

test('mandatory groups that come late still belong to their module', async () => {
  const source = compliance('MODULE PUMP-MIB GROUP extra DESCRIPTION "Text." MANDATORY-GROUPS { pumps }');
  const { text } = await run(source, { format: 'smiv2', withImports: false });
  expect(text).toMatch(/MODULE PUMP-MIB\s+MANDATORY-GROUPS \{ pumps \}\s+GROUP extra/);
});

test('the default of a variation is read like any other', async () => {
  const source = capabilities(
    `SUPPORTS PUMP-MIB INCLUDES { pumps } VARIATION flow DEFVAL { { too low } } DESCRIPTION "Text."
    VARIATION model DEFVAL { zeroDotZero } DESCRIPTION "Text."`,
    { imports: 'zeroDotZero FROM SNMPv2-SMI pumps FROM PUMP-MIB' },
  );
  const { text } = await run([source, PUMPS], { format: 'smiv2', withImports: false });
  expect(text).toMatch(/zeroDotZero\s+FROM SNMPv2-SMI.*\{ \{ too-low \} \}.*\{ zeroDotZero \}/s);
});
