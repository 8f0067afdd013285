/** One side of a comparison. It reads its modules as they are asked for, so that only a pair is held at a time. */

import type { Module } from '../../translator/model/model.js';
import type { ModuleSyntax } from '../../translator/smi/ast.js';
import type { ModuleWork } from '../core/inputs.js';
import { finishInputs, processInput } from '../core/inputs.js';
import { assemble, type Outcome, outcomeOf } from '../reports/outcomes.js';
import type { Report } from '../reports/report.js';
import type { Run } from '../run.js';

/** The warnings about a module are for `lint` to list. They would bury the changes. */
function withoutWarnings(outcome: Outcome): Outcome {
  const diagnostics = outcome.diagnostics.filter(
    ({ severity, known, module }) => severity === 'error' || known || module === null,
  );
  // A copy does not keep the text of the module in memory.
  return structuredClone({ ...outcome, diagnostics });
}

export class Side {
  private readonly unread: Set<number>;
  private readonly positions = new Map<string, number[]>();
  private readonly outcomes: Outcome[] = [];
  /** The modules that are read and not yet compared. */
  readonly waiting = new Map<string, Module>();
  /** The fault alone, for each message that goes on to list what it affects. */
  readonly faults = new Map<string, string>();
  private readonly work: ModuleWork = { process: (_, syntax) => this.resolve(syntax) };

  constructor(private readonly run: Run) {
    this.unread = new Set(run.request.inputs.keys());
    for (const [position, names] of run.index.declared.entries())
      for (const name of names) this.positions.set(name, [...(this.positions.get(name) ?? []), position]);
  }

  /** Reads the inputs that declare this module. */
  async read(name: string): Promise<void> {
    await this.readInputs(this.positions.get(name) ?? []);
  }

  /** Reads all that is left, and reports on the whole side. */
  async finish(): Promise<Report> {
    await this.readInputs([...this.unread]);
    return assemble((await finishInputs(this.run, this.outcomes, this.work)).map(withoutWarnings));
  }

  private async resolve(syntax: ModuleSyntax): Promise<Outcome> {
    const module = await this.run.workspace.resolve(syntax);
    this.waiting.set(module.name, module);
    for (const { message, fault } of module.findings)
      if (fault) this.faults.set(...structuredClone<[string, string]>([message, fault]));
    return outcomeOf(this.run, module);
  }

  private async readInputs(positions: readonly number[]): Promise<void> {
    for (const position of positions) {
      if (!this.unread.delete(position)) continue;
      this.outcomes.push(...(await processInput(this.run, position, this.work)).map(withoutWarnings));
    }
  }
}
