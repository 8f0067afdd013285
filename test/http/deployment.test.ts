import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { partsOfForm } from '../../src/http/worker/bodies.js';
import { cpuQuota } from '../../src/options/cores.js';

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
