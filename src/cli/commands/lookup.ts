import type { Command } from 'commander';
import { withEnvironment } from '../../jobs/environment.js';
import { lookUpJob } from '../../jobs/look-up/job.js';
import type { LookUps } from '../../jobs/look-up/look-up.js';
import { choice } from '../../jobs/options/kinds.js';
import type { Report } from '../../jobs/reports/report.js';
import type { LookupResult } from '../../tools/formats/json-types.js';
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

const REPORTER = { reporter: choice('how to print the definition', ['text', 'json']) };

/** The failures that are a query's own. Any other, such as that of the cache, would meet the next query too. */
const QUERY_FAILURES = ['usage', 'not-found', 'too-large'];

/** Prints answers, and keeps track of what errors in the inputs could bear on them. */
class Answers {
  private readonly modules = new Set<string>();
  private lacksOne = false;

  constructor(
    private readonly lookUps: LookUps,
    private readonly isJson: boolean,
    private readonly withAdvice: (error: unknown) => unknown,
  ) {}

  async printOne(query: string): Promise<void> {
    const found = await this.find(query);
    write('stdout', this.isJson ? toJson(found) : definitionText(found));
  }

  /** Each line is answered as it arrives. */
  async printEach(lines: AsyncIterable<string>): Promise<void> {
    let number = 0;
    for await (const line of lines) {
      const query = line.trim();
      number++;
      if (query === '') continue;
      try {
        const gap = this.modules.size > 0 ? '\n' : '';
        const found = await this.find(query);
        write('stdout', this.isJson ? toJson({ query, ...found }, 0) : gap + definitionText(found));
      } catch (error) {
        if (!isFailure(error) || !QUERY_FAILURES.includes(error.kind)) throw error;
        const { kind, message } = error;
        if (this.isJson) write('stdout', toJson({ query, error: { kind, message } }, 0));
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

  private async find(query: string): Promise<LookupResult> {
    try {
      const found = await this.lookUps.find(query);
      this.modules.add(found.module);
      return found;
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
    const answers = new Answers(lookUps, reporter === 'json', (error) =>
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
  return addSetupOptions(
    addOptions(command, 'Look-up:', { ...lookUpJob.options, ...REPORTER }),
    RESOLVING_LIMITS,
  ).action(lookup);
}
