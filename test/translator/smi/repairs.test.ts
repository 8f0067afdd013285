import { describe, expect, test } from 'vitest';
import { ACME, convention, identity, mib, notification, object, run, scalar, table } from '../../support/mibs.ts';

const CLEAN = mib(
  convention('Mode', 'INTEGER { on(1), off(2) }') +
    object('level', 'OCTET STRING (SIZE (1 | 4..8))', 'acme 1', {
      description: 'The level.',
      more: 'REFERENCE "Manual"',
    }) +
    table('port', 'acme 2', 'INDEX { portId }', [
      ['portId', 'Integer32'],
      ['portMode', 'Mode', { more: 'DEFVAL { on }' }],
    ]) +
    notification('low', 'level, portMode') +
    'last OBJECT IDENTIFIER ::= { acme 9 }',
);

// What is in the clean module, what stands in its place, and the one warning for it.
const SAME_RESULT = [
  ['on(1),', 'on(1)', 'separator-missing'],
  ['on(1),', 'on(1),,', 'separator-extra'],
  ['off(2)', 'off(2),', 'separator-extra'],
  ['level, portMode', 'level portMode', 'separator-missing'],
  ['portId Integer32,', 'portId Integer32', 'separator-missing'],
  ['1 | 4', '1 4', 'separator-missing'],
  ['SNMPv2-TC ;', 'SNMPv2-TC', 'separator-missing'],
  ['FROM SNMPv2-SMI', 'FROM SNMPv2-SMI;', 'separator-extra'],
  ['Opaque FROM', 'Opaque, FROM', 'separator-extra'],
  ['Counter32, Counter64', 'Counter32 Counter64', 'separator-missing'],
  ['{ acme 1 }', '{ acme 1 };', 'separator-extra'],
  ['{ acme 0 1 }', '{ acme 0.1 }', 'separator-extra'],
  ['"Manual"', '"Manual",', 'separator-extra'],
  ['DESCRIPTION "The level."\n  REFERENCE "Manual"', 'REFERENCE "Manual" DESCRIPTION "The level."', 'clause-misplaced'],
  [
    'STATUS current\n  DESCRIPTION "The level."',
    'STATUS current STATUS current DESCRIPTION "The level."',
    'clause-repeated',
  ],
  ['STATUS current\n  DESCRIPTION "The level."', 'DESCRIPTION "The level."', 'clause-missing'],
  ['level OBJECT-TYPE', 'level Object-Type', 'keyword-case'],
  ['DESCRIPTION "The level."', 'description "The level."', 'keyword-case'],
  ['last OBJECT IDENTIFIER', 'last OBJECT INDENTIFIER', 'keyword-case'],
  ['OCTET STRING', 'OCTET String', 'keyword-case'],
  ['\nEND', '\nend', 'keyword-case'],
  ['SYNTAX Integer32', 'SYNTAX integer32', 'name-case'],
  ['SYNTAX Mode', 'SYNTAX MODE', 'name-case'],
  ['{ portId }', '{ PortID }', 'name-case'],
  ['read-only', 'Read-Only', 'value-misspelt'],
  ['read-only', 'readonly', 'value-misspelt'],
  ['MAX-ACCESS read-only\n  STATUS current', 'ACCESS read-only STATUS mandatory', 'versions-mixed'],
  ['last OBJECT IDENTIFIER', 'last', 'keyword-missing'],
  ['last OBJECT IDENTIFIER', 'last OBJECT-IDENTIFIER', 'keyword-missing'],
  ['level OBJECT-TYPE', 'Other ::= SEQUENCE { } level', 'keyword-missing'],
  ['Mode ::= TEXT', 'Mode TEXT', 'keyword-missing'],
  ['::= { acme 9 }', ':= { acme 9 }', 'mark-misspelt'],
  ['4..8', '4...8', 'mark-misspelt'],
  ['1 | 4', '1, 4', 'mark-misspelt'],
  ['on(1),', 'on(1)，', 'mark-misspelt'],
  ['on(1),', 'on（1),', 'mark-misspelt'],
  ['DEFVAL { on }', 'DEFVAL on', 'defval-form'],
  ['"The level."', '“The level.”', 'quote-typographic'],
  ['"The level."', '"The level.”', 'quote-typographic'],
  ['"The level."', '"The level.', 'quote-missing'],
  ['"Manual"', '"Manual', 'quote-missing'],
  ['"The level."', 'The level."', 'quote-missing'],
  ['on(1),', 'on(1), -- powered -- usually\n', 'comment-closed-early'],
  ['on(1),', 'on(1), -- see -- the "manual, END of it\n', 'comment-closed-early'],
  ['last OBJECT', '---- The END\nlast OBJECT', 'comment-closed-early'],
  ['last OBJECT', '-- -- section\nlast OBJECT', 'comment-closed-early'],
  ['on(1),', 'on(1), /* not(3), */', 'comment-foreign'],
  ['on(1),', 'on(1), – powered\n', 'comment-foreign'],
  ['on(1),', 'on(1), -- a comment that\n wraps around\n', 'text-ignored'],
  ['last OBJECT', 'Section 4\nlast OBJECT', 'text-ignored'],
  ['off(2) }', 'off(2) }\nSection 3', 'text-ignored'],
  ['last OBJECT', 'level OBJECT-TYPE\nlast OBJECT', 'text-ignored'],
  ['portEntry OBJECT-TYPE', 'stray portEntry OBJECT-TYPE', 'text-ignored'],
  ['level OBJECT-TYPE', 'level OBJECT TYPE', 'keyword-case'],
  ['OBJECT-TYPE,', 'OBJECT TYPE,', 'keyword-case'],
  ['MAX-ACCESS', 'MAX ACCESS', 'keyword-case'],
  ['read-only', 'read only', 'value-misspelt'],
  ['STATUS', 'STAUS', 'keyword-case'],
  ['SYNTAX', 'SYNTEX', 'keyword-case'],
  ['DEFVAL', 'DEFVALUE', 'keyword-case'],
  ['SIZE', 'SZIE', 'keyword-case'],
  ['STATUS current', 'STATUS "current"', 'name-quoted'],
  ['{ portId }', '{ "portId" }', 'name-quoted'],
  ['{ acme 9 }', '{ "acme" 9 }', 'name-quoted'],
  ['4..8', '4-8', 'mark-misspelt'],
  ['4..8', '4 - 8', 'mark-misspelt'],
  ['::= { acme 9 }', '= { acme 9 }', 'mark-misspelt'],
  ['::= { acme 1 }', '{ acme 1 }', 'mark-missing'],
  ['{ acme 1 }', '{ acme 1', 'mark-missing'],
  ['off(2) }', 'off(2)', 'mark-missing'],
  ['on(1),', 'on(1,', 'mark-missing'],
  ['portMode Mode }', 'portMode Mode', 'mark-missing'],
  ['8))', '8)', 'mark-missing'],
  ['{ portId }', '{ portId } }', 'mark-extra'],
  ['"Manual"', 'Manual"', 'quote-missing'],
  ['"The level."', 'The level.', 'quote-missing'],
  ['"The level."', '"The level."--" here"', 'quote-in-comment'],
  ['last OBJECT', 'END\nlast OBJECT', 'end-early'],
  ['\nEND', '\n', 'end-missing'],
  ['\nEND', '\nEND\nFor example:\nx OBJECT IDENTIFIER ::= { acme 5 }', 'text-after-end'],
  ['portMode Mode }', 'portMode = Mode }', 'syntax-untranslated'],
  ['{ acme 9 }', '{ enterprises acme 9 }', 'object-identifier-not-prefix'],
  ['last OBJECT', 'last OBJECT IDENTIFIER ::= {acme 9}\nlast OBJECT', 'identifier-redefined'],
  ['SYNTAX PortEntry', 'SYNTAX Integer32', 'table-irregular'],
  ['enterprises, ', '', 'import-missing'],
  ['Integer32, Unsigned32', 'Unsigned32', 'import-missing'],
  ['FROM SNMPv2-SMI', 'FROM SNMPv2-SMI-v1', 'module-renamed'],
  ['SNMPv2-TC ;', 'SNMPv2-TC OBJECT-TYPE FROM RFC1212;', 'module-renamed'],
  ['SNMPv2-TC ;', 'SNMPv2-TC mgmt FROM RFC1065-SMI;', 'module-renamed'],
  ['SNMPv2-TC ;', 'SNMPv2-TC MacAddress FROM SNMPv2-SMI;', 'import-wrong-module'],
  ['SNMPv2-TC ;', 'SNMPv2-TC unused FROM GONE-MIB;', 'module-not-needed'],
  ['SNMPv2-TC ;', 'SNMPv2-TC unused FROM IF-MIB;', 'name-not-needed'],
];

