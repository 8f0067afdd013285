/** Real modules through YANG and back. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lookup, translate } from '../../../src/index.ts';
import { CORPUS, standardFolder } from '../../support/corpus.ts';
import { brief, changesBetween } from '../../support/revisions.ts';
import { keptNodes } from '../../support/schema-nodes.ts';

const LONG = { ...CORPUS, timeout: 120_000 };
const filesIn = (folder, every = 1) =>
  readdirSync(folder)
    .filter((_, index) => index % every === 0)
    .map((name) => ({ name, content: readFileSync(join(folder, name), 'utf8') }));

function confdFolder(skip) {
  const folder = process.env.CONFD_YANG;
  if (!folder) skip("set CONFD_YANG to a folder with the YANG that Cisco's devices serve for MIBs");
  return folder;
}

async function translated(sources, options) {
  const { modules } = await translate(sources, { keepGoing: true, ...options });
  return modules.map(({ file, content }) => ({ name: file, content }));
}

async function keptThroughSmi(yang, path) {
  const again = await translated(await translated(yang, { format: 'smiv2', path }), { path });
  return keptNodes(...[yang, again].map((files) => files.map(({ content }) => content)));
}

test('the YANG of standard modules keeps 99.5% of its nodes through smiv2', LONG, async ({ skip }) => {
  const path = [standardFolder(skip)];
  const { count, share } = await keptThroughSmi(await translated(filesIn(path[0], 5), { path }), path);
  expect(count).toBeGreaterThan(3000);
  expect(share).toBeGreaterThanOrEqual(0.995);
});

test('no change from a standard module to its YANG is breaking', LONG, async ({ skip }) => {
  const path = [standardFolder(skip)];
  const mibs = filesIn(path[0], 7);
  const { changes } = await changesBetween(mibs, await translated(mibs, { path }), { path });
  // The groups are gone, which shows that the two sides were compared.
  expect(changes.map(({ code }) => code)).toContain('definition-removed');
  expect(changes.filter(({ yang }) => yang === 'breaking').map(brief)).toEqual([]);
});

test("ConfD's YANG keeps 98% of its nodes through smiv2", LONG, async ({ skip }) => {
  const { count, share } = await keptThroughSmi(filesIn(confdFolder(skip)), []);
  expect(count).toBeGreaterThan(3000);
  expect(share).toBeGreaterThanOrEqual(0.98);
});

test("an instance is looked up in a folder of ConfD's YANG", LONG, async ({ skip }) => {
  const found = await lookup('1.3.6.1.2.1.10.18.6.1.10.3', { path: [confdFolder(skip)] });
  expect(found).toMatchObject({
    name: 'dsx1LineStatus',
    path: '/DS1-MIB:DS1-MIB/dsx1ConfigTable/dsx1ConfigEntry/dsx1LineStatus',
    instance: { indexes: [{ name: 'dsx1LineIndex', value: '3' }] },
  });
});
