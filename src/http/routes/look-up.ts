import { lookUpJob } from '../../jobs/look-up/job.js';
import { jsonReply } from '../replies/problems.js';
import { modulesOf } from '../requests/bodies.js';
import { QUERIES } from '../requests/queries.js';
import { route } from '../route.js';

export const lookUpRoute = route({
  // The slashes of a YANG path need not be encoded.
  path: '/v1/lookup/*query',
  methods: ['get', 'post'],
  read: async (call) => ({
    options: call.options(QUERIES.lookup),
    query: [call.request.params.query].flat().join('/').replace(/\/$/, ''),
    body: await call.bodyIfPosted(),
  }),
  answer: async ({ options, query, body }, environment) =>
    jsonReply(
      200,
      await lookUpJob.run(
        { modules: await modulesOf({ body, options }, environment.limits), query },
        options,
        environment,
      ),
    ),
});
