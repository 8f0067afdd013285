/** A worker process: its first message sets it up, and each later one is a task. */
import { Catalog } from '../../sources/catalog.js';
import { INTERNAL_ERROR } from '../problems.js';
import type { Task, TaskResult, WorkerSetup } from './protocol.js';
import { TaskRunner } from './tasks.js';

let runner: Promise<TaskRunner> | undefined;

async function perform(task: Task): Promise<TaskResult> {
  try {
    return await (await (runner as Promise<TaskRunner>)).run(task);
  } catch (error) {
    return { reply: INTERNAL_ERROR, bug: (error as Error).stack ?? String(error) };
  }
}

process.on('message', async (message) => {
  if (runner) process.send?.(await perform(message as Task));
  else
    runner = Catalog.open((message as WorkerSetup).catalog).then(
      (catalog) => new TaskRunner(message as WorkerSetup, catalog),
    );
});
process.on('disconnect', () => process.exit());
// A service manager may signal every process at once; this one goes when the service lets go of it.
process.on('SIGTERM', () => undefined);
