import type { Command } from 'commander';
import { Mib2yangError } from '../../diagnostics/failure.js';
import { quote } from '../../diagnostics/findings.js';
import type { SearchHit } from '../../formats/json-types.js';
import { Catalog } from '../../jobs/catalog.js';
import { Run } from '../../jobs/run.js';
import { searchFor } from '../../jobs/search/search.js';
import { choice, readOptions } from '../../options/kinds.js';
import { SEARCH_OPTIONS, TRANSLATION_OPTIONS } from '../../options/table.js';
import { supplyAdvice } from '../next-step.js';
import { addOptions, valuesOf } from '../options.js';
import { indexingProgress } from '../progress.js';
import { inert } from '../reporters/text.js';
import { toJson } from '../reporting.js';
import { addSetupOptions, READING_LIMITS, setupOf } from '../setup.js';
import { write } from '../terminal.js';

const REPORTER = { reporter: choice('how to print the results', ['text', 'json']) };

function asText({ module, name, kind, oid, summary }: SearchHit): string {
  const heading = [`${module}::${name}`, kind, ...(oid ? [oid] : [])].join('  ');
  return `${inert(heading)}\n${summary ? `  ${inert(summary)}\n` : ''}`;
}

async function search(words: string[], _: unknown, command: Command): Promise<void> {
  const { limit, offset, ...values } = valuesOf(command, SEARCH_OPTIONS);
  const options = readOptions(TRANSLATION_OPTIONS, {}, values);
  const { limits, catalog: settings } = setupOf(command);
  const catalog = await Catalog.open(settings);
  const places = catalog.sources(options.isolated).inOrder;
  const run = new Run(
    { kind: 'resolve', inputs: [], named: [], options, limits },
    { places, onIndexed: indexingProgress() },
  );
  const query = words.join(' ');
  const found = await searchFor(run, query, { limit, offset }).finally(() => catalog.close());
  const asJson = valuesOf(command, REPORTER).reporter === 'json';
  write('stdout', asJson ? toJson(found) : found.results.map(asText).join(''));
  if (found.results.length === 0) {
    const advice = offset > 0 ? '' : `. ${supplyAdvice([], settings, options.isolated)}`;
    throw new Mib2yangError(
      'not-found',
      `no ${offset > 0 ? 'further ' : ''}definition matches ${quote(query)}${advice}`,
    );
  }
  if (found.next !== null && !asJson) write('stderr', `There are more: --offset ${found.next} shows the next ones.\n`);
}

export function defineSearch(command: Command): Command {
  command.argument('<words...>', 'parts of a name, or words of a description; a result has them all');
  return addSetupOptions(addOptions(command, 'Search:', { ...SEARCH_OPTIONS, ...REPORTER }), READING_LIMITS).action(
    search,
  );
}
