import { expect, test } from 'vitest';
import { CHANGE_KINDS } from '../../../src/tools/diff/codes.ts';
import { compareModules } from '../../../src/tools/diff/compare.ts';
import { convention, identity, mib, notification, object, scalar, table } from '../../support/mibs.ts';
import { brief, changesBetween, modulesOf, SETTINGS } from '../../support/revisions.ts';

const between = async (old, new_, settings) => (await changesBetween(mib(old), mib(new_), settings)).changes;

const INT = 'Integer32';
const level = scalar(INT);
const withClause = (more) => scalar(INT, { more });
const named = (syntax, options) => convention('Name', syntax, options) + scalar('Name');
const node = (name, oid) => `${name} OBJECT IDENTIFIER ::= { ${oid} }\n`;
const ports = (index = 'INDEX { a }', oid = 'acme 2') =>
  table('port', oid, index, [
    ['a', INT],
    ['b', INT],
  ]);
const more = (index) => table('more', 'acme 6', index, [['c', INT]]);
const other = object('other', INT, 'acme 3');
const group = (members) =>
  `${level}${other}all OBJECT-GROUP OBJECTS { ${members} } STATUS current DESCRIPTION "" ::= { acme 8 }\n`;
const compliance = (terms) =>
  `${group('level')}full MODULE-COMPLIANCE STATUS current DESCRIPTION "" MODULE ${terms} ::= { acme 9 }`;
const revision = (date) => `REVISION "${date}" DESCRIPTION "Text."`;
const [EARLY, NOON, LATE] = ['202001010000Z', '202001011200Z', '202101010000Z'];
const alarm = (objects) => ports() + level + notification('alarm', objects);

