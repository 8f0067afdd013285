import { expect, test } from 'vitest';
import { lookup, translate } from '../../src/index.ts';
import { service } from '../support/http.ts';
import { ACME, mib, object, table } from '../support/mibs.ts';
import { command } from '../support/processes.ts';

const ENTRY = 'IF-MIB/ifTable/ifEntry';
const subtree = async (query, options = {}) => (await lookup(query, { ...options, subtree: true })).results;
const names = async (query, options = {}) => (await subtree(query, options)).map(({ name }) => name);

test('a subtree spans modules and unnamed nodes, in the order of the OIDs', async () => {
  const sources = [
    mib(
      object('ten', 'Integer32', 'acme 7 10') +
        object('two', 'Integer32', 'acme 7 2') +
        object('out', 'Integer32', 'acme 70'),
    ),
    `B-MIB DEFINITIONS ::= BEGIN IMPORTS acme FROM ACME-MIB; three OBJECT IDENTIFIER ::= { acme 7 3 1 } END`,
  ];
  expect(await names(`${ACME}.7`, { sources })).toEqual(['two', 'three', 'ten']);
  await expect(subtree(`${ACME}.8`, { sources })).rejects.toMatchObject({ kind: 'not-found' });
});

test('each OID comes from one module, which the query may name', async () => {
  const modules = async (query) => [...new Set((await subtree(query)).map(({ module }) => module))];
  expect(await modules('1.3.6.1.2.1.2.2')).toEqual(['IF-MIB']);
  expect(await modules('RFC1213-MIB::ifTable')).toEqual(['RFC1213-MIB']);
});

test("an instance is its own subtree, and a row's keys go to its columns", async () => {
  expect(await subtree('sysUpTime.0')).toMatchObject([{ name: 'sysUpTime', instance: { suffix: '0' } }]);
  expect((await subtree(`/IF-MIB:${ENTRY}[ifIndex=3]`))[2]).toMatchObject({
    name: 'ifDescr',
    instance: { suffix: '3' },
  });
});

test('the top container has all the objects of its module', async () => {
  expect(await names('/IF-MIB:IF-MIB')).toEqual(expect.arrayContaining(['ifDescr', 'ifName']));
});

test('the bound names its setting', async () => {
  expect(await names('ifTable', { maxSubtreeSize: 24 })).toHaveLength(24);
  await expect(subtree('ifTable', { maxSubtreeSize: 23 })).rejects.toMatchObject({
    kind: 'too-large',
    message: expect.stringContaining('maxSubtreeSize'),
  });
});

test('the route gives what the library gives', async () => {
  const { body } = await service().get('/v1/lookup/ifStackTable?subtree=true').expect(200);
  expect(body).toEqual({ results: await subtree('ifStackTable') });
});

test('a container has a path', async () => {
  expect((await lookup('system')).path).toBe('/SNMPv2-MIB:SNMPv2-MIB/system');
});

test.each([
  [`IF-MIB:/${ENTRY}[ifIndex=3]/ifDescr`, '3'],
  [`IF-MIB:/${ENTRY}[ifIndex=*]/ifDescr`, undefined],
  [`rfc7951:/IF-MIB:${ENTRY}/ifDescr`, undefined],
])("gNMI's %s", async (path, suffix) => {
  const { name, instance } = await lookup(path);
  expect([name, instance?.suffix]).toEqual(['ifDescr', suffix]);
});

test('a star in quotes and an escaped bracket are values', async () => {
  const sources = mib(table('fan', 'acme 1', 'INDEX { label }', [['label', 'DisplayString']]));
  const suffix = async (key) =>
    (await lookup(`ACME-MIB:/ACME-MIB/fanTable/fanEntry[${key}]`, { sources })).instance?.suffix;
  expect(await suffix("label='*'")).toBe('1.42');
  expect(await suffix('label=a\\]')).toBe('2.97.93');
  await expect(suffix('other=*')).rejects.toMatchObject({ kind: 'usage' });
});

test("a poller's list gives the rows of the format paths, each once", async () => {
  const input = '\uFEFF# ports\r\n  - 1.3.6.1.2.1.2 # all\r\n\r\n  - "IF-MIB::ifTable"\r\nnoSuchName\r\nifDescr.3\r\n';
  const { stdout, stderr, status } = command(['lookup', '-', '--subtree', '--reporter', 'csv'], { input });
  const { modules } = await translate({ module: 'IF-MIB' }, { format: 'paths' });
  const lines = modules[0].content.split(/(?<=\n)/);
  expect(stdout).toBe(lines.filter((line) => /^(oid|1\.3\.6\.1\.2\.1\.2)[.,]/.test(line)).join(''));
  expect(stderr).toMatch(/^mib2yang: line 5: .*noSuchName.*\n$/);
  expect(status).toBe(1);
});
