import { describe, expect, test } from 'vitest';
import { translate } from '../../../src/index.ts';
import { mib, object, run, table } from '../../support/mibs.ts';
import { filesOf, yanglint } from '../../support/programs.ts';
import { SAMPLE } from '../../support/sample.ts';

const withRoot = (value) => SAMPLE.replace('{ enterprises 32473 }', value);
const withoutOids = (node) =>
  node.children
    .filter(({ keyword }) => keyword !== 'smiv2:alias')
    .map(({ brief }) => brief.replace(/ smiv2:oid [\d.]+;/g, ''));

describe('an unknown root', () => {
  test.for([
    ['{ enterprises xxx }', 'acme'],
    ['{ nowhere 7 }', 'nowhere'],
    ['{ 9 7 }', 'acme'],
  ])('such as %s costs only the OIDs, with one error', async ([value, advised], context) => {
    const [known, unknown] = [await run(SAMPLE), await run(withRoot(value))];
    expect(unknown.codes).toEqual(['object-identifier-unknown']);
    expect(unknown.diagnostics[0].message).toContain(`assume-oid to ${advised}=OID`);
    expect(withoutOids(unknown.yang)).toEqual(withoutOids(known.yang));
    expect(unknown.text).not.toMatch(/smiv2:(oid|alias)/);
    expect(yanglint(context, filesOf(unknown)).errors).toBe('');
  });

  test.for([
    ['{ enterprises xxx }', 'acme=1.3.6.1.4.1.32473'],
    ['{ enterprises xxx }', 'xxx=.1.3.6.1.4.1.32473'],
    ['{ nowhere 32473 }', 'nowhere=1.3.6.1.4.1'],
  ])('such as %s is supplied by assumeOid %s', async ([value, assumeOid]) => {
    const assumed = await run(withRoot(value), { assumeOid, keepGoing: false });
    expect([assumed.codes, assumed.text]).toEqual([['oid-assumed'], (await run(SAMPLE)).text]);
  });

  test('that is known is not overruled, and a malformed OID is refused', async () => {
    expect((await run(SAMPLE, { assumeOid: 'acme=1.2.3' })).text).toBe((await run(SAMPLE)).text);
    await expect(translate(SAMPLE, { assumeOid: 'acme=7.1' })).rejects.toThrow('assumeOid must be');
  });

  test('in a missing module gives its name to the container of a scalar', async () => {
    const source = mib(object('a', 'Integer32', 'base 1') + object('b', 'Integer32', 'base 4 1'), {
      imports: 'base FROM ACME-SMI',
    });
    for (const options of [{}, { assumeOid: 'base=1.3.9' }])
      expect((await run(source, options)).yang.find('container').names('container')).toEqual(['base', 'base-4']);
  });

  test('lets importers augment and index, and costs them one error only if they lie under it', async (context) => {
    const importer = (parent) =>
      mib(
        table('more', `${parent} 8`, 'AUGMENTS { portEntry }', [['moreHits', 'Counter32']]) +
          table('sub', `${parent} 9`, 'INDEX { portName }', [['subHits', 'Counter32']]),
        { name: 'USER-MIB', imports: 'box, portEntry, portName FROM ACME-MIB' },
      );
    for (const [parent, codes] of [
      ['acme', []],
      ['box', ['import-unresolved']],
    ]) {
      const result = await run([importer(parent), withRoot('{ enterprises xxx }')]);
      expect(result.diagnostics.filter(({ module }) => module === 'USER-MIB').map(({ code }) => code)).toEqual(codes);
      expect(result.yang.find('augment').names('leaf')).toEqual(['moreHits']);
      expect(result.yang.find('list subEntry', 'leaf portName', 'path').argument).toMatch(/portEntry\/.*portName$/);
      expect(yanglint(context, filesOf(result)).errors).toBe('');
    }
  });
});