test.for(SAME_RESULT)('%j written as %j gives the same YANG, and %s', async ([clean, faulty, code]) => {
  expect(CLEAN).toContain(clean);
  const result = await run(CLEAN.replace(clean, faulty));
  expect(result.diagnostics).toMatchObject([{ code, severity: 'warning' }]);
  expect(result.text).toBe((await run(CLEAN)).text);
  expect((await run(CLEAN.replace(clean, faulty), { strict: true })).modules[0].ok).toBe(false);
});

test.for([
  ['on(1), off(2)', 'on(1), -- first -- off(2)\n'],
  ['last OBJECT', '-- note -- last OBJECT'],
  ['last OBJECT', '-----\n-------\n-- a ---\nlast OBJECT'],
  ['"The level."', '-- c\n"The level." -- a "quoted" word\n'],
])('%j written as %j is legal', async ([clean, other]) => {
  const result = await run(CLEAN.replace(clean, other));
  expect([result.codes, result.text]).toEqual([[], (await run(CLEAN)).text]);
});

test.for([
  ['See "the manual" here.', 'quote-stray'],
  ['A 19" rack.', 'quote-stray'],
  ['Use "INDEX" or "none"', 'quote-stray'],
  ['Like this:\n  STATUS current\n  ::= { a 1 }\n  DESCRIPTION'],
])('the description %j is kept whole', async ([description, ...codes]) => {
  const result = await run(mib(scalar('Integer32', { description }) + object('next', 'Integer32', 'acme 2')));
  expect(result.yang.find('leaf level').value('description')).toBe(description.replaceAll('\n  ', '\n'));
  expect([result.codes, result.yang.find('container acme').names('leaf')]).toEqual([codes, ['level', 'next']]);
});

