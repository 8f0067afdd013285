import { expect, test } from 'vitest';
import { data } from '../../../src/index.ts';
import { ACME, convention, mib, table } from '../../support/mibs.ts';
import { filesOf } from '../../support/programs.ts';
import { readBack } from '../../support/tank-walks.ts';
import { readYang } from '../../support/yang.ts';

const SHELVES = mib(
  convention('ShelfNumber', 'Integer32 (1..9)') +
    table('shelf', 'acme 1', 'INDEX { shelfIndex }', [
      ['shelfIndex', 'ShelfNumber'],
      ['shelfHeight', 'Integer32'],
    ]) +
    table('card', 'acme 2', 'INDEX { shelfIndex, cardSlot }', [
      ['cardSlot', 'Integer32 (1..20)'],
      ['cardPorts', 'Integer32'],
    ]),
);
const SHELF = `${ACME}.1.1.2.1|2|4\n`;
const cardIn = (shelf) => `${ACME}.2.1.2.${shelf}.5|2|48\n`;

const convert = (walk, widen = true) => data(walk, { sources: SHELVES, widen });
const deviationsOf = (report) => filesOf(report)['device-deviations.yang'];

test.for([
  ['a row', SHELF + cardIn(1) + cardIn(2)],
  ['a whole table', cardIn(2)],
])("widen gives a key its target's type where the walk lacks %s", async ([, walk], context) => {
  const report = await convert(walk);
  const deviations = readYang(deviationsOf(report));
  expect(deviations.names('deviation')).toEqual([expect.stringMatching(/cardEntry\/acme-mib:shelfIndex$/)]);
  expect(deviations.find('deviation', 'deviate', 'type').argument).toBe('acme-mib:ShelfNumber');
  const { cardTable } = readBack(context, filesOf(report), report.content, 'json')['ACME-MIB:ACME-MIB'];
  expect(cardTable.cardEntry.at(-1)).toEqual({ shelfIndex: 2, cardSlot: 5, cardPorts: 48 });
});

test('a key that is widened as well has one deviation', async () => {
  expect(readYang(deviationsOf(await convert(cardIn(12)))).names('deviation')).toHaveLength(1);
});

test('a reference stays if its target is there, and without widen', async () => {
  expect(deviationsOf(await convert(SHELF + cardIn(1)))).toBeUndefined();
  expect(deviationsOf(await convert(cardIn(2), false))).toBeUndefined();
});
