import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { MIB } from '../../src/jobs/options/kinds.ts';
import { SPEC } from '../support/http.ts';
import { mib, scalar } from '../support/mibs.ts';
import { nginxBefore } from '../support/nginx.ts';
import { command, serve } from '../support/processes.ts';

const SIMPLE = mib(scalar('Integer32'));
const BEARER = { Authorization: 'Bearer s3cret' };
const BARE = `server {
  listen 443 ssl; ssl_certificate a; ssl_certificate_key b;
  location /mib/ { proxy_pass http://127.0.0.1:8080/; }
}`;

test.for([
  ['a bare proxy_pass', BARE],
  ['the example', undefined],
])('without a token, %s lets reads through and no write, and the log warns', async ([, site], context) => {
  const service = await serve(['--workers', '1']);
  const { call } = await nginxBefore(context, service, site);
  expect((await service.call('POST', '/v1/modules', SIMPLE)).status).toBe(201);
  for (const request of [
    ['POST', '/v1/modules?replace=true', SIMPLE],
    ['POST', '/v1/translate?store=true', SIMPLE],
    ['DELETE', '/v1/modules/ACME-MIB@none'],
  ]) {
    const refusal = await call(...request);
    expect([refusal.status, (await refusal.json()).detail]).toEqual([403, expect.stringMatching(/proxy.*--token/)]);
  }
  expect((await call('GET', '/v1/modules/ACME-MIB')).status).toBe(200);
  expect(JSON.parse(service.logs[0]).warning).toContain('a proxy needs a token');
});

test("the manual's set-up asks for the token, takes a large body and hides the metrics", async (context) => {
  const [, flags] = /mib2yang serve (.*)/.exec(readFileSync('docs/guides/deploy.md', 'utf8'));
  const service = await serve(['--workers', '1', ...flags.split(' ')], { env: { MIB2YANG_TOKEN: 's3cret' } });
  const { call } = await nginxBefore(context, service);
  expect((await call('GET', '/v1/modules')).status).toBe(401);
  expect((await call('POST', '/v1/modules', SIMPLE)).status).toBe(401);
  // nginx's own limit is 1 MiB.
  expect((await call('POST', '/v1/modules', SIMPLE + ' '.repeat(2 * MIB), BEARER)).status).toBe(201);
  const found = await call('GET', `/v1/lookup/${encodeURIComponent('ACME-MIB::level')}`, undefined, BEARER);
  expect(found.status).toBe(200);
  expect((await call('DELETE', '/v1/modules/ACME-MIB@none', undefined, BEARER)).status).toBe(204);
  for (const path of ['/metrics', '/metrics/']) expect((await call('GET', path)).status).toBe(404);
  expect(service.logs.join()).not.toContain('needs a token');
});

test("the example's limits follow the service's defaults", () => {
  const help = command(['serve', '--help-all']).stdout;
  const ours = (flag) => Number(new RegExp(`--${flag} [^]*?default:\\s+(\\d+)`).exec(help)[1]);
  const nginx = (name) => Number(new RegExp(`${name} (\\d+)`).exec(readFileSync('examples/nginx.conf', 'utf8'))[1]);
  expect(nginx('client_max_body_size')).toBe(ours('max-input-size'));
  expect(nginx('client_body_timeout')).toBe(ours('stall-timeout'));
  expect(nginx('proxy_read_timeout')).toBeGreaterThan(ours('request-timeout'));
});

test('only the pages redirect, within the prefix, and no other reply names an address', async (context) => {
  const { call, url } = await nginxBefore(context, await serve(['--workers', '1', '--token', 's3cret']));
  const requests = Object.entries(SPEC.paths).flatMap(([path, item]) =>
    ['get', 'post', 'delete']
      .filter((method) => method in item)
      .map((method) => [method.toUpperCase(), path.replace(/\{\w+\}/, 'ACME-MIB')]),
  );
  const addresses = {};
  for (const [method, path] of [...requests, ['GET', ''], ['GET', '/docs/'], ['GET', '/assets']]) {
    const { headers, status } = await call(method, path, method === 'POST' ? SIMPLE : undefined, BEARER);
    expect(status, path).toBeLessThan(500);
    for (const name of ['location', 'content-location', 'link'].filter((name) => headers.has(name)))
      addresses[`${name} of ${method} /mib${path}`] = new URL(headers.get(name), url + path).href;
  }
  expect(addresses).toEqual({ 'location of GET /mib': `${url}/`, 'location of GET /mib/docs': `${url}/docs/` });
});
