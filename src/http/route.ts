/** A route that a worker answers. */
import type { Host } from '../jobs/job.js';
import type { Reply } from './replies/problems.js';
import type { Call } from './requests/call.js';
import type { Question } from './workers/protocol.js';

export type Method = 'get' | 'post' | 'delete';

export interface Route<Asked extends Question = Question> {
  readonly path: string;
  readonly methods: readonly Method[];
  /** Its reply tells of a change, and stands for no resource. */
  readonly hasNoEtag?: boolean;
  /** Runs in the service. */
  read(call: Call): Promise<Asked>;
  /** Runs in a worker, with a copy of what `read` gave. */
  answer(question: Asked, host: Host): Promise<Reply>;
}

/** Lets the compiler take the type of the question from `read`. */
export const route = <Asked extends Question>(declaration: Route<Asked>): Route<Asked> => declaration;
