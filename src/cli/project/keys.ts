/** The keys that a project file may have. They are the options of the commands. */
import type { Command } from 'commander';
import { LISTENING_SETTINGS, SERVICE_SETTINGS } from '../../http/settings.js';
import { list, type OptionTable } from '../../jobs/options/kinds.js';
import { CATALOG_SETTINGS } from '../../jobs/options/table.js';
import { optionsOf } from '../options.js';

const { path: _, ...OF_STORE_AND_DOWNLOADS } = CATALOG_SETTINGS;

/** A pull request can edit the file, so it must not reach the store or the network. */
export const REFUSED_KEYS: OptionTable = { ...OF_STORE_AND_DOWNLOADS, ...SERVICE_SETTINGS, ...LISTENING_SETTINGS };

const inputs = list('the files, folders, archives and module names to work on', 'input', undefined, '\0');

export type Sections = ReadonlyMap<string, OptionTable>;

/** The keys of each command that reads the file. */
export function sectionsOf(commands: readonly Command[]): Sections {
  const readers = commands.filter(({ options }) => options.some(({ long }) => long === '--project'));
  return new Map(
    readers.map((command) => {
      const allowed = Object.entries(optionsOf(command)).filter(([name]) => !Object.hasOwn(REFUSED_KEYS, name));
      return [command.name(), { inputs, ...Object.fromEntries(allowed) }];
    }),
  );
}
