import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { moduleOfSize } from '../../scripts/bench/generated-modules.ts';
import { FORMATS } from '../../src/tools/formats/formats.ts';
import { eventually, fileOf, PHONE, sharedBrowser, zipOf } from '../support/browser.ts';
import { ACME, convention, mib, run, scalar } from '../support/mibs.ts';
import { listen } from '../support/processes.ts';
import { findProgram, needs, scratch } from '../support/programs.ts';

const USER = mib(scalar('Mode'), { imports: 'Mode FROM ACME-TC' });
const TC = mib(convention('Mode', 'DisplayString'), { name: 'ACME-TC' });
const BROKEN = mib(`${'\n'.repeat(200)}${scalar('Gague32')}`, { name: 'BROKEN-MIB' });
const PORTS = mib(scalar('EnabledStatus'), { name: 'PORT-MIB', imports: 'EnabledStatus FROM P-BRIDGE-MIB' });

const open = sharedBrowser();

test('pasted text is translated, and can be copied and downloaded', async (context) => {
  const { page, paste, text, press, download, clipboard, faults, check } = await open(context);
  await page.getByText('Try an example').waitFor();
  await check('empty');
  const source = mib(scalar('Gauge32'));
  await paste(source);
  await eventually(() => text('Result')).toContain('type yang:gauge32;');
  await press('Copy');
  const expected = (await run(source)).text;
  expect([await clipboard(), String(await download('Download'))]).toEqual([expected, expected]);
  await page.getByLabel('Profile').selectOption('legacy');
  await eventually(() => text('Result')).toContain('smi:oid');
  await page.getByRole('tab', { name: 'YANG' }).press('ArrowRight');
  await eventually(() => text('Result')).toContain('<leaf name="level">');
  expect(faults).toEqual([]);
});

test('nothing typed is lost to Example, Clear or a reload', async (context) => {
  const { page, paste, text, press, faults } = await open(context);
  await paste(mib(scalar('Gauge32')));
  await eventually(() => text('Result')).toContain('module ACME-MIB');
  await page.keyboard.type('-- typed last');
  await press('Example');
  await eventually(() => text('Source')).toContain('EXAMPLE-TANK-MIB DEFINITIONS');
  await press('Undo that');
  await eventually(() => text('Source')).toContain('-- typed last');
  await page.getByLabel('Strict').check();
  await page.reload();
  await eventually(() => text('Source')).toContain('-- typed last');
  await press('Clear');
  await page.getByText('Try an example').waitFor();
  await page.reload();
  await press('Undo');
  await eventually(() => text('Result')).toContain('module ACME-MIB');
  expect([await page.getByLabel('Strict').isChecked(), faults]).toEqual([true, []]);
});

test('missing imports are one notice, and once they are dropped the translation goes on', async (context) => {
  const { page, paste, text, drop, faults, check } = await open(context);
  await paste(USER);
  await eventually(() => page.locator('.advice').innerText()).toMatch(/1 module is missing.*ACME-TC/);
  await page.getByText('Show what could be translated').waitFor();
  await check('missing');
  expect(await page.getByRole('button', { name: 'Download it' }).count()).toBe(0);
  await drop('.advice', 'tc.my', TC);
  await eventually(() => text('Result')).toContain('type acme-tc:Mode;');
  expect([await page.isVisible('.advice'), faults]).toEqual([false, []]);
});

test('where the service allows it, a button downloads the missing imports', async (context) => {
  const asked = [];
  const { port } = await listen(({ url }, response) => asked.push(url) && response.end(TC));
  const words = ['--allow-fetch', '--no-fetch', '--fetch-url', `http://127.0.0.1:${port}/@mib@`];
  const { page, paste, text, press, faults } = await open(context, { words });
  await paste(USER);
  await page.getByRole('button', { name: 'Download it' }).waitFor();
  expect(asked).toEqual([]);
  await press('Download it');
  await eventually(() => text('Result')).toContain('type acme-tc:Mode;');
  expect([asked, faults]).toEqual([['/ACME-TC'], []]);
});

