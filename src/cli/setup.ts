/** The options that every command which reads modules shares. */

import { type Command, Option as Flag } from 'commander';
import { catalogSettings } from '../jobs/catalog-settings.js';
import type { EnvironmentSettings } from '../jobs/environment.js';
import { list } from '../jobs/options/kinds.js';
import { CATALOG_SETTINGS, LIMITS, type Limits } from '../jobs/options/table.js';
import { statIfThere } from '../modules/files/files.js';
import { parseModuleReference } from '../modules/module-source.js';
import { Mib2yangError } from '../translator/diagnostics/failure.js';
import { PATCH_OPTION } from './command-inputs.js';
import { addOptions, projectOf, valuesOf } from './options.js';
import { addProjectOptions } from './project/use-project.js';

export const PRELOAD = { preload: list('look for imports in this file first', 'file', undefined, '\0') };

type Limit = keyof Limits;

/** The limits on reading files, on resolving their modules, on reporting, and on writing YANG. Each has those before it. */
export const READING_LIMITS: readonly Limit[] = [
  'maxInputSize',
  'maxArchiveSize',
  'maxArchiveFiles',
  'maxNesting',
  'maxShapes',
];
export const RESOLVING_LIMITS: readonly Limit[] = [...READING_LIMITS, 'maxArcs', 'maxIndexLength'];
export const REPORTING_LIMITS: readonly Limit[] = [...RESOLVING_LIMITS, 'maxNotificationLeaves', 'maxDiagnostics'];
export const WRITING_LIMITS: readonly Limit[] = [...REPORTING_LIMITS, 'maxOutputSize'];

/** Every limit is accepted, so that one set of flags serves all commands. The help shows those in `used`, or else all. */
export function addLimits(command: Command, used?: readonly Limit[]): Command {
  addOptions(command, 'Limits:', LIMITS);
  const unused = Object.keys(LIMITS).filter((name) => used?.every((limit) => limit !== name));
  for (const flag of command.options) if (unused.includes(flag.attributeName())) flag.hideHelp();
  return command;
}

export function addPlaces(command: Command): Command {
  return addOptions(command, 'Where imports come from:', { ...CATALOG_SETTINGS, ...PRELOAD });
}

/** For a command with inputs. */
export function addSetupOptions(command: Command, usedLimits?: readonly Limit[]): Command {
  addProjectOptions(addOptions(command, 'Inputs:', PATCH_OPTION), 'Inputs:');
  return addLimits(addPlaces(command), usedLimits);
}

/** smidump's and smilint's switches for what is always on here. */
export function addLibsmiSwitches(command: Command, ...more: string[]): Command {
  for (const flags of ['-s, --severity', '-m, --error-names', ...more]) command.addOption(new Flag(flags).hideHelp());
  return command;
}

/** `placeOf` leads a path into another checkout. */
export function setupOf(
  command: Command,
  project = projectOf(command),
  placeOf = (path: string): string => path,
): EnvironmentSettings {
  const limits = valuesOf(command, LIMITS, project);
  const given = valuesOf(command, CATALOG_SETTINGS, project);
  // A module that is preloaded by name is found anyway when something imports it.
  const files = valuesOf(command, PRELOAD, project)
    .preload.map(placeOf)
    .filter((word) => {
      if (statIfThere(word) || parseModuleReference(word)) return statIfThere(word);
      throw new Mib2yangError('usage', `--preload: ${word}: no such file`);
    });
  const path = [...files, ...given.path.map(placeOf)];
  return { limits, catalog: catalogSettings({ ...given, path }, limits, process.env) };
}
