/** What the service and its workers say to each other. */

import type { Setup } from '../jobs/job.js';
import type { LoggedReply } from './problems.js';

export interface WorkerSetup extends Setup {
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
}

export interface Task extends Question {
  /** The path of the route that answers it. */
  readonly route: string;
}

/** The names in the module cache that a reply depends on. `fingerprint` changes when one of their entries does. */
export interface Dependencies {
  readonly names: readonly string[];
  readonly fingerprint: string;
}

export interface TaskResult extends LoggedReply {
  /** Absent if the reply must not be used again. */
  readonly dependencies?: Dependencies | undefined;
}