// Each case is the old body, the new body, and every change between them.
const CASES = [
  ['', level, 'level definition-added legal compatible'],
  [level, '', 'level definition-removed illegal breaking'],
  [level, object('depth', INT, 'acme 1'), 'depth definition-renamed illegal breaking'],
  [level, object('level', INT, 'acme 2'), 'level oid-changed illegal compatible'],
  [
    level,
    node('box', 'acme 5') + object('level', INT, 'box 1'),
    'level oid-changed illegal breaking',
    'box definition-added legal none',
  ],
  [level + other, object('level', INT, 'acme 4') + other, 'level oid-changed illegal breaking'],
  [
    level,
    object('level', INT, 'acme 2') + object('depth', INT, 'acme 1'),
    'level oid-changed illegal compatible',
    'depth oid-reused illegal compatible',
  ],
  [ports(), ports('INDEX { a }', 'acme 7'), 'portTable oid-changed illegal compatible'],
  [alarm('b'), alarm('b').replaceAll('portTable', 'plugTable'), 'plugTable definition-renamed illegal breaking'],
  [alarm('b'), alarm('b').replace(/\ba\b/g, 'c'), 'c definition-renamed illegal breaking'],
  [
    node('box', 'acme 5') + object('level', INT, 'box 1'),
    node('bin', 'acme 5') + object('level', INT, 'bin 1'),
    'bin definition-renamed illegal breaking',
  ],
  [node('box', 'acme 5'), node('bin', 'acme 5'), 'bin definition-renamed illegal none'],
  [level, node('level', 'acme 1'), 'level kind-changed illegal breaking'],
  [
    node('box', 'acme 5'),
    'box OBJECT-IDENTITY STATUS current DESCRIPTION "" ::= { acme 5 }',
    'box identity-declared legal compatible',
  ],
  [level, scalar(INT, { status: 'obsolete' }), 'level status-advanced legal compatible'],
  [scalar(INT, { status: 'deprecated' }), level, 'level status-reverted illegal breaking'],
  [scalar(INT, { access: 'read-write' }), level, 'level access-changed illegal compatible'],
  [level, scalar(INT, { access: 'accessible-for-notify' }), 'level access-changed illegal breaking'],
  [scalar('Gauge32'), scalar('Counter32'), 'level base-type-changed illegal breaking'],
  [convention('Name', INT) + level, named(INT), 'level convention-adopted legal compatible'],
  [scalar('OCTET STRING (SIZE (0..255))'), scalar('DisplayString'), 'level convention-adopted legal breaking'],
  [scalar('INTEGER { true(1), false(2) }'), scalar('TruthValue'), 'level convention-adopted legal breaking'],
  [named(INT), convention('Name', INT) + level, 'level type-replaced illegal compatible'],
  [scalar('Integer32 (0..9)'), scalar('Integer32 (0..99)'), 'level range-changed illegal compatible'],
  [scalar('Integer32 (0..9)'), scalar('Integer32 (1..99)'), 'level range-changed illegal breaking'],
  [scalar('DisplayString'), scalar('DisplayString (SIZE (0..8))'), 'level size-changed illegal breaking'],
  [
    scalar('INTEGER { a(1), b(2) }'),
    scalar('INTEGER { a(1), c(3) }'),
    'level label-removed illegal breaking',
    'level label-added legal compatible',
  ],
  [scalar('BITS { a(0) }'), scalar('BITS { b(0) }'), 'level label-renamed legal breaking'],
  [scalar('INTEGER { a(1) }'), scalar('INTEGER { a(2) }'), 'level label-renumbered illegal breaking'],
  [named('OCTET STRING'), named('OCTET STRING', { hint: '255a' }), 'Name hint-added legal breaking'],
  [named(INT, { hint: 'd' }), named(INT, { hint: 'd-1' }), 'Name hint-changed legal compatible'],
  [named('OCTET STRING', { hint: '255a' }), named('OCTET STRING'), 'Name hint-removed illegal breaking'],
  [level, withClause('UNITS "m"'), 'level units-added legal compatible'],
  [withClause('UNITS "m"'), withClause('UNITS "cm"'), 'level units-changed illegal breaking'],
  [level, withClause('DEFVAL { 1 }'), 'level default-added legal compatible'],
  [withClause('DEFVAL { 1 }'), withClause('DEFVAL { 2 }'), 'level default-changed legal compatible'],
  [withClause('DEFVAL { 1 }'), level, 'level default-removed illegal compatible'],
  [alarm('b'), alarm('b').replace('INDEX { a }', 'INDEX { a, b }'), 'portEntry index-changed illegal breaking'],
  [ports() + more('INDEX { a }'), ports() + more('AUGMENTS { portEntry }'), 'moreEntry index-changed illegal breaking'],
  [alarm('b'), alarm('b, level'), 'alarm members-changed illegal compatible'],
  [alarm('b, level'), alarm('level, b'), 'alarm members-changed illegal breaking'],
  [group('level'), group('level, other'), 'all members-changed illegal none'],
  [
    compliance('GROUP all DESCRIPTION ""'),
    compliance('MANDATORY-GROUPS { all } GROUP all DESCRIPTION ""'),
    'full conformance-changed illegal none',
  ],
  [identity(EARLY), identity(LATE), 'null revision-added legal compatible'],
  [identity(LATE, revision(EARLY)), identity(LATE), 'null revision-removed legal compatible'],
  [
    identity(EARLY, revision(EARLY)),
    identity(LATE, revision(EARLY)) + level,
    'null revision-clause-missing illegal none',
    'null revision-added legal compatible',
    'level definition-added legal compatible',
  ],
  [
    identity(EARLY),
    identity(EARLY, revision(LATE)) + level,
    'null revision-not-updated illegal none',
    'null revision-added legal compatible',
    'level definition-added legal compatible',
  ],
  [
    identity(EARLY),
    identity(NOON, revision(NOON)) + level,
    'null revision-same-day legal none',
    'level definition-added legal compatible',
  ],
  [
    identity(EARLY) + level,
    identity(EARLY) + scalar(INT, { description: 'Other.' }),
    'null revision-not-updated illegal none',
  ],
  [
    identity(EARLY),
    identity(EARLY) + level,
    'null revision-not-updated illegal none',
    'level definition-added legal compatible',
  ],
  [
    scalar('INTEGER { a(1) }'),
    scalar('INTEGER { b(1), a(1) }'),
    'level yang-changed legal breaking',
    'level label-added legal compatible',
  ],
];

test.for(CASES.map(([old, new_, ...changes]) => [changes.join(', '), old, new_, changes]))(
  '%s',
  async ([, old, new_, changes]) => {
    expect((await between(old, new_)).map(brief).sort()).toEqual(changes.sort());
  },
);

test('every code about a definition has a case', () => {
  const tested = new Set(CASES.flatMap(([, , ...changes]) => changes.map((change) => change.split(' ')[1])));
  const rest = Object.keys(CHANGE_KINDS).filter((code) => !tested.has(code));
  expect(rest).toEqual(['module-added', 'module-removed', 'module-renamed', 'definition-moved', 'text-changed']);
});

