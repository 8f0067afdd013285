/** Serves the workers of one request: it answers their questions, and finds helpers for the one that leads. */
import { setMaxListeners } from 'node:events';
import { type Portion, type Progress, SharedWork } from './shared-work.js';
import type { Pool } from './workers/pool.js';
import type { Dependencies, HelpTask, Task, TaskResult, Turn, WorkerQuestion } from './workers/protocol.js';

export interface ResultStore {
  get(key: string): Uint8Array | undefined;
  set(key: string, value: Uint8Array): unknown;
}

interface Sharing {
  readonly work: SharedWork;
  readonly help: HelpTask;
  readonly failure: AbortController;
}

export class Attendant {
  private sharing: Sharing | undefined;

  constructor(
    private readonly task: Task,
    private readonly pool: Pool<Task | HelpTask, TaskResult>,
    private readonly results: ResultStore,
  ) {}

  get progress(): Progress | undefined {
    return this.sharing?.work.progress;
  }

  get dependenciesOfHelpers(): (Dependencies | undefined)[] {
    return [...(this.sharing?.work.dependencies.values() ?? [])];
  }

  answerLeader(question: WorkerQuestion): unknown {
    if (question.kind === 'next') return this.sharing?.work.turnOfLeader();
    if (question.kind !== 'share') return this.answerAny(question);
    const { job, options, sizes, isDivisible } = question;
    const workers = isDivisible ? Math.min(this.pool.size, sizes.length) : 1;
    const help = { job, options, body: this.task.body };
    this.sharing = { work: new SharedWork(sizes, workers), help, failure: new AbortController() };
    setMaxListeners(workers, this.sharing.failure.signal);
    for (let count = 1; count < workers; count++) void this.seekHelper(this.sharing);
    return undefined;
  }

  /** Stops the helpers, unless the work is done. Then they end by themselves, and their processes stay. */
  dismissHelpers(): void {
    const { work, failure } = this.sharing ?? {};
    if (work && work.progress.done < work.progress.total) failure?.abort();
    this.sharing = undefined;
  }

  private answerAny(question: WorkerQuestion): Uint8Array | undefined {
    // A copy, because the value is a view of the whole message and perhaps of its neighbours.
    if (question.kind === 'set') this.results.set(question.key, new Uint8Array(question.value));
    return question.kind === 'get' ? this.results.get(question.key) : undefined;
  }

  /** A helper's failure is not the request's. The leader then does that input, and meets the failure if it lasts. */
  private async seekHelper(sharing: Sharing): Promise<void> {
    const { work, help, failure } = sharing;
    const portion: Portion = { rest: [] };
    const isWanted = (): boolean => this.sharing === sharing && work.wantsHelp;
    let hasGivenWay = false;
    const answer = (question: WorkerQuestion): Turn | Uint8Array | undefined => {
      if (question.kind !== 'next') return this.answerAny(question);
      if (question.outcomes) work.hand(portion, question.outcomes, question.dependencies);
      hasGivenWay = this.pool.needsWorkers;
      return { position: hasGivenWay || this.sharing !== sharing ? undefined : work.advance(portion), finished: [] };
    };
    await this.pool.runIfIdle(help, { abandoned: failure.signal, answer, isWanted }).catch(() => undefined);
    work.giveBack(portion);
    if (hasGivenWay && isWanted()) await this.seekHelper(sharing);
  }
}
