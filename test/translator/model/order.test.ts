import { describe, expect, test } from 'vitest';
import { convention, mib, object, run } from '../../support/mibs.ts';

const node = (name, value) => `${name} OBJECT IDENTIFIER ::= { ${value} }\n`;
const named = (name, imports, ...definitions) => [name, mib(definitions.join(''), { name, imports, root: '' })];

const ordersOf = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((item, index) => ordersOf(items.toSpliced(index, 1)).map((rest) => [item, ...rest]));

/** The diagnostics of each module, which must be the same in every order of the inputs. */
async function diagnosticsInAnyOrder(...modules) {
  const results = [];
  for (const order of ordersOf(modules)) {
    const { diagnostics } = await run(order.map(([name, content]) => ({ name, content })));
    const linesOf = (name) =>
      diagnostics.filter(({ file }) => file === name).map(({ line, code, message }) => `${line} ${code}: ${message}`);
    results.push(Object.fromEntries(modules.map(([name]) => [name, linesOf(name)])));
  }
  for (const result of results) expect(result).toEqual(results[0]);
  return results[0];
}

describe('whichever module is resolved first', () => {
  const twoRoots = [node('tanks', 'plant 1'), node('pumps', 'field 1')];

  test('each module is advised to assume the OID that it needs itself', async () => {
    const found = await diagnosticsInAnyOrder(
      named('BASE-MIB', 'plant, field FROM ABSENT-MIB', ...twoRoots),
      named('PUMP-MIB', 'pumps FROM BASE-MIB', node('pump', 'pumps 1')),
      named('VALVE-MIB', 'pump FROM PUMP-MIB', node('valve', 'pump 1')),
    );
    expect(found).toEqual({
      'BASE-MIB': [expect.stringContaining('set assume-oid to plant=OID')],
      'PUMP-MIB': [expect.stringContaining('set assume-oid to field=OID')],
      'VALVE-MIB': [expect.stringContaining('set assume-oid to field=OID')],
    });
  });

  test('a module that lacks only a type is not advised to assume an OID', async () => {
    const found = await diagnosticsInAnyOrder(
      named('BASE-MIB', 'plant, Depth FROM ABSENT-MIB', node('tanks', 'plant 1'), convention('Level', 'Depth')),
      named('TANK-MIB', 'Level FROM BASE-MIB', object('level', 'Level', 'enterprises 32473')),
    );
    expect(found['TANK-MIB']).toEqual([expect.stringMatching(/import-unresolved: .* This affects level$/)]);
  });

  test('a name that is not imported is reported at its first use', async () => {
    const found = await diagnosticsInAnyOrder(
      named('BASE-MIB', '', node('tanks', 'experimental 1'), node('pumps', 'experimental 2')),
      named('PUMP-MIB', 'pumps FROM BASE-MIB', node('pump', 'pumps 1')),
    );
    expect(found['BASE-MIB']).toEqual([expect.stringMatching(/^6 import-missing/)]);
  });

  test('an unknown type is reported at its first use', async () => {
    const found = await diagnosticsInAnyOrder(
      named('BASE-MIB', '', convention('Level', 'Depth'), convention('Lift', 'Depth')),
      named('PUMP-MIB', 'Lift FROM BASE-MIB', convention('Head', 'Lift')),
    );
    expect(found['BASE-MIB']).toEqual([expect.stringMatching(/^6 type-unknown/)]);
  });

  test('modules that import each other report the same', async () => {
    const found = await diagnosticsInAnyOrder(
      named('BASE-MIB', 'plant, field FROM ABSENT-MIB pump FROM PUMP-MIB', ...twoRoots, node('valve', 'pump 1')),
      named('PUMP-MIB', 'pumps FROM BASE-MIB', node('pump', 'pumps 1')),
    );
    expect(found['PUMP-MIB']).toEqual([expect.stringContaining('set assume-oid to field=OID')]);
  });
});
