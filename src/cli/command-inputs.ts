/** The inputs of a command, with its patches. */
import type { Command } from 'commander';
import { list } from '../jobs/options/kinds.js';
import { LIMITS, READING_OPTIONS } from '../jobs/options/table.js';
import { type Arguments, readArguments } from './inputs.js';
import { valuesOf } from './options.js';

export const PATCH_OPTION = {
  patch: list(
    'correct an input with this unified diff, or with each *.patch and *.diff of this folder',
    'file',
    undefined,
    '\0',
  ),
};

export function readInputs(
  command: Command,
  words: readonly string[],
  leftOut: readonly string[] = [],
): Promise<Arguments> {
  const { patch, encoding } = valuesOf(command, { ...PATCH_OPTION, encoding: READING_OPTIONS.encoding });
  return readArguments(words, valuesOf(command, LIMITS), leftOut, { paths: patch, encoding, mayMatchNothing: false });
}
