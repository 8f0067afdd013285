import { describe, expect, test } from 'vitest';
import { ACME, convention, identity, mib, notification, object, run, scalar, table } from '../../support/mibs.ts';
import { filesOf, yanglint } from '../../support/programs.ts';

const ID = ['portId', 'Integer32 (1..9)', { access: 'not-accessible' }];
const PORTS = table('port', 'acme 1', 'INDEX { portId }', [ID, ['portName', 'DisplayString']]);
const PORT_ENTRY = '/acme-mib:ACME-MIB/acme-mib:portTable/acme-mib:portEntry';
const other = (body, imports) =>
  mib(body, { name: 'OTHER-MIB', imports, root: 'other OBJECT IDENTIFIER ::= { enterprises 32473 50 }' });

/** Checks the diagnostics, and that the result is valid. */
async function valid(context, sources, codes = []) {
  const result = await run(sources);
  expect(result.codes).toEqual(codes);
  expect(yanglint(context, filesOf(result)).errors).toBe('');
  return result;
}

describe('the module', () => {
  test('has no container, revision or description when the MIB has none', async () => {
    const { yang } = await run(mib(''));
    expect(yang.children.map(({ keyword }) => keyword)).toEqual(['namespace', 'prefix', 'import', 'smiv2:alias']);
  });

  test('has its revisions newest first, one a date', async () => {
    const revisions = `REVISION "9901010000Z" DESCRIPTION "First." REVISION "0501011200Z" DESCRIPTION "Noon." REVISION "200501010800Z" DESCRIPTION "Morning."`;
    const { yang, codes, modules } = await run(mib(identity('201003040000Z', revisions)));
    expect(yang.names('revision')).toEqual(['2010-03-04', '2005-01-01', '1999-01-01']);
    expect(yang.find('revision 2005-01-01').value('description')).toBe('Noon.\n\nMorning.');
    expect(['organization', 'contact', 'description'].map((keyword) => yang.value(keyword))).toEqual([
      'Acme',
      'Desk 1',
      'The module.',
    ]);
    expect([codes, modules[0].revision]).toEqual([[], '2010-03-04']);
  });

  test('takes the shortest free prefix for each import', async (context) => {
    const names = ['ACME-MIB-TC', 'ACME-MIB-TC-MORE', 'Acme-Mib', 'YANG', 'XML-TC'];
    const imports = names.map((name, index) => `T${index} FROM ${name}`).join(' ');
    const body = names.map((_, index) => object(`o${index}`, `T${index}`, `acme ${index + 1}`)).join('');
    const result = await run([
      mib(body, { imports }),
      ...names.map((name, index) => mib(convention(`T${index}`, 'Integer32'), { name })),
    ]);
    const { yang } = result;
    expect([result.codes, yanglint(context, filesOf(result)).errors]).toEqual([['file-name-clash'], '']);
    expect(names.map((name) => yang.find(`import ${name}`).value('prefix'))).toEqual([
      'acme-mib-tc',
      'acme-mib-tc-more',
      'acme-mib-2',
      'yang-2',
      '_xml-tc',
    ]);
  });

  test('turns OBJECT-IDENTITY into an identity, and leaves conformance out', async () => {
    const body = `box OBJECT-IDENTITY STATUS obsolete DESCRIPTION "A box." REFERENCE "Manual" ::= { acme 3 }
      ${scalar('Integer32')} all OBJECT-GROUP OBJECTS { level } STATUS current DESCRIPTION "" ::= { acme 4 }`;
    const { yang, text } = await run(mib(body));
    expect(yang.find('identity box').brief).toBe(
      `identity box { base smiv2:object-identity; status obsolete; reference Manual; smiv2:oid ${ACME}.3; }`,
    );
    expect(text).not.toMatch(/all|status current/);
  });
});

describe('names', () => {
  test("of JavaScript's own are names like any other", async (context) => {
    const body =
      object('constructor', 'INTEGER { toString(1), END(2) }', 'acme 1') +
      object('__proto__', 'ValueOf', 'acme 2') +
      convention('ValueOf', 'Integer32');
    const { yang } = await valid(context, mib(body, { name: 'END-OF-LIFE' }), ['name-irregular']);
    expect(yang.find('container END-OF-LIFE', 'container acme').names('leaf')).toEqual(['constructor', '__proto__']);
    expect(yang.find('leaf constructor', 'type').names('enum')).toEqual(['toString', 'END']);
  });

  test('that begin with xml call for YANG 1.1', async (context) => {
    const { yang } = await valid(context, mib(object('xmlSize', 'Integer32', 'acme 1')));
    expect([yang.value('yang-version'), yang.find('leaf').argument]).toEqual(['1.1', 'xmlSize']);
  });

  test('that YANG forbids get the smallest repair', async (context) => {
    const source = mib(`string ::= OCTET STRING ${object('8021x', 'string', 'acme 1')}`, { name: '3ACME-MIB' });
    const { yang, modules } = await valid(context, source, [
      'name-changed',
      'bad-identifier-case',
      'name-changed',
      'name-irregular',
      'name-changed',
    ]);
    expect([modules[0].file, yang.find('leaf _8021x').value('type')]).toEqual(['_3ACME-MIB.yang', 'string_2']);
  });

  test('that repeat get a suffix only where they meet', async (context) => {
    const body = `b OBJECT IDENTIFIER ::= { acme 9 } ${scalar('Integer32')}${object('level', 'Gauge32', 'acme 2')}${object('level', 'Gauge32', 'b 1')}`;
    const { yang } = await valid(context, mib(body), ['identifier-redefined', 'name-changed', 'identifier-redefined']);
    expect([yang.find('container acme').names('leaf'), yang.find('container b').names('leaf')]).toEqual([
      ['level', 'level_2'],
      ['level'],
    ]);
  });
});

