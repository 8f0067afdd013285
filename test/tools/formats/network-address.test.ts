import { expect, test } from 'vitest';
import { lookup } from '../../../src/index.ts';
import { mib, run, table } from '../../support/mibs.ts';

const imports = 'NetworkAddress FROM RFC1155-SMI';
const FORMS = {
  'an object of that type': table('a', 'acme 1', 'INDEX { aId }', [
    ['aValue', 'Integer32'],
    ['aId', 'NetworkAddress'],
  ]),
  'an object of a type assigned from it': `Address ::= NetworkAddress\n${table('a', 'acme 1', 'INDEX { aId }', [
    ['aValue', 'Integer32'],
    ['aId', 'Address'],
  ])}`,
  'the bare type': table('a', 'acme 1', 'INDEX { NetworkAddress }', [['aValue', 'Integer32']]),
};

test.for(Object.keys(FORMS))('a NetworkAddress index keeps its leading 1, as %s', async (form) => {
  const valuesIn = async (sources) => {
    const { instance } = await lookup('aValue.1.10.0.0.9', { sources });
    return [instance.complete, ...instance.indexes.map(({ value }) => value)];
  };
  const source = mib(FORMS[form], { imports });
  expect(await valuesIn(source)).toEqual([true, '10.0.0.9']);
  const rewritten = await run(source, { format: 'smiv2', withImports: false });
  expect(rewritten.codes).toEqual(['index-added']);
  expect(await valuesIn(rewritten.text)).toEqual([true, 'internet', '10.0.0.9']);
});
