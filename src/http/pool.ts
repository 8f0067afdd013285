/**
 * A pool of worker processes. Threads would be lighter, but one large allocation past a thread's
 * memory limit ends the whole process; a process can only end itself.
 */

import { type ChildProcess, fork } from 'node:child_process';
import { errorCode, Mib2yangError, overLimit } from '../diagnostics/failure.js';
import { MIB } from '../options/kinds.js';

export interface PoolSettings {
  readonly script: string;
  /** The first message to each worker. */
  readonly setup: object;
  readonly size: number;
  readonly maxQueue: number;
  readonly memory: number;
  readonly timeoutSeconds: number;
}

export interface Abandonment {
  /** Says that nobody waits for the result any longer. */
  readonly abandoned?: AbortSignal | undefined;
  /** Once a worker has the task, it is not dropped for that. */
  readonly mustFinish?: boolean;
}

interface Ticket<Result> {
  readonly task: object;
  readonly settle: (outcome: Result | Error) => void;
}

/** Work that nobody waits for gets this long to end, because a new worker is slow at first. */
const ABANDONED_GRACE_MS = 500;
const YOUNG_GENERATION_MB = 32;

const clientGone = (): Error => new Mib2yangError('unavailable', 'the client has gone away');

export class Pool<Task extends object, Result> {
  private readonly idle: ChildProcess[] = [];
  private readonly busy = new Map<ChildProcess, Ticket<Result>>();
  private readonly queue: Ticket<Result>[] = [];
  private closed = false;

  constructor(private readonly settings: PoolSettings) {}

  get waiting(): number {
    return this.queue.length;
  }

  get working(): number {
    return this.busy.size;
  }

  /** Starts the workers ahead of their first task. */
  warmUp(): void {
    while (this.idle.length + this.busy.size < this.settings.size) this.release(this.start());
  }

  refuseIfFull(): void {
    const { size, maxQueue } = this.settings;
    if (this.busy.size < size || this.queue.length < maxQueue) return;
    throw new Mib2yangError('busy', `${maxQueue} requests are waiting, the limit that max-queue sets; try again soon`);
  }

  run(task: Task, { abandoned, mustFinish = false }: Abandonment = {}): Promise<Result> {
    if (abandoned?.aborted) throw clientGone();
    this.refuseIfFull();
    if (this.closed) throw new Mib2yangError('unavailable', 'the service is shutting down');
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => this.expire(ticket), this.settings.timeoutSeconds * 1000);
      const settle = (outcome: Result | Error): void => {
        clearTimeout(timer);
        if (outcome instanceof Error) reject(outcome);
        else resolve(outcome);
      };
      const ticket = { task, settle };
      abandoned?.addEventListener('abort', () => this.abandon(ticket, mustFinish));
      this.queue.push(ticket);
      this.dispatch();
    });
  }

  close(): void {
    this.closed = true;
    const stopping = new Mib2yangError('unavailable', 'the service is shutting down');
    for (const ticket of this.queue.splice(0)) ticket.settle(stopping);
    for (const worker of [...this.idle, ...this.busy.keys()]) this.discard(worker, stopping);
  }

  private dispatch(): void {
    while (this.busy.size < this.settings.size) {
      const ticket = this.queue.shift();
      if (!ticket) return;
      // The worker that was used last has the warmest caches.
      const worker = this.idle.pop() ?? this.start();
      this.busy.set(worker, ticket);
      worker.send(ticket.task);
    }
  }

  private start(): ChildProcess {
    const { script, setup, memory } = this.settings;
    const execArgv = [
      `--max-old-space-size=${Math.ceil(memory / MIB)}`,
      // Left alone, the heap grows to four times what is in use.
      '--heap-growing-percent=50',
      `--min-semi-space-size=${YOUNG_GENERATION_MB}`,
      `--max-semi-space-size=${YOUNG_GENERATION_MB}`,
    ];
    // Detached, so that Ctrl-C reaches the service alone, which then lets its workers finish.
    const worker = fork(script, {
      execArgv,
      serialization: 'advanced',
      detached: process.platform !== 'win32',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    worker.on('message', (result) => {
      const ticket = this.busy.get(worker);
      if (!ticket) return;
      this.release(worker);
      ticket.settle(result as Result);
    });
    worker.on('error', (error) =>
      this.discard(worker, new Mib2yangError('unavailable', `a worker failed: ${errorCode(error) ?? error.name}`)),
    );
    worker.on('exit', (code, signal) => {
      // V8 aborts when its heap is full.
      const full = signal === 'SIGABRT' || signal === 'SIGTRAP' || code === 134;
      const tooLarge = overLimit(`this request needs more than ${memory} bytes of memory`, 'worker-memory');
      this.discard(
        worker,
        full ? tooLarge : new Mib2yangError('unavailable', `the worker ended with ${signal ?? code}`),
      );
    });
    // A ticket's timer keeps the process alive while there is work; idle workers must not.
    worker.unref();
    worker.channel?.unref();
    worker.send(setup);
    return worker;
  }

  private release(worker: ChildProcess): void {
    this.busy.delete(worker);
    this.idle.push(worker);
    this.dispatch();
  }

  private discard(worker: ChildProcess, reason: Error): void {
    this.busy.get(worker)?.settle(reason);
    this.busy.delete(worker);
    if (this.idle.includes(worker)) this.idle.splice(this.idle.indexOf(worker), 1);
    worker.kill('SIGKILL');
    this.dispatch();
  }

  private expire(ticket: Ticket<Result>): void {
    this.drop(
      ticket,
      overLimit(`this request took more than ${this.settings.timeoutSeconds} s`, 'request-timeout', 'timeout'),
    );
  }

  private abandon(ticket: Ticket<Result>, mustFinish: boolean): void {
    if (this.queue.includes(ticket)) this.drop(ticket, clientGone());
    else if (!mustFinish) setTimeout(() => this.drop(ticket, clientGone()), ABANDONED_GRACE_MS).unref();
  }

  private drop(ticket: Ticket<Result>, reason: Error): void {
    if (this.queue.includes(ticket)) this.queue.splice(this.queue.indexOf(ticket), 1);
    for (const [worker, current] of this.busy) if (current === ticket) this.discard(worker, reason);
    ticket.settle(reason);
  }
}
