import { join } from 'node:path';
import fc from 'fast-check';
import { beforeEach, describe, expect, test } from 'vitest';
import { compare } from '../../../scripts/checks/smidump/compare.ts';
import { placesOf } from '../../../scripts/checks/smidump/places.ts';
import { withoutMargin } from '../../../src/tools/formats/smidump/margin.ts';
import { dict, prose, writeValue } from '../../../src/tools/formats/smidump/python-literals.ts';
import { printed } from '../../../src/translator/yang/output.ts';
import { CORPUS, standardFolder } from '../../support/corpus.ts';
import { readAsLogstashJava, readAsLogstashRuby, readAsPython, readAsZenoss } from '../../support/dic-readers.ts';
import { service } from '../../support/http.ts';
import { ACME, convention, identity, mib, notification, object, run, scalar, table } from '../../support/mibs.ts';
import { command } from '../../support/processes.ts';
import { findProgram, needs, scratch } from '../../support/programs.ts';
import { SAMPLE, SAMPLE_DEFINITIONS, sampleOf } from '../../support/sample.ts';

const PYTHON = findProgram('python3');
beforeEach((context) => needs(context, PYTHON, 'python3'));

const written = (source, format, options) => run(source, { format, withImports: false, ...options });
const dictionaryOf = async (source) => readAsPython((await written(source, 'python')).text);
const xmlPlaces = (text) => Object.fromEntries(placesOf('xml', [join(scratch({ 'a.xml': text }), 'a.xml')])[0]);

const CONFORMANCE = `
  all OBJECT-GROUP OBJECTS { level, flags } STATUS current DESCRIPTION "All." ::= { acme 6 }
  basic MODULE-COMPLIANCE STATUS current DESCRIPTION "Basic."
    MODULE MANDATORY-GROUPS { all } OBJECT level SYNTAX Old (2) MIN-ACCESS read-only DESCRIPTION "Less."
    OBJECT portMode SYNTAX INTEGER { on(1) } DESCRIPTION "Always on."
    MODULE IF-MIB GROUP ifStackGroup2 DESCRIPTION "If stacked." ::= { acme 7 }`;
const WHOLE = sampleOf([...SAMPLE_DEFINITIONS, CONFORMANCE]);

