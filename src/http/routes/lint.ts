import { lintJob } from '../../jobs/lint/job.js';
import { reportReply, unprocessable } from '../replies/reports.js';
import { QUERIES } from '../requests/queries.js';
import { routeOfJob } from '../route.js';

export const lintRoute = routeOfJob(lintJob, {
  path: '/v1/lint',
  read: async (call) => ({ options: call.options(QUERIES.lint), body: await call.body() }),
  reply: (report, { options }) =>
    report.modules.length === 0 && !options.summary ? unprocessable(report) : reportReply(report),
});
