/** What pyang, clixon and yuma demand, and libyang does not. */
import { expect, test } from 'vitest';
import { convention, mib, notification, run, scalar, table } from '../../support/mibs.ts';
import { filesOf, yanglint } from '../../support/programs.ts';

const OLD = { status: 'deprecated' };

test('a leaf that refers to something outdated in its module says its own status', async (context) => {
  const result = await run(
    mib(
      convention('Old', 'Integer32 (1..5)', OLD) +
        table(
          'a',
          'acme 1',
          'INDEX { aId }',
          [
            ['aId', 'Integer32 (1..9)'],
            ['aOld', 'Old', { status: 'current' }],
            ['aPlain', 'Integer32', { status: 'current' }],
          ],
          OLD,
        ) +
        table('b', 'acme 2', 'INDEX { aId }', [['bValue', 'Integer32']], OLD) +
        notification('gone', 'bValue', 'acme 0 1', 'obsolete'),
    ),
  );
  const statusOf = (...steps) => result.yang.find(...steps).value('status');
  expect(statusOf('leaf aOld')).toBe('deprecated');
  expect(statusOf('leaf aPlain')).toBeUndefined();
  expect(statusOf('list bEntry', 'leaf aId')).toBe('deprecated');
  expect(statusOf('notification gone', 'leaf bValue')).toBe('obsolete');
  expect(yanglint(context, filesOf(result)).errors).toBe('');
});

test('ranges that touch are written as one, and can be narrowed across the seam', async (context) => {
  const result = await run(mib(convention('Level', 'Integer32 (0 | 1..4 | 5..9 | 20)') + scalar('Level (3..6)')));
  expect(result.codes).toEqual([]);
  expect(result.yang.find('typedef', 'range').argument).toBe('0..9 | 20');
  expect(result.yang.find('leaf', 'type').brief).toBe('type Level { range 3..6; }');
  expect(yanglint(context, filesOf(result)).errors).toBe('');
});

test('no pattern has a class of \\s and \\S', async () => {
  const { yang } = await run({ module: 'SNMPv2-TC' });
  expect(yang.find('typedef DateAndTime', 'pattern').argument).toContain(String.raw`(\s|\S)`);
});

test('nothing is imported in vain', async () => {
  const typesOnly = mib(convention('Level', 'Integer32'), { root: '' });
  expect((await run(typesOnly)).yang.names('import')).toEqual([]);
  const deviations = await run(mib(scalar('Integer32')), { format: 'deviations' });
  expect(deviations.yang.names('import')).toEqual([]);
});
