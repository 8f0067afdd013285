/** The job of resolving: the faults of each module, without translating it. */
import { outcomeOf, type Processor } from './outcomes.js';
import type { Run } from './run.js';

export function resolver(run: Run): Processor {
  return { process: async (syntax) => outcomeOf(run, await run.workspace.resolve(syntax)) };
}
