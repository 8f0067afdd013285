import { expect, test } from 'vitest';
import { data, translate } from '../../src/index.ts';

test('a pin that is not found is an error, even if nothing imports its module', async () => {
  const options = { pin: 'ACME-MIB@2020-01-01' };
  const reports = [
    await translate({ module: 'IF-MIB' }, options),
    await data('.1.3.6.1.2.1.2.1.0 = INTEGER: 2\n', options),
  ];
  for (const { diagnostics } of reports)
    expect(diagnostics).toContainEqual(expect.objectContaining({ code: 'module-not-found', file: options.pin }));
});