test('a module is added, removed or renamed', async () => {
  const [old, new_] = [mib(level), mib(level, { name: 'NEW-MIB' })];
  const { changes } = await changesBetween(old, new_);
  expect(changes.map(brief)).toEqual(['null module-removed illegal breaking', 'null module-added legal compatible']);
  const [[before], [after]] = [(await modulesOf(old)).values(), (await modulesOf(new_)).values()];
  expect(compareModules(before, after, SETTINGS).changes.map(brief)).toEqual(['null module-renamed illegal breaking']);
});

test('a change names its node, its sections and its lines', async () => {
  expect(await between(scalar('INTEGER { a(1) }'), `\n${scalar('INTEGER {\n b(1) }')}`)).toEqual([
    {
      module: 'ACME-MIB',
      name: 'level',
      code: 'label-renamed',
      message: "'a(1)' of the scalar 'level' is now named 'b'",
      detail: 'a(1) -> b(1)',
      smi: 'legal',
      yang: 'breaking',
      snmp: 'none',
      breaksData: true,
      sections: {
        smi: 'RFC 2578 section 10.2, but RFC 4181 section 4.9 advises against it',
        yang: 'RFC 7950 section 11',
      },
      path: '/ACME-MIB:ACME-MIB/acme/level',
      old: { file: 'source-1', line: 7 },
      new: { file: 'source-1', line: 9 },
    },
  ]);
});

test('layout, comments, order and other ways to write the same are no change', async () => {
  const old =
    ports() +
    group('level, other') +
    object('mode', 'INTEGER { a(1), b(2) }', 'acme 4', { description: 'Two words.' }) +
    object('size', 'INTEGER (1..4 | 5)', 'acme 5');
  const new_ = `${object('size', 'Integer32 (1..5)', 'enterprises 32473 5')} -- note\n${object('mode', 'INTEGER { b(2), a(1) }', 'acme 4', { description: 'Two\n   words.' })}${group('other, level')}${ports()}`;
  expect(await changesBetween(mib(old), mib(new_), { texts: true })).toEqual({ changes: [], textChanges: 0 });
});

test.for([
  ['INTEGER { a(1), b(2) }', 'a', '1', 'b'],
  ['BITS { a(0), b(1) }', '{ a, b }', '{ b, a }', '{ a }'],
  [INT, '10', "'0A'H", '16'],
  ['BITS { a(0), b(1) }', '{ b }', "'40'H", "'80'H"],
  ['IpAddress', "'c0000201'H", '"192.0.2.1"', "'c0000202'H"],
  ['OCTET STRING', '"J"', "'4a'H", "'4b'H"],
  ['OBJECT IDENTIFIER', 'acme', '{ enterprises 32473 }', 'enterprises'],
])('a default of %s counts by its value', async ([syntax, value, same, different]) => {
  const side = (written) => scalar(syntax, { more: `DEFVAL { ${written} }` });
  expect(await between(side(value), side(same))).toEqual([]);
  expect((await between(side(value), side(different))).map(({ code }) => code)).toEqual(['default-changed']);
});

test.for([
  [INT, '-2147483648..2147483647', '0..2147483647'],
  ['Unsigned32', '0..4294967295', '0..4294967294'],
  ['Gauge32', '0..4294967295', '0..4294967294'],
])('a range of %s breaks YANG only if it allows less than the type', async ([type, whole, less]) => {
  const verdicts = async (range) => (await between(scalar(type), scalar(`${type} (${range})`))).map(({ yang }) => yang);
  expect(await verdicts(whole)).not.toContain('breaking');
  expect(await verdicts(less)).toEqual(['breaking']);
});

test('an error that both sides have hides no change, whatever it affects', async () => {
  const lost = (name, arc) => object(name, 'Lost', `acme ${arc}`);
  const changes = await between(level + lost('a', 5), node('level', 'acme 1') + lost('a', 5) + lost('b', 6));
  expect(changes.map(({ code }) => code)).toContain('kind-changed');
});

test('a change of text is counted, and listed on request', async () => {
  const sides = [mib(level), mib(scalar(INT, { description: 'Other.' }))];
  expect(await changesBetween(...sides)).toEqual({ changes: [], textChanges: 1 });
  expect((await changesBetween(...sides, { texts: true })).changes.map(brief)).toEqual([
    'level text-changed legal compatible',
  ]);
});

