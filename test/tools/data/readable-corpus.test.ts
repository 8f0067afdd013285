import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { data } from '../../../src/index.ts';
import { CORPUS, standardFolder } from '../../support/corpus.ts';
import { filesOf } from '../../support/programs.ts';
import { readBack } from '../../support/tank-walks.ts';

const ONE_IN = 6;

test("yanglint accepts real devices' readable data", CORPUS, async (context) => {
  const folder = process.env.DEVICE_WALKS;
  if (!folder) context.skip("set DEVICE_WALKS to a folder with snmpsim's recordings of real devices");
  const options = {
    path: [standardFolder(context.skip)],
    isolated: true,
    keepGoing: true,
    readable: true,
    widen: true,
  };
  const names = readdirSync(folder).filter((name) => name.endsWith('.snmprec'));
  const sample = names.sort().filter((_, position) => position % ONE_IN === 1);
  let changedLeaves = 0;
  for (const [position, name] of sample.entries()) {
    const format = position % 2 === 0 ? 'json' : 'xml';
    const report = await data(readFileSync(join(folder, name)), { ...options, format });
    const files = filesOf(report);
    expect(() => readBack(context, files, report.content, format), name).not.toThrow();
    changedLeaves += files['device-deviations.yang']?.match(/type \S*date-and-time/g)?.length ?? 0;
  }
  expect(changedLeaves, 'leaves that became dates').toBeGreaterThan(0);
});
