import { expect, test } from 'vitest';
import { moduleOfSize } from '../../../scripts/bench/generated-modules.ts';
import { forgetBefore } from '../../../src/jobs/core/forgetting.ts';
import { processInput } from '../../../src/jobs/core/inputs.ts';
import { translateModule } from '../../../src/jobs/translate/translate.ts';
import { convention, mib, object, scalar } from '../../support/mibs.ts';
import { withRun } from '../../support/runs.ts';

const BASE = mib(convention('Mode', 'Integer32 (1..5)'), { name: 'BASE-TC' });
const MIDDLE = mib(convention('Low', 'Mode (1..2)'), { name: 'MIDDLE-TC', imports: 'Mode FROM BASE-TC' });
const LARGE = moduleOfSize('LARGE-MIB', 500_000);
const USER = mib(scalar('Low') + object('mode', 'Mode', 'acme 2'), {
  imports: 'Low FROM MIDDLE-TC Mode FROM BASE-TC',
});

/** Translates the texts in order. Gives the outputs, and how often each text was read for parsing. */
function translated(texts, { forgets = true, thenFind = [], ...options } = {}) {
  const sources = texts.map((text, position) => ({ name: `m${position}`, text }));
  return withRun(sources, options, async (run) => {
    const reads = texts.map(() => 0);
    run.inputs.files.forEach((file, position) => {
      file.read = () => {
        reads[position]++;
        return texts[position];
      };
    });
    const outcomes = [];
    for (const position of texts.keys()) {
      if (forgets) forgetBefore(run, position);
      outcomes.push(...(await processInput(run, position, { process: translateModule })));
    }
    for (const name of thenFind) await run.workspace.find(name);
    return { reads, outputs: outcomes.flatMap(({ module }) => module?.content ?? []) };
  });
}

test('a module is kept until its last importer, and until its own turn', async () => {
  expect((await translated([BASE, LARGE, MIDDLE])).reads).toEqual([1, 1, 1]);
  expect((await translated([MIDDLE, LARGE, BASE])).reads).toEqual([1, 1, 1]);
});

test('after its last importer a module is forgotten, and can be found again', async () => {
  const { reads } = await translated([BASE, MIDDLE, LARGE, mib('')], { thenFind: ['BASE-TC'] });
  expect(reads).toEqual([2, 1, 1, 1]);
});

test('what a kept module imports is kept with it', async () => {
  const user = mib(scalar('Low'), { imports: 'Low FROM MIDDLE-TC' });
  expect((await translated([BASE, MIDDLE, LARGE, user], { thenFind: ['BASE-TC'] })).reads).toEqual([1, 1, 1, 1]);
});

test('an import that the skim misses is parsed again, with the same output', async () => {
  const texts = [BASE, MIDDLE, LARGE, USER.replaceAll('FROM ', 'FROM -- hidden\n')];
  const { reads, outputs } = await translated(texts);
  expect(reads).toEqual([2, 2, 1, 1]);
  expect(outputs).toHaveLength(4);
  expect(outputs).toEqual((await translated(texts, { forgets: false })).outputs);
});

test('nothing is forgotten when all modules must load together', async () => {
  const { reads } = await translated([BASE, MIDDLE, LARGE, mib('')], { together: true, thenFind: ['BASE-TC'] });
  expect(reads).toEqual([1, 1, 1, 1]);
});

test('a forgotten import is found again after its module was let go of', async () => {
  const texts = [BASE, MIDDLE, LARGE, mib(scalar('Low'))];
  const { outputs } = await translated(texts);
  expect(outputs[3]).toContain('type middle-tc:Low');
  expect(outputs).toEqual((await translated(texts, { forgets: false })).outputs);
});
