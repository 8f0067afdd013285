import type { Command } from 'commander';
import { isFailure, Mib2yangError } from '../../diagnostics/failure.js';
import type { LookupResult } from '../../formats/json-types.js';
import { Catalog } from '../../jobs/catalog.js';
import { LookUps } from '../../jobs/look-up/look-up.js';
import { reportOf } from '../../jobs/pipeline.js';
import type { Report } from '../../jobs/report.js';
import { Run } from '../../jobs/run.js';
import { choice, readOptions } from '../../options/kinds.js';
import { LOOKUP_OPTIONS, TRANSLATION_OPTIONS } from '../../options/table.js';
import { readArguments } from '../inputs.js';
import { withSupplyAdvice } from '../next-step.js';
import { addOptions, valuesOf } from '../options.js';
import { indexingProgress } from '../progress.js';
import { definitionText } from '../reporters/definition.js';
import { inert, textReport } from '../reporters/text.js';
import { toJson } from '../reporting.js';
import { addSetupOptions, RESOLVING_LIMITS, setupOf } from '../setup.js';
import { usesColour, write } from '../terminal.js';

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
    write('stderr', textReport({ diagnostics }, usesColour('stderr')));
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
  const options = readOptions(TRANSLATION_OPTIONS, {}, valuesOf(command, LOOKUP_OPTIONS));
  const { reporter } = valuesOf(command, REPORTER);
  const { limits, catalog: settings } = setupOf(command);
  const { inputs, named } = await readArguments(words, limits);
  const catalog = await Catalog.open(settings);
  const places = catalog.sources(options.isolated).inOrder;
  const run = new Run({ kind: 'resolve', inputs, named, options, limits }, { places, onIndexed: indexingProgress() });
  const answers = new Answers(new LookUps(run), reporter === 'json', (error) =>
    withSupplyAdvice(error, settings, options.isolated),
  );
  try {
    await (query === '-' ? answers.printEach(linesOfStdin()) : answers.printOne(query));
  } finally {
    try {
      if (words.length > 0) answers.printErrors(await reportOf(run));
    } finally {
      await catalog.close();
    }
  }
}

export function defineLookup(command: Command): Command {
  command
    .argument(
      '<oid-or-name>',
      'such as ifIndex, IF-MIB::ifDescr.3, 1.3.6.1.2.1.1.5.0 or a YANG path; - reads one from each line of standard input',
    )
    .argument('[input...]', 'further modules to look in');
  return addSetupOptions(addOptions(command, 'Look-up:', { ...LOOKUP_OPTIONS, ...REPORTER }), RESOLVING_LIMITS).action(
    lookup,
  );
}
