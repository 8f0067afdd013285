import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { eventually, fileOf, PHONE, sharedBrowser, zipOf } from '../support/browser.ts';
import { identity, mib, scalar } from '../support/mibs.ts';
import { command } from '../support/processes.ts';
import { findProgram, needs, scratch } from '../support/programs.ts';

const named = (name, syntax = 'Gauge32', date = '202001010000Z') => mib(identity(date) + scalar(syntax), { name });
const open = sharedBrowser();

const ownRows = async ({ rows }) => (await rows('Modules')).filter((row) => !row.endsWith('outline'));

async function show({ row, text }, module) {
  await row('Modules', module).click();
  await eventually(() => text('Source')).toContain(`${module} DEFINITIONS`);
}

async function retype(session, module, text) {
  await show(session, module);
  await session.page.getByLabel('MIB source').press('Control+a');
  await session.paste(text);
}

test('each file that the service reads can be shown and edited, and keeps its characters', async (context) => {
  const session = await open(context);
  const { page, choose, text, faults } = session;
  // "℃" and "机箱的当前温度" in GBK.
  const gbk = named(
    'GBK-MIB',
    'Gauge32 UNITS "\xa1\xe6" -- \xbb\xfa\xcf\xe4\xb5\xc4\xb5\xb1\xc7\xb0\xce\xc2\xb6\xc8\n',
  );
  const archive = zipOf({
    'gbk.my': Buffer.from(gbk, 'latin1'),
    'inner.zip': zipOf({ 'a.my': named('INNER-MIB') }),
    'Geräte-MIBs/a.my': named('UMLAUT-MIB'),
    'Ger?te/a.my': named('DOS-MIB'),
  });
  const withCp437 = Buffer.from(Buffer.from(archive).toString('latin1').replaceAll('Ger?te', 'Ger\x84te'), 'latin1');
  await choose(
    'Open files…',
    fileOf('x.zip', withCp437),
    fileOf('home.zip', zipOf({ '.snmp/mibs/a.my': named('DOT-MIB') })),
    fileOf('a.mib.gz', gzipSync(Buffer.from(named('GZ-MIB')))),
  );
  for (const name of ['INNER-MIB', 'UMLAUT-MIB', 'DOS-MIB', 'DOT-MIB', 'GZ-MIB', 'GBK-MIB']) {
    await show(session, name);
    await page.getByLabel('MIB source').press('Control+Home');
    await page.keyboard.insertText('NEW-');
    await eventually(() => text('Result')).toContain(`module NEW-${name}`);
  }
  expect([await text('Source'), await text('Result'), faults]).toEqual([
    expect.stringContaining('UNITS "℃"'),
    expect.stringContaining('units "℃"'),
    [],
  ]);
});

test('the curl command gives what the page gives, once what the page names is saved', async (context) => {
  needs(context, findProgram('curl'), 'curl');
  const session = await open(context);
  const { page, paste, row, press, choose, download, clipboard, check, faults } = session;
  const onDisk = {
    'x.zip': zipOf({ 'one/a.my': named('ONE-MIB'), 'two/a.my': named('TWO-MIB') }),
    'loose.my': named('LOOSE-MIB'),
    'folder/deep.my': named('DEEP-MIB'),
    'folder/notes.txt': 'No module.',
  };
  await paste(named('PASTED-MIB'));
  await row('Modules', 'PASTED-MIB').waitFor();
  await choose('Open files…', ...Object.entries(onDisk).map(([name, content]) => fileOf(name, content)));
  await retype(session, 'ONE-MIB', named('ONE-MIB', 'Gauge32', '199901010000Z'));
  for (const name of ['TWO-MIB', 'LOOSE-MIB', 'DEEP-MIB']) await retype(session, name, named(name, 'Counter32'));
  await press('Copy curl');
  await page.getByText('save pasted.mib and edits.patch').waitFor();
  await check('curl');
  const cwd = scratch(onDisk);
  for (const name of ['pasted.mib', 'edits.patch']) writeFileSync(`${cwd}/${name}`, await download(`Save ${name}`));
  execFileSync('sh', ['-c', await clipboard()], { cwd, stdio: 'ignore' });
  expect(readFileSync(`${cwd}/yang.zip`).equals(await download('Download zip (5 modules)'))).toBe(true);

  command(['x.zip', 'loose.my', 'folder', '--patch', 'edits.patch', '--out-dir', 'd'], { cwd });
  expect(readFileSync(`${cwd}/d/ONE-MIB.yang`, 'utf8')).toContain('revision 1999-01-01');
  expect(readFileSync(`${cwd}/d/DEEP-MIB.yang`, 'utf8')).toContain('yang:counter32');
  await page.setViewportSize(PHONE);
  await press('Source', 'tab');
  await check('phone-curl');
  expect(faults).toEqual([]);
});

