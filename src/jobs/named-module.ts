/** A module that a request names, from the module cache or the built-in ones. */

import { formatModuleReference, type ModuleFile, type ModuleReference } from '../modules/module-source.js';
import { Mib2yangError } from '../translator/diagnostics/failure.js';
import type { Run } from './run.js';

/** The file that holds it. Throws if there is none, or only a damaged one. */
export async function fileOfNamed(run: Run, reference: ModuleReference): Promise<ModuleFile> {
  const syntax = await run.workspace.findWhole(reference.name, reference.revision);
  const file = syntax && run.workspace.fileOf(syntax);
  if (file) return file;
  const damage = run.takeNotes().find(({ code }) => code === 'cache-entry-damaged');
  if (damage) throw new Mib2yangError('damaged', damage.message);
  throw new Mib2yangError(
    'not-found',
    `${formatModuleReference(reference)} is neither in the module cache nor built in`,
  );
}
