import { expect, test } from 'vitest';
import { mib, run, table } from '../../support/mibs.ts';
import { filesOf, yanglint } from '../../support/programs.ts';

const IF_ENTRY = '/if-mib:IF-MIB/if-mib:ifTable/if-mib:ifEntry';
const leafref = (name) => `leaf ${name} { type leafref { path ${IF_ENTRY}/if-mib:${name}; } }`;

const result = await run({ module: 'IF-MIB' });

test('the header imports exactly what the output refers to (section 3)', () => {
  const { yang, codes } = result;
  expect(codes).toEqual([]);
  expect(yang.value('namespace')).toBe('urn:ietf:params:xml:ns:yang:smiv2:IF-MIB');
  expect(yang.value('prefix')).toBe('if-mib');
  expect(yang.names('import')).toEqual(['IANAifType-MIB', 'SNMPv2-TC', 'ietf-yang-smiv2', 'ietf-yang-types']);
  expect(yang.names('revision')).toEqual(['2000-06-14', '1996-02-28', '1993-11-08']);
  expect(yang.find('smiv2:alias ifMIB').brief).toBe('smiv2:alias ifMIB { smiv2:oid 1.3.6.1.2.1.31; }');
});

test('OwnerString and InterfaceIndex (section 5.2)', () => {
  expect(result.yang.find('typedef OwnerString').brief).toBe(
    'typedef OwnerString { type string { length 0..255; } status deprecated; smiv2:display-hint 255a; }',
  );
  expect(result.yang.find('typedef InterfaceIndex', 'type').brief).toBe('type int32 { range 1..2147483647; }');
});

test('ifNumber (section 7.2)', () => {
  expect(result.yang.find('container IF-MIB').value('config')).toBe('false');
  expect(result.yang.find('container interfaces').brief).toBe(
    'container interfaces { smiv2:oid 1.3.6.1.2.1.2; leaf ifNumber { type int32; smiv2:max-access read-only; smiv2:oid 1.3.6.1.2.1.2.1; } }',
  );
});

test('ifTable (section 7.4)', () => {
  const list = result.yang.find('container IF-MIB', 'container ifTable', 'list ifEntry');
  expect([list.value('key'), list.value('smiv2:oid'), list.names('leaf').length]).toEqual([
    'ifIndex',
    '1.3.6.1.2.1.2.2.1',
    22,
  ]);
  expect(list.find('leaf ifIndex').value('type')).toBe('InterfaceIndex');
});

test('ifRcvAddressTable (section 7.5)', () => {
  const list = result.yang.find('list ifRcvAddressEntry');
  expect(list.value('key')).toBe('ifIndex ifRcvAddressAddress');
  expect(list.find('leaf ifIndex').brief).toBe(leafref('ifIndex'));
  expect(list.find('leaf ifRcvAddressAddress').value('smiv2:max-access')).toBe('not-accessible');
  expect(list.find('leaf ifRcvAddressStatus').value('smiv2:max-access')).toBe('read-create');
});

test('a repeated index (section 7.6)', async () => {
  const body = table('pair', 'acme 1', 'INDEX { ifIndex, pairKind, ifIndex, ifIndex }', [['pairKind', 'Integer32']]);
  const list = (await run(mib(body, { imports: 'ifIndex FROM IF-MIB' }))).yang.find('list pairEntry');
  expect(list.value('key')).toBe('ifIndex pairKind ifIndex_2 ifIndex_3');
  expect(list.find('leaf ifIndex_3', 'path').argument).toBe(`${IF_ENTRY}/if-mib:ifIndex`);
});

test('ifXTable (section 7.8)', () => {
  const { yang } = result;
  expect(yang.find('smiv2:alias ifXTable').value('smiv2:oid')).toBe('1.3.6.1.2.1.31.1.1');
  expect(yang.find('smiv2:alias ifXEntry').value('description')).toMatch(/^An entry containing additional/);
  const augment = yang.find(`augment ${IF_ENTRY}`);
  expect([augment.value('smiv2:oid'), augment.names('leaf')[0]]).toEqual(['1.3.6.1.2.1.31.1.1.1', 'ifName']);
  expect(yang.find('container ifXTable')).toBeUndefined();
});

test('linkDown (section 9.2)', () => {
  expect(result.yang.find('notification linkDown').brief).toBe(
    `notification linkDown { smiv2:oid 1.3.6.1.6.3.1.1.5.3; container object-1 { ${leafref('ifIndex')} } ` +
      `container object-2 { ${leafref('ifIndex')} ${leafref('ifAdminStatus')} } ` +
      `container object-3 { ${leafref('ifIndex')} ${leafref('ifOperStatus')} } }`,
  );
});

test.for(['yang', 'yin'])('yanglint loads IF-MIB and its imports as %s', async (format, context) => {
  expect(yanglint(context, filesOf(await run({ module: 'IF-MIB' }, { format }))).errors).toBe('');
});
