import { expect, test } from 'vitest';
import { ACME, convention, mib, notification, object, run, scalar, table } from '../../support/mibs.ts';
import { filesOf, yanglint } from '../../support/programs.ts';

const NEXT = object('next', 'Integer32', 'acme 77');

test('a syntax error has its code, place, expectation and source line, and stops the output', async () => {
  const text = mib(scalar('Integer32 (1..)'));
  const { diagnostics, modules } = await run({ name: 'acme.my', text }, { keepGoing: false });
  const source = '  SYNTAX Integer32 (1..)';
  expect(diagnostics).toEqual([
    {
      severity: 'error',
      code: 'syntax',
      message: "in 'level': expected a number, found ')'",
      module: 'ACME-MIB',
      file: 'acme.my',
      line: text.split('\n').indexOf(source) + 1,
      column: source.length,
      source,
    },
  ]);
  expect(modules).toEqual([{ name: 'ACME-MIB', revision: null, origin: 'input', ok: false, file: null }]);
});

test.for([
  [object('level', 'Integer32', '7 1'), 'object-identifier-unknown'],
  [scalar('Integer32', { more: 'DEFAULT { 3 }' }), 'syntax'],
  ['Mode ::= { on(1), off(2) }', 'syntax'],
  [scalar('Integer32', { more: 'COLOUR "s"' }), 'syntax'],
])('%j is not passed off as whole', async ([body, code]) => {
  const { diagnostics } = await run(mib(body));
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toMatchObject([{ code }]);
});

test('a type for ignoreHint that does not exist is reported', async () => {
  const codesWith = async (type) => (await run(mib(NEXT), { ignoreHint: [type] })).codes;
  expect(await codesWith('SNMPv2-TC::DisplayStrng')).toEqual(['name-not-needed']);
  expect(await codesWith('SNMPv2-TC::DisplayString')).toEqual([]);
});

test('a missing import is one error that names the module and what it affects', async () => {
  const { diagnostics, missing } = await run(
    mib(object('a', 'Mode', 'base 1') + object('b', 'Mode', 'base 2'), { imports: 'base, Mode FROM ACME-SMI' }),
  );
  expect(diagnostics).toMatchObject([
    {
      code: 'module-not-found',
      message: expect.stringMatching(/ACME-SMI was not found.*affects a, b/),
    },
  ]);
  expect(missing).toEqual(['ACME-SMI']);
});

test("what an import's import lacks is missing too", async () => {
  const middle = mib('mid OBJECT IDENTIFIER ::= { base 1 }', { name: 'MID', imports: 'base FROM ACME-SMI' });
  const { codes, missing } = await run([mib(object('a', 'Integer32', 'mid 1'), { imports: 'mid FROM MID' }), middle], {
    module: 'ACME-MIB',
  });
  expect([codes, missing]).toEqual([['import-unresolved'], ['ACME-SMI']]);
});

test.for([
  [scalar('DisplayStrng'), 'DisplayString'],
  [object('level', 'Integer32', 'acne 1'), 'acme'],
])('a misspelt name gets a suggestion', async ([body, meant]) => {
  expect((await run(mib(body))).diagnostics[0].message).toContain(`did you mean '${meant}'?`);
});

// One cause, one error, and a valid rest.
test.for([
  ['a broken type and its users', `Mode ::= INTEGER ] ${scalar('Mode')}`, 'syntax'],
  [
    'a broken node and its children',
    `box OBJECT IDENTIFIER ::= { acme ? } ${object('a', 'Integer32', 'box 1')}`,
    'syntax',
  ],
  ['an unknown macro', 'box GADGET-TYPE SYNTAX Integer32 ::= { acme 1 }', 'syntax'],
  ['an unclosed brace', scalar('INTEGER {'), 'syntax'],
  ['a definition without its value', scalar('Integer32').replace('::= { acme 1 }', ''), 'syntax'],
  ['an arc beyond 32 bits', 'box OBJECT IDENTIFIER ::= { acme 4294967296 }', 'syntax'],
  ['no SYNTAX', scalar('Integer32').replace('SYNTAX Integer32', ''), 'type-unknown'],
  ['two types', scalar('Integer32 SYNTAX Gauge32'), 'clause-conflict'],
  ['an unknown access', scalar('Integer32', { access: 'secret' }), 'value-unknown'],
  [
    'an unknown parent',
    `box OBJECT IDENTIFIER ::= { nowhere 1 } ${object('a', 'Integer32', 'box 1')}${notification('n', 'a')}`,
    'object-identifier-unknown',
  ],
  [
    'an unknown index',
    table('x', 'acme 1', 'INDEX { nowhere }', [['xA', 'Integer32']]) + notification('n', 'xA'),
    'object-unknown',
  ],
  ['an unknown base row', table('x', 'acme 1', 'AUGMENTS { nowhere }', [['xA', 'Integer32']]), 'object-unknown'],
  ['an unknown object', notification('n', 'nowhere'), 'object-unknown'],
  [
    'a cycle of OIDs',
    'a OBJECT IDENTIFIER ::= { b 1 } b OBJECT IDENTIFIER ::= { a 1 } c OBJECT IDENTIFIER ::= { a 2 }',
    'definition-cycle',
  ],
  ['a cycle of types', `A ::= B B ::= A ${scalar('A')}`, 'definition-cycle'],
  [
    'a row that augments itself',
    table('x', 'acme 1', 'AUGMENTS { xEntry }', [['xA', 'Integer32']]),
    'definition-cycle',
  ],
  ['too deep a nesting', scalar(`INTEGER ${'(SIZE '.repeat(5000)}1${')'.repeat(5000)}`), 'limit-exceeded'],
  ['too long an OID', `box OBJECT IDENTIFIER ::= { acme ${'1 '.repeat(122)}}`, 'limit-exceeded'],
])('%s costs that alone', async ([, body, code], context) => {
  const result = await run(mib(`${body}\n${NEXT}`));
  expect(result.diagnostics.filter(({ severity }) => severity === 'error')).toMatchObject([{ code }]);
  expect(result.yang.find('leaf next').value('smiv2:oid')).toBe(`${ACME}.77`);
  expect(yanglint(context, filesOf(result)).errors).toBe('');
});