test('in an archive, one choice sets the source, the result and the diagnostics, and Back undoes it', async (context) => {
  const { page, choose, text, press, row, rows, activeLine, download, clipboard, faults, check } = await open(context, {
    colorScheme: 'dark',
  });
  const archive = zipOf({
    'a/user.mib': USER,
    'a/tc.mib': TC,
    'a/broken.mib': BROKEN,
    'a/ports': PORTS,
    README: 'Hello.',
  });
  await choose('Open files…', fileOf("vendor's, v2.zip", archive));
  await eventually(() => rows('Modules')).toEqual([
    '✕BROKEN-MIB1',
    '!README1',
    '✓ACME-MIB',
    '✓ACME-TC',
    '✓PORT-MIB',
    'P-BRIDGE-MIBoutline',
    'SNMPv2-TCoutline',
  ]);
  await row('Modules', 'ACME-TC').click();
  await eventually(() => text('Result')).toContain('typedef Mode');
  expect([await text('Source'), await text('Diagnostics')]).toEqual([
    expect.stringContaining('ACME-TC DEFINITIONS'),
    expect.stringContaining('Nothing to report in ACME-TC'),
  ]);
  await press('All modules', 'tab');
  await row('Diagnostics', 'type-unknown').click();
  await eventually(() => activeLine('Source')).toBe('SYNTAX Gague32');
  await eventually(() => text('Result')).toContain('BROKEN-MIB has 1 error');
  expect(await text('Explanation')).toMatch(/type-unknown.*Gague32.*type/s);
  await check('archive');
  await page.goBack();
  await eventually(() => text('Source')).toContain('ACME-TC DEFINITIONS');
  await page.getByRole('listbox', { name: 'Modules' }).press('ArrowDown');
  await page.keyboard.press('ArrowDown');
  await eventually(() => text('Result')).toContain('typedef EnabledStatus');
  expect(await text('Source')).toContain('A built-in outline stands in for P-BRIDGE-MIB');
  await page.getByLabel('Filter modules').fill('acme');
  await eventually(() => rows('Modules')).toEqual(['✓ACME-MIB', '✓ACME-TC']);

  await page.getByLabel('Keep going').check();
  const zip = await download('Download zip (4 modules, 1 with gaps)');
  expect(Object.keys(unzipSync(zip))).toEqual(
    expect.arrayContaining(['BROKEN-MIB.yang', 'SNMPv2-TC.yang', 'report.json']),
  );
  needs(context, findProgram('curl'), 'curl');
  await press('Copy curl');
  const cwd = scratch({ "vendor's, v2.zip": archive });
  execFileSync('sh', ['-c', await clipboard()], { cwd, stdio: 'ignore' });
  expect([readFileSync(`${cwd}/yang.zip`).equals(zip), faults]).toEqual([true, []]);
});

test.for(['gnu', 'pax'])('an error in a %s tar leads to its line', async (format, context) => {
  const { choose, row, activeLine, faults } = await open(context);
  const folder = scratch({ 'tc.mib': TC, [`${'folder-'.repeat(20)}/broken.mib`]: BROKEN });
  await choose('Open files…', fileOf('all.tgz', execFileSync('tar', ['-cz', `--format=${format}`, '-C', folder, '.'])));
  await row('Diagnostics', 'Gague32').click();
  await eventually(() => activeLine('Source')).toBe('SYNTAX Gague32');
  expect(faults).toEqual([]);
});

test('markup in a description or a file name stays text everywhere', async (context) => {
  const { page, choose, text, press, row, faults } = await open(context);
  const markup = "<img src=x onerror=alert(1)><script>alert('x')</script> &amp;";
  await choose('Open files…', fileOf('<img src=y>.mib', mib(scalar('INTEGER { <img>(1) }', { description: markup }))));
  await eventually(() => text('Result')).toContain(markup);
  await press('Tree', 'tab');
  await row('Schema', 'level').click();
  expect([await text('Node'), await text('Diagnostics'), await text('Source')]).toEqual(
    [markup, "'<img>'", '<img src=y>.mib'].map((part) => expect.stringContaining(part)),
  );
  expect([await page.locator('main img, main script').count(), faults]).toEqual([0, []]);
});

test('source, result and tree lead to each other, and the panes can be resized', async (context) => {
  const { page, pane, text, press, row, rows, activeLine, faults, check } = await open(context);
  await press('Example');
  await eventually(() => text('Result')).toContain('module EXAMPLE-TANK-MIB');
  await pane('Source').getByText('"The tanks of this site."').click();
  await eventually(() => activeLine('Result')).toBe('container tankTable {');
  await check('example');
  await pane('Result').getByText('"One tank."').click();
  await eventually(() => activeLine('Source')).toBe('tankEntry OBJECT-TYPE');

  await press('Tree', 'tab');
  await row('Schema', 'tankPump').click();
  await eventually(() => activeLine('Source')).toBe('tankPump OBJECT-TYPE');
  await check('tree');
  await page.getByLabel('Search names and OIDs').fill(`${ACME}.1.1.1.3`);
  await eventually(() => rows('Schema')).toEqual([`tankLevel${ACME}.1.1.1.3/EXAMPLE-TANK-MIB/tankTable/tankEntry`]);
  await row('Schema', 'tankLevel').click();
  expect(await text('Node')).toMatch(/32473.1.1.1.3.*gauge32.*read-only.*How full/s);
  await press('Show YANG');
  await eventually(() => activeLine('Result')).toBe('leaf tankLevel {');
  await press('YIN', 'tab');
  await eventually(() => activeLine('Result')).toBe('<leaf name="tankLevel">');

  const width = async () => (await pane('Source').boundingBox()).width;
  const divider = page.getByRole('separator', { name: 'Width of the source' });
  const before = await width();
  await divider.press('ArrowRight');
  await eventually(width).toBeGreaterThan(before);
  await divider.hover();
  await page.mouse.down();
  await page.mouse.move(600, 300);
  await page.mouse.up();
  await eventually(width).toBeLessThan(before - 100);
  expect(faults).toEqual([]);
});

