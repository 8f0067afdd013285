/** The modules of a conversion: faults in those that were given, and the YANG that its data needs. */

import { withoutModule } from '../../modules/inputs/inputs.js';
import { DEVIATIONS_MODULE, type Deviations, deviationsModule } from '../../tools/data/deviations.js';
import type { OidNode } from '../../translator/model/model.js';
import { printYang } from '../../translator/yang/print-yang.js';
import { checkPins, notFound, type Outcome } from '../reports/outcomes.js';
import type { Run } from '../run.js';
import { Translator } from '../translate/translate.js';
import { withoutUnneededErrors } from './needed-definitions.js';

/** Inputs that hold no module, and names that stand for none. The modules themselves matter only if the walk touches them. */
export async function checkInputs(run: Run): Promise<Outcome[]> {
  const { job, inputs, index, workspace } = run;
  const outcomes: Outcome[] = job.inputs.flatMap((input, position) => {
    const file = index.declared[position]?.length ? undefined : inputs.files[position];
    return file ? { diagnostics: [withoutModule(input, workspace.parse(file, false))] } : [];
  });
  for (const reference of job.named)
    if (!(await workspace.findWhole(reference.name, reference.revision)))
      outcomes.push(notFound(run, reference, 'is no file, and no module of that name was found'));
  for (const name of job.options.module)
    if (!(await workspace.find(name))) outcomes.push(notFound(run, { name, revision: undefined }, 'was not found'));
  return [...outcomes, ...(await checkPins(run))];
}

/** The YANG of a module with errors is valid too, and the data needs it. */
export async function translateWalked(run: Run, walked: readonly OidNode[]): Promise<Outcome[]> {
  const translator = new Translator(run, { keepGoing: true });
  const outcomes: Outcome[] = [];
  for (const { syntax } of [...new Set(walked.map(({ module }) => module))].sort((a, b) => (a.name < b.name ? -1 : 1)))
    outcomes.push(await translator.process(syntax));
  const all = await translator.conclude(outcomes);
  return run.job.options.strict ? all : withoutUnneededErrors(all, walked);
}

export function deviationsOutcome(run: Run, deviations: Deviations): Outcome {
  const { options } = run.job;
  const yang = deviationsModule(deviations, options);
  if (!yang) return { diagnostics: [] };
  const content = printYang(yang, options.indent).toString();
  const file = `${DEVIATIONS_MODULE}.yang`;
  return {
    module: { name: DEVIATIONS_MODULE, revision: null, origin: 'input', ok: true, file, content },
    diagnostics: [],
  };
}
