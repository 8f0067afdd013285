/** One side of a comparison. It reads its modules as they are asked for, so that only a pair is held at a time. */
import type { Module } from '../../translator/model/model.js';
import { Pipeline } from '../pipeline.js';
import { assemble, type Outcome, outcomeOf } from '../reports/outcomes.js';
import type { Report } from '../reports/report.js';
import type { Run } from '../run.js';

/** The warnings about a module are for `lint` to list. They would bury the changes. */
function withoutWarnings(outcome: Outcome): Outcome {
  const diagnostics = outcome.diagnostics.filter(({ severity, module }) => severity === 'error' || module === null);
  // A copy does not keep the text of the module in memory.
  return structuredClone({ ...outcome, diagnostics });
}

export class Side {
  private readonly unread: Set<number>;
  private readonly positions = new Map<string, number[]>();
  private readonly outcomes: Outcome[] = [];

  private constructor(
    run: Run,
    private readonly pipeline: Pipeline,
    /** The modules that are read and not yet compared. */
    readonly waiting: Map<string, Module>,
    /** The fault alone, for each message that goes on to list what it affects. */
    readonly faults: ReadonlyMap<string, string>,
  ) {
    this.unread = new Set(run.job.inputs.keys());
    for (const [position, names] of run.index.declared.entries())
      for (const name of names) this.positions.set(name, [...(this.positions.get(name) ?? []), position]);
  }

  static async open(run: Run): Promise<Side> {
    const waiting = new Map<string, Module>();
    const faults = new Map<string, string>();
    const pipeline = await Pipeline.start(run, {
      async process(syntax) {
        const module = await run.workspace.resolve(syntax);
        waiting.set(module.name, module);
        for (const { message, fault } of module.findings)
          if (fault) faults.set(...structuredClone<[string, string]>([message, fault]));
        return outcomeOf(run, module);
      },
    });
    return new Side(run, pipeline, waiting, faults);
  }

  /** Reads the inputs that declare this module. */
  async read(name: string): Promise<void> {
    await this.readInputs(this.positions.get(name) ?? []);
  }

  /** Reads all that is left, and reports on the whole side. */
  async finish(): Promise<Report> {
    await this.readInputs([...this.unread]);
    return assemble((await this.pipeline.finish(this.outcomes)).map(withoutWarnings));
  }

  private async readInputs(positions: readonly number[]): Promise<void> {
    for (const position of positions) {
      if (!this.unread.delete(position)) continue;
      this.outcomes.push(...(await this.pipeline.processInput(position)).map(withoutWarnings));
    }
  }
}
