/**
 * A pool of worker processes. Threads would be lighter, but one large allocation past a thread's
 * memory limit ends the whole process; a process can only end itself.
 *
 * It has one process more than its size. Long tasks never take all of them, so a short task does not wait for one.
 */

import { type ChildProcess, fork } from 'node:child_process';
import { MIB } from '../../jobs/options/kinds.js';
import { errorCode, Mib2yangError, overLimit } from '../../translator/diagnostics/failure.js';

export interface PoolSettings {
  readonly script: string;
  /** The first message to each worker. */
  readonly setup: object;
  readonly size: number;
  readonly maxQueue: number;
  readonly memory: number;
  readonly timeoutSeconds: number;
}

/** Sends a message to a worker, and gives its reply. It rejects once the worker is no longer the task's. */
export type Send<Message> = (message: Message) => Promise<unknown>;

export interface TaskOptions {
  /** Says that nobody waits for the result any longer. */
  readonly abandoned?: AbortSignal | undefined;
  /** Once a worker has the task, it is not dropped for that, and never started again. */
  readonly mustFinish?: boolean;
  /** If it is at work when its time is up, it gets that time once more. */
  readonly getsOvertime?: boolean;
  /** It is expected to be short. If it is not, it may be stopped and started again as a long one. */
  readonly isShort?: boolean;
  /** If its worker is killed, it starts again on another, once. */
  readonly outlivesWorker?: boolean;
}

interface Ticket<Message> extends TaskOptions {
  readonly work: (send: Send<Message>) => Promise<unknown>;
  readonly settle: (outcome: unknown) => void;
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

export class Pool<Message extends object> {
  private readonly idle: ChildProcess[] = [];
  private readonly busy = new Map<ChildProcess, Ticket<Message>>();
  /** The workers whose last task was given to them as a long one. */
  private readonly usedForLong = new WeakSet<ChildProcess>();
  private readonly queue: Ticket<Message>[] = [];
  /** Help that waits for a worker which nothing else needs. */
  private readonly offers: Ticket<Message>[] = [];
  /** For each worker that owes a reply, the function that takes it, or the reason why none will come. */
  private readonly awaited = new Map<ChildProcess, (reply: unknown) => void>();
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

  /** Gives `work` a worker of its own, until it has ended. */
  use<Result>(work: (send: Send<Message>) => Promise<Result>, options: TaskOptions = {}): Promise<Result> {
    if (options.abandoned?.aborted) throw clientGone();
    this.refuseIfFull();
    return this.enter(this.queue, work, options);
  }

  /** For help with another task, if a worker falls idle while it `isWanted`. It may be stopped at any time. */
  async useIfIdle(
    work: (send: Send<Message>) => Promise<void>,
    options: TaskOptions & { isWanted(): boolean },
  ): Promise<void> {
    return this.enter(this.offers, work, options);
  }

  close(): void {
    this.closed = true;
    const stopping = new Mib2yangError('unavailable', 'the service is shutting down');
    for (const ticket of [...this.queue.splice(0), ...this.offers.splice(0)]) ticket.settle(stopping);
    for (const worker of [...this.idle, ...this.busy.keys()]) this.discard(worker, stopping);
  }

