/** The job of linting: every rule, and what the mapping has to say, with no output. */
import { lintModule } from '../../lint/lint.js';
import { mapModule } from '../../mapping/module.js';
import { outcomeOf, type Processor } from '../outcomes.js';
import type { Run } from '../run.js';

export function linter(run: Run): Processor {
  return {
    async process(syntax) {
      const module = await run.workspace.resolve(syntax);
      return outcomeOf(run, module, [...mapModule(module, run.job.options).findings.list, ...lintModule(module)]);
    },
  };
}
