import { expect, test } from 'vitest';
import { throughputFaults } from '../../scripts/bench/load/throughput.ts';

test.for([
  ['a usual run', 40, [35, 60, 65], 0],
  ['the same on a slow machine', 4, [3.5, 6, 6.5], 0],
  ['a run that is slow throughout', 40, [5, 5, 5], 1],
  ['a run that collapses late', 40, [50, 60, 5], 1],
])('the load run judges %s', ([, alone, thirds, faults]) => {
  expect(throughputFaults(alone, thirds)).toHaveLength(faults);
});
