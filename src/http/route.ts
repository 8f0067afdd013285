/** A route that a worker answers. */
import type { ModuleJob } from '../jobs/core/core.js';
import type { ModuleSteps } from '../jobs/core/steps.js';
import type { Environment } from '../jobs/environment.js';
import type { OptionTable, ValuesOf } from '../jobs/options/kinds.js';
import type { Report } from '../jobs/reports/report.js';
import type { DivisibleJob } from '../jobs/scheduler/worker.js';
import type { Reply } from './replies/problems.js';
import { modulesOf } from './requests/bodies.js';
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
  /** Runs in the service, in place of asking a worker once. */
  ask?(call: Call, question: Asked): Promise<Reply>;
  /** Runs in a worker, with a copy of what `read` gave. */
  answer(question: Asked, environment: Environment): Promise<Reply>;
  /** With this, a large request is shared out among the workers. */
  readonly divisible?: {
    readonly job: DivisibleJob<ModuleSteps>;
    reply(report: Report, question: Asked): Reply;
  };
}

/** Lets the compiler take the type of the question from `read`. */
export const route = <Asked extends Question>(declaration: Route<Asked>): Route<Asked> => declaration;

/** A POST that runs a job on the modules of its body. */
export function routeOfJob<Table extends OptionTable, Asked extends Question & { readonly options: ValuesOf<Table> }>(
  job: ModuleJob<Table>,
  declaration: Pick<Route<Asked>, 'path' | 'read' | 'ask'> & { reply(report: Report, question: Asked): Reply },
): Route<Asked> {
  const { reply } = declaration;
  return {
    ...declaration,
    methods: ['post'],
    divisible: { job, reply },
    async answer(question, environment) {
      const modules = await modulesOf(question, environment.limits);
      return reply(await job.run(modules, question.options, environment), question);
    },
  };
}