test.for([
  ['0..65,535', '0..65535'],
  ['-2,147,483,648..2,147,483,647', '-2147483648..2147483647'],
  ['1..10,100..200', '1..10 | 100..200'],
  ['64,128,256', '64 | 128 | 256'],
  ['–5..5', '-5..5'],
])('the range (%s) is read as %s', async ([written, range]) => {
  const { yang, codes } = await run(mib(scalar(`Integer32 (${written})`)));
  expect([yang.find('leaf level', 'type').value('range'), [...new Set(codes)]]).toEqual([range, ['mark-misspelt']]);
});

test('a trap number in braces stays under its enterprise', async () => {
  const { yang, codes } = await run(mib('low TRAP-TYPE ENTERPRISE acme ::= { 5 }'));
  expect(yang.find('notification low').value('smiv2:oid')).toBe(`${ACME}.0.5`);
  expect(codes).toContain('mark-misspelt');
});

test('a block comment that is never closed takes one line', async () => {
  const { yang } = await run(mib(`/* open\n${scalar('Integer32')}/* closed */`));
  expect(yang.find('container acme').names('leaf')).toEqual(['level']);
});

test('two missing quotes that make one legal string are reported', async () => {
  const body = scalar('Integer32').replace('Text."', 'Text.') + object('next', 'Integer32', 'acme 2').replace('"', '');
  const { diagnostics } = await run(mib(body));
  expect(diagnostics).toMatchObject([{ code: 'string-holds-definition', message: expect.stringContaining("'next'") }]);
});

test('a malformed DEFVAL is kept as written', async () => {
  const { yang } = await run(mib(scalar('DisplayString', { more: "DEFVAL { 'xyz' }" })));
  expect(yang.find('leaf level').value('smiv2:defval')).toBe("'xyz'");
});

test('IMPLIED is read in lower case', async () => {
  const { yang, codes } = await run(mib(table('x', 'acme 1', 'INDEX { implied xA }', [['xA', 'DisplayString']])));
  expect([yang.find('list xEntry').value('smiv2:implied'), codes]).toEqual(['xA', ['keyword-case']]);
});

test('odd labels and descriptors keep their spelling', async () => {
  const { yang, codes } = await run(
    mib(object('Fan_speed', 'INTEGER { fan stalled(1), 10Mb(2), 802.11a/b(3), 100(4) }', 'acme 1')),
  );
  expect(yang.find('leaf Fan_speed', 'type').names('enum')).toEqual(['fan stalled', '10Mb', '802.11a/b', '100']);
  expect(codes).toEqual(Array(5).fill('name-irregular'));
});

test.for([
  ['20040315Z', '2004-03-15'],
  ['2004-3-15', '2004-03-15'],
  ['990330095500Z', '1999-03-30'],
  ['200402300000Z', '2004-02-29'],
  ['200415030000Z', '2004-03-15'],
  ['Mon Mar 15 10:00:00 GMT 2004', '2004-03-15'],
])('the date %s is read as %s', async ([written, date]) => {
  const { yang, codes } = await run(mib(identity(written)));
  expect([yang.names('revision'), codes]).toEqual([[date], ['date-malformed']]);
});

