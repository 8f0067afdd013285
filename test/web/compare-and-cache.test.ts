import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { eventually, fileOf, sharedBrowser, zipOf } from '../support/browser.ts';
import { convention, identity, mib, notification, object, scalar } from '../support/mibs.ts';
import { MODULES, mirror, serving, USER } from '../support/mirror.ts';
import { sharedPostgres } from '../support/postgres.ts';

const open = sharedBrowser();
const database = sharedPostgres();

test('a move names what moved and leads to its cause, with an import that is open on Translate', async (context) => {
  const { page, paste, press, choose, text, row, rows, activeLine, check } = await open(context);
  const traps = [1, 2, 3, 4, 5, 6, 7, 8].map((arc) => notification(`trap${arc}`, 'level', `prefix ${arc}`)).join('');
  const shared = `${scalar('Integer32')}prefix OBJECT IDENTIFIER ::= { events 0 }\n${traps}`;
  const load = (arc) => object('load', 'Integer32', `acme ${arc}`);
  await paste(mib('events OBJECT IDENTIFIER ::= { acme 4 }', { name: 'ACME-SMI' }));
  await press('Compare', 'link');
  await choose('Open old…', fileOf('old', mib(shared + load(8), { imports: 'events FROM ACME-SMI' })));
  await choose('Open new…', fileOf('new', mib(`events OBJECT IDENTIFIER ::= { acme 5 }\n${shared}${load(9)}`)));
  await row('Changes', /'prefix' moved.*trap1, trap2.*the cause is 'events' at new:6/).click();
  expect(await text('Changes')).toContain('in 1 module');
  expect(await page.isVisible('.advice')).toBe(false);
  await eventually(() => activeLine('Old')).toContain('{ acme 4 }');
  await eventually(() => activeLine('New')).toContain('{ acme 5 }');
  await check('compare-move');
  await row('Changes', "'load' moved").click();
  await eventually(() => activeLine('New')).toBe('::= { acme 9 }');

  for (const [filter, expected] of [
    ['trap8', [/'prefix' moved/]],
    ['Is new', [/'events' is new/]],
    ['breaks pollers', [/'prefix' moved/, /'load' moved/]],
  ]) {
    await page.getByLabel('Filter changes').fill(filter);
    await eventually(() => rows('Changes')).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
  }
});

test('the downloads say what they lack, smi:oid keeps the tree, and a site gives what is missing', async (context) => {
  const other = mib(convention('Speed', 'Gauge32'), { name: 'OTHER-TC' });
  const { origin, asked } = await mirror(serving({ ...MODULES, '/OTHER-TC': other }));
  const words = ['--allow-fetch', '--no-fetch', '--fetch-url', `${origin}/@mib@`];
  const { page, paste, press, text, download, faults, check } = await open(context, { words });
  const body = scalar('Mode') + object('speed', 'Speed', 'acme 2');
  await paste(mib(body, { imports: 'Mode FROM ACME-TC Speed FROM OTHER-TC' }));
  await page.getByLabel('Keep going').check();
  await page.getByRole('button', { name: 'Download zip (1 module, 1 with gaps)' }).waitFor();
  await eventually(() => text('Result')).toContain('It has gaps');
  await check('gaps');
  expect(asked).toEqual([]);
  await press('Download them');
  await eventually(() => text('Result')).toContain('type other-tc:Speed;');
  expect(asked.sort()).toEqual(['/ACME-BASE', '/ACME-TC', '/OTHER-TC']);
  expect(await text('Result')).toContain('needs its imports to load. "Download zip" has them');
  expect(await text('Result')).not.toContain('gaps');

  const before = String(await download('Download'));
  await page.getByLabel('Profile').selectOption({ label: 'RFC 6643, smi:oid' });
  await eventually(() => text('Result')).toContain('smi:oid');
  const zip = unzipSync(await download('Download zip (1 module)'));
  expect(Object.keys(zip)).toContain('ACME-BASE.yang');
  expect(String(Buffer.from(zip['ACME-MIB.yang']))).toBe(before.replace(/(?<= )smiv2(?=[:;])/g, 'smi'));
  expect(faults).toEqual([]);
});

test('a cache in PostgreSQL names a missing import, compares, and opens the chosen revision', async (context) => {
  const words = ['--store', (await database(context)).url];
  const { page, choose, drop, press, text, row, rows, download, check } = await open(context, { words });
  const dated = (year, more = '') => USER.replace('END', `${identity(`${year}01010000Z`)}${more}END`);
  const newer = dated(2002, object('depth', 'Mode', 'acme 2'));
  const imports = fileOf('imports.zip', zipOf({ tc: MODULES['/ACME-TC'], base: MODULES['/ACME-BASE'] }));
  await choose('Open files…', imports, fileOf('vendor.zip', zipOf({ newer })), fileOf('copy', newer));
  await press('Cache', 'link');
  await choose('Add files…', fileOf('old', dated(2001)), fileOf('new', newer));
  await row('Cached modules', '2001').click();
  await eventually(() => text('Result')).toMatch(/1 module is missing.*ACME-TC.*It has gaps/s);
  await check('cache-missing');
  expect(Object.keys(unzipSync(await download('Download zip (with gaps)')))).toContain('INCOMPLETE.txt');

  await press('Compare');
  await row('Changes', "'depth' is new").click();
  expect(await text('Changes')).not.toContain('error');
  await eventually(() => text('New')).toContain('depth OBJECT-TYPE');
  await page.goBack();
  await press('Open');
  await page.getByText('vendor.zip was closed, because it has another ACME-MIB.').waitFor();
  await eventually(() => text('Result')).toMatch(/revision 2001-01-01.*type acme-tc:Mode/s);
  expect(await text('Source')).toContain('200101010000Z');

  await page.goBack();
  await drop('.advice', 'imports', MODULES['/ACME-TC'] + MODULES['/ACME-BASE']);
  await eventually(() => text('Result')).toContain('type acme-tc:Mode;');
  expect(Object.keys(unzipSync(await download('Download zip')))).toContain('ACME-TC.yang');
  await press('Remove');
  await press('Remove it');
  await eventually(() => rows('Cached modules')).toEqual([
    'ACME-BASEno revision',
    'ACME-MIB2002-01-01',
    'ACME-TCno revision',
  ]);
});
