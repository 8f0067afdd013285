// Starts the built service on loopback, for the load run and the benchmark.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const PROGRAM = fileURLToPath(new URL('../dist/mib2yang.cjs', import.meta.url));

export function clientOf(port) {
  const agent = new Agent({ keepAlive: true });

  /** Resolves to the status and the milliseconds until the reply's last byte. */
  const call = (method, path, body) =>
    new Promise((resolve, reject) => {
      const started = performance.now();
      const onReply = (reply) =>
        reply.resume().on('end', () => resolve({ status: reply.statusCode, ms: performance.now() - started }));
      request({ host: '127.0.0.1', port, method, path, agent }, onReply).on('error', reject).end(body);
    });

  return { agent, call };
}

export async function startService() {
  const store = mkdtempSync(join(tmpdir(), 'mib2yang-store-'));
  const child = spawn(process.execPath, [PROGRAM, 'serve', '--port', '0', '--store', store], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [firstLine] = await once(child.stdout, 'data');
  child.stdout.resume();
  const { port } = new URL(JSON.parse(firstLine).url);
  const { agent, call } = clientOf(port);
  const stop = async () => {
    agent.destroy();
    child.kill();
    await once(child, 'exit');
    rmSync(store, { recursive: true });
  };
  return { pid: child.pid, port, call, stop };
}

export const quantile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];
