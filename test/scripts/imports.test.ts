import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { faultsOfCycles } from '../../scripts/checks/imports/cycles.ts';
import { faultsOfOrder } from '../../scripts/checks/imports/order.ts';
import { readImports } from '../../scripts/checks/imports/read.ts';
import { scratch } from '../support/programs.ts';

const orderFaults = (files) => faultsOfOrder(readImports(scratch(files)));
const cycleFaults = (files) => faultsOfCycles(readImports(scratch(files)));

test.for([
  "import { b } from './b.js';",
  "import type { B } from './b.js';",
  "import {\n  // It's long.\n  b,\n  type B,\n} from './b.js';",
  "import * as b from './b.js';",
  "import './b.js';",
  "export { b } from './b.js';",
  "export type * from './b.js';",
  "const b = await import('./b.js');",
  "type B = typeof import('./b.js');",
])('a cycle is found through %j', (statement) => {
  const files = {
    'model/a.ts': `import { join } from 'node:path';\n${statement}`,
    'model/b.ts': "import { c } from './deep/c.js';",
    'model/deep/c.ts': "\nimport type { A } from '../a.js';",
  };
  expect(cycleFaults(files)).toEqual([
    'model/deep/c.ts:2: closes the cycle model/a.ts -> model/b.ts -> model/deep/c.ts -> model/a.ts',
  ]);
});

test('two ways to one file are no cycle', () => {
  const files = {
    'model/a.ts': "import './b.js';\nimport './c.js';",
    'model/b.ts': "import './c.js';",
    'model/c.ts': '',
  };
  expect(cycleFaults(files)).toEqual([]);
});

test.for([
  [
    'translator/model/a.ts',
    "import type { B } from '../mapping/b.js';",
    'translator/mapping/ comes after translator/model/',
  ],
  [
    'translator/smi/lexer/a.ts',
    "import { b } from '../grammar/b.js';",
    'translator/smi/grammar/ comes after translator/smi/lexer/',
  ],
  ['cli/a.ts', "import { b } from '../index.js';", 'index.ts comes after cli/'],
  ['translator/yang/a.ts', "import type { B } from '../model/b.js';", 'yang/ must know nothing of SMI'],
  ['web/a.ts', "import { b, type B } from '../jobs/b.js';", 'web/ may take only types'],
  ['translator/diagnostics/group-by.ts', "import { b } from './b.js';", 'the page imports this file'],
  ['http/a.ts', "import { b } from '../web/b.js';", 'web/ comes after http/'],
  ['elsewhere/a.ts', '', 'has no place in the order'],
  ['translator/smi/loose.ts', '', 'has no place in the order'],
])('%s with %j is refused', ([file, text, reason]) => {
  expect(orderFaults({ [file]: text })).toEqual([expect.stringContaining(reason)]);
});

test('imports that follow the order are taken', () => {
  const files = {
    'translator/mapping/a.ts': "import { b } from '../model/b.js';\nimport { c } from './c.js';",
    'translator/yang/a.ts': "import { b } from '../diagnostics/b.js';",
    'web/b.ts': "import { groupBy } from '../translator/diagnostics/group-by.js';",
    'web/a.ts': "import type { B } from '../jobs/b.js';\nimport { c } from './c.js';",
  };
  expect(orderFaults(files)).toEqual([]);
});

test('the check fails on either kind of fault, and names file and line', () => {
  const check = (files) =>
    spawnSync(process.execPath, ['--import', 'tsx', 'scripts/checks/imports/main.ts', scratch(files)], {
      encoding: 'utf8',
    });
  expect(
    check({ 'translator/model/a.ts': "import '../../cli/b.js';", 'cli/b.ts': "\nimport '../translator/model/a.js';" }),
  ).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/model\/a.ts:1: imports cli\/b.ts.*\n.*closes the cycle/),
  });
  expect(check({ 'translator/model/a.ts': '' })).toMatchObject({ status: 0, stderr: '' });
});
