/** The options that every command which reads modules shares. */
import { type Command, Option as Flag } from 'commander';
import { Mib2yangError } from '../diagnostics/failure.js';
import { statIfThere } from '../library/files.js';
import type { LibrarySettings } from '../library/library.js';
import { parseModuleReference } from '../library/module-source.js';
import { librarySettings } from '../service/library-settings.js';
import { list } from '../service/option-kinds.js';
import { LIBRARY_SETTINGS, LIMITS, type Limits } from '../service/options.js';
import { addOptions, valuesOf } from './options.js';

const PRELOAD = { preload: list('look for imports in this file first', 'file', undefined, '\0') };

export function addSetupOptions(command: Command): Command {
  addOptions(command, 'Where imports come from:', { ...LIBRARY_SETTINGS, ...PRELOAD });
  return addOptions(command, 'Limits:', LIMITS);
}

/** smidump's and smilint's switches for what is always on here. */
export function addLibsmiSwitches(command: Command, ...more: string[]): Command {
  for (const flags of ['-s, --severity', '-m, --error-names', ...more]) command.addOption(new Flag(flags).hideHelp());
  return command;
}

export function setupOf(command: Command): { limits: Limits; library: LibrarySettings } {
  const limits = valuesOf(command, LIMITS);
  const given = valuesOf(command, LIBRARY_SETTINGS);
  // A module that is preloaded by name is found anyway when something imports it.
  const files = valuesOf(command, PRELOAD).preload.filter((word) => {
    if (statIfThere(word) || parseModuleReference(word)) return statIfThere(word);
    throw new Mib2yangError('usage', `--preload: ${word}: no such file`);
  });
  return { limits, library: librarySettings({ ...given, path: [...files, ...given.path] }, limits, process.env) };
}
