/** The option `unified`: the modules of a run go into one output. */

import type { OutputFormat } from '../../tools/formats/format.js';
import { FORMATS } from '../../tools/formats/formats.js';
import type { Module } from '../../translator/model/model.js';
import type { ModuleOutcome, Outcome } from '../reports/outcomes.js';
import type { Run } from '../run.js';
import { tooLargeMessage } from './output-size.js';

export class Unifier {
  private readonly modules: Module[] = [];
  private readonly file: string;

  constructor(
    private readonly run: Run,
    private readonly print: NonNullable<OutputFormat['printUnified']>,
  ) {
    this.file = `unified${FORMATS[run.options.format].ending}`;
  }

  take(module: Module, outcome: ModuleOutcome): Outcome {
    this.modules.push(module);
    return { ...outcome, module: { ...outcome.module, file: this.file } };
  }

  /** Every module that was taken names the file, and the first of them has its content. */
  deliver(outcomes: readonly Outcome[]): Outcome[] {
    const { run, file } = this;
    const first = outcomes.find(({ module }) => module?.file === file);
    if (!first?.module) return [...outcomes];
    const { maxOutputSize } = run.limits;
    const content = this.print(this.modules, run.options);
    if (Buffer.byteLength(content) > maxOutputSize) {
      const unwritten = outcomes.map((one) => (one.module ? { ...one, module: { ...one.module, file: null } } : one));
      return [...unwritten, { diagnostics: [run.aboutFile('limit-exceeded', file, tooLargeMessage(maxOutputSize))] }];
    }
    const { output, meter } = run.environment;
    if (run.options.summary) return [...outcomes];
    meter.count(Buffer.byteLength(content));
    if (output) return [...outcomes, { diagnostics: output.deliver(file, content) }];
    const module = { ...first.module, content };
    return outcomes.map((one) => (one === first ? { ...one, module } : one));
  }
}

export function notUnified(run: Run): Outcome {
  const able = Object.entries(FORMATS).flatMap(([name, { printUnified }]) => (printUnified ? name : []));
  const message = `the format ${run.options.format} has one output for each module; unified is for ${able.join(', ')}`;
  return { diagnostics: [run.aboutFile('option-ignored', 'unified', message)] };
}
