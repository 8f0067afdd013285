/** Translating is the default, so a mistyped command would be taken for the name of a module. */

import type { Command } from 'commander';
import { distance } from 'fastest-levenshtein';
import { withEnvironment } from '../jobs/environment.js';
import { READING_OPTIONS } from '../jobs/options/table.js';
import { statIfThere } from '../modules/files/files.js';
import { indexInputs } from '../modules/inputs/inputs.js';
import { Mib2yangError } from '../translator/diagnostics/failure.js';
import { quote } from '../translator/diagnostics/findings.js';
import { readArguments } from './inputs.js';
import { valuesOf } from './options.js';
import { setupOf } from './setup.js';
import { applyConfig } from './smi-conf.js';

const SHORTEST_START = 3;
/** A shorter command is two slips away from too many other words. */
const LENGTH_FOR_TWO_SLIPS = 5;

const namesOf = ({ commands }: Command): string[] => commands.map((command) => command.name());

/** Two neighbours that are swapped are one slip, and so is a word that stops short. */
function slipsBetween(word: string, name: string): number {
  const swappedAt = (at: number): string => word.slice(0, at) + word.charAt(at + 1) + word[at] + word.slice(at + 2);
  const isSwap = word.length === name.length && [...word].some((_, at) => swappedAt(at) === name);
  const isStart = word.length >= SHORTEST_START && name.startsWith(word);
  return Math.min(distance(word, name), isSwap || isStart ? 1 : Infinity);
}

/** `list` stands for `modules list`. */
function commandNear(word: string, program: Command): string | undefined {
  if (!/^[a-z][\w-]*$/i.test(word)) return undefined;
  const lower = word.toLowerCase();
  const parent = program.commands.find((command) => namesOf(command).includes(lower));
  if (parent) return `${parent.name()} ${lower}`;
  return [...namesOf(program), 'help']
    .map((name) => ({ name, slips: slipsBetween(lower, name) }))
    .filter(({ name, slips }) => slips <= (name.length < LENGTH_FOR_TWO_SLIPS ? 1 : 2))
    .sort((a, b) => a.slips - b.slips)[0]?.name;
}

/** Whether a translation would find this module, in the other inputs or anywhere else. */
async function isModule(name: string, others: readonly string[], translate: Command): Promise<boolean> {
  // Standard input can be read only once, so the translation has to find out.
  if (others.includes('-')) return true;
  applyConfig(translate, 'smidump');
  const settings = setupOf(translate);
  const onDisk = others.filter((word) => statIfThere(word)?.isFile() || statIfThere(word)?.isDirectory());
  // A walk may be too large for an input, and then this is no translation.
  const { inputs } = await readArguments(onDisk, settings.limits).catch(() => ({ inputs: [] }));
  if (indexInputs(inputs).declared.some((names) => names.includes(name))) return true;
  return withEnvironment(settings, {}, async ({ catalog, view }) => {
    for (const { source } of catalog.placesFor(valuesOf(translate, READING_OPTIONS).isolated, view))
      if ((await source.filesOf(name, undefined, () => undefined)).length > 0) return true;
    return false;
  });
}

/**
 * This comes before the parsing proper, which would stop at an option that only the intended command has.
 * `defineProgram` gives a spare program to try the words on, because parsing changes it.
 */
export async function refuseMistypedCommand(
  words: readonly string[],
  program: Command,
  defineProgram: () => Command,
): Promise<void> {
  const isCommand = (word: string): boolean => word === 'help' || namesOf(program).includes(word);
  if (isCommand(words[0] ?? '') || !words.some((word) => commandNear(word, program))) return;
  const translate = defineProgram().commands.find((command) => command.name() === 'translate');
  const [first = '', ...others] = translate?.parseOptions([...words]).operands ?? [];
  const near = isCommand(first) || statIfThere(first) ? undefined : commandNear(first, program);
  if (!translate || !near || (await isModule(first, others, translate))) return;
  throw new Mib2yangError('usage', `${quote(first)} is no command, file or module; did you mean 'mib2yang ${near}'?`);
}
