import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { translate } from '../../src/index.ts';
import { service } from '../support/http.ts';
import { mib, object } from '../support/mibs.ts';
import { command } from '../support/processes.ts';
import { scratch } from '../support/programs.ts';

const FANS = mib(object('fanSpeed', 'Integer32 (0..9)', 'acme 2'), { name: 'FAN-MIB' });
const PUMPS = mib(object('pumpSpeed', 'Integer32 (0..7)', 'acme 1'), { name: 'PUMP-MIB' });
const BROKEN = mib(object('lampGlow', 'Unknown', 'acme 3'), { name: 'LAMP-MIB' });

test.for(['identifiers', 'types', 'oid-tree', 'metrics', 'paths', 'svg'])(
  '%s gives one output for all modules',
  async (format) => {
    const { modules, diagnostics } = await translate([FANS, PUMPS], { format, unified: true });
    const [{ file, content }, second] = modules;
    expect([diagnostics, second.file, second.content]).toEqual([[], file, undefined]);
    expect(file).toMatch(/^unified\./);
    for (const pattern of [/FAN-MIB|fanSpeed/, /PUMP-MIB|pumpSpeed/]) expect(content).toMatch(pattern);
  },
);

test('the command and the service give the same, in the order of the OIDs, without a module that has errors', async () => {
  const cwd = scratch({ FANS, PUMPS, BROKEN });
  const words = ['-u', '-f', 'identifiers', 'FANS', 'PUMPS'];
  const { stdout } = command(words, { cwd });
  expect(stdout).toMatch(/^# united.*PUMP-MIB pumpSpeed.*FAN-MIB {2}fanSpeed/s);
  expect((await service().post('/v1/translate?format=identifiers&unified=true', FANS + PUMPS)).text).toBe(stdout);
  expect(command([...words, 'BROKEN'], { cwd })).toMatchObject({ stdout, status: 1 });
  expect(command([...words, '--out-dir', 'out'], { cwd }).status).toBe(0);
  expect(readdirSync(join(cwd, 'out'))).toEqual(['unified.identifiers']);
  expect(command([...words, '--out-dir', 'out', '--check'], { cwd }).status).toBe(0);
});

test('a format that cannot be unified says so, and the limit on size holds for the whole', async () => {
  const { modules, diagnostics } = await translate([FANS, PUMPS], { unified: true });
  expect(modules.map(({ file }) => file)).toEqual(['FAN-MIB.yang', 'PUMP-MIB.yang']);
  expect(diagnostics).toMatchObject([{ code: 'option-ignored', severity: 'warning' }]);
  const large = await translate([FANS, PUMPS], { format: 'identifiers', unified: true, maxOutputSize: 100 });
  expect([large.modules.map(({ file }) => file), large.diagnostics[0].code]).toEqual([[null, null], 'limit-exceeded']);
});
