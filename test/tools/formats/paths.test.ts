import { readdirSync, readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { expect, test } from 'vitest';
import { lookup } from '../../../src/index.ts';
import { csvLine } from '../../../src/tools/formats/csv.ts';
import { printPaths } from '../../../src/tools/formats/paths.ts';
import { CORPUS, standardFolder } from '../../support/corpus.ts';
import { service } from '../../support/http.ts';
import { ACME, mib, notification, object, run, scalar, table } from '../../support/mibs.ts';
import { modelsOf } from '../../support/models.ts';
import { command } from '../../support/processes.ts';
import { scratch } from '../../support/programs.ts';
import { SAMPLE } from '../../support/sample.ts';
import { disagreements, readRows } from '../../support/yang-paths.ts';

const pathsOf = async (source, options) => (await run(source, { format: 'paths', ...options })).text;
const rowOf = (csv, name) => readRows(csv).find((row) => row.name === name);

test('each definition with an OID has a row, in the order of the OIDs', async () => {
  const top = '/ACME-MIB:ACME-MIB';
  const ports = `${top}/portTable/portEntry`;
  const interfaces = '/IF-MIB:IF-MIB/ifTable/ifEntry';
  expect((await pathsOf(SAMPLE)).replaceAll(ACME, 'A').replaceAll(',ACME-MIB,', ',M,').split('\r\n')).toEqual([
    'oid,module,name,kind,path,type,access,keys',
    'A,M,acme,node,,,,',
    'A.0.1,M,portDown,notification,/ACME-MIB:portDown,,,',
    `A.1,M,box,node,${top}/box,,,`,
    `A.1.1,M,level,scalar,${top}/box/level,int32,read-write,`,
    `A.1.2,M,flags,scalar,${top}/box/flags,bits,read-only,`,
    'A.1.3,M,why,scalar,/ACME-MIB:portDown/object-2/why,snmpv2-tc:DisplayString,accessible-for-notify,',
    `A.2,M,portTable,table,${top}/portTable,,not-accessible,`,
    `A.2.1,M,portEntry,row,${ports},,not-accessible,ifIndex portName`,
    `A.2.1.1,M,portName,column,${ports}/portName,snmpv2-tc:DisplayString,not-accessible,ifIndex portName`,
    `A.2.1.2,M,portMode,column,${ports}/portMode,Mode,read-create,ifIndex portName`,
    `A.2.1.3,M,portPeer,column,${ports}/portPeer,Address,read-only,ifIndex portName`,
    'A.3,M,portXTable,table,,,not-accessible,',
    `A.3.1,M,portXEntry,row,${ports},,not-accessible,ifIndex portName`,
    `A.3.1.1,M,portXDrops,column,${ports}/portXDrops,yang:counter64,read-only,ifIndex portName`,
    'A.4,M,ifYTable,table,,,not-accessible,',
    `A.4.1,M,ifYEntry,row,${interfaces},,not-accessible,ifIndex`,
    `A.4.1.1,M,ifYOn,column,${interfaces}/ACME-MIB:ifYOn,boolean,read-write,ifIndex`,
    `A.4.1.2,M,ifYLoad,column,${interfaces}/ACME-MIB:ifYLoad,yang:gauge32,read-only,ifIndex`,
    'A.5,M,kind,identity,,,,',
    'A.99,M,acmeMIB,node,,,,',
    '',
  ]);
});

test.for([
  [{ profile: 'legacy' }, { path: '/ACME-MIB:acme/portEntry/portName' }],
  [{ hint: ['ACME-MIB::portName=1x:'] }, { type: 'string' }],
])('the rows agree with the YANG under %j', async ([options, portName]) => {
  const csv = await pathsOf(SAMPLE, options);
  expect(rowOf(csv, 'portName')).toMatchObject(portName);
  expect(disagreements(readRows(csv), (await run(SAMPLE, options)).text)).toEqual([]);
});

test('a path has the name that YANG had to give', async () => {
  const source = mib(scalar('Integer32') + notification('down', 'level') + notification('down', 'level', 'acme 0 2'));
  const rows = readRows(await pathsOf(source)).filter(({ kind }) => kind === 'notification');
  expect(rows.map(({ path }) => path)).toEqual(['/ACME-MIB:down', '/ACME-MIB:down_2']);
  expect(await lookup(`${ACME}.0.2`, { sources: source })).toMatchObject({ path: '/ACME-MIB:down_2' });
});

test.for(['rfc6643', 'legacy'])('a node has the path of no container but its own, in %s', async (profile) => {
  const source = mib(
    table('outer', 'acme 1', 'INDEX { a }', [['a', 'Integer32']]) +
      table('inner', 'outerTable 2', 'INDEX { b }', [['b', 'Integer32']]) +
      object('stray', 'Integer32', 'outerTable 3'),
  );
  const rows = readRows(await pathsOf(source, { profile }));
  expect(disagreements(rows, (await run(source, { profile })).text)).toEqual([]);
});

test('an object whose OID is unknown keeps its row', async () => {
  const csv = await pathsOf(mib(object('level', 'Integer32', 'nowhere 1')));
  expect(rowOf(csv, 'level')).toMatchObject({ oid: '', path: '/ACME-MIB:ACME-MIB/nowhere/level' });
});

test('several modules share one header', async () => {
  const settings = { profile: 'rfc6643', patterns: true, ignoreHint: [], writable: [], readOnly: [], alongside: [] };
  const csv = printPaths(await modelsOf(SAMPLE, 'ACME-MIB', 'IF-MIB'), settings);
  expect(csv.startsWith(await pathsOf(SAMPLE))).toBe(true);
  expect([...new Set(readRows(csv).map(({ module }) => module))]).toEqual(['ACME-MIB', 'IF-MIB']);
});

test('cells are quoted as RFC 4180 says, and none starts a formula', () => {
  expect(csvLine(['a,b', 'say "x"', 'a\nb', 'a;=1', 'a-b', ''])).toBe('"a,b","say ""x""","a\nb","a;=1",a-b,\r\n');
  expect(csvLine(['=1', '+1', '-1', '@a', ' =1', '\t1'])).toBe(`'=1,'+1,'-1,'@a,' =1,"'\t1"\r\n`);
});

test('the command and the route give the same table', async () => {
  const reply = await service().post('/v1/translate?format=paths', SAMPLE).expect(200);
  expect(reply.headers['content-type']).toBe('text/csv; charset=utf-8');
  expect(reply.text).toBe(await pathsOf(SAMPLE));
  expect(command(['-f', 'paths', '-'], { input: SAMPLE }).stdout).toBe(reply.text);
});

test('every path of the standard set is a node of its YANG', CORPUS, ({ skip }) => {
  const written = (format) => {
    const cwd = scratch();
    expect(command([standardFolder(skip), '--isolated', '-f', format, '--out-dir', cwd]).status).toBe(0);
    return readdirSync(cwd).map((file) => [parse(file).name, readFileSync(join(cwd, file), 'utf8')]);
  };
  const yang = new Map(written('yang'));
  const tables = written('paths').map(([name, csv]) => ({ name, rows: readRows(csv) }));
  expect(tables).toHaveLength(yang.size);
  expect(tables.flatMap(({ rows }) => rows.filter(({ path }) => path)).length).toBeGreaterThan(10_000);
  expect(tables.flatMap(({ name, rows }) => disagreements(rows, yang.get(name)))).toEqual([]);
});
