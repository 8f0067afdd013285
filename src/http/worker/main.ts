/** A worker process: its first message sets it up, and each later one is a task. */
import { stackOf } from '../../diagnostics/failure.js';
import { Catalog } from '../../jobs/catalog.js';
import { INTERNAL_ERROR } from '../problems.js';
import type { Task, TaskResult, WorkerSetup } from './protocol.js';
import { TaskRunner } from './tasks.js';

async function perform(runner: Promise<TaskRunner>, task: Task): Promise<TaskResult> {
  try {
    return await (await runner).run(task);
  } catch (error) {
    return { reply: INTERNAL_ERROR, bug: stackOf(error) };
  }
}

let runner: Promise<TaskRunner> | undefined;

process.on('message', async (message: WorkerSetup | Task) => {
  if ('catalog' in message) runner = Catalog.open(message.catalog).then((catalog) => new TaskRunner(message, catalog));
  else if (runner) process.send?.(await perform(runner, message));
});
process.on('disconnect', () => process.exit());
// A supervisor such as systemd may signal every process at once. A worker ends only when the service disconnects.
process.on('SIGTERM', () => undefined);
