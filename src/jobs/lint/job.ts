/** The job of linting: every rule, and what the mapping has to say, with no output. */

import { lintModule } from '../../tools/lint/lint.js';
import { mapModule } from '../../translator/mapping/module.js';
import { modulesNamedBy } from '../../translator/model/conformance.js';
import { LINT_OPTIONS } from '../options/table.js';
import { type ModuleJob, Pipeline } from '../pipeline.js';
import { outcomeOf, type Processor } from '../reports/outcomes.js';

export const lintJob: ModuleJob<typeof LINT_OPTIONS> = {
  name: 'lint',
  options: LINT_OPTIONS,
  async start(modules, options, host) {
    const run = await host.runOn(modules, { ...options, listsNotes: true });
    const processor: Processor = {
      async process(syntax) {
        const module = await run.workspace.resolve(syntax);
        const consulted = await run.workspace.resolveAll(modulesNamedBy(module.nodes));
        const { findings } = mapModule(module, run.job.options);
        return outcomeOf(run, module, [...findings.list, ...lintModule(module, consulted)]);
      },
    };
    return Pipeline.start(run, processor, lintJob.name);
  },
  run: async (...given) => (await lintJob.start(...given)).report(),
};
