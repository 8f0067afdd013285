import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { gzipSync, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { eventually, fileOf, PHONE, sharedBrowser, zipOf } from '../support/browser.ts';
import { ACME, convention, identity, mib, object, scalar } from '../support/mibs.ts';
import { command } from '../support/processes.ts';
import { findProgram, needs, scratch, yanglint } from '../support/programs.ts';

const types = (syntax, { name = 'ACME-TC', date = '202001010000Z' } = {}) =>
  mib(identity(date) + convention('Mode', 'DisplayString') + '\n'.repeat(200) + scalar(syntax), { name });
const FILES = {
  'mibs/types.my': types('Gague32'),
  // It uses nothing that is damaged, but its YANG would import a module that is not written.
  'mibs/user.my': mib(object('mode', 'Mode', 'acme 2'), { imports: 'Mode FROM ACME-TC' }),
  'mibs/fan.my': mib(object('fanWobble', 'DisplayString', 'acme 3'), { name: 'FAN-MIB' }),
};
const ARCHIVE = zipOf(FILES);

const textsIn = (zip) =>
  Object.fromEntries(Object.entries(unzipSync(zip)).map(([name, bytes]) => [name, String(Buffer.from(bytes))]));
const yangIn = (zip) => Object.fromEntries(Object.entries(textsIn(zip)).filter(([name]) => name.endsWith('.yang')));

const open = sharedBrowser();

async function retype({ page, paste }, text) {
  await page.getByLabel('MIB source').press('Control+a');
  await paste(text);
}

test('the sound part of a zip is the same on the page, by POST and by command, and it loads', async (context) => {
  const { service, choose, press, download, clipboard, faults } = await open(context);
  await choose('Open files…', fileOf('x.zip', ARCHIVE));
  const zip = await download('Download zip (1 of 3)');
  const sound = yangIn(zip);
  expect(Object.keys(sound).filter((name) => /^(ACME|FAN)/.test(name))).toEqual(['FAN-MIB.yang']);

  const cwd = scratch({ 'x.zip': ARCHIVE });
  command(['x.zip', '--out-dir', 'd', '--with-imports'], { cwd });
  const written = readdirSync(`${cwd}/d`).map((name) => [name, readFileSync(`${cwd}/d/${name}`, 'utf8')]);
  const reply = await fetch(`${service.url}/v1/translate?partial=true&withImports=true`, {
    method: 'POST',
    body: ARCHIVE,
  });
  expect([Object.fromEntries(written), yangIn(new Uint8Array(await reply.arrayBuffer()))]).toEqual([sound, sound]);
  expect(yanglint(context, sound).errors).toBe('');

  expect(Object.keys(textsIn(await download('Download all, with gaps')))).toEqual(
    expect.arrayContaining(['ACME-MIB.yang', 'ACME-TC.yang', 'FAN-MIB.yang', 'INCOMPLETE.txt']),
  );
  needs(context, findProgram('curl'), 'curl');
  await press('Copy curl');
  execFileSync('sh', ['-c', await clipboard()], { cwd, stdio: 'ignore' });
  expect([readFileSync(`${cwd}/yang.zip`).equals(zip), faults]).toEqual([true, []]);
});

test('the count is that of the chosen format, whatever lint finds', async (context) => {
  const { page, choose, download } = await open(context);
  await choose('Open files…', fileOf('x.zip', ARCHIVE));
  await page.getByLabel('Lint').check();
  await page.getByRole('button', { name: 'Download zip (1 of 3)' }).waitFor();
  await page.getByLabel('Other formats').selectOption('json');
  expect(Object.keys(textsIn(await download('Download zip (2 of 3)')))).toContain('ACME-MIB.json');
});

test('the causes lead, and each next step clears one', async (context) => {
  const session = await open(context);
  const { page, pane, choose, drop, press, row, rows, activeLine, faults, check } = session;
  const needy = (name) => mib(object('tint', 'Tint', 'acme 4'), { name, imports: 'Tint FROM TINT-TC' });
  await choose('Open files…', fileOf('x.zip', zipOf({ ...FILES, a: needy('A-MIB'), b: needy('B-MIB') })));
  await eventually(() => pane('Causes').locator('li').allInnerTexts()).toEqual([
    expect.stringMatching(/^TINT-TC.*blocks 2 modules$/s),
    expect.stringMatching(/^ACME-TC.*Gague32.*2 errors, blocks 1 module$/s),
  ]);
  expect((await rows('Modules')).slice(0, 3)).toEqual(['✕ACME-TC1', '✕A-MIBblocked', '✕ACME-MIBblocked']);
  await eventually(() => activeLine('Source')).toBe('SYNTAX Gague32');
  expect(await page.locator('.next-step').innerText()).toContain('Drop it here: TINT-TC');
  await check('causes');

  await drop('.advice', 'tint', mib(convention('Tint', 'DisplayString'), { name: 'TINT-TC' }));
  await row('Modules', 'FAN-MIB').click();
  await eventually(() => page.locator('.next-step').innerText()).toContain('Open ACME-TC and correct line');
  await press('Open it');
  await eventually(() => activeLine('Source')).toBe('SYNTAX Gague32');
  await retype(session, types('Gauge32'));
  await page.getByRole('button', { name: 'Download zip (6 modules)' }).waitFor();
  expect([await page.isVisible('.advice'), faults]).toEqual([false, []]);
});

test('an error that blocks no other module is a cause too, also on a phone', async (context) => {
  const { choose, text, press, activeLine, check } = await open(context, { viewport: PHONE });
  await choose('Open files…', fileOf('x.zip', zipOf({ ...FILES, 'mibs/user.my': mib('') })));
  await eventually(() => text('Causes')).toMatch(/^ACME-TC.*Gague32.*1 error$/s);
  await press('Modules', 'tab');
  await press('Open it');
  await eventually(() => activeLine('Source')).toBe('SYNTAX Gague32');
  await check('phone-causes');
});

test('an edit takes the place of the file in the zip, whatever becomes of its revision or name', async (context) => {
  const session = await open(context);
  const { page, choose, text, press, rows, activeLine, download, clipboard, faults, check } = session;
  await choose('Open files…', fileOf('x.zip', ARCHIVE));
  await eventually(() => activeLine('Source')).toBe('SYNTAX Gague32');
  await retype(session, types('Gauge32'));
  const mended = yangIn(await download('Download zip (3 modules)'));
  expect(mended['ACME-TC.yang']).toContain('type yang:gauge32;');
  await check('edited');

  needs(context, findProgram('curl'), 'curl');
  const cwd = scratch({ 'x.zip': ARCHIVE });
  writeFileSync(`${cwd}/edits.patch`, await download('Save patch'));
  await press('Copy curl');
  execFileSync('sh', ['-c', await clipboard()], { cwd, stdio: 'ignore' });
  expect(yangIn(readFileSync(`${cwd}/yang.zip`))).toEqual(mended);

  await retype(session, types('Gauge32', { date: '199901010000Z' }));
  await eventually(() => text('Result')).toContain('revision 1999-01-01');
  expect(yangIn(await download('Download zip (3 modules)'))['ACME-TC.yang']).toContain('revision 1999-01-01');
  await retype(session, types('Gauge32', { name: 'OTHER-TC' }));
  const renamed = ['✕ACME-MIBblocked', '✓FAN-MIB', '✓OTHER-TCedited', 'SNMPv2-TCoutline'];
  await eventually(() => rows('Modules')).toEqual(renamed);
  await page.reload();
  await eventually(() => rows('Modules')).toEqual(renamed);
  await session.row('Modules', 'OTHER-TC').click();
  await press('Revert');
  await eventually(() => text('Causes')).toContain('Gague32');
  await press('Undo');
  await eventually(() => rows('Modules')).toEqual(renamed);
  // The edit was of the archive that this one replaces.
  await choose('Open files…', fileOf('x.zip', ARCHIVE));
  await eventually(() => text('Causes')).toContain('Gague32');
  expect(faults).toEqual([]);
});

test.for(['tgz', 'gz'])('a file in a %s can be edited too', async (ending, context) => {
  const session = await open(context);
  const { choose, text, activeLine, faults } = session;
  const tar = () => execFileSync('tar', ['-c', '-C', scratch(FILES), '.']);
  await choose(
    'Open files…',
    fileOf(`x.${ending}`, gzipSync(ending === 'tgz' ? tar() : Buffer.from(types('Gague32')))),
  );
  await eventually(() => activeLine('Source')).toBe('SYNTAX Gague32');
  await retype(session, types('Gauge32'));
  await eventually(() => text('Modules')).toMatch(ending === 'tgz' ? /3 modules$/ : /1 module$/);
  expect(faults).toEqual([]);
});

test('search and look-up see the open zip, and lead back into it', async (context) => {
  const { page, choose, text, press, row, activeLine, faults, check } = await open(context);
  await choose('Open files…', fileOf('x.zip', ARCHIVE));
  await row('Modules', 'FAN-MIB').waitFor();
  await press('Search', 'link');
  await page.getByLabel('Words, a name or an OID').fill('wobble');
  await press('Find');
  await row('Results', 'fanWobble').waitFor();
  await check('search-open');
  await page.getByLabel('Words, a name or an OID').fill(`${ACME}.3.0`);
  await press('Find');
  await eventually(() => text('Definition')).toMatch(/fanWobble.*Instance/s);
  await press('FAN-MIB', 'link');
  await eventually(() => activeLine('Source')).toBe('fanWobble OBJECT-TYPE');
  expect([page.url(), faults]).toEqual([expect.stringContaining('#/translate'), []]);
});
