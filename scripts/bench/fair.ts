// How the service shares its two workers: a large zip, the same zip with one change, and look-ups beside two of them.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { zipSync } from 'fflate';
import { quantile, startService } from './service-client.js';

const MODULES = 600;
const ROUNDS = 3;
const PAUSE_BETWEEN_LOOK_UPS_MS = 20;

/** The processor time of each child of a process, in ticks. It needs Linux. */
function ticksOfChildren(pid: number | undefined): Map<string, number> {
  const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').trim().split(' ');
  return new Map(
    children.map((child) => {
      const [user, system] = readFileSync(`/proc/${child}/stat`, 'utf8').split(') ')[1]?.split(' ').slice(11) ?? [];
      return [child, Number(user) + Number(system)];
    }),
  );
}

export async function benchFair(folder: string): Promise<object[]> {
  const names = readdirSync(folder).sort().slice(0, MODULES);
  /** Each edition has other text in every file, so none of its results is known. */
  const zipOf = (edition: string, editOfLast = ''): Buffer => {
    const files = names.map((name) => {
      const comment = `\n-- ${edition} ${name === names.at(-1) ? editOfLast : ''}\n`;
      return [name, Buffer.concat([readFileSync(join(folder, name)), Buffer.from(comment)])];
    });
    return Buffer.from(zipSync(Object.fromEntries(files), { level: 1 }));
  };
  const service = await startService(undefined, ['--workers', '2']);
  const timed = async (method: string, path: string, body?: Buffer): Promise<number> => {
    const { status, ms, head } = await service.call(method, path, body);
    if (status !== 200) throw new Error(`${path} answered ${status}: ${head}`);
    return ms;
  };
  const post = (zip: Buffer): Promise<number> => timed('POST', '/v1/translate?keepGoing=true', zip);
  let instance = 0;
  // Each asks for another instance, so that no reply comes from memory.
  const lookUp = (): Promise<number> => timed('GET', `/v1/lookup/1.3.6.1.2.1.2.2.1.2.${++instance}`);

  const rounds: { whole: number; share: number; again: number; longest: number }[] = [];
  await lookUp();
  for (let round = 0; round < ROUNDS; round++) {
    const [zip, edited] = [zipOf(`${round}`), zipOf(`${round}`, 'edited')];
    const before = ticksOfChildren(service.pid);
    const whole = await post(zip);
    const used = [...ticksOfChildren(service.pid)].map(([child, ticks]) => ticks - (before.get(child) ?? 0));
    const again = await post(edited);

    let isRunning = true;
    const both = Promise.all([zipOf(`${round} a`), zipOf(`${round} b`)].map(post)).finally(() => {
      isRunning = false;
    });
    let longest = 0;
    while (isRunning) {
      longest = Math.max(longest, await lookUp());
      await setTimeout(PAUSE_BETWEEN_LOOK_UPS_MS);
    }
    await both;
    rounds.push({ whole, again, longest, share: Math.max(...used) / used.reduce((total, ticks) => total + ticks) });
  }
  await service.stop();
  const median = (of: (round: (typeof rounds)[number]) => number): number =>
    Number(quantile(rounds.map(of), 0.5).toPrecision(3));
  const beside = { beside: 'the whole zip', 'its ms': median(({ whole }) => whole) };
  return [
    { what: `a zip of ${names.length}: the busiest worker`, share: median(({ share }) => share) },
    {
      what: 'the zip again, one file changed',
      ms: median(({ again }) => again),
      ...beside,
      'times as fast': median(({ whole, again }) => whole / again),
    },
    {
      what: 'the longest look-up beside two zips',
      ms: median(({ longest }) => longest),
      ...beside,
      share: median(({ whole, longest }) => longest / whole),
    },
  ];
}
