import { expect, test } from 'vitest';
import { eventually, fileOf, sharedBrowser } from '../support/browser.ts';
import { mib, scalar } from '../support/mibs.ts';

const named = (name, syntax = 'Gauge32') => mib(scalar(syntax), { name });
const open = sharedBrowser();

test('the only file can be emptied and filled again', async (context) => {
  const { page, choose, text, paste, faults } = await open(context);
  await choose('Open files…', fileOf('a.mib', named('A-MIB')));
  await eventually(() => text('Result')).toContain('module A-MIB');
  await page.getByLabel('MIB source').press('Control+a');
  await page.keyboard.press('Delete');
  await page.getByText('Try an example').waitFor();
  await page.keyboard.type('-- first\n');
  await paste(named('B-MIB'));
  await eventually(() => text('Result')).toContain('module B-MIB');
  expect([await text('Source'), faults]).toEqual([expect.stringMatching(/^a.mib.*-- first\n/s), []]);
});

test('among several files, typing stays in its file whatever becomes of the module', async (context) => {
  const { page, choose, text, press, row, rows, activeLine, faults } = await open(context);
  const files = [fileOf('a.mib', named('A-MIB')), fileOf('b "2".mib', named('A-MIB2', 'Gague32'))];
  await choose('Open files…', ...files);
  await row('Diagnostics', 'Gague32').click();
  await eventually(() => activeLine('Source')).toBe('SYNTAX Gague32');
  await page.getByLabel('MIB source').press('Control+Home');
  for (const _ of 'A-MIB2') await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Backspace');
  await eventually(() => text('Modules')).not.toContain('A-MIB2');
  await page.keyboard.type('3');
  await eventually(() => text('Result')).toContain('A-MIB3 has 1 error');
  await page.keyboard.type('4');
  expect(await activeLine('Source')).toMatch(/^A-MIB34 DEFINITIONS/);

  await page.keyboard.press('Control+a');
  await page.keyboard.press('Delete');
  await eventually(() => text('Result')).toContain('no module found');
  await page.keyboard.insertText(named('C-MIB'));
  await eventually(() => text('Result')).toContain('module C-MIB');
  await row('Modules', 'A-MIB').click();
  await eventually(() => text('Source')).toMatch(/^a.mib.*A-MIB DEFINITIONS/s);
  await row('Modules', 'C-MIB').click();
  await eventually(() => text('Source')).toMatch(/^b "2".mib.*C-MIB DEFINITIONS/s);

  await press('Close');
  await eventually(() => rows('Modules')).toEqual(['✓A-MIB', 'SNMPv2-TCoutline']);
  await press('Undo');
  await eventually(() => rows('Modules')).toEqual(['✓A-MIB', '✓C-MIBedited', 'SNMPv2-TCoutline']);
  expect(faults).toEqual([]);
});

test('typing goes on while the service is down, and "Try again" catches up', async (context) => {
  const { page, choose, text, press, row, paste, activeLine } = await open(context);
  await choose('Open files…', ...['A', 'B', 'C'].map((name) => fileOf(name, named(`${name}-MIB`))));
  await row('Modules', 'B-MIB').click();
  await eventually(() => text('Result')).toContain('module B-MIB');
  await page.route('**/v1/**', (route) => route.abort());
  await paste('New');
  await eventually(() => text('Result')).toContain('The service cannot be reached.');
  await Promise.all([page.waitForEvent('requestfailed'), page.keyboard.insertText('er')]);
  expect(await activeLine('Source')).toMatch(/^NewerB-MIB/);
  await page.unrouteAll();
  await press('Try again');
  await eventually(() => text('Result')).toContain('module NewerB-MIB');
});

test('a private service asks for its token at once, and after a no only on request', async (context) => {
  const { page, paste, text, press } = await open(context, { words: ['--private', '--token', 's3cret'] });
  await press('Cancel');
  await paste(named('A-MIB'));
  await page.getByText('Try again').waitFor();
  expect(await page.getByRole('dialog').count()).toBe(0);
  await press('Try again');
  await page.getByLabel('Token', { exact: true }).fill('s3cret');
  await press('Continue');
  await eventually(() => text('Result')).toContain('module A-MIB');
});

test('one Back undoes a run of arrow keys in a list', async (context) => {
  const { page, choose, text, row } = await open(context);
  await choose('Open files…', ...['A', 'B', 'C', 'D'].map((name) => fileOf(name, named(`${name}-MIB`))));
  await row('Modules', 'B-MIB').click();
  for (const name of ['C', 'D']) {
    await page.keyboard.press('ArrowDown');
    await eventually(() => text('Source')).toContain(`${name}-MIB`);
  }
  await page.goBack();
  await eventually(() => text('Source')).toContain('B-MIB');
});

test('a reload leads back to the second module of a file', async (context) => {
  const { page, paste, row, activeLine } = await open(context);
  await paste(`${named('A-MIB')}\n${named('B-MIB')}`);
  await row('Modules', 'B-MIB').click();
  await page.reload();
  await eventually(() => activeLine('Source')).toMatch(/^B-MIB DEFINITIONS/);
});
