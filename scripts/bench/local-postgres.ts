// A PostgreSQL server on loopback, for tests and the load run. It uses the programs of Debian's package.
import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, readdirSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';

const DEBIAN_POSTGRES = '/usr/lib/postgresql';

/** Undefined if PostgreSQL is not installed. */
export const POSTGRES_PROGRAMS = (existsSync(DEBIAN_POSTGRES) ? readdirSync(DEBIAN_POSTGRES) : [])
  .map((version) => join(DEBIAN_POSTGRES, version, 'bin'))
  .find((folder) => existsSync(join(folder, 'initdb')));

export interface LocalPostgres {
  /** A URL without the database. */
  readonly origin: string;
  /** The server's data folder. */
  readonly data: string;
  start(): void;
  stop(): void;
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Makes a server in an empty folder, and does not start it. */
export async function localPostgres(folder: string): Promise<LocalPostgres> {
  if (!POSTGRES_PROGRAMS) throw new Error('this needs: apt-get install postgresql');
  // PostgreSQL refuses to run as root.
  const id = (flag: string): number => Number(execFileSync('id', [flag, 'postgres']));
  const user = process.getuid?.() === 0 ? { uid: id('-u'), gid: id('-g') } : undefined;
  if (user) chownSync(folder, user.uid, user.gid);
  const data = join(folder, 'data');
  const tool = (name: string, ...words: string[]): number | null =>
    spawnSync(join(POSTGRES_PROGRAMS, name), ['-D', data, ...words], { ...user, cwd: folder, stdio: 'ignore' }).status;
  const port = await freePort();
  tool('initdb', '--auth=trust', '--username=test', '--no-sync');
  return {
    origin: `postgres://test:secret-password@127.0.0.1:${port}`,
    data,
    start() {
      if (tool('pg_ctl', 'status') === 0) return;
      // Nobody cuts the power, so nothing has to reach the disk.
      if (tool('pg_ctl', '-w', '-o', `-h 127.0.0.1 -p ${port} -k ${folder} -c fsync=off`, 'start') !== 0)
        throw new Error('PostgreSQL did not start');
    },
    stop: () => void tool('pg_ctl', '-w', '-m', 'immediate', 'stop'),
  };
}
