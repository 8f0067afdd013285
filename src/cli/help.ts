/** `--help` shows a command's common options, and `--help-all` shows every one. */
import { type Command, Option as Flag, Help } from 'commander';

/** In the order in which they are shown. A command that is not here has few options. */
export const COMMON_OPTIONS: Readonly<Record<string, readonly string[]>> = {
  translate: ['outDir', 'output', 'format', 'withImports', 'keepGoing', 'path', 'fetch', 'check'],
  lint: ['path', 'strict', 'level', 'ignore', 'explain', 'reporter'],
  lookup: ['subtree', 'reporter', 'path', 'module', 'fetch'],
  search: ['path', 'module', 'limit', 'offset', 'reporter'],
  data: ['output', 'format', 'path', 'yangDir', 'widen', 'readable', 'keepGoing'],
  traps: ['output', 'format', 'path', 'yangDir', 'readable', 'timeZone'],
  diff: ['against', 'failOn', 'accept', 'reporter', 'brief', 'path'],
  serve: ['port', 'host', 'token', 'store', 'path', 'workers'],
};

const FULL_CLOSING = `
Each option can be set in the environment too: --max-input-size is MIB2YANG_MAX_INPUT_SIZE.
Exit status: 0 success, 1 errors in the input, 2 anything else.`;

function shortenHelp(command: Command, common: readonly string[]): void {
  const helpAll = new Flag('--help-all', 'list every option');
  const visibleOptions = (): Flag[] => {
    const all = new Help().visibleOptions(command);
    const chosen = common.flatMap((name) => all.find((flag) => flag.attributeName() === name) ?? []);
    // A copy has no heading, so all stand in one list.
    return [...chosen.map(({ flags, description }) => new Flag(flags, description)), helpAll];
  };
  command.configureHelp({ visibleOptions });
  command
    .addOption(helpAll)
    .on('option:help-all', () => command.configureHelp({}).addHelpText('after', FULL_CLOSING).help());
}

export function addHelp(program: Command): void {
  for (const command of program.commands) {
    const common = COMMON_OPTIONS[command.name()];
    if (common) shortenHelp(command, common);
  }
  program.addHelpText('after', `\n'mib2yang COMMAND --help' lists a command's options.${FULL_CLOSING}`);
}
