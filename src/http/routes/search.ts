import { searchJob } from '../../jobs/search/job.js';
import { jsonReply } from '../replies/problems.js';
import { modulesOf } from '../requests/bodies.js';
import { QUERIES } from '../requests/queries.js';
import { route } from '../route.js';

export const searchRoute = route({
  path: '/v1/search',
  methods: ['get', 'post'],
  read: async (call) => ({ options: call.options(QUERIES.search), body: await call.bodyIfPosted() }),
  answer: async ({ options: { q: query = '', ...options }, body }, environment) =>
    jsonReply(
      200,
      await searchJob.run(
        { modules: await modulesOf({ body, options }, environment.limits), query },
        options,
        environment,
      ),
    ),
});
