/** The job of linting: every rule, and what the mapping has to say, with no output. */
import { lintModule } from '../../tools/lint/lint.js';
import { mapModule } from '../../translator/mapping/module.js';
import { modulesNamedBy } from '../../translator/model/conformance.js';
import { moduleJob } from '../core/core.js';
import { LINT_OPTIONS } from '../options/table.js';
import { outcomeOf } from '../reports/outcomes.js';

export const lintJob = moduleJob('lint', LINT_OPTIONS, {
  settings: { listsNotes: true },
  canFind: () => true,
  async process(run, syntax) {
    const module = await run.workspace.resolve(syntax);
    const consulted = await run.workspace.resolveAll(modulesNamedBy(module.nodes));
    const { findings } = mapModule(module, run.options);
    return outcomeOf(run, module, [...findings.list, ...lintModule(module, consulted)]);
  },
});
