import { expect, test } from 'vitest';
import { mib, object, run, table } from '../../support/mibs.ts';
import { filesOf, yanglint } from '../../support/programs.ts';

const RW = { access: 'read-write' };

const ACME_MIB = mib(
  object('label', 'Integer32', 'acme 1', RW) +
    object('reboot', 'Integer32', 'acme 2', RW) +
    object('load', 'Integer32', 'acme 3') +
    table('port', 'acme 4', 'INDEX { portId }', [
      ['portId', 'Integer32 (1..9)'],
      ['portSpeed', 'Integer32', RW],
      ['portErrors', 'Integer32'],
    ]) +
    table('slot', 'acme 5', 'INDEX { slotId }', [['slotId', 'Integer32 (1..9)']]) +
    table('fan', 'acme 6', 'INDEX { slotId }', [['fanSpeed', 'Integer32', RW]]),
);

const MORE_MIB = mib(
  table('extra', 'more 1', 'AUGMENTS { portEntry }', [
    ['extraMode', 'Integer32', RW],
    ['extraCount', 'Integer32'],
  ]),
  { name: 'MORE-MIB', imports: 'acme, portEntry FROM ACME-MIB', root: 'more OBJECT IDENTIFIER ::= { acme 9 }' },
);

/** The leaves that yanglint takes for configuration. */
function configurationOf(context, result) {
  const files = filesOf(result);
  const { output, errors } = yanglint(context, files, ['-f', 'info', ...Object.keys(files)]);
  expect(errors).toBe('');
  const leaves = output.split(/^ *leaf /m).slice(1);
  return leaves
    .filter((text) => /^ *config (\w+);/m.exec(text)[1] === 'true')
    .map((text) => /^\S+/.exec(text)[0])
    .sort();
}

const SELECTIONS = [
  [{ writable: ['ACME-MIB::label'] }, ['label']],
  [{ writable: ['*::fan*'] }, ['fanSpeed', 'slotId']],
  [{ writable: ['*::*'], readOnly: ['*::reboot', 'ACME-*::fan*'] }, ['extraMode', 'label', 'portId', 'portSpeed']],
];

const WAYS = {
  'in place': {},
  'by deviations': { format: 'deviations', together: true },
  'in the legacy layout': { profile: 'legacy' },
};

for (const [way, options] of Object.entries(WAYS))
  test.for(SELECTIONS)(
    `the selected objects and their keys are configuration ${way}: %j`,
    async ([selection, leaves], context) => {
      const result = await run([ACME_MIB, MORE_MIB], { ...options, ...selection });
      expect(configurationOf(context, result)).toEqual(leaves);
    },
  );

test('only a module with configuration says that it departs from the RFC', async () => {
  const { treeOf } = await run([ACME_MIB, MORE_MIB], { writable: ['ACME-MIB::label'] });
  expect(treeOf('ACME-MIB').value('description')).toContain('departs from RFC 6643');
  expect(treeOf('MORE-MIB').value('description')).toBeUndefined();
});

test('a column in a list that stays read-only gets a warning', async (context) => {
  const result = await run([MORE_MIB, ACME_MIB], { writable: ['MORE-MIB::*'] });
  expect(result.codes).toEqual(['config-unreachable']);
  expect(configurationOf(context, result)).toEqual([]);
});

test('an entry that matches no writable object gets a warning', async () => {
  const { diagnostics } = await run(ACME_MIB, { writable: ['ACME-MIB::load', 'OTHER-MIB::*'], readOnly: ['*::lable'] });
  expect(diagnostics.map(({ message }) => message)).toEqual([
    expect.stringContaining('writable names ACME-MIB::load'),
    expect.stringContaining('read-only names *::lable'),
  ]);
});
