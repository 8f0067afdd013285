/** The service's record of a large request: which worker has which input, and how much is done. */
import { stretchesOf } from '../jobs/scheduler/threads.js';
import type { Dependencies, Finished, Turn } from './workers/protocol.js';

/** In bytes of input. */
export interface Progress {
  readonly done: number;
  readonly total: number;
}

/** What one worker has taken. */
export interface Portion {
  current?: number | undefined;
  rest: number[];
}

export class SharedWork {
  /** What each helper's outcomes depend on. Undefined stands for outcomes that must not be used again. */
  readonly dependencies = new Map<Portion, Dependencies | undefined>();
  private readonly stretches: number[][];
  private readonly ofLeader: Portion = { rest: [] };
  private readonly finished: Finished[] = [];
  private doneBytes = 0;
  private left: number;
  private wakeLeader = (): void => undefined;

  constructor(
    private readonly sizes: readonly number[],
    workers: number,
  ) {
    this.stretches = stretchesOf(sizes, workers);
    this.left = sizes.length;
  }

  get progress(): Progress {
    return { done: this.doneBytes, total: this.sizes.reduce((total, size) => total + size, 0) };
  }

  get wantsHelp(): boolean {
    return this.stretches.length > 0;
  }

  /** Waits while there is nothing for the leader to do or to take over. An empty turn is the last. */
  async turnOfLeader(): Promise<Turn> {
    this.complete(this.ofLeader);
    while (this.advance(this.ofLeader) === undefined && this.finished.length === 0 && this.left > 0)
      await new Promise<void>((resolve) => {
        this.wakeLeader = resolve;
      });
    return { position: this.ofLeader.current, finished: this.finished.splice(0) };
  }

  hand(portion: Portion, outcomes: Uint8Array, dependencies: Dependencies | undefined): void {
    if (portion.current === undefined) return;
    this.finished.push([portion.current, outcomes]);
    this.dependencies.set(portion, dependencies);
    this.complete(portion);
    this.wakeLeader();
  }

  /** Gives a worker its next input. */
  advance(portion: Portion): number | undefined {
    if (portion.rest.length === 0) portion.rest = this.stretches.shift() ?? [];
    portion.current = portion.rest.shift();
    return portion.current;
  }

  /** What a helper has not finished is left to the others. */
  giveBack(portion: Portion): void {
    const undone = [portion.current ?? [], portion.rest.splice(0)].flat();
    portion.current = undefined;
    if (undone.length > 0) this.stretches.unshift(undone);
    this.wakeLeader();
  }

  private complete(portion: Portion): void {
    if (portion.current === undefined) return;
    this.doneBytes += this.sizes[portion.current] ?? 0;
    this.left--;
    portion.current = undefined;
  }
}