test('each change is one step, which two tabs and a reload share', async (context) => {
  const session = await open(context);
  const { page, choose, press, text, openTab, faults } = session;
  await choose('Open files…', fileOf('a.my', named('A-MIB')), fileOf('b.my', named('B-MIB')));
  const other = await openTab();
  await retype(session, 'A-MIB', named('A-MIB', 'Counter32'));
  await page.keyboard.type('-- more');
  await choose('Open files…', fileOf('wrong.my', named('WRONG-MIB')));
  await eventually(() => ownRows(session)).toEqual(['✓A-MIBedited', '✓B-MIB', '✓WRONG-MIB']);
  for (const [button, left] of [
    ['Undo', '✓A-MIBedited'],
    ['Undo', '✓A-MIB'],
    ['Redo', '✓A-MIBedited'],
  ]) {
    await press(button);
    await eventually(() => ownRows(session)).toEqual([left, '✓B-MIB']);
  }

  await eventually(() => other.text('Source')).toContain('-- more');
  await retype(other, 'B-MIB', named('B-MIB', 'Counter32'));
  await eventually(() => ownRows(session)).toEqual(['✓A-MIBedited', '✓B-MIBedited']);
  await page.reload();
  await eventually(() => ownRows(session)).toEqual(['✓A-MIBedited', '✓B-MIBedited']);
  await eventually(() => text('Source')).toContain('-- more');
  expect(faults).toEqual([]);
});

test('a newer copy of a saved file wins over the edit', async (context) => {
  const session = await open(context);
  const { choose, download, text } = session;
  await choose('Open files…', fileOf('x.zip', zipOf({ 'a.my': named('A-MIB') })), fileOf('mibs/b.my', named('B-MIB')));
  for (const [name, file] of Object.entries({ 'A-MIB': 'a.my', 'B-MIB': 'b.my' })) {
    await retype(session, name, named(name, 'Counter32'));
    await choose(
      'Open files…',
      fileOf(file, String(await download('Save')).replace('SYNTAX Counter32', 'SYNTAX TimeTicks')),
    );
    await eventually(() => text('Result')).toMatch(new RegExp(`module ${name}.*yang:timeticks`, 's'));
  }
});

test('what 0.3.0 kept in the browser opens, with its edits and its Undo', async (context) => {
  const session = await open(context);
  const { page, press, text, faults } = session;
  const stored = [[...zipOf({ 'mibs/a.my': named('A-MIB') })], named('A-MIB', 'Counter32'), named('B-MIB')];
  await page.getByText('Try an example').waitFor();
  await page.evaluate(async ([zip, edit, pasted]) => {
    const archive = new File([new Uint8Array(zip)], 'x.zip');
    const now = [archive, new File([edit], 'x.zip/mibs/a.my'), new File([pasted], 'pasted.mib')];
    const database = await new Promise((resolve) => {
      indexedDB.open('keyval-store').onsuccess = ({ target }) => resolve(target.result);
    });
    const transaction = database.transaction('keyval', 'readwrite');
    transaction.objectStore('keyval').put({ now, earlier: [[archive]] }, 'workbench');
    await new Promise((resolve) => transaction.addEventListener('complete', resolve));
  }, stored);
  await page.reload();
  await eventually(() => ownRows(session)).toEqual(['✓A-MIBedited', '✓B-MIB']);
  await eventually(() => text('Result')).toContain('yang:counter32');
  await press('Undo');
  await eventually(() => text('Result')).toContain('yang:gauge32');
  expect([await ownRows(session), faults]).toEqual([['✓A-MIB'], []]);
});
