/** The modules of a conversion: faults in those that were given, and the YANG that its data needs. */

import { withoutModule } from '../../modules/inputs/inputs.js';
import { DEVIATIONS_MODULE, type Deviations, deviationsModule } from '../../tools/data/deviations.js';
import type { OidNode } from '../../translator/model/model.js';
import { printYang } from '../../translator/yang/print-yang.js';
import type { Environment } from '../environment.js';
import type { DataOptions } from '../options/table.js';
import { checkPins, notFound, type Outcome } from '../reports/outcomes.js';
import type { Modules } from '../request.js';
import type { Run } from '../run.js';
import { openRun } from '../run.js';
import { concludeTranslation, translateModule } from '../translate/translate.js';
import { entryFor } from '../translate/yang-library.js';
import { withoutUnneededErrors } from './needed-definitions.js';

/** The YANG of a module with errors is valid too, and the data needs it. */
export function openDataRun(
  modules: Modules,
  { format, widen, readable, ...forSchema }: DataOptions,
  environment: Environment,
): Promise<Run> {
  const obsolete = widen ? 'deprecated' : forSchema.obsolete;
  return openRun(
    { ...modules, options: { ...forSchema, obsolete, withImports: true, writesFaultyModules: true } },
    environment,
  );
}

/** Inputs that hold no module, and names that stand for none. The modules themselves matter only if the walk touches them. */
export async function checkInputs(run: Run): Promise<Outcome[]> {
  const { request, inputs, index, workspace } = run;
  const outcomes: Outcome[] = request.inputs.flatMap((input, position) => {
    const file = index.declared[position]?.length ? undefined : inputs.files[position];
    return file ? { diagnostics: [withoutModule(input, workspace.parse(file, false))] } : [];
  });
  for (const reference of request.named)
    if (!(await workspace.findWhole(reference.name, reference.revision)))
      outcomes.push(notFound(run, reference, 'is no file, and no module of that name was found'));
  for (const name of run.options.module)
    if (!(await workspace.find(name))) outcomes.push(notFound(run, { name, revision: undefined }, 'was not found'));
  return [...outcomes, ...(await checkPins(run))];
}

export async function translateWalked(run: Run, walked: readonly OidNode[]): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const { syntax } of [...new Set(walked.map(({ module }) => module))].sort((a, b) => (a.name < b.name ? -1 : 1)))
    outcomes.push(await translateModule(run, syntax));
  const all = await concludeTranslation(run, outcomes);
  return run.options.strict ? all : withoutUnneededErrors(all, walked);
}

export function deviationsOutcome(run: Run, deviations: Deviations): Outcome {
  const { options } = run;
  const yang = deviationsModule(deviations, options);
  if (!yang) return { diagnostics: [] };
  const content = printYang(yang, options.indent).toString();
  const file = `${DEVIATIONS_MODULE}.yang`;
  return {
    module: { name: DEVIATIONS_MODULE, revision: null, origin: 'input', ok: true, file, content },
    diagnostics: [],
    ...entryFor(run, yang),
  };
}
