import { expect, test } from 'vitest';
import { changesAsMarkdown, changesAsText } from '../../../src/cli/reporters/changes.ts';
import { diff } from '../../../src/index.ts';
import { identity, mib, notification, object, scalar, table } from '../../support/mibs.ts';

const compare = (old, new_) => diff([{ name: 'old', content: old }], [{ name: 'new', content: new_ }]);
const lineAt = (text, { line }) => text.split('\n')[line - 1].trim();

const OBJECTS = scalar('Integer32') + object('load', 'Integer32', 'acme 2');
const row = (index) =>
  table('fan', 'acme 3', `INDEX { ${index} }`, [
    ['a', 'Integer32'],
    ['b', 'Integer32'],
  ]);
const event = (members) =>
  `${OBJECTS}stop NOTIFICATION-TYPE\nOBJECTS {\n${members}\n} STATUS current DESCRIPTION "" ::= { acme 0 1 }`;
const trap = (enterprise, number) =>
  `stop TRAP-TYPE\nENTERPRISE ${enterprise}\nDESCRIPTION ""\n::= ${number}\n\n-- Next.`;
const revised = (year) => identity('200501010000Z', `\nREVISION "${year}01010000Z" DESCRIPTION "Text."\n`);

test.for([
  [
    'oid-changed',
    object('x', 'Integer32', 'acme 1'),
    object('x', 'Integer32', 'acme 2'),
    '::= { acme 1 }',
    '::= { acme 2 }',
  ],
  ['oid-changed', trap('acme', 1), trap('acme', 2), '::= 1', '::= 2'],
  ['oid-changed', trap('acme', 1), trap('enterprises', 1), 'ENTERPRISE acme', 'ENTERPRISE enterprises'],
  ['index-changed', row('a'), row('b'), 'INDEX { a }', 'INDEX { b }'],
  ['members-changed', event('level'), event('level,\nload'), 'level', 'load'],
  ['revision-added', revised(2001), revised(2002), 'LAST-UPDATED', 'REVISION "2002'],
  ['revision-removed', revised(2001), revised(2002), 'REVISION "2001', 'LAST-UPDATED'],
])('%s points at its own clause (%#)', async ([code, old, new_, oldLine, newLine]) => {
  const change = (await compare(mib(old), mib(new_))).changes.find((one) => one.code === code);
  expect(lineAt(mib(old), change.old)).toContain(oldLine);
  expect(lineAt(mib(new_), change.new)).toContain(newLine);
  expect(change.cause).toBeUndefined();
});

test('a move names its cause in another module and what moved with it, and keeps its detail', async () => {
  const traps = [1, 2, 3, 4, 5, 6, 7].map((arc) => notification(`trap${arc}`, 'level', `prefix ${arc}`)).join('');
  const user = mib(`${OBJECTS}prefix OBJECT IDENTIFIER ::= { events 0 }\n${traps}`, {
    imports: 'events FROM ACME-SMI',
  });
  const side = (arc) => [
    { name: 'user', content: user },
    {
      name: 'smi',
      content: mib(`events OBJECT IDENTIFIER ::= { top 1 }\ntop OBJECT IDENTIFIER ::= { acme ${arc} }`, {
        name: 'ACME-SMI',
      }),
    },
  ];
  const report = await diff(side(4), side(5), { module: ['ACME-MIB'] });
  expect(report.changes).toMatchObject([
    {
      detail: '1.3.6.1.4.1.32473.4.1.0 -> 1.3.6.1.4.1.32473.5.1.0',
      movedAlong: 7,
      cause: { name: 'top', old: { file: 'smi', line: 7 }, new: { file: 'smi', line: 7 } },
    },
  ]);
  expect(changesAsText(report, {})).toContain("trap6, trap7; the cause is 'top' at smi:7");
  expect(changesAsMarkdown(report, {})).toMatch(/trap6 and 1 more; the cause is .*top/);
});
