/**
 * A pool of worker processes. Threads would be lighter, but one large allocation past a thread's
 * memory limit ends the whole process; a process can only end itself.
 *
 * It has one process more than its size. Long tasks never take all of them, so a short task does not wait for one.
 */

import { type ChildProcess, fork } from 'node:child_process';
import { MIB } from '../../jobs/options/kinds.js';
import { errorCode, Mib2yangError, overLimit } from '../../translator/diagnostics/failure.js';
import { type Answering, isAsking } from './protocol.js';

export interface PoolSettings {
  readonly script: string;
  /** The first message to each worker. */
  readonly setup: object;
  readonly size: number;
  readonly maxQueue: number;
  readonly memory: number;
  readonly timeoutSeconds: number;
}

export interface Terms {
  /** Says that nobody waits for the result any longer. */
  readonly abandoned?: AbortSignal | undefined;
  /** Once a worker has the task, it is not dropped for that, and never started again. */
  readonly mustFinish?: boolean;
  /** It is expected to be short. If it is not, it may be stopped and started again as a long one. */
  readonly isShort?: boolean;
  /** Answers what the worker asks while it has the task. */
  readonly answer?: (question: never) => unknown;
  /** Hears that the task was stopped, and will start again. */
  readonly onRestart?: () => void;
}

interface Ticket<Result> extends Terms {
  readonly task: object;
  readonly settle: (outcome: Result | Error) => void;
  /** Only help with another task has it. */
  readonly isWanted?: () => boolean;
  isLong: boolean;
  /** When it began to wait, or to run. */
  since: number;
}

/** Work that nobody waits for gets this long to end, because a new worker is slow at first. */
const ABANDONED_GRACE_MS = 500;
/** A task that runs for longer is long, whatever was expected. */
const SHORT_MS = 1000;
/** Help gives way to a task that has waited this long. A shorter wait is not worth the loss of what the helper has read. */
const PATIENCE_MS = 100;
const YOUNG_GENERATION_MB = 32;

const clientGone = (): Error => new Mib2yangError('unavailable', 'the client has gone away');
const ageOf = ({ since }: { since: number }): number => performance.now() - since;

function remove<Item>(list: Item[], item: Item): void {
  if (list.includes(item)) list.splice(list.indexOf(item), 1);
}

export class Pool<Task extends object, Result> {
  private readonly idle: ChildProcess[] = [];
  private readonly busy = new Map<ChildProcess, Ticket<Result>>();
  /** The workers whose last task was given to them as a long one. */
  private readonly usedForLong = new WeakSet<ChildProcess>();
  private readonly queue: Ticket<Result>[] = [];
  /** Help that waits for a worker which nothing else needs. */
  private readonly offers: Ticket<Result>[] = [];
  private nextLook: NodeJS.Timeout | undefined;
  private closed = false;

  constructor(private readonly settings: PoolSettings) {}

  get size(): number {
    return this.settings.size;
  }

  get waiting(): number {
    return this.queue.length;
  }

  get working(): number {
    return this.busy.size;
  }

  /** Whether help should end, so that another task gets its worker. */
  get needsWorkers(): boolean {
    return this.queue.some((ticket) => ticket.isLong || ageOf(ticket) > PATIENCE_MS);
  }

  /** Starts the workers ahead of their first task. */
  warmUp(): void {
    while (this.idle.length + this.busy.size <= this.size) this.release(this.start());
  }

  refuseIfFull(): void {
    const { size, maxQueue } = this.settings;
    const running = [...this.busy.values()].filter(({ isWanted }) => !isWanted);
    if (running.length + this.queue.length < size + maxQueue) return;
    throw new Mib2yangError('busy', `${maxQueue} requests are waiting, the limit that max-queue sets; try again soon`);
  }

  run(task: Task, terms: Terms = {}): Promise<Result> {
    if (terms.abandoned?.aborted) throw clientGone();
    this.refuseIfFull();
    return this.enter(this.queue, task, terms);
  }

  /** Runs a task that helps with another, if a worker falls idle while it `isWanted`. It may be stopped at any time. */
  async runIfIdle(task: Task, terms: Terms & { isWanted(): boolean }): Promise<Result> {
    return this.enter(this.offers, task, terms);
  }

  close(): void {
    this.closed = true;
    const stopping = new Mib2yangError('unavailable', 'the service is shutting down');
    for (const ticket of [...this.queue.splice(0), ...this.offers.splice(0)]) ticket.settle(stopping);
    for (const worker of [...this.idle, ...this.busy.keys()]) this.discard(worker, stopping);
  }

