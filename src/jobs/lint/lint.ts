/** The job of linting: every rule, and what the mapping has to say, with no output. */

import { lintModule } from '../../lint/lint.js';
import { mapModule } from '../../mapping/module.js';
import { modulesNamedBy } from '../../model/conformance.js';
import type { Module } from '../../model/model.js';
import { outcomeOf, type Processor } from '../outcomes.js';
import type { Run } from '../run.js';

export function linter(run: Run): Processor {
  return {
    async process(syntax) {
      const module = await run.workspace.resolve(syntax);
      const consulted: Module[] = [];
      for (const name of modulesNamedBy(module.nodes)) {
        const found = await run.workspace.resolveShared(name);
        if (found) consulted.push(found);
      }
      return outcomeOf(run, module, [
        ...mapModule(module, run.job.options).findings.list,
        ...lintModule(module, consulted),
      ]);
    },
  };
}
