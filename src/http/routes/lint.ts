import { lintJob } from '../../jobs/lint/job.js';
import { reportReply, unprocessable } from '../replies/reports.js';
import { modulesOf } from '../requests/bodies.js';
import { QUERIES } from '../requests/queries.js';
import { route } from '../route.js';
import { runShared } from '../share-out.js';

export const lintRoute = route({
  path: '/v1/lint',
  methods: ['post'],
  read: async (call) => ({ options: call.options(QUERIES.lint), body: await call.body() }),
  async answer({ options, body }, host) {
    const report = await runShared(lintJob, await modulesOf(body, host.limits), options, host);
    return report.modules.length === 0 && !options.summary ? unprocessable(report) : reportReply(report);
  },
});
