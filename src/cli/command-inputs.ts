/** The inputs of a command, with its patches. Those on the command line replace the project's. */

import type { Command } from 'commander';
import { list } from '../jobs/options/kinds.js';
import { LIMITS, READING_OPTIONS } from '../jobs/options/table.js';
import type { PatchSettings } from '../modules/inputs/patches/patches.js';
import { Mib2yangError } from '../translator/diagnostics/failure.js';
import { type Arguments, readArguments } from './inputs.js';
import { projectOf, valuesOf } from './options.js';

export const PATCH_OPTION = {
  patch: list(
    'correct an input with this unified diff, or with each *.patch and *.diff of this folder',
    'file',
    undefined,
    '\0',
  ),
};

export function requireInputs(command: Command, words: readonly string[]): void {
  const { file = 'a project file, mib2yang.yaml', inputs } = projectOf(command);
  if (words.length + inputs.length > 0) return;
  throw new Mib2yangError('usage', `${command.name()} needs an input. Name one, or list the inputs in ${file}`);
}

/** Whether the command works on other inputs than those that the project's value of this option is meant for. */
export function isForOtherInputs(command: Command, words: readonly string[], option: string): boolean {
  const { values, inputs } = projectOf(command);
  const isFromProject = values[option] !== undefined && command.getOptionValue(option) === undefined;
  return isFromProject && words.length > 0 && inputs.length > 0;
}

export function readInputs(
  command: Command,
  words: readonly string[],
  leftOut: readonly string[] = [],
  settings: PatchSettings = {},
): Promise<Arguments> {
  const { patch, encoding } = valuesOf(command, { ...PATCH_OPTION, encoding: READING_OPTIONS.encoding });
  const { inputs: ofProject, sectionKeys } = projectOf(command);
  // A section may narrow the inputs, as to lint one's own modules alone.
  const isNarrowed = sectionKeys.includes('inputs') && !sectionKeys.includes('patch');
  const mayMatchNothing = isNarrowed || isForOtherInputs(command, words, 'patch');
  const patching = { paths: patch, encoding, mayMatchNothing, ...settings };
  const inputs = words.length > 0 ? words : ofProject;
  return readArguments(inputs, valuesOf(command, LIMITS), leftOut, patching);
}
