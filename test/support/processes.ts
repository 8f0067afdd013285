/** The built command, and servers that tests start on loopback. */
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { onTestFinished } from 'vitest';
import { needs, scratch } from './programs.ts';

export const PROGRAM = resolve('dist/mib2yang.cjs');

/** Nothing of this machine's MIBs or settings. */
export const cleanEnv = (more = {}) => ({
  PATH: process.env.PATH,
  SMIPATH: scratch(),
  XDG_DATA_HOME: scratch(),
  ...more,
});

export function command(words, { env, ...options } = {}) {
  return spawnSync(process.execPath, [PROGRAM, ...words], {
    encoding: 'utf8',
    env: cleanEnv(env),
    timeout: 50_000,
    maxBuffer: 2 ** 28,
    ...options,
  });
}

export async function serve(words = [], { env, program = PROGRAM } = {}) {
  const child = spawn(process.execPath, [program, 'serve', '--port', '0', ...words], {
    env: cleanEnv(env),
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'close');
  onTestFinished(() => void child.kill('SIGKILL'));
  const logs = [];
  const lines = createInterface(child.stdout).on('line', (line) => logs.push(line));
  await once(lines, 'line');
  const url = `http://127.0.0.1:${new URL(JSON.parse(logs[0]).url).port}`;
  const call = (method, path, body, headers) => fetch(url + path, { method, body, headers });
  return { child, exited, logs, url, call };
}

export async function listen(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, 'listening');
  return { server, port: server.address().port };
}

const DEBIAN_POSTGRES = '/usr/lib/postgresql';

export async function postgres(context) {
  const [version] = existsSync(DEBIAN_POSTGRES)
    ? readdirSync(DEBIAN_POSTGRES).filter((name) => existsSync(join(DEBIAN_POSTGRES, name, 'bin/initdb')))
    : [];
  needs(context, version, 'postgresql');
  const folder = scratch();
  // PostgreSQL refuses to run as root.
  const id = (flag) => Number(execFileSync('id', [flag, 'postgres']));
  const user = process.getuid() === 0 ? { uid: id('-u'), gid: id('-g') } : {};
  if (user.uid) chownSync(folder, user.uid, user.gid);
  const tool = (name, ...words) =>
    spawnSync(join(DEBIAN_POSTGRES, version, 'bin', name), ['-D', join(folder, 'data'), ...words], {
      ...user,
      cwd: folder,
      stdio: 'ignore',
    }).status;
  const { server, port } = await listen();
  await once(server.close(), 'close');
  const start = () => {
    if (tool('pg_ctl', '-w', '-o', `-h 127.0.0.1 -p ${port} -k ${folder}`, 'start') !== 0)
      throw new Error('PostgreSQL did not start');
  };
  const stop = () => void tool('pg_ctl', '-w', '-m', 'immediate', 'stop');
  tool('initdb', '--auth=trust', '--username=test', '--no-sync');
  onTestFinished(stop);
  start();
  return { url: `postgres://test:secret-password@127.0.0.1:${port}/postgres`, start, stop };
}
