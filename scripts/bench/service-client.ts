// Starts the built service on loopback, for the load run and the benchmark.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { Agent, type IncomingMessage, request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const PROGRAM = fileURLToPath(new URL('../../dist/mib2yang.cjs', import.meta.url));

export interface TimedReply {
  readonly status: number;
  /** Until the reply's last byte. */
  readonly ms: number;
  /** The start of the body. */
  readonly head: string;
}

const HEAD_LENGTH = 4096;

export function clientOf(port: number) {
  const agent = new Agent({ keepAlive: true });

  const call = (method: string, path: string, body?: string | Buffer, signal?: AbortSignal): Promise<TimedReply> =>
    new Promise((resolve, reject) => {
      const started = performance.now();
      let head = '';
      const onReply = (reply: IncomingMessage) =>
        reply
          .on('data', (chunk: Buffer) => {
            head += chunk.toString('latin1', 0, HEAD_LENGTH - head.length);
          })
          .on('error', reject)
          .on('end', () => resolve({ status: reply.statusCode ?? 0, ms: performance.now() - started, head }));
      request({ host: '127.0.0.1', port, method, path, agent, ...(signal && { signal }) }, onReply)
        .on('error', reject)
        .end(body);
    });

  return { agent, call };
}

/** Without a store it has an empty one, which goes when it stops. */
export async function startService(given?: string, flags: readonly string[] = [], program = PROGRAM) {
  const store = given ?? mkdtempSync(join(tmpdir(), 'mib2yang-store-'));
  const child = spawn(process.execPath, [program, 'serve', '--port', '0', ...flags], {
    env: { ...process.env, MIB2YANG_STORE: store },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  process.once('exit', () => child.kill());
  const [firstLine] = await once(child.stdout, 'data');
  child.stdout.resume();
  const port = Number(new URL(JSON.parse(firstLine).url).port);
  const { agent, call } = clientOf(port);
  const stop = async () => {
    agent.destroy();
    child.kill();
    await once(child, 'exit');
    if (given === undefined) rmSync(store, { recursive: true });
  };
  return { pid: child.pid, port, call, stop };
}

export const quantile = (values: readonly number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))] ?? Number.NaN;
