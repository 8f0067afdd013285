import { expect, test } from 'vitest';
import { eventually, fileOf, sharedBrowser } from '../support/browser.ts';
import { mib, scalar } from '../support/mibs.ts';
import { listen, serve } from '../support/processes.ts';

const SIMPLE = mib(scalar('Gauge32'));
const open = sharedBrowser();

test('the page works under the prefix of examples/nginx.conf, and its links stay there', async (context) => {
  const { page, paste, text, press, choose, rows, faults } = await open(context, {
    words: ['--token', 's3cret', '--private'],
    behindNginx: true,
    path: '',
  });
  const home = new URL('/mib/', page.url()).href;
  await page.getByLabel('Token', { exact: true }).fill('s3cret');
  await page.keyboard.press('Enter');
  await paste(SIMPLE);
  await eventually(() => text('Result')).toContain('type yang:gauge32;');
  await press('Cache', 'link');
  await choose('Add files…', fileOf('acme', SIMPLE));
  await eventually(() => rows('Cached modules')).toEqual([expect.stringContaining('ACME-MIB')]);
  const links = await page.locator('a[href]').evaluateAll((anchors) => anchors.map(({ href }) => href));
  expect(links).toContain(`${home}docs/`);
  expect(links.filter((link) => !link.startsWith(home))).toEqual([]);
  expect(faults.filter((fault) => !fault.includes('status of 401'))).toEqual([]);
});

test('Swagger UI works under the prefix', async (context) => {
  const { page, press, faults } = await open(context, { behindNginx: true, path: '/docs' });
  await page.getByText('Translate the modules in the body').click();
  await press('Try it out');
  await page.locator('tr[data-property-name=file]').getByRole('button', { name: /^Add/ }).click();
  await page.locator('input[type=file]').first().setInputFiles(fileOf('acme', SIMPLE));
  await press('Execute');
  await eventually(() => page.locator('.live-responses-table').innerText()).toContain('type yang:gauge32;');
  expect(faults).toEqual([]);
});

test('a page of a listed origin writes with the token and reads our headers, and another page cannot', async (context) => {
  const site = async () => `http://127.0.0.1:${(await listen((_, response) => response.end('A page.'))).port}`;
  const [listed, unlisted] = [await site(), await site()];
  const { url } = await serve(['--workers', '1', '--token', 's3cret', '--private', '--cors-origin', listed]);
  const { page } = await open(context);
  const storeFrom = async (origin) => {
    await page.goto(origin);
    return page.evaluate(
      async ([url, body]) => {
        const headers = { Authorization: 'Bearer s3cret' };
        const reply = await fetch(`${url}/v1/translate?store=true`, { method: 'POST', body, headers });
        return [reply.ok, reply.headers.get('Mib2yang-Warnings')];
      },
      [url, SIMPLE],
    );
  };
  expect(await storeFrom(listed)).toEqual([true, expect.stringMatching(/^\d+$/)]);
  await expect(storeFrom(unlisted)).rejects.toThrow('Failed to fetch');
});
