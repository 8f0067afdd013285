import type { Command } from 'commander';
import { withEnvironment } from '../../jobs/environment.js';
import { choice } from '../../jobs/options/kinds.js';
import { searchJob } from '../../jobs/search/job.js';
import type { PartialHit, SearchHit } from '../../tools/formats/json-types.js';
import { Mib2yangError } from '../../translator/diagnostics/failure.js';
import { quote } from '../../translator/diagnostics/findings.js';
import { readInputs } from '../command-inputs.js';
import { supplyAdvice } from '../next-step.js';
import { addOptions, valuesOf } from '../options.js';
import { indexingProgress } from '../output/progress.js';
import { write } from '../output/terminal.js';
import { inert } from '../reporters/text.js';
import { printDiagnostics, toJson } from '../reporting.js';
import { addSetupOptions, READING_LIMITS, setupOf } from '../setup.js';

const REPORTER = { reporter: choice('how to print the results', ['text', 'json']) };

function asText({ module, name, kind, oid, summary, lacks }: SearchHit & Partial<PartialHit>): string {
  const mark = lacks ? [`(without ${lacks.map(quote).join(', ')})`] : [];
  const heading = [`${module}::${name}`, kind, ...(oid ? [oid] : []), ...mark].join('  ');
  return `${inert(heading)}\n${summary ? `  ${inert(summary)}\n` : ''}`;
}

async function search(words: string[], _: unknown, command: Command): Promise<void> {
  const options = valuesOf(command, searchJob.options);
  const { offset, isolated } = options;
  const setup = setupOf(command);
  const query = words.join(' ');
  const modules = await readInputs(command, []);
  const found = await withEnvironment(
    setup,
    { onIndexed: indexingProgress(), onNotes: printDiagnostics },
    (environment) => searchJob.run({ modules, query }, options, environment),
  );
  const asJson = valuesOf(command, REPORTER).reporter === 'json';
  write('stdout', asJson ? toJson(found) : (found.partial ?? found.results).map(asText).join(''));
  if (found.results.length === 0) {
    const advice = offset > 0 ? '' : `. ${supplyAdvice([], setup.catalog, isolated)}`;
    const fault = found.partial
      ? `no definition has every word of ${quote(query)}; these have some`
      : `no ${offset > 0 ? 'further ' : ''}definition matches ${quote(query)}`;
    throw new Mib2yangError('not-found', fault + advice);
  }
  if (found.next !== null && !asJson) write('stderr', `There are more: --offset ${found.next} shows the next ones.\n`);
}

export function defineSearch(command: Command): Command {
  command.argument('<words...>', 'parts of a name, or words of a description; a result has them all');
  return addSetupOptions(addOptions(command, 'Search:', { ...searchJob.options, ...REPORTER }), READING_LIMITS).action(
    search,
  );
}