describe('python', () => {
  test("has smidump's keys", async () => {
    const {
      'ACME-MIB': header,
      imports,
      typedefs,
      nodes,
      notifications,
      groups,
      compliances,
    } = await dictionaryOf(WHOLE);
    expect(header).toMatchObject({ language: 'SMIv2', revisions: [{ date: '2004-03-15 00:00' }], contact: 'Desk 1' });
    expect(imports).toContainEqual({ module: 'IF-MIB', name: 'ifIndex' });
    expect(typedefs.Mode).toMatchObject({ basetype: 'Enumeration', off: { nodetype: 'namednumber', number: '2' } });
    expect(typedefs.Address).toMatchObject({ format: '1d.1d.1d.1d:2d', range: { min: '4', max: '6' } });
    expect(nodes.level).toMatchObject({ nodetype: 'scalar', oid: `${ACME}.1.1`, access: 'readwrite', default: '1' });
    expect(nodes.level.syntax.type['parent module']).toEqual({ name: 'ACME-MIB', type: 'Old' });
    expect(nodes.portXDrops.syntax.type).toEqual({ module: 'SNMPv2-SMI', name: 'Counter64' });
    expect(nodes.portEntry).toMatchObject({ create: 'true', implied: 'true', linkage: ['ifIndex', 'portName'] });
    expect(nodes.ifYEntry.linkage).toEqual([{ 'IF-MIB': { indexkind: 'augments', relatedNode: 'ifEntry' } }]);
    expect(notifications.portDown.objects.ifDescr).toEqual({ nodetype: 'object', module: 'IF-MIB' });
    expect(Object.keys(groups.all.members)).toEqual(['level', 'flags']);
    expect(compliances.basic.refinements.portMode.syntax.type['parent module'].type).toBe('Mode');
    expect(compliances.basic).toMatchObject({
      requires: { all: { nodetype: 'mandatory' }, ifStackGroup2: { nodetype: 'optional', module: 'IF-MIB' } },
      refinements: { level: { access: 'readonly', syntax: { type: { range: { min: '2', max: '2' } } } } },
    });
  });

  test('Logstash and Zenoss find the same nodes', async () => {
    const { text, modules } = await written(WHOLE, 'python');
    const dictionary = readAsPython(text);
    expect(modules[0].file).toBe('ACME-MIB.dic');
    expect(readAsLogstashJava(text)).toEqual(dictionary);
    expect(readAsZenoss(text)).toEqual([dictionary]);
    expect(readAsLogstashRuby(text).nodes.portEntry).toEqual(dictionary.nodes.portEntry);
  });

  test('any text stays text for each reader', () => {
    const pieces = [
      '"',
      '"""',
      '\\',
      '\\N',
      '\n',
      '\r',
      '\t',
      '\0',
      ':',
      ': (',
      '),\n',
      '#{1}',
      '#$x',
      '#@x',
      'MIB = {',
    ];
    const anyText = fc.string({ unit: fc.constantFrom(...pieces, ' ', 'a', 'é', '😀', '\u2028'), maxLength: 6 });
    const texts = [...pieces, ...fc.sample(anyText, { numRuns: 2000, seed: 1 })];
    const items = texts.map((text) =>
      dict([
        [text, text],
        ['prose', prose(text)],
      ]),
    );
    const value = dict([['items', { kind: 'tuple', items }]]);
    const written = printed((output) => writeValue(output, value, '\nMIB = ', '', '')).toString();
    const expected = (change) => texts.map(change).map((text) => ({ [text]: text, prose: text }));
    expect(readAsPython(written).items).toEqual(expected((text) => text));
    expect(readAsLogstashRuby(written).items).toEqual(
      expected((text) => text.replaceAll(':', '=>').replaceAll('(', '[').replaceAll(')', ']')),
    );
    expect(readAsLogstashJava(written).items).toHaveLength(texts.length);
    expect(readAsZenoss(written).map((part) => part.items.length)).toEqual([texts.length]);
  });

  test("a module's text and its file's name stay text", async () => {
    const source = mib(scalar('DisplayString', { description: 'A ""fan"" in C:\\new\x01 é #{x} MIB = {} \\' }));
    const { text } = await written({ name: 'MIB = {"\n.mib', text: source }, 'python');
    expect(readAsPython(text).nodes.level.description).toMatch(/^A "+fan"+ in C:\\new. é #\{x\} MIB = \{\} \\$/);
    for (const read of [readAsLogstashJava, readAsLogstashRuby, (all) => readAsZenoss(all)[0]])
      expect(read(text).nodes.level.oid).toBe(`${ACME}.1`);
  });

  test('a name whose key is taken gets a suffix, and a warning', async () => {
    const source = mib(
      convention('Field', 'INTEGER { status(1), format(2) }') +
        scalar('Field') +
        object('level', 'Gauge32', 'acme 2') +
        notification('twice', 'level, level'),
    );
    const { text, codes } = await written(source, 'python');
    const { typedefs, nodes, notifications } = readAsPython(text);
    expect(typedefs.Field).toMatchObject({ status: 'current', status_2: { number: '1' }, format: { number: '2' } });
    expect([nodes.level.oid, nodes.level_2.oid]).toEqual([`${ACME}.1`, `${ACME}.2`]);
    expect(Object.keys(notifications.twice.objects)).toEqual(['level', 'level_2']);
    expect(codes.filter((code) => code === 'name-changed')).toHaveLength(3);
  });

  test('defaults are values', async () => {
    const cases = [
      ['OCTET STRING', "'0aFF'H", '0x0aff'],
      ['OCTET STRING', "'4142'H", 'AB'],
      ['OCTET STRING', "'1'B", '0x80'],
      ['Integer32', "'ff'H", '255'],
      ['TruthValue', '2', 'false'],
      ['OBJECT IDENTIFIER', 'acme', ACME],
      ['OBJECT IDENTIFIER', '{ 0 0 }', '0.0'],
      ['OBJECT IDENTIFIER', 'nowhere', 'nowhere'],
      ['BITS { a(0), b(1) }', '{ a, b }', '(a, b)'],
    ];
    const objects = cases.map(([type, value], n) =>
      object(`o${n}`, type, `acme ${n + 1}`, { more: `DEFVAL { ${value} }` }),
    );
    const { nodes } = await dictionaryOf(mib(objects.join('')));
    expect(cases.map((_, n) => nodes[`o${n}`].default)).toEqual(cases.map(([, , expected]) => expected));
  });
});

describe('xml', () => {
  test("has smidump's elements", async () => {
    const row = '/nodes/table[portTable]/row[portEntry]';
    expect(xmlPlaces((await written(WHOLE, 'xml')).text)).toMatchObject({
      '/module/identity/@node': 'acmeMIB',
      '/typedefs/typedef[Address]/range[1]/@min': '6',
      '/nodes/scalar[flags]/default': '(a)',
      [`${row}/linkage/@implied`]: 'true',
      [`${row}/linkage/index/@module`]: 'IF-MIB',
      [`${row}/column[portMode]/syntax/type/@name`]: 'Mode',
      '/notifications/notification[portDown]/objects/object[1]/@name': 'why',
      '/compliances/compliance[basic]/requires/option/@name': 'ifStackGroup2',
    });
  });

  test('markup stays text, and a forbidden character is reported', async () => {
    const source = mib(scalar('DisplayString', { description: '</a> &lt; ]]> é\x01', more: 'DEFVAL { "<&>" }' }));
    const { text, codes } = await written(source, 'xml');
    const places = xmlPlaces(text);
    expect(places['/nodes/scalar[level]/description'].trim()).toBe('</a> &lt; ]]> é\ufffd');
    expect(places['/nodes/scalar[level]/default']).toBe('"<&>"');
    expect(codes).toContain('character-replaced');
  });
});

test.for([
  ['a\n    b\n  c\n      d\n    \n', 'a\nb\nc\n  d'],
  [' a \r\n\r\n\tb\r\n\t\tc', ' a \n\nb\n\tc'],
])('the first indented line of %j sets the margin', ([text, expected]) => expect(withoutMargin(text)).toBe(expected));

describe.for(['python', 'xml'])('%s reports what it cannot hold', (format) => {
  test.for([
    ['capabilities', 'c AGENT-CAPABILITIES PRODUCT-RELEASE "1" STATUS current DESCRIPTION "" ::= { acme 1 }'],
    ["a draft's identity", identity('200403150000Z', '', 'acme xxx')],
    ['a CHOICE', 'Either ::= CHOICE { a INTEGER, b OCTET STRING }'],
    ['a type as an index', table('port', 'acme 1', 'INDEX { INTEGER }', [['portLoad', 'Gauge32']])],
  ])('%s', async ([, body]) => expect((await written(mib(body), format)).codes).toContain('not-in-format'));

  test('a group without an OID, which YANG does not need', async () => {
    const source = mib(
      `${scalar('Gauge32')} all OBJECT-GROUP OBJECTS { level } STATUS current DESCRIPTION "" ::= { gone 1 }`,
    );
    const { modules, codes } = await written(source, format, { keepGoing: false });
    expect(modules[0]).toMatchObject({ ok: false, file: null });
    expect(codes).toContain('oid-needed');
  });
});

describe('oid-tree', () => {
  test('shows status, access, types, indexes and objects', async () => {
    const body = [
      object('level', 'Gauge32 (0..9)', 'acme 10', { access: 'read-write' }),
      object('mode', 'INTEGER { on(1) }', 'acme 9', { status: 'deprecated' }),
      table('port', 'acme 2', 'INDEX { IMPLIED portName }', [['portName', 'DisplayString']]),
      notification('down', 'level, mode'),
    ];
    expect((await written(mib(body.join('')), 'oid-tree')).text).toBe(`# ACME-MIB registration tree

--acme(${ACME})
  |
  +-- (0)
  |  |
  |  +--down(1) [level,mode]
  |
  +--portTable(2)
  |  |
  |  +--portEntry(1) [*portName]
  |     |
  |     +-- r-n DisplayString portName(1)
  |
  x-- r-n Enumeration mode(9)
  +-- rwn Gauge32     level(10)
`);
  });

  test('has every name: aliases, and those under an unknown root', async () => {
    const values = { alias: 'enterprises 32473', other: 'enterprises 9', lost: 'gone 1', below: 'lost 2' };
    const body = Object.entries(values).map(([name, oid]) => `${name} OBJECT IDENTIFIER ::= { ${oid} }\n`);
    expect((await written(mib(body.join('')), 'oid-tree')).text.match(/--.*/g)).toEqual([
      '--enterprises(1.3.6.1.4.1)',
      '--other(9)',
      '--acme(32473)',
      '--alias(32473)',
      '--lost(?gone.1)',
      '--below(2)',
    ]);
  });
});

describe.for([
  ['python', 'text/plain'],
  ['xml', 'application/xml'],
  ['oid-tree', 'text/plain'],
])('%s', ([format, type]) => {
  test('is the same by command, route and library', async () => {
    const source = { name: 'acme.mib', text: mib(scalar('Gauge32')) };
    const { text } = await written(source, format);
    const cwd = scratch({ [source.name]: source.text });
    expect(command(['-f', format, source.name], { cwd })).toMatchObject({ status: 0, stdout: text });
    const reply = await service()
      .post(`/v1/translate?format=${format}`)
      .send({ sources: [source] });
    expect([reply.status, reply.type, reply.text]).toEqual([200, type, text]);
  });

  test('keeps to the limit on output', () => {
    const { status, stdout, stderr } = command(['-f', format, '--max-output-size', '200', '-'], { input: SAMPLE });
    expect([status, stdout, stderr]).toEqual([1, '', expect.stringContaining('max-output-size')]);
  });
});

test.for([
  ['python', 0.98],
  ['xml', 0.98],
  ['oid-tree', 0.99],
])("%s has enough of smidump's values on a sample of the standard set", CORPUS, ([format, share], context) => {
  needs(context, findProgram('smidump'), 'smitools');
  const sample = { folder: standardFolder(context.skip), imports: [], step: 16, withSmidump: true };
  const { oursUnread, values, differences } = compare(format, sample);
  expect(oursUnread).toEqual([]);
  expect(values).toBeGreaterThan(1000);
  expect(1 - differences.length / values).toBeGreaterThanOrEqual(share);
});
