/** An nginx of the test's own, on loopback, with a self-signed certificate. */
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Agent, fetch } from 'undici';
import { expect, onTestFinished } from 'vitest';
import { listen } from './processes.ts';
import { findProgram, needs, scratch } from './programs.ts';

// Debian keeps /usr/sbin off an ordinary user's PATH.
const NGINX = findProgram('nginx') || findProgram('/usr/sbin/nginx');
const CERTIFICATE =
  'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1 -keyout key.pem -out cert.pem';

async function freePort() {
  const { server, port } = await listen();
  await once(server.close(), 'close');
  return port;
}

/** Only the addresses and the certificate of `site` are changed. `call` takes paths below /mib, and follows no redirect. */
export async function nginxBefore(context, service, site = readFileSync('examples/nginx.conf', 'utf8')) {
  needs(context, NGINX, 'nginx-light');
  const folder = scratch();
  execFileSync('openssl', CERTIFICATE.split(' '), { cwd: folder, stdio: 'ignore' });
  const port = await freePort();
  const local = site
    .replace('listen 443', `listen 127.0.0.1:${port}`)
    .replace('http://127.0.0.1:8080', service.url)
    .replace(/ssl_certificate \S+;/, 'ssl_certificate cert.pem;')
    .replace(/ssl_certificate_key \S+;/, 'ssl_certificate_key key.pem;');
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path ${kind};`);
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; master_process off; pid nginx.pid; events {} http { access_log off; ${temporary.join(' ')}\n${local} }`,
  );
  const child = spawn(NGINX, ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], { stdio: 'inherit' });
  const exited = once(child, 'close');
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await exited;
  });
  // nginx writes this file once it listens.
  await expect.poll(() => existsSync(join(folder, 'nginx.pid')), { timeout: 20_000 }).toBe(true);

  const url = `https://127.0.0.1:${port}/mib`;
  const dispatcher = new Agent({ connect: { ca: readFileSync(join(folder, 'cert.pem')) } });
  const call = (method, path, body, headers) =>
    fetch(url + path, { method, body, headers, dispatcher, redirect: 'manual' });
  return { url, call, certificate: join(folder, 'cert.pem') };
}
