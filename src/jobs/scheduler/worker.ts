/** A worker's side of the scheduler. It is the same on the calling thread, on another thread and in a process. */
import { messageOf, stackOf } from '../../translator/diagnostics/failure.js';
import type { Environment } from '../environment.js';
import type { Request } from '../request.js';
import type { Task, TaskResult, Worker } from './protocol.js';

/** Each takes and gives plain data. */
export type Steps = Readonly<Record<string, (item: never, plan: never) => Promise<unknown>>>;

/** A job whose work can be shared out. */
export interface DivisibleJob<Own extends Steps = Steps> {
  /** Another thread finds the job by it. */
  readonly name: string;
  /** Each worker calls it once. What the steps have read stays at hand for the worker's later tasks. */
  stepsFor(request: Request, environment: Environment): Own;
}

/** Only the message of an error survives being sent, so its fields travel as an object. */
export const failureOf = (error: unknown): TaskResult => ({
  failure: { ...(error as object), message: messageOf(error), stack: stackOf(error) },
});

/** It rejects with what a step throws. */
export function workerFor(job: DivisibleJob, request: Request, newEnvironment: () => Environment): Worker {
  let opened: { readonly environment: Environment; readonly steps: Steps } | undefined;
  let plan: unknown;
  return async (task: Task) => {
    if (!opened || task.startsAfresh) {
      const environment = newEnvironment();
      opened = { environment, steps: job.stepsFor(request, environment) };
    }
    const { view } = opened.environment;
    const step = opened.steps[task.step];
    if (!step) throw new Error(`the job ${job.name} has no step ${task.step}`);
    plan = task.plan ?? plan;
    for (const fact of task.facts) view.add(fact);
    const known = view.size;
    const results: unknown[] = [];
    for (const item of task.items) results.push(await step(item as never, plan as never));
    return { results, facts: view.since(known) };
  };
}
