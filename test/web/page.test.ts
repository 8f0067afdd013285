/** The page in a real browser. With SCREENSHOTS set to a folder, each state is saved there. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { unzipSync, zipSync } from 'fflate';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { moduleOfSize } from '../../scripts/generated-modules.ts';
import { ACME, convention, mib, run, scalar } from '../support/mibs.ts';
import { serve } from '../support/processes.ts';
import { findProgram, needs, scratch } from '../support/programs.ts';
import { sharedInFile } from '../support/sharing.ts';

const USER = mib(scalar('Mode'), { imports: 'Mode FROM ACME-TC' });
const TC = mib(convention('Mode', 'DisplayString'), { name: 'ACME-TC' });
const fileOf = (name, content) => ({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
const eventually = (read) => expect.poll(read, { timeout: 30_000 });

const CHROMIUM = process.env.CHROMIUM ?? findProgram('chromium');
const plainService = sharedInFile((atEnd) => serve(['--workers', '1'], { atEnd }));
const browser = sharedInFile(async (atEnd) => {
  const launched = await chromium.launch({ executablePath: CHROMIUM });
  atEnd(() => launched.close());
  return launched;
});

/** Each page has its own storage and cookies. A test that gives `words` gets a service of its own too. */
async function open(context, { words, path = '/', ...screen } = {}) {
  needs(context, CHROMIUM, 'chromium');
  const { url } = await (words ? serve(['--workers', '1', ...words]) : plainService());
  const page = await (await browser()).newPage({
    viewport: { width: 1360, height: 800 },
    permissions: ['clipboard-read', 'clipboard-write'],
    ...screen,
  });
  onTestFinished(() => page.close());
  // Console errors, uncaught exceptions, and requests to anywhere else.
  const faults = [];
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('pageerror', (error) => faults.push(error.message));
  page.on(
    'request',
    (request) => !request.url().includes(url) && !request.url().startsWith('data:') && faults.push(request.url()),
  );
  await page.goto(url + path);
  const press = (name, role = 'button') => page.getByRole(role, { name, exact: true }).first().click();
  return {
    page,
    faults,
    press,
    text: (selector) => page.locator(selector).innerText(),
    paste: (text) =>
      page
        .getByLabel('MIB source')
        .focus()
        .then(() => page.keyboard.insertText(text)),
    choose: async (name, ...files) =>
      (await Promise.all([page.waitForEvent('filechooser'), press(name)]))[0].setFiles(files),
    download: async (name) =>
      readFileSync(await (await Promise.all([page.waitForEvent('download'), press(name)]))[0].path()),
    shoot: (name) =>
      process.env.SCREENSHOTS && page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png`, fullPage: true }),
  };
}

test('pasted text is translated, and can be copied and downloaded', async (context) => {
  const { page, paste, text, press, download, faults, shoot } = await open(context);
  await shoot('empty');
  const source = mib(scalar('Gauge32'));
  await paste(source);
  await eventually(() => text('#result')).toContain('type yang:gauge32;');
  await press('Copy');
  const expected = (await run(source)).text;
  expect([await page.evaluate(() => navigator.clipboard.readText()), String(await download('Download'))]).toEqual([
    expected,
    expected,
  ]);
  await page.getByLabel('Profile').selectOption('legacy');
  await eventually(() => text('#result')).toContain('smi:oid');
  await page.getByRole('tab', { name: 'YANG' }).press('ArrowRight');
  await eventually(() => text('#result')).toContain('<leaf name="level">');
  expect(faults).toEqual([]);
});

test('a missing import is named, and once it is dropped the translation goes on', async (context) => {
  const { page, paste, text, faults, shoot } = await open(context);
  await paste(USER);
  await eventually(() => text('#missing')).toContain('ACME-TC is imported but missing');
  await shoot('missing');
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([content], 'tc.my'));
    return transfer;
  }, TC);
  await page.dispatchEvent('#missing', 'drop', { dataTransfer });
  await eventually(() => text('#result')).toContain('type acme-tc:Mode;');
  expect([await page.isVisible('#missing'), faults]).toEqual([false, []]);
});

test('an archive has an outcome for each module; an error leads to its line; the zip and curl give the same', async (context) => {
  const { page, choose, text, press, download, faults, shoot } = await open(context, { colorScheme: 'dark' });
  const broken = mib(`${'\n'.repeat(200)}${scalar('Gague32')}`, { name: 'BROKEN-MIB' });
  const archive = zipSync({
    'a/user.mib': Buffer.from(USER),
    'a/tc.mib': Buffer.from(TC),
    'a/broken.mib': Buffer.from(broken),
  });
  await choose('Open files…', fileOf("vendor's, v2.zip", archive));
  await press('BROKEN-MIB: has errors');
  await press('ACME-TC: translated');
  await page.locator('#diagnostics button').click();
  expect((await text('#source .cm-activeLine')).trim()).toBe('SYNTAX Gague32');
  await shoot('error-dark');

  await page.getByLabel('Keep going').check();
  await page.getByLabel('With imports').check();
  await eventually(() => text('#status')).toContain('6 modules');
  const zip = await download('Download zip');
  expect(Object.keys(unzipSync(zip)).sort()).toEqual([
    'ACME-MIB.yang',
    'ACME-TC.yang',
    'BROKEN-MIB.yang',
    'SNMPv2-TC.yang',
    'ietf-yang-smiv2.yang',
    'ietf-yang-types.yang',
    'report.json',
  ]);
  needs(context, findProgram('curl'), 'curl');
  await press('Copy curl');
  const cwd = scratch({ "vendor's, v2.zip": archive });
  execFileSync('sh', ['-c', await page.evaluate(() => navigator.clipboard.readText())], { cwd, stdio: 'ignore' });
  expect([readFileSync(`${cwd}/yang.zip`).equals(zip), faults]).toEqual([true, []]);
});

test.for(['gnu', 'pax'])(
  'a %s tar shows its files under their full names, and an error leads to its line',
  async (format, context) => {
    const { page, choose, text, faults } = await open(context);
    const longPath = `${'folder-'.repeat(20)}/broken.mib`;
    const folder = scratch({ 'tc.mib': TC, [longPath]: mib(scalar('Gague32')) });
    const archive = execFileSync('tar', ['-cz', `--format=${format}`, '--sort=name', '-C', folder, '.']);
    await choose('Open files…', fileOf('all.tgz', archive));
    await page.locator('#diagnostics button').click();
    expect((await text('#source .cm-activeLine')).trim()).toBe('SYNTAX Gague32');
    expect(await page.locator('option', { hasText: 'all.tgz' }).allTextContents()).toEqual([
      `all.tgz/${longPath}`,
      'all.tgz/tc.mib',
    ]);
    expect(faults).toEqual([]);
  },
);

test('markup in a description or a file name stays text everywhere', async (context) => {
  const { page, choose, text, press, faults } = await open(context);
  const markup = "<img src=x onerror=alert(1)><script>alert('x')</script> &amp;";
  await choose('Open files…', fileOf('<img src=y>.mib', mib(scalar('INTEGER { <img>(1) }', { description: markup }))));
  await eventually(() => text('#result')).toContain(markup);
  await press('Tree', 'tab');
  await page.locator('.leaf').click();
  expect(await text('#tree-details')).toContain(markup);
  expect(await text('#diagnostics')).toMatch(/<img src=y>.mib.*'<img>'/s);
  expect([await page.locator('main img, main script').count(), faults]).toEqual([0, []]);
});

test("the example's tree can be searched and shows a node's facts, also on a phone", async (context) => {
  const { page, text, press, faults, shoot } = await open(context);
  await press('Example');
  await eventually(() => text('#status')).toBe('1 module · 0 errors · 1 warning');
  await shoot('example');
  await press('Tree', 'tab');
  await page.getByText('tankLevel').last().waitFor();
  await page.locator('.leaf', { hasText: 'tankPump' }).press('Enter');
  await shoot('tree');
  await page.getByLabel('Search the tree').fill(`${ACME}.1.1.1.3`);
  await page.locator('.leaf').click();
  expect(await text('#tree-details')).toMatch(/tankLevel.*32473.1.1.1.3.*gauge32.*read-only.*How full/s);
  await page.setViewportSize({ width: 375, height: 740 });
  await shoot('phone');
  expect([await page.evaluate(() => document.documentElement.scrollWidth), faults]).toEqual([375, []]);
});

test('a 4 MB module shows progress, and only a part of it is ever on the page', async (context) => {
  const { page, choose, text, press, faults } = await open(context);
  await Promise.all([
    page.locator('#progress').waitFor(),
    choose('Open files…', fileOf('big', moduleOfSize('BIG-MIB', 4_000_000))),
  ]);
  await eventually(() => text('#result')).toContain('module BIG-MIB');
  await press('Tree', 'tab');
  await page.getByLabel('Search the tree').fill('column');
  await eventually(() => text('#tree-nodes')).toContain('Show more');
  expect([(await page.locator('*').count()) < 5000, faults]).toEqual([true, []]);
});

test('the cache can be added to with the token, browsed, searched and emptied', async (context) => {
  const { page, choose, text, press, faults, shoot } = await open(context, { words: ['--token', 's3cret'] });
  await press('Module cache', 'tab');
  await choose('Add files…', fileOf('tc', TC), fileOf('user', USER));
  await page.getByLabel('Token', { exact: true }).fill('s3cret');
  await shoot('token');
  await page.keyboard.press('Enter');
  await eventually(() => text('#cache-rows')).toMatch(/ACME-MIB.*ACME-TC/s);
  await page.getByLabel('Name or OID').fill(`${ACME}.1.0`);
  await press('Find');
  await eventually(() => text('#lookup-result')).toContain('ACME-MIB::level');
  await shoot('cache');
  await press('View');
  await eventually(() => text('#result')).toContain('type acme-tc:Mode;');
  await press('Module cache', 'tab');
  await press('Remove');
  await page.locator('#confirm').click();
  await eventually(() => text('#cache-rows')).not.toContain('ACME-MIB');
  expect(faults).toEqual([expect.stringContaining('401')]);
});

test('/docs renders, and "Try it out" works with a file', async (context) => {
  const { page, text, press, faults, shoot } = await open(context, { path: '/docs' });
  await page.getByText('Translate the modules in the body').click();
  await press('Try it out');
  await page.locator('input[type=file]').first().setInputFiles(fileOf('tc.mib', TC));
  await press('Execute');
  await eventually(() => text('.live-responses-table')).toContain('typedef Mode');
  await shoot('docs');
  expect(faults).toEqual([]);
});
