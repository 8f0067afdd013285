import { expect, test } from 'vitest';
import { Definitions } from '../../src/jobs/look-up/definitions.ts';
import { CORPUS, standardFolder } from '../support/corpus.ts';
import { command } from '../support/processes.ts';
import { scratch } from '../support/programs.ts';
import { withRun } from '../support/runs.ts';

const ARCS_OF_ENTERPRISES = 6;

test("the index gives every node of the standard set the model's OID, and finds it there", CORPUS, async ({ skip }) => {
  const store = scratch();
  expect(command(['modules', 'add', standardFolder(skip), '--store', store, '-q']).status).toBe(0);
  const wrong = [];
  let checked = 0;
  await withRun([], { store }, async (run) => {
    const tree = await (await Definitions.of(run)).tree();
    for (const module of await run.workspace.moduleNames()) {
      const { nodes } = await run.workspace.resolveShared(module);
      for (const { name, oid } of nodes.filter(({ oid, arcCount }) => oid && arcCount > ARCS_OF_ENTERPRISES)) {
        const there = (await tree.pathTo(oid)).find((node) => node.oid === oid)?.definitions ?? [];
        if (!there.some((one) => one.module.name === module && one.fact[0] === name)) wrong.push(`${module}::${name}`);
        checked++;
      }
    }
  });
  expect(checked).toBeGreaterThan(20_000);
  expect(wrong).toEqual([]);
});