  private enter<Result>(
    line: Ticket<Message>[],
    work: (send: Send<Message>) => Promise<Result>,
    options: TaskOptions,
  ): Promise<Result> {
    if (this.closed) throw new Mib2yangError('unavailable', 'the service is shutting down');
    return new Promise((resolve, reject) => {
      let { getsOvertime } = options;
      const timer = setTimeout(() => {
        if (getsOvertime && !line.includes(ticket)) timer.refresh();
        else this.expire(ticket);
        getsOvertime = false;
      }, this.settings.timeoutSeconds * 1000);
      const abandon = (): void => this.abandon(ticket);
      const settle = (outcome: unknown): void => {
        clearTimeout(timer);
        options.abandoned?.removeEventListener('abort', abandon);
        if (outcome instanceof Error) reject(outcome);
        else resolve(outcome as Result);
      };
      const ticket = {
        ...options,
        work,
        settle,
        isLong: !options.isShort || !!options.mustFinish,
        since: performance.now(),
      };
      options.abandoned?.addEventListener('abort', abandon);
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
    // Poll, because waiting thresholds pass without an event.
    this.nextLook ??= setTimeout(() => {
      this.nextLook = undefined;
      this.dispatch();
    }, PATIENCE_MS).unref();
  }

  private get longOnes(): [ChildProcess, Ticket<Message>][] {
    return [...this.busy].filter(([, { isLong }]) => isLong);
  }

  private takeNext(): Ticket<Message> | undefined {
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
    const reason = new Mib2yangError('unavailable', 'another request needs the worker');
    this.stop(worker, reason);
    if (helping) ticket.settle(reason);
    else this.startAgain(Object.assign(ticket, { isShort: false }));
  }

  private startAgain(ticket: Ticket<Message>): void {
    if (ticket.abandoned?.aborted) ticket.settle(clientGone());
    else this.queue.unshift(ticket);
  }

  private assign(ticket: Ticket<Message>): void {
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
    void this.run(ticket, worker);
  }

  private async run(ticket: Ticket<Message>, worker: ChildProcess): Promise<void> {
    const hasWorker = (): boolean => this.busy.get(worker) === ticket;
    const send: Send<Message> = (message) =>
      new Promise((resolve, reject) => {
        if (!hasWorker()) throw new Mib2yangError('unavailable', 'the worker has been stopped');
        this.awaited.set(worker, (reply) => (reply instanceof Error ? reject(reply) : resolve(reply)));
        worker.send(message);
      });
    const outcome = await ticket.work(send).catch((error) => error);
    if (!hasWorker()) return;
    this.release(worker);
    ticket.settle(outcome);
  }

  private receive(worker: ChildProcess, reply: unknown): void {
    this.awaited.get(worker)?.(reply);
    this.awaited.delete(worker);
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
    worker.on('error', (error) => this.lose(worker, `a worker failed: ${errorCode(error) ?? error.name}`));
    worker.on('exit', (code, signal) => {
      // V8 aborts when its heap is full.
      if (signal === 'SIGABRT' || signal === 'SIGTRAP' || code === 134)
        this.discard(worker, overLimit(`this request needs more than ${memory} bytes of memory`, 'worker-memory'));
      else this.lose(worker, `the worker ended with ${signal ?? code}`);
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

  private stop(worker: ChildProcess, reason: Error): void {
    this.busy.delete(worker);
    remove(this.idle, worker);
    worker.kill('SIGKILL');
    this.receive(worker, reason);
  }

  private discard(worker: ChildProcess, reason: Error): void {
    this.busy.get(worker)?.settle(reason);
    this.stop(worker, reason);
    this.dispatch();
  }

  private lose(worker: ChildProcess, message: string): void {
    const ticket = this.busy.get(worker);
    if (ticket?.outlivesWorker) {
      this.busy.delete(worker);
      this.startAgain(Object.assign(ticket, { outlivesWorker: false }));
    }
    this.discard(worker, new Mib2yangError('unavailable', message));
  }

  private expire(ticket: Ticket<Message>): void {
    this.drop(
      ticket,
      overLimit(`this request took more than ${this.settings.timeoutSeconds} s`, 'request-timeout', 'timeout'),
    );
  }

  private abandon(ticket: Ticket<Message>): void {
    if (this.queue.includes(ticket) || this.offers.includes(ticket)) this.drop(ticket, clientGone());
    else if (!ticket.mustFinish) setTimeout(() => this.drop(ticket, clientGone()), ABANDONED_GRACE_MS).unref();
  }

  private drop(ticket: Ticket<Message>, reason: Error): void {
    remove(this.queue, ticket);
    remove(this.offers, ticket);
    for (const [worker, current] of this.busy) if (current === ticket) this.discard(worker, reason);
    ticket.settle(reason);
  }
}
