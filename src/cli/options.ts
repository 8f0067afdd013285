/** Turns option tables into flags, and flags, the environment and the project file into values. */

import { type Command, Option as Flag } from 'commander';
import { flagName, fromEnvironment, MIB, type OptionTable, readOptions, type ValuesOf } from '../jobs/options/kinds.js';
import { Mib2yangError } from '../translator/diagnostics/failure.js';

/** As smidump and smilint have them. */
export const SHORT_FLAGS: Readonly<Record<string, string>> = {
  format: 'f',
  output: 'o',
  keepGoing: 'k',
  preload: 'p',
  level: 'l',
  quiet: 'q',
  config: 'c',
  unified: 'u',
};

function describe({ description, fallback, choices, placeholder }: OptionTable[string]): string {
  if (choices) return `${description}: ${choices.join(', ')}`;
  if (typeof fallback !== 'number') return description;
  return `${description} (default: ${placeholder === 'size' ? `${fallback / MIB}MiB` : fallback})`;
}

/** What a project file says to one command. */
export interface Project {
  readonly file: string | undefined;
  readonly inputs: readonly string[];
  readonly values: Readonly<Record<string, unknown>>;
  /** The keys of the command's own section. */
  readonly sectionKeys: readonly string[];
}

export const NO_PROJECT: Project = { file: undefined, inputs: [], values: {}, sectionKeys: [] };

const tables = new WeakMap<Command, OptionTable>();
const projects = new WeakMap<Command, Project>();

export const optionsOf = (command: Command): OptionTable => tables.get(command) ?? {};
export const projectOf = (command: Command): Project => projects.get(command) ?? NO_PROJECT;
export const setProject = (command: Command, project: Project): void => void projects.set(command, project);

export function addOptions(command: Command, heading: string, table: OptionTable): Command {
  tables.set(command, { ...optionsOf(command), ...table });
  for (const [name, option] of Object.entries(table)) {
    const long = flagName(name);
    const short = SHORT_FLAGS[name] ? `-${SHORT_FLAGS[name]}, ` : '';
    if (option.placeholder) {
      const flag = new Flag(`${short}--${long} <${option.placeholder}>`, describe(option)).helpGroup(heading);
      command.addOption(
        option.repeatable ? flag.argParser((value, earlier: string[] = []) => [...earlier, value]) : flag,
      );
    } else {
      // Both forms exist, so that a flag can overrule a variable either way.
      const on = option.fallback === true;
      command.addOption(new Flag(`${short}--${long}`, option.description).helpGroup(heading).hideHelp(on));
      command.addOption(new Flag(`--no-${long}`, `do not ${option.description}`).helpGroup(heading).hideHelp(!on));
    }
  }
  return command;
}

/** The last of a repeated flag wins, which would let a check pass that has skipped the first. */
export function refuseRepeated(command: Command, flag: string, isCheck = (): boolean => true): void {
  const values = new Set<string>();
  command.on(`option:${flag}`, (value) => values.add(value));
  command.hook('preAction', () => {
    if (values.size > 1 && isCheck())
      throw new Mib2yangError('usage', `--${flag} is given ${values.size} times; run one check for each`);
  });
}

/** A flag wins over a variable, and that over the project file. */
export function valuesOf<Table extends OptionTable>(
  command: Command,
  table: Table,
  project = projectOf(command),
): ValuesOf<Table> {
  const flags = command.opts();
  const given = Object.fromEntries(Object.keys(table).map((name) => [name, flags[name]]));
  const unflagged = Object.fromEntries(Object.entries(table).filter(([name]) => flags[name] === undefined));
  return readOptions(
    table,
    given,
    fromEnvironment(unflagged, process.env, project.values),
    (name) => `--${flagName(name)}`,
  );
}
