/** The coordinator's record of what has come of each input. It reads no outcome, and so never holds up the service. */
import type { NamesInFile } from '../../modules/defined-names.js';
import type { Diagnostic } from '../../translator/diagnostics/diagnostic.js';
import type { Environment } from '../environment.js';
import { OutputMeter } from '../output-meter.js';
import type { FinishedInputs, InputResult, InputTask, Plan, Processed } from './steps.js';

/** About what a look-up takes in a result's basis. */
const BYTES_PER_LOOK_UP = 400;

function bytesIn({ outcomes, names, basis }: InputResult): number {
  const ofNames = names.reduce((total, { hashes }) => total + hashes.byteLength, 0);
  return outcomes.length + ofNames + ((basis?.lookUps.length ?? 0) + 1) * BYTES_PER_LOOK_UP;
}

export class InputResults {
  /** The last result of each input. One from an earlier request, or a provisional one, is still to be checked. */
  private readonly latest: (InputResult | undefined)[];
  private readonly finished = new Map<number, InputResult>();
  private readonly notes: Diagnostic[] = [];
  private readonly meter: OutputMeter;
  private readonly totalBytes: number;
  private doneBytes = 0;

  constructor(
    private readonly plan: Plan,
    private readonly environment: Pick<Environment, 'limits' | 'results' | 'onProgress'>,
  ) {
    this.latest = plan.resultKeys?.map((key) => environment.results?.get(key) as InputResult | undefined) ?? [];
    this.meter = new OutputMeter(environment.limits.maxReplySize);
    this.totalBytes = plan.sizes.reduce((total, size) => total + size, 0);
    this.tellProgress();
  }

  withoutEarlierResult(): InputTask[] {
    return this.unfinished().filter(({ basis }) => !basis);
  }

  unfinished(): InputTask[] {
    return this.plan.sizes
      .map((size, position) => ({ position, size, basis: this.latest[position]?.basis }))
      .filter(({ position }) => !this.finished.has(position));
  }

  names(): NamesInFile[] {
    return this.plan.sizes.map((_, position) => this.latest[position]?.names ?? []);
  }

  readonly take = ({ position, size }: InputTask, { result, isProvisional, notes }: Processed): void => {
    for (const note of notes) this.notes.push(note);
    if (result !== 'as before') {
      this.latest[position] = result;
      this.keep(position, result);
    }
    const settled = this.latest[position];
    if (isProvisional || !settled) return;
    this.meter.count(settled.outputSize);
    this.finished.set(position, settled);
    this.doneBytes += size;
    this.tellProgress();
  };

  all(): FinishedInputs {
    const inOrder = [...this.finished].sort(([a], [b]) => a - b);
    return { outcomes: inOrder.map(([, { outcomes }]) => outcomes), notes: this.notes };
  }

  private keep(position: number, result: InputResult): void {
    const key = this.plan.resultKeys?.[position];
    if (!key || !result.basis) return;
    // Copies, because these arrays are views of a whole message from a worker.
    const names = result.names.map(({ module, hashes }) => ({ module, hashes: hashes.slice() }));
    const isMostOfMessage = result.outcomes.length > 0.9 * result.outcomes.buffer.byteLength;
    const copy = { ...result, names, outcomes: isMostOfMessage ? result.outcomes : new Uint8Array(result.outcomes) };
    this.environment.results?.set(key, copy, bytesIn(copy));
  }

  private tellProgress(): void {
    this.environment.onProgress?.({ done: this.doneBytes, total: this.totalBytes, filesDone: this.finished.size });
  }
}
