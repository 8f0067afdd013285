import { searchJob } from '../../jobs/search/job.js';
import { modulesOf } from '../bodies.js';
import { jsonReply } from '../problems.js';
import { QUERIES } from '../queries.js';
import { route } from '../route.js';

export const searchRoute = route({
  path: '/v1/search',
  methods: ['get', 'post'],
  read: async (call) => ({ options: call.options(QUERIES.search), body: await call.bodyIfPosted() }),
  answer: async ({ options: { q: query = '', ...options }, body }, host) =>
    jsonReply(200, await searchJob.run({ modules: await modulesOf(body, host.limits), query }, options, host)),
});
