/** `diff --against`: the old side is the project as it was, with its own inputs, imports, patches and hints. */

import { dirname } from 'node:path';
import type { Command } from 'commander';
import { diffJob } from '../../jobs/diff/job.js';
import type { DiffReport } from '../../jobs/diff/report.js';
import { type EnvironmentSettings, withEnvironment } from '../../jobs/environment.js';
import type { DiffOptions } from '../../jobs/options/table.js';
import type { Modules } from '../../jobs/request.js';
import { statIfThere } from '../../modules/files/files.js';
import { FOR_OLD_SIDE } from '../../modules/inputs/patches/patches.js';
import { isFailure, Mib2yangError } from '../../translator/diagnostics/failure.js';
import { PATCH_OPTION, readInputs, requireInputs } from '../command-inputs.js';
import { namesModule, readArguments } from '../inputs.js';
import { NO_PROJECT, type Project, projectOf, valuesOf } from '../options.js';
import { write } from '../output/terminal.js';
import { inert } from '../reporters/text.js';
import { setupOf } from '../setup.js';
import { type OldCheckout, openOldCheckout } from './old-checkout.js';
import { projectIn } from './use-project.js';

interface OldSide {
  readonly setup: EnvironmentSettings;
  readonly options: DiffOptions;
  readonly modules: Modules;
}

async function oldProjectOf(command: Command, checkout: OldCheckout, against: string): Promise<Project> {
  const { file, values } = projectOf(command);
  if (file === undefined) return NO_PROJECT;
  const oldFile = checkout.pathOf(file);
  if (statIfThere(oldFile)) return projectIn(oldFile, dirname(file), command);
  write('stderr', `${inert(`${against} has no ${file}, so all of the project counts as new.`)}\n`);
  return { ...NO_PROJECT, values: { isolated: values.isolated } };
}

/** Flags count for both sides, and their paths lead into each side's own checkout. */
async function oldSideOf(
  command: Command,
  words: readonly string[],
  checkout: OldCheckout,
  against: string,
): Promise<OldSide> {
  const project = await oldProjectOf(command, checkout, against);
  const ifThere = (path: string): string[] => [checkout.pathOf(path)].filter((old) => statIfThere(old));
  // Imports that git does not track, such as those that an earlier step downloads, are used as they are.
  const setup = setupOf(command, project, (path) => ifThere(path)[0] ?? path);
  const options = valuesOf(command, diffJob.options, project);
  const inputs = (words.length > 0 ? words : project.inputs).flatMap((word) => {
    const isModule = namesModule(word) && !statIfThere(word) && ifThere(word).length === 0;
    return isModule ? word : ifThere(word);
  });
  const paths = valuesOf(command, PATCH_OPTION, project).patch.flatMap(ifThere);
  const patching = { paths, encoding: options.encoding, ...FOR_OLD_SIDE };
  return { setup, options, modules: await readArguments(inputs, setup.limits, [], patching) };
}

export async function diffAgainst(
  against: string,
  words: readonly string[],
  options: DiffOptions,
  command: Command,
): Promise<DiffReport> {
  if (words.includes('-')) throw new Mib2yangError('usage', '--against needs files, not standard input');
  requireInputs(command, words);
  const modules = await readInputs(command, words, [against]);
  const checkout = openOldCheckout(against, projectOf(command).file);
  try {
    const old = await oldSideOf(command, words, checkout, against).catch((error) => {
      throw isFailure(error) ? new Mib2yangError(error.kind, `in ${against}: ${checkout.shown(error.message)}`) : error;
    });
    const report = await withEnvironment(old.setup, {}, (oldEnvironment) =>
      withEnvironment(setupOf(command), {}, (environment) => {
        const past = { options: old.options, environment: oldEnvironment };
        return diffJob.run({ old: old.modules, new: modules, past }, options, environment);
      }),
    );
    return JSON.parse(JSON.stringify(report), (_, value) =>
      typeof value === 'string' ? checkout.shown(value) : value,
    );
  } finally {
    checkout.close();
  }
}
