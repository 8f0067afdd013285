/** Hands the tasks of one request to its workers, and keeps their views of the modules the same. */
import type { View } from '../../modules/view.js';
import type { Environment } from '../environment.js';
import type { Request } from '../request.js';
import { type Sized, stretchesOf, totalSizeOf } from './chunks.js';
import type { Worker, Workers } from './protocol.js';
import { type DivisibleJob, type Steps, workerFor } from './worker.js';

type ItemOf<Step extends Steps[string]> = Parameters<Step>[0];
type PlanOf<Step extends Steps[string]> = Parameters<Step>[1];
type ResultOf<Step extends Steps[string]> = Awaited<ReturnType<Step>>;

/** What a worker has been sent. */
interface Briefing {
  readonly plan: unknown;
  readonly facts: number;
}

export class Scheduler<Own extends Steps> {
  private readonly briefings = new WeakMap<Worker, Briefing>();

  constructor(
    private readonly workers: Workers,
    private readonly view: View,
  ) {}

  async run<Name extends keyof Own & string>(
    step: Name,
    item: ItemOf<Own[Name]>,
    plan?: PlanOf<Own[Name]>,
  ): Promise<ResultOf<Own[Name]>> {
    const [result] = await this.perform(this.workers.own, step, [item], plan);
    return result as ResultOf<Own[Name]>;
  }

  /** Does a step for each item, on as many workers as that is worth. The results come in any order. */
  async map<Name extends keyof Own & string, Item extends ItemOf<Own[Name]> & Sized>(
    step: Name,
    items: readonly Item[],
    plan: PlanOf<Own[Name]>,
    onResult: (item: Item, result: ResultOf<Own[Name]>) => void,
  ): Promise<void> {
    const { workers } = this;
    const count = Math.max(1, Math.min(workers.countFor(totalSizeOf(items)), items.length));
    const stretches = stretchesOf(items, count);
    const withBorrowed = new Set<Promise<unknown>>();
    let hasEnded = false;

    const doStretch = async (worker: Worker, goesOn: () => boolean): Promise<void> => {
      const chunks = stretches.shift() ?? [];
      try {
        for (let chunk = chunks[0]; chunk && goesOn(); chunk = chunks[0]) {
          const results = await this.perform(worker, step, chunk, plan);
          for (const [at, item] of chunk.entries()) onResult(item, results[at] as ResultOf<Own[Name]>);
          chunks.shift();
        }
      } finally {
        if (chunks.length > 0) stretches.unshift(chunks);
      }
    };
    const isWanted = (): boolean => !hasEnded && stretches.length > 0;
    const mayStay = (): boolean => !hasEnded && !workers.mustGiveBack?.();
    const help = async (worker: Worker): Promise<void> => {
      // The worker reads the request before it takes any input, so that nobody waits for that.
      await this.perform(worker, step, [], plan);
      while (isWanted() && mayStay()) {
        const stretch = doStretch(worker, mayStay);
        const ended: Promise<unknown> = stretch.catch(() => undefined).then(() => withBorrowed.delete(ended));
        withBorrowed.add(ended);
        await stretch;
      }
    };
    const borrowWhileWanted = async (): Promise<void> => {
      while (workers.borrow && isWanted()) await workers.borrow(help, isWanted);
    };

    // A borrowed worker's failure is not the request's. The request's own worker meets it too, if it lasts.
    for (let borrowed = 1; borrowed < count; borrowed++) borrowWhileWanted().catch(() => undefined);
    try {
      while (stretches.length > 0 || withBorrowed.size > 0)
        await (stretches.length > 0 ? doStretch(workers.own, () => true) : Promise.race(withBorrowed));
    } finally {
      hasEnded = true;
    }
  }

  /** A worker that has seen another version of a module than the request did does its task again, with that one. */
  private async perform(worker: Worker, step: string, items: readonly unknown[], plan: unknown): Promise<unknown[]> {
    const { view, briefings } = this;
    for (;;) {
      const earlier = briefings.get(worker);
      const briefing = { plan, facts: view.size };
      briefings.delete(worker);
      const answer = await worker({
        step,
        items,
        plan: plan === earlier?.plan ? undefined : plan,
        facts: view.since(earlier?.facts ?? 0),
        startsAfresh: !earlier,
      });
      if ('failure' in answer) throw Object.assign(new Error(), answer.failure);
      if (!view.agreesWith(answer.facts)) continue;
      for (const fact of answer.facts) view.add(fact);
      briefings.set(worker, briefing);
      return [...answer.results];
    }
  }
}

/** With the workers that the environment starts, or else on the calling thread. */
export async function withScheduler<Own extends Steps, Result>(
  job: DivisibleJob<Own>,
  request: Request,
  environment: Environment,
  use: (scheduler: Scheduler<Own>) => Promise<Result>,
): Promise<Result> {
  const started = await environment.startWorkers?.(job.name, request);
  const workers = started ?? { own: workerFor(job, request, () => environment), countFor: () => 1 };
  try {
    return await use(new Scheduler(workers, environment.view));
  } finally {
    started?.close?.();
  }
}
