/** Release 0.3.0 and this one, running at once on one store. */
import { expect, test } from 'vitest';
import { translate } from '../../../src/index.ts';
import { thirdRelease } from '../../support/earlier-releases.ts';
import { ACME, identity, mib, object } from '../../support/mibs.ts';
import { sharedPostgres } from '../../support/postgres.ts';
import { serve } from '../../support/processes.ts';
import { scratch } from '../../support/programs.ts';

const postgres = sharedPostgres();
const earlierProgram = thirdRelease();
const STORES = { folder: async () => scratch(), PostgreSQL: async (context) => (await postgres(context)).url };

const revision = (date, word) =>
  mib(identity(`${date}0000Z`) + object('level', 'Integer32', 'acme 1', { description: `A ${word}.` }));

async function expectToSee(replica, word) {
  const get = (path) => replica.call('GET', `/v1/${path}`);
  expect(await (await get('modules/ACME-MIB')).text()).toContain(`A ${word}.`);
  expect((await (await get(`lookup/${ACME}.1.0`)).json()).description).toBe(`A ${word}.`);
  expect((await (await get(`search?q=${word}`)).json()).results).toMatchObject([{ module: 'ACME-MIB' }]);
}

test.for(Object.keys(STORES))(
  'each sees what the other writes to a %s store',
  { timeout: 120_000 },
  async (kind, context) => {
    const words = ['--store', await STORES[kind](context), '--workers', '1'];
    const [old, current] = await Promise.all([serve(words, { program: earlierProgram(context) }), serve(words)]);
    const [{ content: asYang }] = (await translate(revision('20210101', 'walrus'))).modules;

    for (const [writer, reader] of [
      [old, current],
      [current, old],
    ]) {
      const write = async (method, path, body) =>
        expect((await writer.call(method, `/v1/${path}`, body)).ok).toBe(true);
      await write('POST', 'modules', revision('20200101', 'zebra'));
      await expectToSee(reader, 'zebra');
      await write('POST', 'modules?replace=true', revision('20200101', 'giraffe'));
      await expectToSee(reader, 'giraffe');
      await write('POST', 'modules', asYang);
      await expectToSee(reader, 'walrus');
      await write('DELETE', 'modules/ACME-MIB@2021-01-01');
      await expectToSee(reader, 'giraffe');
      await write('DELETE', 'modules/ACME-MIB@2020-01-01');
      expect((await reader.call('GET', '/v1/modules/ACME-MIB')).status).toBe(404);
    }
  },
);
