/** The verdicts that depend on more than the code of a change. */
import { describe, expect, test } from 'vitest';
import { diff } from '../../../src/index.ts';
import { convention, mib, notification, object, scalar, table } from '../../support/mibs.ts';
import { changesBetween } from '../../support/revisions.ts';

const INT = 'Integer32';
const WRITABLE = { access: 'read-write' };
const level = scalar(INT);
const node = (name, oid) => `${name} OBJECT IDENTIFIER ::= { ${oid} }\n`;
const ports = (index = INT, value = [INT], clause = 'INDEX { a }') =>
  table('port', 'acme 2', clause, [
    ['a', index],
    ['b', ...value],
  ]);
const more = (clause) => table('more', 'acme 6', clause, [['c', INT]]);
const smiv1 = (body) => body.replaceAll('MAX-ACCESS', 'ACCESS').replaceAll('current', 'mandatory');
const hinted = (syntax, a, b) => convention('A', syntax, { hint: a }) + convention('B', syntax, { hint: b });
const group = (arc) => `${level}all OBJECT-GROUP OBJECTS { level } STATUS current DESCRIPTION "" ::= { acme ${arc} }\n`;
const demanding = (labels, clause = '') =>
  `${scalar(`INTEGER { ${labels} }`, WRITABLE)}full MODULE-COMPLIANCE STATUS current DESCRIPTION "" MODULE
   ${clause && `OBJECT level ${clause} DESCRIPTION ""`} ::= { acme 9 }`;

const verdicts = ({ code, smi, yang, snmp, breaksData }) => `${code} ${smi} ${breaksData ? 'data' : yang} ${snmp}`;
const GROWN = 'label-added legal compatible compatible';

// A change is its code and its verdicts for the SMI, YANG and SNMP. `data` is a YANG break that reaches data.
test.for([
  ['an object that goes', level, '', 'definition-removed illegal data breaking'],
  ['a type that goes', convention('A', INT), '', 'definition-removed illegal breaking none'],
  ['a new name', level, object('depth', INT, 'acme 1'), 'definition-renamed illegal data none'],
  ['an object that moves', level, object('level', INT, 'acme 2'), 'oid-changed illegal compatible breaking'],
  ['a group that moves', group(8), group(9), 'oid-changed illegal none none'],
  ['less access', scalar(INT, WRITABLE), level, 'access-changed illegal compatible breaking'],
  ['more access', level, scalar(INT, WRITABLE), 'access-changed illegal compatible compatible'],
  ['another tag', level, scalar('Gauge32'), 'base-type-changed illegal data breaking'],
  ['the same tag', scalar('Unsigned32'), scalar('Gauge32'), 'base-type-changed illegal data none'],
  ['fewer values to read', level, scalar('Integer32 (1..5)'), 'range-changed illegal data compatible'],
  [
    'fewer values to set',
    scalar(INT, WRITABLE),
    scalar('Integer32 (1..5)', WRITABLE),
    'range-changed illegal data breaking',
  ],
  [
    'an index of fixed size',
    ports('OCTET STRING (SIZE (4))'),
    ports('OCTET STRING (SIZE (4..8))'),
    'size-changed illegal compatible breaking',
  ],
  [
    'an index that was never negative',
    ports(),
    ports('Integer32 (0..2147483647)'),
    'range-changed legal compatible none',
  ],
  ['an index that loses zero', ports(), ports('Integer32 (1..2147483647)'), 'range-changed illegal data breaking'],
  ['a size that held anyway', scalar('PhysAddress'), scalar('PhysAddress (SIZE (0..65535))')],
  [
    'another scale',
    hinted(INT, 'd-1', 'd-2') + scalar('A'),
    hinted(INT, 'd-1', 'd-2') + scalar('B'),
    'type-replaced illegal data breaking',
  ],
  [
    'the same scale',
    hinted(INT, 'd-1', 'd-1') + scalar('A'),
    hinted(INT, 'd-1', 'd-1') + scalar('B'),
    'convention-adopted legal compatible none',
  ],
  [
    'text that becomes an address',
    hinted('OCTET STRING', '255a', '1x:') + scalar('A'),
    hinted('OCTET STRING', '255a', '1x:') + scalar('B'),
    'type-replaced illegal data none',
  ],
  [
    'labels that become a boolean',
    scalar('INTEGER { true(1), no(2) }'),
    scalar('TruthValue'),
    'convention-adopted legal data none',
    'label-renamed legal data none',
  ],
  [
    'labels that become a convention with more',
    convention('Mode', 'INTEGER { on(1), off(2), auto(3) }') + scalar('INTEGER { on(1), off(2) }'),
    convention('Mode', 'INTEGER { on(1), off(2), auto(3) }') + scalar('Mode'),
    'type-replaced illegal compatible compatible',
    'label-added legal compatible compatible',
  ],
  [
    'a range that becomes a boolean',
    scalar('INTEGER (1..2)'),
    scalar('TruthValue'),
    'convention-adopted legal data none',
  ],
  [
    'an appended object',
    ports() + notification('up', 'a'),
    ports() + notification('up', 'a, b'),
    'members-changed illegal compatible compatible',
  ],
  [
    'an inserted object',
    ports() + notification('up', 'b'),
    ports() + notification('up', 'a, b'),
    'members-changed illegal data breaking',
  ],
  [
    'a product OID used again',
    node('x', 'acme 1'),
    node('x', 'acme 2') + node('y', 'acme 1'),
    'oid-changed illegal none breaking',
    'oid-reused illegal none breaking',
  ],
  [
    'a second name for an OID',
    node('x', 'acme 1'),
    node('x', 'acme 1') + node('y', 'acme 1'),
    'definition-added legal none none',
  ],
  [
    'read-create from SMIv1',
    smiv1(ports(INT, [INT, WRITABLE])),
    ports(INT, [INT, { access: 'read-create' }]),
    'access-changed legal compatible compatible',
  ],
  [
    'read-create from SMIv2',
    ports(INT, [INT, WRITABLE]),
    ports(INT, [INT, { access: 'read-create' }]),
    'access-changed illegal compatible compatible',
  ],
  ['Unsigned32 from SMIv1', smiv1(scalar('Gauge32')), scalar('Unsigned32'), 'base-type-changed legal data none'],
  [
    'AUGMENTS from SMIv1',
    smiv1(ports() + more('INDEX { a }')),
    ports() + more('AUGMENTS { portEntry }'),
    'index-changed legal data none',
  ],
  ['another index from SMIv1', smiv1(ports()), ports(INT, [INT], 'INDEX { b }'), 'index-changed illegal data breaking'],
  [
    'pinned values',
    demanding('a(1)'),
    demanding('a(1), b(2)', 'SYNTAX INTEGER { a(1) }'),
    GROWN,
    'conformance-changed legal none none',
  ],
  [
    'values pinned in a clause',
    demanding('a(1)', 'MIN-ACCESS read-write'),
    demanding('a(1), b(2)', 'WRITE-SYNTAX INTEGER { a(1) } MIN-ACCESS read-write'),
    GROWN,
    'conformance-changed legal none none',
  ],
  [
    'other values pinned',
    demanding('a(1)'),
    demanding('a(1), b(2)', 'SYNTAX INTEGER { b(2) }'),
    GROWN,
    'conformance-changed illegal none none',
  ],
  [
    'less access with the pin',
    demanding('a(1)'),
    demanding('a(1), b(2)', 'SYNTAX INTEGER { a(1) } MIN-ACCESS read-only'),
    GROWN,
    'conformance-changed illegal none none',
  ],
])('%s', async ([, old, new_, ...expected]) => {
  const { changes } = await changesBetween(mib(old), mib(new_));
  expect(changes.map(verdicts).sort()).toEqual(expected.sort());
});

