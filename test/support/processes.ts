/** The built command, and servers that tests start on loopback. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { onTestFinished } from 'vitest';
import { findProgram, needs, scratch } from './programs.ts';

export const PROGRAM = resolve('dist/mib2yang.cjs');

/** Nothing of this machine's MIBs or settings. */
export const cleanEnv = (more = {}, atEnd = onTestFinished) => ({
  PATH: process.env.PATH,
  SMIPATH: scratch({}, atEnd),
  XDG_DATA_HOME: scratch({}, atEnd),
  XDG_CACHE_HOME: scratch({}, atEnd),
  ...more,
});

export function command(words, { env, program = PROGRAM, ...options } = {}) {
  return spawnSync(process.execPath, [program, ...words], {
    encoding: 'utf8',
    env: cleanEnv(env),
    timeout: 50_000,
    maxBuffer: 2 ** 28,
    ...options,
  });
}

/** What the command shows on a terminal, in a folder of these files. */
export function onTerminal(context, words, files, env) {
  needs(context, findProgram('script'), 'bsdutils');
  return spawnSync('script', ['-qc', `node ${PROGRAM} ${words}`, '/dev/null'], {
    cwd: scratch(files),
    env: cleanEnv(env),
    encoding: 'utf8',
  }).stdout;
}

/** Each look at this clock takes 100 ms, so a run is long on any machine. */
export const SLOW_CLOCK = {
  files: { 'clock.cjs': 'let now = Date.now(); Date.now = () => (now += 100);' },
  env: { NODE_OPTIONS: '--require ./clock.cjs' },
};

export const serve = (words = [], { env, program = PROGRAM, atEnd = onTestFinished } = {}) =>
  started(process.execPath, [program, 'serve', '--port', '0', ...words], { env: cleanEnv(env, atEnd) }, atEnd);

/** A program that starts the service. A detached one is ended with its children. */
export async function started(program, words, options, atEnd = onTestFinished) {
  const child = spawn(program, words, { ...options, stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(child, 'close');
  atEnd(() => void (options.detached ? process.kill(-child.pid, 'SIGKILL') : child.kill('SIGKILL')));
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