  private enter(line: Ticket<Result>[], task: Task, terms: Terms): Promise<Result> {
    if (this.closed) throw new Mib2yangError('unavailable', 'the service is shutting down');
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => this.expire(ticket), this.settings.timeoutSeconds * 1000);
      const abandon = (): void => this.abandon(ticket);
      const settle = (outcome: Result | Error): void => {
        clearTimeout(timer);
        terms.abandoned?.removeEventListener('abort', abandon);
        if (outcome instanceof Error) reject(outcome);
        else resolve(outcome);
      };
      const ticket = { ...terms, task, settle, isLong: !terms.isShort || !!terms.mustFinish, since: performance.now() };
      terms.abandoned?.addEventListener('abort', abandon);
      line.push(ticket);
      this.dispatch();
    });
  }

  private dispatch(): void {
    for (const ticket of this.busy.values()) ticket.isLong ||= ageOf(ticket) > SHORT_MS;
    for (const offer of this.offers.filter(({ isWanted }) => !isWanted?.())) {
      remove(this.offers, offer);
      offer.settle(new Mib2yangError('unavailable', 'no help is needed any more'));
    }
    this.makeRoom();
    for (let ticket = this.takeNext(); ticket; ticket = this.takeNext()) this.assign(ticket);
    if (this.queue.length === 0) return;
    // Tasks become long, and patience ends, without any event.
    this.nextLook ??= setTimeout(() => {
      this.nextLook = undefined;
      this.dispatch();
    }, PATIENCE_MS).unref();
  }

  private get longOnes(): [ChildProcess, Ticket<Result>][] {
    return [...this.busy].filter(([, { isLong }]) => isLong);
  }

  private takeNext(): Ticket<Result> | undefined {
    if (this.busy.size > this.size) return undefined;
    const hasRoomForLong = this.longOnes.length < this.size;
    const at = this.queue.findIndex(({ isLong }) => hasRoomForLong || !isLong);
    if (at >= 0) return this.queue.splice(at, 1)[0];
    return hasRoomForLong && this.busy.size < this.size ? this.offers.shift() : undefined;
  }

  /** Stops help that does not give way by itself, or else a task that has turned out long in the last free worker. */
  private makeRoom(): void {
    const { longOnes } = this;
    const isFull = longOnes.length > this.size && this.queue.some(({ isLong }) => !isLong);
    const isStuck = longOnes.length >= this.size && this.queue.some((ticket) => ageOf(ticket) > SHORT_MS);
    if (!isFull && !isStuck) return;
    const helping = longOnes.find(([, { isWanted }]) => isWanted);
    const misjudged = isFull ? longOnes.findLast(([, { isShort, mustFinish }]) => isShort && !mustFinish) : undefined;
    const [worker, ticket] = helping ?? misjudged ?? [];
    if (!worker || !ticket) return;
    this.busy.delete(worker);
    worker.kill('SIGKILL');
    ticket.onRestart?.();
    if (helping) ticket.settle(new Mib2yangError('unavailable', 'another request needs the worker'));
    else if (ticket.abandoned?.aborted) ticket.settle(clientGone());
    else this.queue.unshift(Object.assign(ticket, { isShort: false }));
  }

  private assign(ticket: Ticket<Result>): void {
    // The worker that last did such a task has the warmest caches for it.
    const suited = this.idle.findLast((worker) => this.usedForLong.has(worker) === ticket.isLong);
    const isComplete = this.idle.length + this.busy.size > this.size;
    const other = ticket.isLong ? (isComplete ? this.idle[0] : undefined) : this.idle.at(-1);
    const worker = suited ?? other ?? this.start();
    remove(this.idle, worker);
    if (ticket.isLong) this.usedForLong.add(worker);
    else this.usedForLong.delete(worker);
    ticket.since = performance.now();
    this.busy.set(worker, ticket);
    worker.send(ticket.task);
  }

  private async receive(worker: ChildProcess, message: unknown): Promise<void> {
    const ticket = this.busy.get(worker);
    if (!ticket) return;
    if (!isAsking(message)) {
      this.release(worker);
      return ticket.settle(message as Result);
    }
    const value = await ticket.answer?.(message.asks as never);
    if (message.id !== undefined && this.busy.get(worker) === ticket)
      worker.send({ answers: message.id, value } satisfies Answering);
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
    worker.on('message', (message) => this.receive(worker, message));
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
    remove(this.idle, worker);
    worker.kill('SIGKILL');
    this.dispatch();
  }

  private expire(ticket: Ticket<Result>): void {
    this.drop(
      ticket,
      overLimit(`this request took more than ${this.settings.timeoutSeconds} s`, 'request-timeout', 'timeout'),
    );
  }

  private abandon(ticket: Ticket<Result>): void {
    if (this.queue.includes(ticket) || this.offers.includes(ticket)) this.drop(ticket, clientGone());
    else if (!ticket.mustFinish) setTimeout(() => this.drop(ticket, clientGone()), ABANDONED_GRACE_MS).unref();
  }

  private drop(ticket: Ticket<Result>, reason: Error): void {
    remove(this.queue, ticket);
    remove(this.offers, ticket);
    for (const [worker, current] of this.busy) if (current === ticket) this.discard(worker, reason);
    ticket.settle(reason);
  }
}
