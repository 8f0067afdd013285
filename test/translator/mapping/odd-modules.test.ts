/** Faults that real modules have, and that are easy to translate wrongly in silence. */
import { expect, test } from 'vitest';
import { data, lint, lookup } from '../../../src/index.ts';
import { ACME, mib, object, run, scalar, table } from '../../support/mibs.ts';
import { filesOf, yanglint } from '../../support/programs.ts';

async function loaded(context, source, options = {}) {
  const result = await run(source, { keepGoing: false, ...options });
  expect(yanglint(context, filesOf(result)).errors).toBe('');
  return result;
}

const HINTED = mib(`Dotted ::= OCTET STRING (SIZE (2)) DISPLAY-HINT "1d."
  ${object('version', 'Dotted', 'acme 1')} ${object('mask', 'OCTET STRING DISPLAY-HINT "1x:"', 'acme 2')}`);

test('a hint in an object or after a plain type counts in YANG and in data', async (context) => {
  const { yang, codes } = await loaded(context, HINTED);
  expect(codes).toEqual(['clause-misplaced', 'clause-misplaced']);
  expect(['typedef Dotted', 'leaf mask'].map((path) => yang.find(path).value('type'))).toEqual(['string', 'string']);
  const walk = `.${ACME}.1.0 = Hex-STRING: 01 02\n.${ACME}.2.0 = Hex-STRING: AB CD\n`;
  const { content } = await data(walk, { sources: [HINTED] });
  expect(JSON.parse(content)['ACME-MIB:ACME-MIB'].acme).toEqual({ version: '1.2', mask: 'ab:cd' });
  const ignored = await run(HINTED, { ignoreHint: 'ACME-MIB::mask' });
  expect(ignored.yang.find('leaf mask').brief).toMatch(/^(?!.*display-hint).*type binary/);
});

test.for(['json', 'xml', 'python', 'sming', 'smiv1', 'smiv2'])('the format %s keeps both hints', async (format) => {
  expect((await run(HINTED, { format })).text).toMatch(/1d\.[\s\S]*1x:|1x:[\s\S]*1d\./);
});

test('smiv2 moves the hint of a column into a convention', async () => {
  const columns = [
    ['fanId', 'Integer32'],
    ['fanTag', 'DisplayString (SIZE (4))', { more: 'DISPLAY-HINT "1x-"' }],
  ];
  const { text } = await run(mib(table('fan', 'acme 1', 'INDEX { fanId }', columns)), { format: 'smiv2' });
  const again = await run(text);
  expect([again.codes, again.yang.find('leaf fanTag').value('type')]).toEqual([[], 'FanTagType']);
  expect(again.yang.find('typedef FanTagType').value('smiv2:display-hint')).toBe('1x-');
});

test('the hint of an object that is for another type is reported', async () => {
  expect((await run(mib(scalar('Integer32 DISPLAY-HINT "255a"')))).codes).toContain('hint-invalid');
});

test.for(['DisplayString', 'PhysAddress'])('the hint options reach %s of RFC1213-MIB', async (name, context) => {
  const source = mib(scalar(name), { imports: `${name} FROM RFC1213-MIB` }).replace(`${name}, `, '');
  const ignored = await loaded(context, source, { ignoreHint: `RFC1213-MIB::${name}` });
  expect(ignored.yang.find('leaf level').value('type')).toBe(`rfc1213-mib:${name}`);
  expect(ignored.treeOf('RFC1213-MIB').find(`typedef ${name}`).value('type')).toBe('binary');
  const hinted = await run(source, { hint: `RFC1213-MIB::${name}=1x-` });
  expect(hinted.yang.find('leaf level').value('type')).toBe(`rfc1213-mib:${name}`);
});

test('the clauses of a macro may stand in braces', async () => {
  const { yang, codes } = await run(
    mib(`Side ::= TEXTUAL-CONVENTION { STATUS current DESCRIPTION "Text." SYNTAX INTEGER { port(1) } }
      side OBJECT-TYPE { SYNTAX Side MAX-ACCESS read-only STATUS current DESCRIPTION "Text." } ::= { acme 1 }`),
  );
  expect(codes).toEqual(Array(4).fill('mark-extra'));
  expect([yang.find('typedef Side').value('type'), yang.find('leaf side').value('type')]).toEqual([
    'enumeration',
    'Side',
  ]);
});

