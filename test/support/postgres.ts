/** One PostgreSQL server for a test file, with a new database for each test. */
import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { listen } from './processes.ts';
import { needs, scratch } from './programs.ts';
import { sharedInFile } from './sharing.ts';

const DEBIAN_POSTGRES = '/usr/lib/postgresql';
const VERSION =
  existsSync(DEBIAN_POSTGRES) &&
  readdirSync(DEBIAN_POSTGRES).find((name) => existsSync(join(DEBIAN_POSTGRES, name, 'bin/initdb')));

export async function sql(connectionString, text, values) {
  const client = new pg.Client({ connectionString });
  await client.connect();
  await client.query(text, values).finally(() => client.end());
}

async function startServer(atEnd) {
  const folder = scratch({}, atEnd);
  // PostgreSQL refuses to run as root.
  const id = (flag) => Number(execFileSync('id', [flag, 'postgres']));
  const user = process.getuid() === 0 ? { uid: id('-u'), gid: id('-g') } : {};
  if (user.uid) chownSync(folder, user.uid, user.gid);
  const tool = (name, ...words) =>
    spawnSync(join(DEBIAN_POSTGRES, VERSION, 'bin', name), ['-D', join(folder, 'data'), ...words], {
      ...user,
      cwd: folder,
      stdio: 'ignore',
    }).status;
  const { server, port } = await listen();
  await once(server.close(), 'close');
  const start = () => {
    if (tool('pg_ctl', 'status') === 0) return;
    // No test cuts the power, so nothing has to reach the disk.
    if (tool('pg_ctl', '-w', '-o', `-h 127.0.0.1 -p ${port} -k ${folder} -c fsync=off`, 'start') !== 0)
      throw new Error('PostgreSQL did not start');
  };
  const stop = () => void tool('pg_ctl', '-w', '-m', 'immediate', 'stop');
  tool('initdb', '--auth=trust', '--username=test', '--no-sync');
  atEnd(stop);
  return { origin: `postgres://test:secret-password@127.0.0.1:${port}`, start, stop };
}

/** Call it at the top of a test file. It returns the function that gives a test its database. */
export function sharedPostgres() {
  const server = sharedInFile(startServer);
  let databases = 0;
  return async (context) => {
    needs(context, VERSION, 'postgresql');
    const { origin, start, stop } = await server();
    // An earlier test may have left it stopped.
    start();
    const name = `test${++databases}`;
    await sql(`${origin}/postgres`, `CREATE DATABASE ${name}`);
    return { url: `${origin}/${name}`, start, stop };
  };
}
