import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { data, translate } from '../../../src/index.ts';
import { ACME } from '../../support/mibs.ts';
import { filesOf, scratch } from '../../support/programs.ts';
import { PLANT_WALK, recording, TANK_MIB, VALVE_MIB } from '../../support/tank-walks.ts';

const sources = [TANK_MIB, VALVE_MIB];

test.for([
  ['bytes', new TextEncoder().encode(`ignored${PLANT_WALK}`).subarray('ignored'.length)],
  ['gzip', gzipSync(PLANT_WALK)],
  ['UTF-16 with CRLF', Buffer.from(`\ufeff${PLANT_WALK.replaceAll('\n', '\r\n')}`, 'utf16le')],
])('a walk as %s gives the same report as its text', async ([, walk]) => {
  const report = await data(walk, { sources });
  expect(report.values.converted).toBe(13);
  expect(report).toEqual(await data(PLANT_WALK, { sources }));
});

test('modules are found on the path, and only those that the walk touches are translated', async () => {
  const report = await data(recording('1.1.0|4|North'), { path: scratch({ a: TANK_MIB, b: VALVE_MIB }) });
  expect(report.modules[0]).toMatchObject({ name: 'ACME-MIB', origin: 'path' });
  expect(filesOf(report)).toEqual(filesOf(await translate(TANK_MIB, { withImports: true })));
});

test('without its modules, a walk is unknown', async () => {
  expect(await data(PLANT_WALK)).toMatchObject({
    diagnostics: [{ severity: 'error', code: 'no-data' }],
    values: { total: 13, unknown: 13 },
    unknown: [{ oid: ACME, under: 'SNMPv2-SMI::enterprises', count: 13 }],
  });
});

test('a walk by name tells which module is missing', async () => {
  expect((await data('ACME-MIB::plantName.0 = STRING: North\n')).missing).toEqual(['ACME-MIB']);
});

test('module limits the objects, and must name a module that is there', async () => {
  expect((await data(PLANT_WALK, { sources, module: 'ACME-MIB' })).values).toMatchObject({ converted: 11, unknown: 2 });
  expect((await data(PLANT_WALK, { sources, module: 'ACNE-MIB' })).diagnostics).toMatchObject([
    { severity: 'error', code: 'module-not-found', message: expect.stringContaining('ACNE-MIB') },
    { severity: 'error', code: 'no-data' },
  ]);
});

test('a pinned revision must be there', async () => {
  expect((await data(PLANT_WALK, { sources, pin: 'IF-MIB@1990-01-01' })).diagnostics).toMatchObject([
    { severity: 'error', message: expect.stringContaining('is pinned') },
  ]);
});

test.for([
  [undefined, {}, 'text or bytes'],
  [PLANT_WALK, { format: 'yang' }, 'json, xml'],
  [PLANT_WALK, { withImports: true }, 'withImports'],
])('a wrong call is rejected: %#', async ([walk, options, words]) => {
  await expect(data(walk, options)).rejects.toMatchObject({ kind: 'usage', message: expect.stringContaining(words) });
});