test("the YANG verdict follows the user's options", async () => {
  const verdict = async (old, new_, settings) => (await between(old, new_, settings)).map(({ yang }) => yang);
  expect(await verdict(scalar(INT, { access: 'read-write' }), level, { profile: 'legacy' })).toEqual(['breaking']);
  const hinted = (hint, size = '') => named(`OCTET STRING ${size}`, { hint });
  expect(await verdict(hinted(), hinted('255a'), { ignoreHint: ['ACME-MIB::Name'] })).toEqual(['none']);
  expect(await verdict(hinted('1x:'), hinted('1x-'), { patterns: false })).toEqual(['compatible']);
  expect(await verdict(hinted('1x:'), hinted('1x-'), { patterns: true })).toEqual(['breaking']);
  expect(await verdict(hinted('1x:', '(SIZE (2))'), hinted('1x:', '(SIZE (2..6))'), { patterns: true })).toEqual([
    'compatible',
  ]);
});

const user = (body, symbols) => mib(body, { name: 'USER-MIB', imports: `acme, ${symbols} FROM ACME-MIB`, root: '' });

test('a changed type is reported once, with its leaves in all modules', async () => {
  const importer = user(
    convention('Alias', 'Name') + object('x', 'Alias', 'acme 5') + object('y', 'Name (1..2)', 'acme 6'),
    'Name',
  );
  const sides = ['(0..9)', '(0..5)'].map((range) => [mib(named(`Integer32 ${range}`)), importer]);
  const change = { module: 'ACME-MIB', name: 'Name', code: 'range-changed', yang: 'breaking' };
  expect((await changesBetween(...sides)).changes).toMatchObject([
    { ...change, leaves: 2, objects: ['ACME-MIB::level', 'USER-MIB::x'] },
  ]);
  expect((await changesBetween(...sides, { only: ['USER-MIB'] })).changes).toMatchObject([{ ...change, leaves: 1 }]);
});

test('a changed import breaks a module whose own text is the same', async () => {
  const importer = user(
    table('extra', 'acme 6', 'AUGMENTS { portEntry }', [
      ['c', INT],
      ['d', INT],
    ]),
    'portEntry',
  );
  const sides = [ports(), ports().replaceAll('portTable', 'plugTable')].map((body) => [mib(body), importer]);
  const { changes } = await changesBetween(...sides, { only: ['USER-MIB'] });
  expect(changes.map(({ module, code, yang }) => [module, code, yang])).toContainEqual([
    'USER-MIB',
    'yang-changed',
    'breaking',
  ]);
});

test('the detail of a change that siblings share tells how many of them it reaches', async () => {
  const detailWith = async (...names) => {
    const columns = names.map((name) => [name, INT]);
    const importer = user(table('extra', 'acme 6', 'AUGMENTS { portEntry }', columns), 'portEntry');
    const sides = [ports(), ports().replaceAll('portTable', 'plugTable')].map((body) => [mib(body), importer]);
    return (await changesBetween(...sides, { only: ['USER-MIB'] })).changes.map(({ detail }) => detail);
  };
  expect(await detailWith('c', 'd', 'e')).not.toEqual(await detailWith('c', 'd'));
});

test('a key takes its values from the object of another module', async () => {
  const importer = user(table('extra', 'acme 6', 'INDEX { level }', [['c', INT]]), 'level');
  const sides = [level, scalar('Integer32 (1..5)')].map((body) => [mib(body), importer]);
  expect((await changesBetween(...sides, { only: ['USER-MIB'] })).changes.map(brief)).toEqual([
    'level range-changed illegal breaking',
  ]);
});

test.for([
  ['cut off', (text) => text.slice(0, text.indexOf('portEntry OBJECT-TYPE') + 30)],
  ['with a broken row', (text) => text.replace('portEntry OBJECT-TYPE', 'portEntry OBJECT-TYPE ) ( ] ::= ::=')],
  ['with an unknown type', (text) => text.replace('SYNTAX Integer32', 'SYNTAX Lost')],
  ['with an unknown root', (text) => text.replace('{ enterprises 32473 }', '{ lost 32473 }')],
])('what a side %s could not read is no change', async ([, damage]) => {
  const whole = mib(level + ports() + other);
  expect((await changesBetween(whole, damage(whole))).changes.map(brief)).toEqual([]);
  expect((await changesBetween(damage(whole), whole)).changes.map(brief)).toEqual([]);
});

test('a pattern that changes is compatible only if its type has gained sizes', async () => {
  const sized = (sizes) => named(`OCTET STRING (SIZE (${sizes}))`, { hint: '1d.1d.1d' });
  const verdicts = async (old, new_) =>
    (await between(sized(old), sized(new_), { patterns: true })).map(({ yang }) => yang);
  expect(await verdicts('2', '2..3')).toEqual(['compatible']);
  expect(await verdicts('2..3', '2')).toEqual(['breaking']);
});
