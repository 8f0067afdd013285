/** Fetching through a proxy and over TLS. Every server here is on loopback. */
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:https';
import { connect } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { run } from '../support/mibs.ts';
import { commandBeside, MODULES, mirror, serving, USER } from '../support/mirror.ts';
import { listen, serve } from '../support/processes.ts';
import { findProgram, needs, scratch } from '../support/programs.ts';

const fetchBase = (fetchUrl, env, ...more) =>
  commandBeside(['modules', 'fetch', 'ACME-BASE', '--fetch-url', fetchUrl, ...more], env);

/** Answers plain requests itself, and opens tunnels to loopback. */
async function proxy() {
  const seen = [];
  const { server, port } = await listen((request, response) => {
    seen.push([request.url, request.headers['proxy-authorization']]);
    response.end(MODULES[new URL(request.url).pathname]);
  });
  server.on('connect', (request, socket) => {
    seen.push([request.url, request.headers['proxy-authorization']]);
    const target = connect(Number(request.url.split(':')[1]), '127.0.0.1', () =>
      socket.write('HTTP/1.1 200 OK\r\n\r\n'),
    );
    for (const end of [socket, target]) end.on('error', () => end.destroy());
    socket.pipe(target).pipe(socket);
  });
  return { seen, host: `127.0.0.1:${port}` };
}

async function secureMirror(context, answer) {
  needs(context, findProgram('openssl'), 'openssl');
  const cwd = scratch();
  const words =
    'req -x509 -newkey rsa:2048 -nodes -keyout key -out cert -subj /CN=test -addext subjectAltName=DNS:localhost';
  execFileSync('openssl', words.split(' '), { cwd, stdio: 'ignore' });
  const [key, cert] = ['key', 'cert'].map((name) => readFileSync(join(cwd, name)));
  const server = createServer({ key, cert }, answer).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, 'listening');
  const host = `localhost:${server.address().port}`;
  return { host, fetchUrl: `https://${host}/@mib@`, trust: { NODE_EXTRA_CA_CERTS: join(cwd, 'cert') } };
}

test.for(['HTTP_PROXY', 'http_proxy'])('%s carries plain HTTP, with or without a scheme', async (name) => {
  const [site, { seen, host }] = [await mirror(), await proxy()];
  expect((await fetchBase(site.fetchUrl, { [name]: name === 'http_proxy' ? host : `http://${host}` })).status).toBe(0);
  expect([seen, site.asked]).toEqual([[[`${site.origin}/ACME-BASE`, undefined]], []]);
});

test.for(['HTTPS_PROXY', 'https_proxy'])(
  '%s carries HTTPS in a tunnel, with its own password',
  async (name, context) => {
    const [site, { seen, host }] = [await secureMirror(context, serving(MODULES)), await proxy()];
    expect((await fetchBase(site.fetchUrl, { ...site.trust, [name]: `http://me:secret@${host}` })).status).toBe(0);
    expect(seen).toEqual([[site.host, `Basic ${btoa('me:secret')}`]]);
  },
);

test.for(['NO_PROXY', 'no_proxy'])('%s goes past the proxy', async (name) => {
  const [site, { seen, host }] = [await mirror(), await proxy()];
  expect((await fetchBase(site.fetchUrl, { HTTP_PROXY: host, [name]: 'localhost, 127.0.0.1' })).status).toBe(0);
  expect([seen, site.asked]).toEqual([[], ['/ACME-BASE']]);
});

test("the service's workers use the proxy", async () => {
  const [site, { seen, host }] = [await mirror(), await proxy()];
  const { call } = await serve(['--workers', '1', '--fetch-url', site.fetchUrl], { env: { HTTP_PROXY: host } });
  expect((await call('POST', '/v1/translate', USER)).status).toBe(200);
  expect([seen.length, site.asked]).toEqual([2, []]);
});

test('the library reads no proxy variable', async () => {
  const [site, { seen, host }] = [await mirror(), await proxy()];
  vi.stubEnv('http_proxy', `http://${host}`);
  onTestFinished(() => void vi.unstubAllEnvs());
  await run(USER, { fetchUrl: site.fetchUrl });
  expect([seen, site.asked]).toEqual([[], ['/ACME-TC', '/ACME-BASE']]);
});

test.for([
  ['refuses', (_, socket) => socket.end('HTTP/1.1 403 Forbidden\r\n\r\n'), '403'],
  ['never answers', (_, socket) => socket.resume(), 'fetch-timeout'],
])('a proxy that %s is reported, and the command ends', async ([, onConnect, reason]) => {
  const { server, port } = await listen();
  server.on('connect', onConnect);
  const result = await fetchBase(
    `https://localhost:${port}/@mib@`,
    { HTTPS_PROXY: `127.0.0.1:${port}` },
    '--fetch-timeout',
    '1',
  );
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining(reason) });
});

test('a malformed proxy is refused without being quoted', async () => {
  expect(await fetchBase((await mirror()).fetchUrl, { HTTPS_PROXY: 'http://me:secret@' })).toMatchObject({
    status: 2,
    stderr: 'mib2yang: HTTPS_PROXY: expected an http or https URL, or HOST:PORT\n',
  });
});

test('a redirect from HTTPS to HTTP is not followed', async (context) => {
  const plain = await mirror();
  const site = await secureMirror(context, (request, response) =>
    response.writeHead(301, { location: plain.origin + request.url }).end(),
  );
  expect(await fetchBase(site.fetchUrl, site.trust)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('from https to http'),
  });
  expect(plain.asked).toEqual([]);
});
