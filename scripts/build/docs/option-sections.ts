// The tables of options, with one row for each flag that any command takes.
import type { Command } from 'commander';
import { defineProgram } from '../../../src/cli/main.js';
import { optionsOf, SHORT_FLAGS } from '../../../src/cli/options.js';
import { flagName, MIB, type OptionTable } from '../../../src/jobs/options/kinds.js';
import { groupBy } from '../../../src/translator/diagnostics/group-by.js';
import { table } from './markdown.js';

interface Use {
  readonly command: string;
  readonly name: string;
  readonly option: OptionTable[string];
  /** Its heading in the command's help. */
  readonly heading: string;
}

function usesIn(parent: Command, words: readonly string[] = []): Use[] {
  return parent.commands.flatMap((command) => {
    const own = [...words, command.name()];
    const uses = Object.entries(optionsOf(command)).map(([name, option]) => {
      const heading = command.options.find((flag) => flag.attributeName() === name)?.helpGroupHeading ?? '';
      return {
        command: own.join(' '),
        name,
        option,
        heading: words.length > 0 ? 'Module cache' : heading.slice(0, -1),
      };
    });
    return [...uses, ...usesIn(command, own)];
  });
}

function flagOf({ name, option: { fallback, placeholder } }: Use): string {
  const short = SHORT_FLAGS[name] ? `\`-${SHORT_FLAGS[name]}\`, ` : '';
  const value = placeholder ? ` ${placeholder.toUpperCase()}` : '';
  return `${short}\`--${fallback === true ? 'no-' : ''}${flagName(name)}${value}\``;
}

function meaningOf({ option: { description, fallback, placeholder, choices, repeatable } }: Use): string {
  const values = choices ? `: ${choices.map((choice) => `\`${choice}\``).join(', ')}` : '';
  const shown = placeholder === 'size' ? `${Number(fallback) / MIB} MiB` : fallback;
  const usual = typeof fallback === 'number' || choices ? ` (default: ${shown})` : '';
  return `${fallback === true ? 'do not ' : ''}${description}${values}${usual}${repeatable ? '; repeatable' : ''}`;
}

/** A flag may mean something else to each command. */
function rowOf(first: Use, uses: readonly Use[]): string[] {
  const commandsOf = (some: readonly Use[]): string => some.map(({ command }) => command).join(', ');
  const meanings = [...groupBy(uses, meaningOf)];
  const meaning =
    meanings.length === 1
      ? meaningOf(first)
      : meanings.map(([text, some]) => `**${commandsOf(some)}:** ${text}`).join('<br>');
  return [flagOf(first), meaning, commandsOf(uses)];
}

export function optionSections(): string {
  const rows = [...groupBy(usesIn(defineProgram()), ({ name }) => name).values()].flatMap((uses) =>
    uses[0] ? { heading: uses[0].heading, cells: rowOf(uses[0], uses) } : [],
  );
  const sections = [...groupBy(rows, ({ heading }) => heading)].map(([heading, own]) => {
    const cells = own.map((row) => row.cells);
    return `## ${heading}\n\n${table(['Flag', 'Meaning', 'Commands'], cells)}`;
  });
  return sections.join('\n\n');
}
