import { rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { readArguments } from '../../src/cli/inputs.ts';
import { translate } from '../../src/index.ts';
import { readOptions } from '../../src/jobs/options/kinds.ts';
import { LIMITS } from '../../src/jobs/options/table.ts';
import { contentOf } from '../../src/modules/inputs/inputs.ts';
import { mib, scalar } from '../support/mibs.ts';
import { scratch } from '../support/programs.ts';

const MIB = mib(scalar('Integer32'));
const YANG = (await translate(MIB)).modules[0].content;
const PADDING = '-- padding\n'.repeat(400_000);

const read = (...words) => readArguments(words, readOptions(LIMITS, {}));

test('a small run holds its files, so a later change is not seen', async () => {
  const folder = scratch({ mib: MIB });
  const { inputs } = await read(folder);
  writeFileSync(join(folder, 'mib'), 'other');
  expect(String(contentOf(inputs[0]))).toBe(MIB);
});

function editKeepingSizeAndDate(path) {
  writeFileSync(path, MIB.replace('ACME', 'ACMF'));
  utimesSync(path, 1e9, 1e9);
}

test.for([
  ['is edited', editKeepingSizeAndDate],
  ['is removed', rmSync],
])('a large run fails if a file %s between two reads', async ([, change]) => {
  const folder = scratch({ mib: MIB, padding: PADDING });
  const path = join(folder, 'mib');
  utimesSync(path, 1e9, 1e9);
  const { inputs } = await read(folder);
  expect(String(contentOf(inputs[0]))).toBe(MIB);
  // The system's clock for files has ticks of some milliseconds.
  await setTimeout(30);
  change(path);
  expect(() => contentOf(inputs[0])).toThrow(
    expect.objectContaining({ kind: 'conflict', message: `${path} changed while mib2yang was reading it; run again` }),
  );
});

test.for([
  [['.'], ['mibs/mib']],
  [['mibs/mib', '.'], ['mibs/mib']],
  [['mibs', '.'], ['mibs/mib']],
  [['out'], ['out/a.yang']],
  [
    ['.', 'out'],
    ['mibs/mib', 'out/a.yang'],
  ],
  [
    ['out', '.'],
    ['mibs/mib', 'out/a.yang'],
  ],
  [
    ['.', 'out/a.yang'],
    ['mibs/mib', 'out/a.yang'],
  ],
])('of a folder with a MIB and its YANG, the words %j read each of %j once', async ([words, expected]) => {
  const folder = scratch({ 'mibs/mib': MIB, 'out/a.yang': YANG });
  const { inputs, paths } = await read(...words.map((word) => join(folder, word)));
  expect(inputs.map(({ name }) => relative(folder, name)).sort()).toEqual(expected);
  expect(paths.map((path) => relative(folder, path)).sort()).toEqual(expected);
});
