/** What the service and its worker processes say to each other. */
import type { EnvironmentSettings } from '../../jobs/environment.js';
import type { Task } from '../../jobs/scheduler/protocol.js';
import type { CacheDependencies } from '../../modules/cache/store-source.js';
import type { LoggedReply } from '../replies/problems.js';

/** The first message to a process. */
export interface WorkerSettings extends EnvironmentSettings {
  readonly cacheMemory: number;
}

export interface Body {
  readonly bytes: Uint8Array;
  readonly contentType: string;
}

/** `natural` is text for one module and a zip for several. */
export type Representation = 'natural' | 'json' | 'zip';

/** What a route has read from a request, as plain data. Equal questions get one reply, which is remembered. */
export interface Question {
  readonly options: object;
  readonly body?: Body | undefined;
  /** It changes the module cache, so its reply is not remembered. */
  readonly writes?: boolean;
  /** As `Date.now()`. Its worker begins no write after this, and gets more time to end one that has begun. */
  readonly deadline?: number;
}

export interface RoutedQuestion extends Question {
  /** The path of the route that answers it. */
  readonly route: string;
}

export interface Answer extends LoggedReply {
  /** Absent if the reply must not be used again. */
  readonly dependencies?: CacheDependencies | undefined;
}

/** A process replies once to each. */
export type Message =
  /** It gets an `Answer`. */
  | { readonly kind: 'question'; readonly question: RoutedQuestion }
  /** A task of the scheduler. The first task of a request brings the question along. */
  | { readonly kind: 'task'; readonly task: Task; readonly question: RoutedQuestion | undefined }
  /** No more tasks of this request will come. */
  | { readonly kind: 'end' };
