import { hasText } from '../../modules/inputs/inputs.js';
import { refuseFailedPatches, textToPatch } from '../../modules/inputs/patches/patches.js';
import { jsonReply } from '../replies/problems.js';
import { modulesOf } from '../requests/bodies.js';
import { QUERIES } from '../requests/queries.js';
import { route } from '../route.js';

export const textsRoute = route({
  path: '/v1/texts',
  methods: ['post'],
  read: async (call) => ({ options: call.options(QUERIES.texts), body: await call.body() }),
  async answer({ options, body }, environment) {
    const { inputs } = await modulesOf({ body, options }, environment.limits);
    refuseFailedPatches(inputs);
    const files = inputs
      .filter(hasText)
      .filter(({ name }) => options.file === undefined || name === options.file)
      .map((input) => ({ name: input.name, text: textToPatch(input, options.encoding).text }));
    return jsonReply(200, { files });
  },
});
