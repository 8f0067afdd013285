import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Pool } from '../../src/http/pool.js';
import { partsOfForm } from '../../src/http/worker/bodies.js';
import { cpuQuota } from '../../src/options/cores.js';
import { withAdvice } from '../../src/sources/stores/postgres-advice.js';

function folder() {
  const path = mkdtempSync(join(tmpdir(), 'mib2yang-'));
  onTestFinished(() => rmSync(path, { recursive: true, force: true }));
  return path;
}

test.each([
  [{ 'cpu.max': '150000 100000\n' }, 2],
  [{ 'cpu.max': 'max 100000\n' }, Infinity],
  [{ 'cpu/cpu.cfs_quota_us': '50000\n', 'cpu/cpu.cfs_period_us': '100000\n' }, 1],
  [{ 'cpu/cpu.cfs_quota_us': '-1\n', 'cpu/cpu.cfs_period_us': '100000\n' }, Infinity],
  [{}, Infinity],
])('the CPU quota of %j is %d', (files, cores) => {
  const root = folder();
  mkdirSync(join(root, 'cpu'));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text);
  expect(cpuQuota(root)).toBe(cores);
});

test('the service starts beside a Kubernetes Service of its name', async () => {
  const env = { ...process.env, MIB2YANG_PORT: 'tcp://127.0.0.1:80', MIB2YANG_STORE: folder() };
  const service = spawn(process.execPath, ['dist/mib2yang.cjs', 'serve', '--workers', '1'], { env });
  onTestFinished(() => void service.kill());
  const [line] = await Promise.race([once(service.stdout, 'data'), once(service.stderr, 'data')]);
  // The default port may be taken, and then the error names it.
  expect(String(line)).toMatch(/127\.0\.0\.1(:|, port )8080/);
});

test('idle connections outlast a load balancer', async () => {
  const service = spawn(process.execPath, ['dist/mib2yang.cjs', 'serve', '--port', '0', '--store', folder()]);
  onTestFinished(() => void service.kill());
  const [line] = await once(service.stdout, 'data');
  const response = await fetch(`${JSON.parse(line).url}/healthz`);
  expect(response.headers.get('keep-alive')).toBe('timeout=75');
});

test('a file input that was left empty is ignored', async () => {
  const part = (file) =>
    `--b\r\nContent-Disposition: form-data; name="f"; filename="${file}"\r\nContent-Type: application/octet-stream\r\n\r\n\r\n`;
  const bytes = Buffer.from(`${part('')}${part('a.mib')}--b--\r\n`);
  const parts = await partsOfForm({ bytes, contentType: 'multipart/form-data; boundary=b' }, { maxArchiveFiles: 9 });
  expect(parts.map(({ name }) => name)).toEqual(['a.mib']);
});

async function started(store) {
  const service = spawn(process.execPath, ['dist/mib2yang.cjs', 'serve', '--port', '0', '--store', store]);
  onTestFinished(() => void service.kill());
  const log = [];
  const [line] = await once(service.stdout, 'data');
  service.stdout.on('data', (chunk) => log.push(chunk));
  return { url: JSON.parse(line).url, log };
}

test('Accept chooses YIN, and the query overrules it', async () => {
  const { url } = await started(folder());
  const body = 'A-MIB DEFINITIONS ::= BEGIN a OBJECT IDENTIFIER ::= { iso 3 } END';
  const request = { method: 'POST', body, headers: { accept: 'application/yin+xml' } };
  expect(await (await fetch(`${url}/v1/translate`, request)).text()).toContain('<module');
  expect(await (await fetch(`${url}/v1/translate?format=yang`, request)).text()).toContain('module A-MIB {');
});

test("a store's failure is logged, and its path is kept from the client", async () => {
  const store = folder();
  const { url, log } = await started(store);
  rmSync(store, { recursive: true });
  writeFileSync(store, '');
  const response = await fetch(`${url}/readyz`);
  expect(response.status).toBe(503);
  expect(await response.text()).not.toContain(store);
  await expect.poll(() => log.join('')).toContain(store);
});

test('abandoned work leaves the queue and its worker', async () => {
  const script = join(folder(), 'silent.cjs');
  writeFileSync(script, "process.on('message', () => {});");
  const pool = new Pool({ script, setup: {}, size: 1, maxQueue: 1, memory: 2 ** 28, timeoutSeconds: 60 });
  onTestFinished(() => pool.close());
  const client = new AbortController();
  const outcomes = Promise.allSettled([pool.run({}, client.signal), pool.run({}, client.signal)]);
  client.abort();
  expect([pool.waiting, pool.working]).toEqual([0, 1]);
  expect((await outcomes).map(({ status }) => status)).toEqual(['rejected', 'rejected']);
  expect(pool.working).toBe(0);
});

test.each([
  ['self-signed certificate', 'sslmode=no-verify'],
  ['no pg_hba.conf entry for host "h", no encryption', 'sslmode=require'],
  ['permission denied for schema public', 'CREATE'],
])('the database error "%s" names the way out', (message, advice) => {
  expect(withAdvice(new Error(message))).toContain(advice);
});
