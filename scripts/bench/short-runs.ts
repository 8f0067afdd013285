// Times the two runs that are mostly overhead: the start of the command, and a POST of one module.
import { spawnSync } from 'node:child_process';
import { quantile, type startService } from './service-client.js';

export const START_ROUNDS = 31;
const POST_ROUNDS = 300;

type Service = Awaited<ReturnType<typeof startService>>;

/** The milliseconds of a Node process with these arguments, and with no modules on its path. */
export function timeNode(env: NodeJS.ProcessEnv, ...words: string[]): number {
  const started = performance.now();
  const { status, error } = spawnSync(process.execPath, words, { env: { ...env, SMIPATH: '' }, stdio: 'ignore' });
  if (status !== 0) throw new Error(`node ${words.join(' ')} failed: ${error ?? status}`);
  return performance.now() - started;
}

/** The median milliseconds of a POST to each service. They take turns, and get the same bodies. */
export async function timePosts(services: readonly Service[], bodyOf: (round: number) => string): Promise<number[]> {
  const timed = services.map((service) => ({ service, times: [] as number[] }));
  for (let round = 0; round < POST_ROUNDS; round++) {
    for (const { service, times } of timed) {
      const { status, ms, head } = await service.call('POST', '/v1/translate', bodyOf(round));
      if (status !== 200) throw new Error(`a POST got ${status}: ${head}`);
      times.push(ms);
    }
  }
  return timed.map(({ times }) => quantile(times, 0.5));
}

/** The same for warm services, and copies of IF-MIB that they have not seen. */
export async function timeUnseenPosts(services: readonly Service[], ifMib: string): Promise<number[]> {
  const unseen = (stage: string) => (round: number) =>
    ifMib.replace('The MIB module', `The MIB module ${stage} ${round}`);
  await timePosts(services, unseen('warm-up'));
  return timePosts(services, unseen('timed'));
}
