/** Finds the project file before a command runs. */
import { dirname } from 'node:path';
import { type Command, Option as Flag } from 'commander';
import { fromEnvironment, text } from '../../jobs/options/kinds.js';
import { readWhole, statIfThere } from '../../modules/files/files.js';
import { Mib2yangError } from '../../translator/diagnostics/failure.js';
import { decode } from '../../translator/smi/text/decode.js';
import { optionsOf, type Project, setProject, valuesOf } from '../options.js';
import { write } from '../output/terminal.js';
import { inert } from '../reporters/text.js';
import { sectionsOf } from './keys.js';
import { readProject } from './project-file.js';

export const PROJECT_FILE = 'mib2yang.yaml';

const PROJECT_OPTION = {
  project: text(`take inputs and options from this file (default: ${PROJECT_FILE}, if it is there)`, 'file'),
};

/** `given` is false for `--no-project`. */
export function projectFileFor(given?: string | false): string | undefined {
  if (given === false) return undefined;
  const named = given ?? fromEnvironment(PROJECT_OPTION, process.env).project;
  if (named === undefined) return statIfThere(PROJECT_FILE) && PROJECT_FILE;
  if (statIfThere(named)?.isDirectory() === false) return named;
  throw new Mib2yangError('usage', `--project: ${named}: no such file; name a file such as ${PROJECT_FILE}`);
}

/** Reads `file` as if it lay in `folder`. */
export function projectIn(file: string, folder: string, command: Command): Promise<Project> {
  const sections = sectionsOf(command.parent?.commands ?? []);
  return readProject({ file, folder, text: decode(readWhole(file)).text }, command.name(), sections);
}

/** A report for machines has standard error to itself, when the content takes standard output. */
function mayTellUser(command: Command): boolean {
  const { quiet, reporter, outDir, output } = optionsOf(command);
  if (!quiet || !reporter) return true;
  const given = valuesOf(command, { quiet, reporter, ...(outDir && { outDir }), ...(output && { output }) });
  const takesStandardOutput = output && !given.outDir && (given.output ?? '-') === '-';
  return !given.quiet && (given.reporter === 'text' || !takesStandardOutput);
}

async function useProject(command: Command): Promise<void> {
  const file = projectFileFor(command.getOptionValue('project'));
  if (file === undefined) return;
  setProject(command, await projectIn(file, dirname(file), command));
  if (mayTellUser(command)) write('stderr', `${inert(`Using the project file ${file}`)}\n`);
}

export function addProjectOptions(command: Command, heading: string): Command {
  return command
    .addOption(new Flag('--project <file>', PROJECT_OPTION.project.description).helpGroup(heading))
    .addOption(new Flag('--no-project', 'read no project file').helpGroup(heading))
    .hook('preAction', useProject);
}
