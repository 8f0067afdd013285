import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { data, lookup, parse, translate, traps } from '../../src/index.ts';
import { standardRoots } from '../../src/modules/built-in/standard-set.ts';
import { RootIndex } from '../../src/modules/root-index.ts';
import { CORPUS, standardFolder } from '../support/corpus.ts';
import { service } from '../support/http.ts';
import { ACME, mib, notification, object, scalar } from '../support/mibs.ts';
import { commandBeside, mirror, serving } from '../support/mirror.ts';
import { command } from '../support/processes.ts';
import { scratch } from '../support/programs.ts';

const BATTERY = '1.3.6.1.2.1.233';
const SYS_NAME = '1.3.6.1.2.1.1.5.0|4|rack4\n';
const SITE = {
  '/BATTERY-MIB': mib(object('charge', 'Integer32', 'cell 7'), {
    name: 'BATTERY-MIB',
    root: 'cell OBJECT IDENTIFIER ::= { iso 3 6 1 2 1 233 }',
  }),
  '/ACME-MIB': mib(scalar('Integer32'), { imports: 'acme FROM ACME-SMI', root: '' }),
  '/ACME-SMI': mib('', { name: 'ACME-SMI' }),
  '/index.csv': `STRAY-MIB,1.3.6.1.4.1\r\nACME-SMI,${ACME}\r\nACME-MIB,${ACME}\r\nGONE-MIB,1.3.6.1.4.1.99999\r\n`,
};

describe('without fetch', () => {
  test('a look-up names the standard module of an unknown OID, in the words of each shell', async () => {
    await expect(lookup(`${BATTERY}.7.0`)).rejects.toMatchObject({ kind: 'not-found', missing: ['BATTERY-MIB'] });
    expect(command(['lookup', `${BATTERY}.7.0`]).stderr).toMatch(/belongs to BATTERY-MIB\. Add --fetch to download/);
    const { body } = await service().get(`/v1/lookup/${BATTERY}.7.0`).expect(404);
    expect(body).toMatchObject({ missing: ['BATTERY-MIB'], detail: expect.stringMatching(/POST \/v1\/modules$/) });
  });

  test('a module that is at hand is not named for an OID that it lacks', async () => {
    await expect(lookup('1.3.6.1.2.1.31.77')).rejects.toMatchObject({ missing: [] });
  });

  test.for(['lookup', 'search'])('%s of an unknown name advises the standard set', (job) => {
    expect(command([job, 'batteryIdentifier']).stderr).toMatch(/mib2yang modules fetch --standard\n$/);
  });

  test('a walk names the module of each unknown subtree, also where two share a branch', async () => {
    const walk = `${SYS_NAME}1.3.6.1.2.1.10.166.11.1.1.1.0|66|1\n1.3.6.1.2.1.10.166.16.1.0|66|1\n${ACME}.1.0|2|1\n`;
    const report = await data(walk);
    expect(report.unknown.map(({ module }) => module)).toEqual([
      'MPLS-L3VPN-STD-MIB',
      'GMPLS-LABEL-STD-MIB',
      undefined,
    ]);
    expect(report.missing).toEqual(['GMPLS-LABEL-STD-MIB', 'MPLS-L3VPN-STD-MIB']);
    expect(report.diagnostics).toEqual([]);
  });

  test('a walk that gives no data is an error that ends with the next step', async () => {
    const walk = `${BATTERY}.7.0|2|80\n`;
    const { status, stdout, stderr } = command(['data', '-'], { input: walk });
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toMatch(/\[no-data\][\s\S]*Add --fetch to download BATTERY-MIB, or give it with --path\.\n$/);
    expect((await service().post('/v1/data', walk).expect(422)).body.detail).toMatch(/no data.*Send BATTERY-MIB/);
  });
});

describe('with fetch', () => {
  test('a look-up and a walk get the standard module, and leave the index alone', async () => {
    const { fetchUrl, origin, asked } = await mirror(serving(SITE));
    const options = { fetchUrl, fetchIndex: `${origin}/index.csv` };
    expect(await lookup(`${BATTERY}.7.0`, options)).toMatchObject({ module: 'BATTERY-MIB', name: 'charge' });
    const { content } = await data(`${BATTERY}.7.0|2|80\n`, options);
    expect(JSON.parse(content)).toEqual({ 'BATTERY-MIB:BATTERY-MIB': { cell: { charge: 80 } } });
    expect(asked).toEqual(['/BATTERY-MIB', '/BATTERY-MIB']);
  });

  test("the index leads to a vendor's module, and each file is asked for once", async () => {
    const { fetchUrl, origin, asked } = await mirror(serving(SITE));
    const walk = `${ACME}.1.0|2|5\n1.3.6.1.4.1.99999.1.0|2|1\n1.3.6.1.4.1.99999.2.0|2|1\n1.3.6.1.4.1.7.1.0|2|1\n`;
    const report = await data(walk, { fetchUrl, fetchIndex: `${origin}/index.csv` });
    expect(JSON.parse(report.content)).toEqual({ 'ACME-MIB:ACME-MIB': { acme: { level: 5 } } });
    expect(report.missing).toEqual(['GONE-MIB']);
    expect(asked).toEqual(['/index.csv', '/ACME-SMI', '/ACME-MIB', '/GONE-MIB']);
  });

  test('an input or a module on the path is found under an import that has to be downloaded', async () => {
    const { fetchUrl } = await mirror(serving({ '/ACME-SMI': SITE['/ACME-SMI'] }));
    const text = SITE['/ACME-MIB'];
    for (const place of [{ sources: [text] }, { path: [scratch({ text })] }])
      expect((await lookup(`${ACME}.1.0`, { fetchUrl, ...place })).name).toBe('level');
  });

  test('a walk by name gets the module that it names', async () => {
    const { fetchUrl } = await mirror(serving(SITE));
    const { values } = await data('ACME-MIB::level.0 = INTEGER: 5\n', { fetchUrl });
    expect(values).toMatchObject({ converted: 1, unknown: 0 });
  });

  test('a look-up says why the index could not be used', async () => {
    const { fetchUrl, origin } = await mirror(serving(SITE));
    const words = ['lookup', `${ACME}.1.0`, '--fetch-url', fetchUrl, '--fetch-index', `${origin}/ACME-SMI`];
    expect((await commandBeside(words)).stderr).toContain('it has no line of the form MODULE,OID');
  });

  test('a site that does not reply is asked once', async () => {
    const { fetchUrl, asked } = await mirror(() => {});
    const users = ['A', 'B', 'C'].map((name) => mib(scalar('Mode'), { name, imports: `Mode FROM ${name}-TC` }));
    const { diagnostics } = await translate(users, { fetchUrl, fetchTimeout: 1 });
    expect(asked).toEqual(['/A-TC']);
    const failures = diagnostics.filter(({ code }) => code === 'fetch-failed');
    expect(failures.map(({ message }) => message.includes('fetch-timeout'))).toEqual([true, true, true]);
  });
});