test('what is no date goes into the description with its text', async () => {
  const { yang } = await run(mib(identity('200001010000Z', 'REVISION "v1.2" DESCRIPTION "Second try."')));
  expect(yang.value('description')).toBe('The module.\n\nRevision "v1.2": Second try.');
});

describe('names', () => {
  const base = mib(convention('Mode', 'Integer32'), { name: 'BASE-MIB' });
  const middle = mib('', { name: 'MIDDLE-MIB', imports: 'Mode FROM BASE-MIB' });

  test.for([
    ['Mode FROM MIDDLE-MIB', 'import-wrong-module'],
    ['OBJECT-GROUP FROM BASE-MIB', 'import-missing'],
  ])('a type is found with IMPORTS %s', async ([imports, code]) => {
    const { yang, codes } = await run([mib(scalar('Mode'), { imports }), base, middle]);
    expect([yang.find('leaf level').value('type'), codes]).toEqual(['base-mib:Mode', [code]]);
  });

  test('a standard object that is not imported comes from its module', async () => {
    const { yang, codes } = await run(mib(table('x', 'acme 1', 'INDEX { ifIndex }', [['xA', 'Integer32']])));
    expect([yang.find('leaf ifIndex', 'path').argument, codes]).toEqual([
      '/if-mib:IF-MIB/if-mib:ifTable/if-mib:ifEntry/if-mib:ifIndex',
      ['import-missing'],
    ]);
  });

  test("a vendor's own base type is the standard one", async () => {
    const own = 'Counter ::= INTEGER Big ::= [APPLICATION 6] IMPLICIT INTEGER';
    const { yang, codes } = await run(mib(`${own} ${scalar('Counter')}`));
    expect([yang.find('leaf level').value('type'), yang.find('typedef Big').value('type'), codes]).toEqual([
      'yang:counter32',
      'yang:counter64',
      ['identifier-basetype-redefined'],
    ]);
  });

  test.for(['Gauge ::= INTEGER (-100..100)', 'Gauge ::= Counter64'])('%s is no copy of the base type', async (own) => {
    const { yang, codes } = await run(mib(`${own} ${scalar('Gauge')}`));
    expect([yang.find('leaf level').value('type'), codes]).toEqual(['Gauge', []]);
  });

  test('a name may have its module before it', async () => {
    const body = (prefix) =>
      table('x', `${prefix}ifMIB 7`, `INDEX { ${prefix}ifIndex }`, [['xA', `${prefix}InterfaceIndex`]]) +
      notification('low', `xA, ${prefix}ifSpeed`);
    const imports = 'ifMIB, ifIndex, ifSpeed, InterfaceIndex FROM IF-MIB';
    const [plain, qualified] = await Promise.all(['', 'IF-MIB.'].map((prefix) => run(mib(body(prefix), { imports }))));
    expect([qualified.text, qualified.codes]).toEqual([plain.text, []]);
  });

  test('a name defined twice means the last definition before its use', async () => {
    const twice = (arc, name) => `box OBJECT IDENTIFIER ::= { acme ${arc} } ${object(name, 'Integer32', 'box 1')}`;
    const { yang } = await run(mib(twice(1, 'a') + twice(2, 'b')));
    expect(['a', 'b'].map((name) => yang.find(`leaf ${name}`).value('smiv2:oid'))).toEqual([
      `${ACME}.1.1`,
      `${ACME}.2.1`,
    ]);
  });

  test('an index that only the SEQUENCE has gets its type from there', async () => {
    const body = table('x', 'acme 1', 'INDEX { xId }', [['xA', 'Integer32']]).replace(
      'SEQUENCE {',
      'SEQUENCE { xId Gauge32,',
    );
    const { yang, codes } = await run(mib(body));
    expect([yang.find('leaf xId').brief, codes]).toEqual(['leaf xId { type yang:gauge32; }', ['index-undefined']]);
  });

  test("a draft's unassigned number is an error only if something stands under it", async () => {
    const draft = identity('200001010000Z', '', 'acme xxx');
    expect((await run(mib(draft))).codes).toEqual(['name-not-needed']);
    expect((await run(mib(draft + object('level', 'Integer32', 'acmeMIB 1')))).codes).toEqual([
      'object-identifier-unknown',
    ]);
  });
});