describe('a scalar', () => {
  test('has its statements in the order of the RFC', async () => {
    const { yang } = await run(
      mib(
        scalar('Gauge32 UNITS "l"', { access: 'read-write', status: 'deprecated', more: 'REFERENCE "R" DEFVAL { 1 }' }),
      ),
    );
    expect(yang.find('leaf level').brief).toBe(
      `leaf level { type yang:gauge32; units l; smiv2:max-access read-write; status deprecated; reference R; smiv2:defval 1; smiv2:oid ${ACME}.1; }`,
    );
  });

  test('under an unnamed node gets a container named from the arcs', async () => {
    const { yang } = await run(mib(object('deep', 'Integer32', 'acme 4 56 1')));
    expect(yang.find('container acme-4-56').value('smiv2:oid')).toBe(`${ACME}.4.56`);
  });

  test('whose parent has several names takes the one it uses; strict fails', async () => {
    const source = mib(`twin OBJECT IDENTIFIER ::= { enterprises 32473 } ${object('level', 'Integer32', 'twin 1')}`);
    const { yang, codes } = await run(source);
    expect([yang.find('container ACME-MIB').names('container'), codes]).toEqual([['twin'], ['parent-ambiguous']]);
    expect((await run(source, { strict: true, keepGoing: false })).modules).toEqual([
      { name: 'ACME-MIB', revision: null, origin: 'input', ok: false, file: null },
    ]);
  });

  test('for notifications only is a leaf of those, or else an alias', async (context) => {
    const notify = { access: 'accessible-for-notify' };
    const { yang } = await valid(
      context,
      mib(scalar('Gauge32', notify) + object('unused', 'Gauge32', 'acme 2', notify) + notification('low', 'level')),
    );
    expect(yang.find('container ACME-MIB')).toBeUndefined();
    expect(yang.find('notification low', 'leaf level').value('type')).toBe('yang:gauge32');
    expect(yang.names('smiv2:alias')).toEqual(['acme', 'unused']);
  });
});

describe('a table', () => {
  test('marks IMPLIED, and keeps a notify-only column only as a key', async (context) => {
    const notify = { access: 'accessible-for-notify' };
    const body = table('pool', 'acme 1', 'INDEX { IMPLIED poolName }', [
      ['poolName', 'DisplayString', notify],
      ['poolWhy', 'Integer32', notify],
    ]);
    const { yang } = await valid(context, mib(body + notification('dry', 'poolName, poolWhy')));
    const list = yang.find('list poolEntry');
    expect([list.value('smiv2:implied'), list.names('leaf')]).toEqual(['poolName', ['poolName']]);
    expect(yang.find('container object-1').children.map((leaf) => leaf.value('type'))).toEqual([
      'snmpv2-tc:DisplayString',
    ]);
    expect(yang.find('container object-2').children.map((leaf) => leaf.value('type'))).toEqual(['leafref', 'int32']);
  });

  test('with a type for an index gets a made-up key; with no INDEX, none', async (context) => {
    const body =
      table('a', 'acme 1', 'INDEX { INTEGER, IpAddress }', [['aX', 'Integer32']]) +
      table('b', 'acme 2', '', [['bX', 'Integer32']]);
    const { yang } = await valid(context, mib(body), ['index-missing']);
    expect(yang.find('list aEntry').value('key')).toBe('aEntryIndex1 aEntryIndex2');
    expect(yang.find('leaf aEntryIndex2').value('type')).toBe('inet:ipv4-address');
    expect(yang.find('list bEntry').value('key')).toBeUndefined();
  });

  test('that augments an augmenting row augments the base list', async (context) => {
    const body = PORTS + table('x', 'acme 2', 'AUGMENTS { portEntry }', [['xA', 'Integer32']]);
    const { treeOf } = await valid(context, [
      mib(body),
      other(table('y', 'other 1', 'AUGMENTS { xEntry }', [['yA', 'Integer32']]), 'xEntry FROM ACME-MIB'),
    ]);
    expect(treeOf('OTHER-MIB').names('augment')).toEqual([PORT_ENTRY]);
  });

  test("gets another module's columns by an augment", async (context) => {
    const { treeOf } = await valid(context, [
      mib(PORTS),
      other(object('portColour', 'Integer32', 'portEntry 9'), 'portEntry FROM ACME-MIB'),
    ]);
    expect(treeOf('OTHER-MIB').find(`augment ${PORT_ENTRY}`).names('leaf')).toEqual(['portColour']);
  });

  test('keeps its columns at its own status or older, and its keys at its own', async (context) => {
    const columns = [
      ['aId', 'Integer32', { status: 'obsolete' }],
      ['aX', 'Integer32', { status: 'current' }],
      ['aY', 'Integer32', { status: 'obsolete' }],
    ];
    const { yang } = await valid(
      context,
      mib(table('a', 'acme 1', 'INDEX { aId }', columns, { status: 'deprecated' })),
    );
    expect(['aId', 'aX', 'aY'].map((name) => yang.find(`leaf ${name}`).value('status'))).toEqual([
      undefined,
      undefined,
      'obsolete',
    ]);
  });
});

