/** What a scheduler and its workers say to each other. Tasks and their results are plain data. */
import type { Fact } from '../../modules/view.js';

/** One step of a job, for each of some items. */
export interface Task {
  readonly step: string;
  readonly items: readonly unknown[];
  /** What all items have in common. A worker keeps it, so it is sent only when it has changed. */
  readonly plan?: unknown;
  /** What the request's view has gained since this worker's last task. */
  readonly facts: readonly Fact[];
  /** The worker must forget what it has read. */
  readonly startsAfresh: boolean;
}

export type TaskResult =
  /** `facts` are those that the worker has added to its view. */
  | { readonly results: readonly unknown[]; readonly facts: readonly Fact[] }
  /** The fields of the error that a step threw. */
  | { readonly failure: object };

/** It is bound to one request, and gets one task at a time. */
export type Worker = (task: Task) => Promise<TaskResult>;

/** How a shell reaches the workers of one request: on the calling thread, on other threads, or in processes. */
export interface Workers {
  /** The request has this one from its start to its end. */
  readonly own: Worker;
  /** How many workers so much input is worth. */
  countFor(bytes: number): number;
  /** Lends one more worker, if one falls idle while it `isWanted`. It may be taken away at any time. */
  borrow?(use: (worker: Worker) => Promise<void>, isWanted: () => boolean): Promise<void>;
  /** Whether another request is waiting for a borrowed worker. */
  mustGiveBack?(): boolean;
  close?(): void;
}

export interface Progress {
  /** In bytes of input. */
  readonly done: number;
  readonly total: number;
  readonly filesDone: number;
}

/** Where results are kept for later requests. A key holds the digest of the text that its value was made from. */
export interface ResultCache {
  get(key: string): unknown;
  /** `size` is about the bytes that the value takes. */
  set(key: string, value: object, size: number): void;
}
