/** Turns option tables into flags, and flags and the environment into values. */
import { type Command, Option as Flag } from 'commander';
import { flagName, fromEnvironment, MIB, type OptionTable, readOptions, type ValuesOf } from '../jobs/options/kinds.js';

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

export function addOptions(command: Command, heading: string, table: OptionTable): Command {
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

/** A flag wins over a variable. */
export function valuesOf<Table extends OptionTable>(command: Command, table: Table): ValuesOf<Table> {
  const flags = command.opts();
  const given = Object.fromEntries(Object.keys(table).map((name) => [name, flags[name]]));
  const unflagged = Object.fromEntries(Object.entries(table).filter(([name]) => flags[name] === undefined));
  return readOptions(table, given, fromEnvironment(unflagged, process.env), (name) => `--${flagName(name)}`);
}
