import type { Command } from 'commander';
import { withEnvironment } from '../../jobs/environment.js';
import { lookUpJob } from '../../jobs/look-up/job.js';
import type { LookUps } from '../../jobs/look-up/look-up.js';
import { choice } from '../../jobs/options/kinds.js';
import type { Report } from '../../jobs/reports/report.js';
import type { LookupResult } from '../../tools/formats/json-types.js';
import { PATHS_HEADER } from '../../tools/formats/paths.js';
import { isFailure, Mib2yangError } from '../../translator/diagnostics/failure.js';
import { readInputs } from '../command-inputs.js';
import { withSupplyAdvice } from '../next-step.js';
import { addOptions, valuesOf } from '../options.js';
import { indexingProgress } from '../output/progress.js';
import { write } from '../output/terminal.js';
import { definitionText } from '../reporters/definition.js';
import { inert } from '../reporters/text.js';
import { printDiagnostics, toJson } from '../reporting.js';
import { addSetupOptions, RESOLVING_LIMITS, setupOf } from '../setup.js';

const REPORTER = { reporter: choice('how to print the definition', ['text', 'json', 'csv']) };

/** The failures that are a query's own. Any other, such as that of the cache, would meet the next query too. */
const QUERY_FAILURES = ['usage', 'not-found', 'too-large'];

/** A `#` in a string or in a key starts no comment. */
const QUOTED_OR_COMMENT = /("[^"]*"|'[^']*'|\[[^[\]]*\])|(?:^|\s)#.*/g;

/** A poller's list has comments, and in YAML a dash and perhaps quotes around each entry. */
const queryIn = (line: string): string =>
  line
    .replace(QUOTED_OR_COMMENT, '$1')
    .trim()
    .replace(/^-\s+/, '')
    .replace(/^(["'])(.+)\1$/, '$2');

/** Prints answers, and keeps track of what errors in the inputs could bear on them. */
class Answers {
  private readonly modules = new Set<string>();
  private readonly printedRows = new Set<string>();
  private hasPrinted = false;
  private lacksOne = false;

  constructor(
    private readonly lookUps: LookUps,
    private readonly reporter: 'text' | 'json' | 'csv',
    private readonly isSubtree: boolean,
    private readonly withAdvice: (error: unknown) => unknown,
  ) {}

  async printOne(query: string): Promise<void> {
    await this.print(await this.find(query), toJson);
  }

  /** Each line is answered as it arrives. */
  async printEach(lines: AsyncIterable<string>): Promise<void> {
    let number = 0;
    for await (const line of lines) {
      const query = line.trim();
      number++;
      const entry = queryIn(query);
      if (entry === '') continue;
      try {
        await this.print(await this.find(entry), (answer) => toJson({ query, ...answer }, 0));
      } catch (error) {
        if (!isFailure(error) || !QUERY_FAILURES.includes(error.kind)) throw error;
        const { kind, message } = error;
        if (this.reporter === 'json') write('stdout', toJson({ query, error: { kind, message } }, 0));
        else write('stderr', `mib2yang: line ${number}: ${inert(message)}\n`);
        process.exitCode = 1;
      }
    }
  }

  /** Errors in the inputs may be why there is no answer, or only part of one. */
  printErrors(report: Report): void {
    const diagnostics = report.diagnostics.filter(
      ({ severity, module }) => severity === 'error' && (this.lacksOne || !module || this.modules.has(module)),
    );
    printDiagnostics(diagnostics);
    if (diagnostics.length > 0) process.exitCode = 1;
  }

  private async print(results: readonly LookupResult[], asJson: (answer: object) => string): Promise<void> {
    const isFirst = !this.hasPrinted;
    this.hasPrinted = true;
    if (this.reporter === 'json') write('stdout', asJson((!this.isSubtree && results[0]) || { results }));
    else if (this.reporter === 'csv') write('stdout', (isFirst ? PATHS_HEADER : '') + (await this.newRows(results)));
    else write('stdout', (isFirst ? '' : '\n') + results.map(definitionText).join('\n'));
  }

  /** Subtrees overlap, and a walk names each column once for every row. */
  private async newRows(results: readonly LookupResult[]): Promise<string> {
    let text = '';
    for (const found of results) {
      const row = await this.lookUps.csvRowOf(found);
      if (!this.printedRows.has(row)) text += row;
      this.printedRows.add(row);
    }
    return text;
  }

  private async find(query: string): Promise<LookupResult[]> {
    try {
      const results = this.isSubtree ? await this.lookUps.subtree(query) : [await this.lookUps.find(query)];
      for (const { module } of results) this.modules.add(module);
      return results;
    } catch (error) {
      this.lacksOne = true;
      throw this.withAdvice(error);
    }
  }
}

async function* linesOfStdin(): AsyncIterable<string> {
  const { createInterface } = await import('node:readline');
  yield* createInterface({ input: process.stdin, crlfDelay: Infinity });
}

async function lookup(query: string, words: string[], _: unknown, command: Command): Promise<void> {
  if (query === '-' && words.includes('-'))
    throw new Mib2yangError('usage', 'standard input can hold the queries or a module, not both');
  const options = valuesOf(command, lookUpJob.options);
  const { reporter } = valuesOf(command, REPORTER);
  const setup = setupOf(command);
  const modules = await readInputs(command, words);
  await withEnvironment(setup, { onIndexed: indexingProgress() }, async (environment) => {
    const { lookUps, faults } = await lookUpJob.open(modules, options, environment);
    const answers = new Answers(lookUps, reporter, options.subtree, (error) =>
      withSupplyAdvice(error, setup.catalog, options.isolated),
    );
    try {
      await (query === '-' ? answers.printEach(linesOfStdin()) : answers.printOne(query));
    } finally {
      if (modules.inputs.length + modules.named.length > 0) answers.printErrors(await faults());
    }
  });
}

export function defineLookup(command: Command): Command {
  command
    .argument(
      '<oid-or-name>',
      'such as ifIndex, IF-MIB::ifDescr.3, 1.3.6.1.2.1.1.5.0 or a YANG path; - reads one from each line of standard input',
    )
    .argument('[input...]', 'further modules to look in');
  return addSetupOptions(addOptions(command, 'Look-up:', { ...lookUpJob.options, ...REPORTER }), [
    ...RESOLVING_LIMITS,
    'maxSubtreeSize',
  ]).action(lookup);
}
