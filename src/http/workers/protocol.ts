/** What the service and its workers say to each other. */

import type { RunOptions, Setup } from '../../jobs/job.js';
import type { LoggedReply } from '../replies/problems.js';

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

/** What a worker needs to do some of the inputs of another worker's task. */
export interface HelpTask {
  readonly job: string;
  readonly options: RunOptions;
  readonly body: Body | undefined;
}

/** The outcomes of one input, serialised. The service passes them on without reading them. */
export type Finished = readonly [position: number, outcomes: Uint8Array];

/** What a worker may ask the service while it has a task. */
export type WorkerQuestion =
  /** The worker that leads a task opens it to helpers. */
  | {
      readonly kind: 'share';
      readonly job: string;
      readonly options: RunOptions;
      readonly sizes: readonly number[];
      /** False if the leader must do all inputs itself. */
      readonly isDivisible: boolean;
    }
  /** Says that the last input is done, and gets a `Turn`. A helper adds what came of it, and what its work depends on. */
  | { readonly kind: 'next'; readonly outcomes?: Uint8Array; readonly dependencies?: Dependencies | undefined }
  | { readonly kind: 'get'; readonly key: string }
  | { readonly kind: 'set'; readonly key: string; readonly value: Uint8Array };

export interface Turn {
  /** The input to do now, if there is one. */
  readonly position?: number | undefined;
  /** For the leader: what the helpers have done since its last turn. */
  readonly finished: readonly Finished[];
}

/** Without an id it gets no answer. */
export interface Asking {
  readonly asks: WorkerQuestion;
  readonly id?: number;
}

export interface Answering {
  readonly answers: number;
  readonly value: unknown;
}

export const isAsking = (message: unknown): message is Asking => message instanceof Object && 'asks' in message;