test('lint adds its notes, every format can be shown, and the diagram is a picture', async (context) => {
  const { page, pane, text, press, faults, check } = await open(context);
  await press('Example');
  await page.getByLabel('Lint').check();
  await eventually(() => text('Diagnostics')).toContain('group-membership');
  await press('Diagram', 'tab');
  await eventually(() =>
    pane('Diagram')
      .getByRole('img')
      .evaluate((image) => image.naturalWidth),
  ).toBeGreaterThan(100);
  await check('diagram');
  for (const format of Object.keys(FORMATS).filter((name) => !['yang', 'yin', 'svg'].includes(name))) {
    await page.getByLabel('Other formats').selectOption(format);
    await eventually(() => text('Result')).toContain('EXAMPLE-TANK-MIB');
    expect(page.url()).toContain(`view=${format}`);
  }
  expect(faults).toEqual([]);
});

test('on a phone, tabs switch between the panes', async (context) => {
  const { page, pane, press, row, activeLine, faults, check } = await open(context, {
    viewport: PHONE,
    colorScheme: 'dark',
  });
  await press('Example');
  await press('Result', 'tab');
  await pane('Result').getByText('namespace').waitFor();
  expect(await pane('Source').count()).toBe(0);
  expect((await pane('Result').locator('.bar').boundingBox()).height).toBeLessThan(50);
  await check('phone-result');
  await press('Faults (1)', 'tab');
  await check('phone-faults');
  await row('Diagnostics', ':').click();
  await eventually(() => activeLine('Source')).toContain('draining(3), }');
  expect([await page.getByRole('tab', { name: 'Source' }).getAttribute('aria-selected'), faults]).toEqual(['true', []]);
});

test('a 4 MB module shows progress, and only a part of it is ever on the page', async (context) => {
  const { page, choose, text, press, rows, faults } = await open(context);
  await Promise.all([
    page.getByRole('progressbar').first().waitFor(),
    choose('Open files…', fileOf('big', moduleOfSize('BIG-MIB', 4_000_000))),
  ]);
  await eventually(() => text('Result')).toContain('module BIG-MIB');
  await press('Tree', 'tab');
  await page.getByLabel('Search names and OIDs').fill('column');
  const [first] = await rows('Schema');
  await page.getByRole('tree').press('End');
  await eventually(() => rows('Schema')).not.toContain(first);
  expect([(await page.locator('*').count()) < 3000, faults]).toEqual([true, []]);
});

test('while the service works on a request, the page shows the share that is done', async (context) => {
  const { page, choose } = await open(context);
  let id: string | undefined;
  // The request is held, so that its progress does not depend on the speed of the machine.
  await page.route(/v1\/translate/, (route) => {
    id = route.request().headers()['x-request-id'];
  });
  await page.route(/v1\/progress/, (route) =>
    route.fulfill({ json: route.request().url().endsWith(`/${id}`) ? { done: 3, total: 8 } : { done: 0, total: 0 } }),
  );
  await choose('Open files…', fileOf('all.zip', zipOf({ ACME: mib(scalar('Gauge32')) })));
  await page.getByText('Translating… 37%').first().waitFor();
  expect(await page.getByRole('progressbar').first().getAttribute('value')).toBe('0.375');
});

test('a zip of 1,650 modules shows progress, and its list scrolls and filters', async (context) => {
  const { page, choose, text, row, rows, faults } = await open(context);
  const names = Array.from({ length: 1650 }, (_, number) => `M${1000 + number}-MIB`);
  const archive = zipOf(Object.fromEntries(names.map((name) => [name, mib(scalar('Gauge32'), { name })])));
  await Promise.all([
    page.getByRole('progressbar').first().waitFor(),
    choose('Open files…', fileOf('all.zip', archive)),
  ]);
  await eventually(() => text('Modules')).toContain('1,650 modules');
  await row('Modules', 'M1003').hover();
  await page.mouse.wheel(0, 26_000);
  await row('Modules', 'M2005').waitFor();
  await page.getByLabel('Filter modules').fill('m2649');
  await eventually(() => rows('Modules')).toEqual(['✓M2649-MIB']);
  await row('Modules', 'M2649').click();
  await eventually(() => text('Result')).toContain('module M2649-MIB');
  expect([(await page.locator('*').count()) < 3000, faults]).toEqual([true, []]);
});