test('a node counts what moves with it, and their YANG changes', async () => {
  const side = (oid) => mib(node('box', oid) + ports().replace('acme 2', 'box 1'));
  expect((await changesBetween(side('acme 3'), side('acme 4'))).changes).toMatchObject([
    { name: 'box', code: 'oid-changed', movedAlong: 4, yang: 'compatible', snmp: 'breaking' },
  ]);
});

test('what moves to another module breaks no poller, unless it changes too', async () => {
  const other = (body) => mib(body, { name: 'OTHER-MIB' });
  const gone = async (...new_) =>
    (await changesBetween([mib(level), other('')], new_)).changes.filter(({ module }) => module === 'ACME-MIB');
  expect((await gone(mib(''), other(level))).map(verdicts)).toEqual(['definition-moved illegal data none']);
  expect((await gone(mib(''), other(scalar('Gauge32')))).map(verdicts)).toEqual([
    'definition-moved illegal data breaking',
  ]);
  expect((await gone(other(level))).map(verdicts)).toEqual(['module-removed illegal data none']);
  expect((await gone(other(''))).map(verdicts)).toEqual(['module-removed illegal data breaking']);
});

test('the renamed labels of a type share one list of its objects', async () => {
  const side = (labels) => mib(convention('A', `INTEGER { ${labels} }`) + scalar('A'));
  const [first, second] = (await changesBetween(side('a(1), b(2)'), side('c(1), d(2)'))).changes;
  expect(first.objects).toEqual(['ACME-MIB::level']);
  expect(second.objects).toBe(first.objects);
});

describe('a missing import', () => {
  const base = mib(convention('Kind', INT) + ports(), { name: 'BASE-MIB' });
  const user = (body) => mib(body, { imports: 'a, b, portEntry, Kind FROM BASE-MIB' });
  const OPTIONS = { isolated: true, module: ['ACME-MIB'] };

  test.for([
    ['moreEntry', more('INDEX { a }') + notification('up', 'c')],
    ['moreEntry', more('AUGMENTS { portEntry }')],
    ['up', notification('up', 'b')],
    ['level', scalar('Kind')],
  ])('leaves %s not compared, and gives no verdict', async ([name, body]) => {
    for (const sides of [
      [[user(body), base], user(body)],
      [user(body), [user(body), base]],
    ]) {
      const { changes, notCompared } = await diff(...sides, OPTIONS);
      expect(changes).toEqual([]);
      expect(notCompared).toContainEqual(expect.objectContaining({ module: 'ACME-MIB', name, missing: ['BASE-MIB'] }));
    }
  });

  test('fails with keep-going only if it is new', async () => {
    const fails = async (old, new_, keepGoing = true) => (await diff(old, new_, { ...OPTIONS, keepGoing })).failed;
    const [sound, faulty] = [mib(level), user(scalar('Kind'))];
    const grown = `\n\n${user(scalar('Kind') + object('depth', 'Kind', 'acme 3'))}`;
    expect(await fails(faulty, grown)).toBe(false);
    expect(await fails(faulty, grown, false)).toBe(true);
    expect(await fails(sound, faulty)).toBe(true);
    expect(await fails(faulty, sound)).toBe(false);
    expect(await fails(faulty, user(scalar('Kind') + object('depth', 'Lost', 'acme 3')))).toBe(true);
  });
});
