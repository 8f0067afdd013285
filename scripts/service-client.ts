// Starts the built service on loopback, for the load run and the benchmark.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { Agent, type IncomingMessage, request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const PROGRAM = fileURLToPath(new URL('../dist/mib2yang.cjs', import.meta.url));

export interface TimedReply {
  readonly status: number;
  /** Until the reply's last byte. */
  readonly ms: number;
}

export function clientOf(port: number) {
  const agent = new Agent({ keepAlive: true });

  const call = (method: string, path: string, body?: string | Buffer): Promise<TimedReply> =>
    new Promise((resolve, reject) => {
      const started = performance.now();
      const onReply = (reply: IncomingMessage) =>
        reply.resume().on('end', () => resolve({ status: reply.statusCode ?? 0, ms: performance.now() - started }));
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
  const port = Number(new URL(JSON.parse(firstLine).url).port);
  const { agent, call } = clientOf(port);
  const stop = async () => {
    agent.destroy();
    child.kill();
    await once(child, 'exit');
    rmSync(store, { recursive: true });
  };
  return { pid: child.pid, port, call, stop };
}

export const quantile = (values: readonly number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))] ?? Number.NaN;
