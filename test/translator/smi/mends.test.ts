import { expect, test } from 'vitest';
import { ACME, identity, mib, notification, object, run, scalar, table } from '../../support/mibs.ts';
import { filesOf, yanglint } from '../../support/programs.ts';

const errorsOf = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity === 'error');
const withPorts = (column) =>
  mib(table('port', 'acme 2', `INDEX { ${column} }`, [[column, 'Integer32']]) + notification('low', column));

test.for([
  ['port.id', 'port.id'],
  ['portIn/Out', 'portIn_Out'],
  ['port id', 'port_id'],
])('the name %j keeps its parts wherever it is used', async ([written, name]) => {
  const result = await run(withPorts(written));
  expect([errorsOf(result), result.text]).toEqual([[], (await run(withPorts(name))).text]);
  expect(result.codes).toContain('name-irregular');
});

test('a name with a dot can be imported, and start an OID value', async () => {
  const base = 'B DEFINITIONS ::= BEGIN\nbox.fan OBJECT IDENTIFIER ::= { iso 3 9 }\nEND';
  const result = await run(`${mib(object('level', 'Integer32', 'box.fan 1'), { imports: 'box.fan FROM B' })}\n${base}`);
  expect([errorsOf(result), result.text]).toEqual([[], expect.stringContaining('"1.3.9.1"')]);
});

test.for([
  ['{ portId }', 'portId'],
  ['{ portId }', '( portId )'],
  ['OBJECTS { portId }', 'OBJECTS portId'],
  ['{ acme 2 }', 'acme 2'],
  ['{ acme 2 }', '{{ acme 2 }}'],
])('%j written as %j gives the same YANG', async ([clean, faulty]) => {
  const text = withPorts('portId');
  const result = await run(text.replace(clean, faulty));
  expect([errorsOf(result), result.codes.length, result.text]).toEqual([[], 2, (await run(text)).text]);
});

test.for(['{ acme\nEND', '{ acme 1\n2\nEND', 'acme\nEND', '{ acme 1', 'acme 1'])(
  'no OID is made of %j',
  async (end) => {
    const result = await run(mib(scalar('Integer32')).replace(/\{ acme 1 \}\s*END\s*$/, end));
    expect(result.codes).toContain('syntax');
    expect(result.text).not.toContain(`${ACME}.1`);
  },
);

test('a header finds its clauses behind other definitions', async () => {
  const box = 'box OBJECT IDENTIFIER ::= { acme 7 }\n';
  const result = await run(mib(scalar('Integer32').replace('OBJECT-TYPE', `OBJECT-TYPE\n${box}`)));
  expect([result.codes, result.yang.find('leaf level').value('smiv2:oid')]).toEqual([
    ['clause-misplaced'],
    `${ACME}.1`,
  ]);
});

test('a quote in the comment after a date is no part of the date', async () => {
  const { codes } = await run(mib(identity('200403150000Z').replace('Z"', 'Z" -- March 2004"\n')));
  expect(codes).toEqual([]);
});

test('a second LAST-UPDATED is a revision', async () => {
  const meant = mib(identity('200403150000Z', 'REVISION "200301010000Z" DESCRIPTION "First."'));
  const result = await run(meant.replace('REVISION', 'LAST-UPDATED'));
  expect([result.codes, result.text]).toEqual([['clause-repeated'], (await run(meant)).text]);
});

test.for([
  ['Integer32 (least..most)', 'Integer32 (-3..500)', []],
  ['OCTET STRING (SIZE (most))', 'OCTET STRING (SIZE (500))', []],
  ['Integer32 (1..acme)', 'Integer32 (1..2147483647)', ['range-limit-unknown']],
])('%s is read as %s', async ([written, meant, codes]) => {
  const limits = 'LIMITS DEFINITIONS ::= BEGIN\nmost INTEGER ::= 500\nEND';
  const text = mib(`least\n  INTEGER ::= -3\n${scalar(written)}`, { imports: 'most FROM LIMITS' });
  const result = await run(`${text}\n${limits}`);
  expect(result.text).toBe((await run(mib(scalar(meant)))).text);
  expect(result.codes.filter((code) => code !== 'asn1-untranslated')).toEqual(codes);
});

test('plain ASN.1 gives valid YANG, and a warning for what is left out', async (context) => {
  const result = await run(`ACME-WIRE DEFINITIONS ::= BEGIN
    IMPORTS ObjectName, ObjectSyntax FROM RFC1155-SMI;
    most-items INTEGER ::= 90
    Count ::= [APPLICATION 9] IMPLICIT INTEGER (0..most-items)
    Frame ::= SEQUENCE { version INTEGER { first(0) }, note OCTET STRING OPTIONAL, body ANY }
    Bodies ::= CHOICE { ask Ask, tell Tell }
    Ask ::= [0] IMPLICIT Frame
    Tell ::= [1] IMPLICIT SEQUENCE { enterprise OBJECT IDENTIFIER, items Items }
    Item ::= SEQUENCE { name ObjectName, CHOICE { value ObjectSyntax, none NULL, gone [0] IMPLICIT NULL } }
    Items ::= SEQUENCE (SIZE (0..most-items)) OF Item
    Blob ::= ANY
    END`);
  expect(result.codes.sort()).toEqual([...Array(7).fill('asn1-untranslated'), 'choice-type']);
  expect(result.yang.names('typedef')).toEqual(['Count', 'Bodies', 'Blob']);
  expect(yanglint(context, filesOf(result), [result.modules[0].file]).errors).toBe('');
});