test('one run reports every error, and importers of the broken module stay valid', async (context) => {
  const broken = mib(convention('Mode', 'Nowhere') + object('lost', 'Gauge32', 'gone 1') + scalar('Integer32 ()('));
  const user = mib(scalar('Mode') + notification('n', 'lost'), {
    name: 'USER-MIB',
    imports: 'Mode, lost FROM ACME-MIB',
  });
  const result = await run([broken, user]);
  expect(result.codes).toEqual(['type-unknown', 'object-identifier-unknown', 'syntax', 'import-unresolved']);
  expect(result.treeOf('USER-MIB').find('leaf lost').value('type')).toBe('leafref');
  expect(yanglint(context, filesOf(result)).errors).toBe('');
});

test.for([
  ['in a definition', `${NEXT}level OBJECT-TYPE SYNTAX Integer32`],
  ['in a string', `${NEXT}level OBJECT-TYPE SYNTAX Integer32 DESCRIPTION "The le`],
  ['in a name', `${NEXT}lev`],
  ['before something that is referred to', notification('n', 'later')],
  [
    'before the last column',
    table('x', 'acme 1', 'INDEX { xA }', [
      ['xA', 'Integer32'],
      ['xB', 'Integer32'],
    ]).replace(/xB OBJECT-TYPE.*/s, ''),
  ],
])('a file cut off %s is an error', async ([, body]) => {
  expect((await run(mib(body).replace('\nEND\n', ''))).codes).toContain('module-truncated');
});

test.for([
  ['a broken first definition, after IMPORTS', mib(NEXT, { root: 'box MODULE-IDENTITY ? "x" ::= { iso 1 }' })],
  ['the same, with no semicolon', mib(NEXT, { root: 'box MODULE-IDENTITY ? "x" ::= { iso 1 }' }).replace(';', '')],
  ["a type without '::='", mib(`Small INTEGER (0..3) ${NEXT}`)],
  ["a value without '::=', after a string", mib(scalar('Integer32').replace('::= { acme 1 }', '{ acme }') + NEXT)],
])('%s is not swallowed in silence', async ([, text]) => {
  expect((await run(text)).codes).toContain('syntax');
});

test('an END in the middle does not cut the rest off in silence', async () => {
  expect((await run(mib(`END\nPart two\n${NEXT}`))).diagnostics).toMatchObject([
    { severity: 'error', code: 'definitions-after-end' },
  ]);
});

test('past the limit, errors stay and one diagnostic counts the rest', async () => {
  const body = Array.from({ length: 20 }, (_, index) => object(`a_${index}`, 'Integer32', `acme ${index + 101}`)).join(
    '',
  );
  const { diagnostics } = await run(mib(body + scalar('Nowhere')), { maxDiagnostics: 2 });
  expect(diagnostics.map(({ severity, code }) => `${severity} ${code}`)).toEqual([
    'warning name-irregular',
    'error type-unknown',
    'warning diagnostics-cut',
  ]);
  expect(diagnostics[2].message).toMatch(/^19 more/);
});

test('long chains of types, OIDs and imports need no deep stack', async () => {
  const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
  const types = await run(
    mib(`${many(30_000, (n) => `T${n} ::= T${n + 1}\n`).join('')}T30000 ::= Gauge32 ${scalar('T0')}`),
  );
  expect([types.codes, types.text.includes('type T30000;')]).toEqual([[], true]);
  const oids = await run(
    mib(
      `${many(30_000, (n) => `n${n} OBJECT IDENTIFIER ::= { n${n + 1} }\n`).join('')}n30000 OBJECT IDENTIFIER ::= { acme 1 }`,
    ),
  );
  expect(oids.yang.find('smiv2:alias n0').value('smiv2:oid')).toBe(`${ACME}.1`);
  const chain = many(
    3000,
    (n) => `M${n} DEFINITIONS ::= BEGIN IMPORTS T${n + 1} FROM M${n + 1}; T${n} ::= T${n + 1} END`,
  );
  const imports = await run([...chain, 'M3000 DEFINITIONS ::= BEGIN T3000 ::= INTEGER END']);
  expect([imports.codes, imports.yang.find('typedef T0').value('type')]).toEqual([[], 'm1:T1']);
});