test('an OID that an imported module has under another name is reported with both', async () => {
  const imports = 'system FROM SNMPv2-MIB';
  const clash = mib(object('boxName', 'DisplayString', 'system 5'), { imports });
  for (const { diagnostics } of [await run(clash), await lint(clash)])
    expect(diagnostics.filter(({ code }) => code === 'oid-registered').map(({ message }) => message)).toEqual([
      "'boxName' has the same OID as 'sysName' in SNMPv2-MIB",
    ]);
  const legal = `${object('sysName', 'DisplayString', 'system 5')} place OBJECT IDENTIFIER ::= { system 6 }`;
  expect((await run(mib(legal, { imports }))).codes).toEqual([]);
});

test.for(['FanEntry', 'INTEGER', 'OCTET STRING', 'OBJECT IDENTIFIER', 'DisplayString (SIZE (0..8))'])(
  'what is under a SEQUENCE OF %s with no row becomes scalars',
  async (listed, context) => {
    const source = mib(`${object('fans', `SEQUENCE OF ${listed}`, 'acme 1')} FanEntry ::= SEQUENCE { rpm Integer32 }
      ${object('rpm', 'Integer32', 'fans 1 1')} ${object('count', 'Integer32', 'fans 2')}`);
    const { yang, codes } = await loaded(context, source);
    expect(codes.filter((code) => code !== 'subtype-illegal')).toEqual(['row-missing']);
    expect(['rpm', 'count'].map((name) => yang.find(`leaf ${name}`).value('smiv2:oid'))).toEqual([
      `${ACME}.1.1.1`,
      `${ACME}.1.2`,
    ]);
    await loaded(context, source, { profile: 'legacy' });
  },
);

test('only a number above 5 under ENTERPRISE snmp is reported', async () => {
  const trap = (enterprise, number) =>
    `T-MIB DEFINITIONS ::= BEGIN IMPORTS snmp, system FROM RFC1213-MIB; odd TRAP-TYPE ENTERPRISE ${enterprise} ::= ${number} END`;
  expect((await run(trap('snmp', 6))).codes).toEqual(['trap-not-generic']);
  expect([...(await run(trap('snmp', 5))).codes, ...(await run(trap('system', 6))).codes]).toEqual([]);
});

test.for([
  ['iso 1', 'iso'],
  ['ccitt 4', 'ccitt'],
  ['joint-iso-itu-t 4', 'joint-iso-itu-t'],
  ['2 4', 'joint-iso-ccitt'],
  ['iso 2 4', 'iso-2'],
])('a scalar at { %s } is in the container %s', async ([oid, name], context) => {
  const { yang, codes, text } = await loaded(context, mib(object('level', 'Integer32', oid)));
  expect([codes, yang.find(`container ${name}`).value('leaf')]).toEqual([[], 'level']);
  expect(text).not.toMatch(/smiv2:oid "\d"/);
});

test.for([
  ['current', 'deprecated', 'rfc6643'],
  ['current', 'obsolete', 'legacy'],
  ['deprecated', 'deprecated', 'rfc6643'],
])('in a %s table, a current row says the status of its %s key (%s)', async ([ofTable, status, profile], context) => {
  const columns = [
    ['fanId', 'Integer32', { status }],
    ['fanRpm', 'Integer32'],
  ];
  const source = mib(table('fan', 'acme 1', 'INDEX { fanId }', columns).replace('current', ofTable));
  const { yang } = await loaded(context, source, { profile });
  expect(['list fanEntry', 'leaf fanId'].map((path) => yang.find(path).value('status'))).toEqual([status, status]);
});

test.for([
  ['pm2.5', 'pm2.5', undefined],
  ['pm2.5.0', 'pm2.5', '0'],
  ['pm2.0', 'pm2', '0'],
  ['ACME-MIB::v1.2.beta.0', 'v1.2.beta', '0'],
  ['v1.2.beta', 'v1.2.beta', undefined],
  ['acme.v1.2.beta.0', 'v1.2.beta', '0'],
])('the look-up of %s finds %s', async ([query, name, suffix]) => {
  const body = ['pm2', 'pm2.5', 'v1.2.beta'].map((one, index) => object(one, 'Integer32', `acme ${index + 1}`));
  const found = await lookup(query, { sources: [mib(body.join(''))] });
  expect([found.name, found.instance?.suffix]).toEqual([name, suffix]);
});