test('an index may have a heading, quotes, a leading dot and further fields', () => {
  const index = RootIndex.fromCsv('module,oid\n"A-MIB", ".1.3.9"\nB-MIB,1.3.9.12,note\n');
  const modulesAbove = (oid) => index.rootsAbove(oid).map(({ module }) => module);
  expect(['1.3.9.1', '1.3.9.12.4', '1.3.91'].map(modulesAbove)).toEqual([['A-MIB'], ['B-MIB'], []]);
});

test('the roots lead from every object of the standard set to a module that defines it', CORPUS, async ({ skip }) => {
  const folder = standardFolder(skip);
  const { modules } = await parse(readdirSync(folder).map((name) => readFileSync(join(folder, name))));
  const objects = modules.flatMap(({ name, nodes }) =>
    nodes.flatMap(({ kind, oid }) => (['scalar', 'column', 'notification'].includes(kind) ? { name, oid } : [])),
  );
  const defined = new Set(objects.map(({ name, oid }) => `${name} ${oid}`));
  const leadsHome = ({ oid }) =>
    standardRoots()
      .rootsAbove(oid)
      .some(({ module }) => defined.has(`${module} ${oid}`));
  expect(objects.length).toBeGreaterThan(15_000);
  expect(objects.filter((one) => !leadsHome(one))).toEqual([]);
});

describe('a module at hand whose import is missing', () => {
  const products = mib('box OBJECT IDENTIFIER ::= { acme 4 }', {
    name: 'ACME-PRODUCTS',
    imports: 'acme FROM ACME-SMI',
    root: '',
  });
  const device = mib(object('level', 'Integer32', 'box 1') + notification('alarm', 'level', 'box 0 1'), {
    imports: 'box FROM ACME-PRODUCTS',
    root: '',
  });
  const sources = [device, products];
  const LEVEL = `${ACME}.4.1.0`;

  test('a look-up names the import, by OID and by name', async () => {
    const lacking = { missing: ['ACME-SMI'] };
    await expect(lookup(LEVEL, { sources })).rejects.toMatchObject(lacking);
    await expect(lookup(LEVEL, { sources, module: ['ACME-MIB'] })).rejects.toMatchObject(lacking);
    await expect(lookup('box.1.0', { sources })).rejects.toMatchObject(lacking);
    await expect(lookup('box', { sources, subtree: true })).rejects.toMatchObject(lacking);
    expect(await lookup('level.0', { sources })).toMatchObject({ oid: null, missingImport: 'ACME-SMI' });
  });

  test('an OID that fits none of its definitions does not blame the import', async () => {
    await expect(lookup(`${ACME}.5.2.0`, { sources })).rejects.toMatchObject({ missing: [] });
  });

  test.for([`.${LEVEL}`, 'ACME-MIB::level.0', 'level.0'])('a walk of %s names the import', async (oid) => {
    const { unknown, missing } = await data(`${oid} = INTEGER: 1\n`, { sources });
    expect([unknown, missing]).toMatchObject([[{ module: 'ACME-SMI', neededBy: 'ACME-MIB' }], ['ACME-SMI']]);
  });

  test('a trap names the import', async () => {
    const header = '2026-12-21 10:16:31 rack4 [UDP: [192.0.2.7]:40000->[192.0.2.1]:162]:';
    const report = await traps(`${header}\n.1.3.6.1.6.3.1.1.4.1.0 = OID: .${ACME}.4.0.1\n`, { sources });
    expect(report.missing).toEqual(['ACME-SMI']);
  });

  test('it may be on the search path', () => {
    const path = scratch();
    for (const [name, text] of Object.entries({ device, products })) writeFileSync(join(path, `${name}.mib`), text);
    expect(command(['lookup', LEVEL, '--path', path]).stderr).toMatch(/ACME-MIB may define it, but needs ACME-SMI/);
  });
});

test('each shell words its own advice for a faulty line of a walk', async () => {
  const walk = '.1.3.6.1.2.1.1.5.0 = STRING: "rack4"\n.1.3.6.1.2.\n';
  expect(command(['data', '-'], { input: walk }).stderr).toContain('Add --keep-going');
  const { body } = await service().post('/v1/data').type('text/plain').send(walk).expect(422);
  expect(body.detail).toContain('keepGoing=true');
  expect(body.reason).toMatch(/cannot be read(?!.*keep)/);
});