describe('a reference that YANG forbids', () => {
  test("to an outdated leaf takes that leaf's status, or as a key its type", async (context) => {
    const old = table('old', 'acme 1', 'INDEX { oldId }', [['oldId', 'Integer32 (1..9)']], { status: 'deprecated' });
    const { yang } = await valid(
      context,
      mib(old + table('now', 'acme 2', 'INDEX { oldId }', [['nowX', 'Integer32']]) + notification('n', 'oldId')),
    );
    expect(yang.find('list nowEntry', 'leaf oldId').brief).toBe('leaf oldId { type int32 { range 1..9; } }');
    expect(yang.find('notification n', 'leaf oldId').value('status')).toBe('deprecated');
  });

  test('across a cycle of imports has its type in place, in either order of loading', async (context) => {
    const acme = mib(PORTS + convention('Small', 'Integer32 (0..3)') + object('level', 'Large', 'acme 5'), {
      imports: 'Large FROM OTHER-MIB',
    });
    const second = other(
      convention('Large', 'Integer32 (0..999)') + table('y', 'other 1', 'AUGMENTS { portEntry }', [['yA', 'Small']]),
      'Small, portEntry FROM ACME-MIB',
    );
    const result = await valid(context, [acme, second]);
    expect(result.yang.find('leaf level', 'type').brief).toBe('type int32 { range 0..999; }');
    expect(result.treeOf('OTHER-MIB').find('list yEntry').value('key')).toBe('portId');
    expect(filesOf(await run([second, acme]))).toEqual(filesOf(result));
  });

  test('is no such thing when one side imports only an OID', async (context) => {
    const acme = mib(convention('Small', 'Integer32') + object('level', 'Integer32', 'other 7'), {
      imports: 'other FROM OTHER-MIB',
    });
    const { treeOf } = await valid(context, [acme, other(object('x', 'Small', 'other 1'), 'Small FROM ACME-MIB')]);
    expect(treeOf('OTHER-MIB').find('leaf x').value('type')).toBe('acme-mib:Small');
  });
});

test('SMIv1 is read as SMIv2', async (context) => {
  const v1 = (name, syntax, arc, access = 'read-only') =>
    `${name} OBJECT-TYPE SYNTAX ${syntax} ACCESS ${access} STATUS optional ::= { acme ${arc} }`;
  const source = `OLD-MIB DEFINITIONS ::= BEGIN
    EXPORTS acme;
    IMPORTS enterprises, Counter, Gauge, NetworkAddress FROM RFC1155-SMI OBJECT-TYPE FROM RFC-1212 TRAP-TYPE FROM RFC-1215
      PhysAddress, snmp FROM RFC1213-MIB;
    acme OBJECT IDENTIFIER ::= { enterprises 32473 }
    DisplayString ::= OCTET STRING
    ${v1('a', 'Counter', 1)} ${v1('b', 'Gauge', 2, 'write-only')} ${v1('c', 'NetworkAddress', 3)} ${v1('d', 'PhysAddress', 4)}
    door TRAP-TYPE ENTERPRISE acme VARIABLES { a } ::= 7
    down TRAP-TYPE ENTERPRISE snmp ::= 2
    END`;
  const { yang, text } = await valid(context, source);
  expect(
    yang
      .find('container acme')
      .children.slice(1)
      .map((leaf) => leaf.value('type')),
  ).toEqual(['yang:counter32', 'yang:gauge32', 'inet:ipv4-address', 'yang:phys-address']);
  expect(yang.find('leaf b').value('smiv2:max-access')).toBe('read-write');
  expect(yang.find('typedef DisplayString').brief).toBe('typedef DisplayString { type string; }');
  expect(['door', 'down'].map((name) => yang.find(`notification ${name}`).value('smiv2:oid'))).toEqual([
    `${ACME}.0.7`,
    '1.3.6.1.6.3.1.1.5.3',
  ]);
  expect(text).not.toContain('status');
});
