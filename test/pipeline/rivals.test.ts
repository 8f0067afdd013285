import { expect, test } from 'vitest';
import { mib, object, run } from '../support/mibs.ts';

const [VOLTS, AMPS] = [object('volts', 'Integer32', 'acme 1'), object('amps', 'Integer32', 'acme 2')];

test('two undated modules of one name are an error if the dropped one has something of its own', async () => {
  const { diagnostics } = await run([
    { name: 'a', text: mib(VOLTS) },
    { name: 'b', text: mib(AMPS) },
  ]);
  expect(diagnostics).toMatchObject([{ severity: 'error', code: 'module-conflict', file: 'b' }]);
  expect(diagnostics[0].message).toMatch(/also in a,.*'amps'.*apart/);
  expect((await run([mib(VOLTS), mib(VOLTS.replace('acme 1', 'acme 3'))])).codes).toEqual(['module-conflict']);
});

test('they are a warning if the one that is kept has it all', async () => {
  expect((await run([mib(VOLTS), mib(VOLTS + AMPS)])).codes).toEqual(['module-repeated']);
});
