import { expect, test } from 'vitest';
import { eventually, fileOf, sharedBrowser, zipOf } from '../support/browser.ts';
import { ACME, mib, object } from '../support/mibs.ts';

const open = sharedBrowser();

const ROOT = mib('', { name: 'ACME-SMI' });
const OBJECTS = object('warmth', 'Integer32', 'acme 7 1') + object('serial', 'OCTET STRING', 'acme 7 2');
const DEVICE = mib(OBJECTS, { imports: 'acme FROM ACME-SMI', root: '' });
const API_ADVICE = /POST|keep-going|mib2yang /;
const IF_ENTRY = '.1.3.6.1.2.1.2.2.1';

test('Search sends each query to a search or a look-up, and words its own next step', async (context) => {
  const { page, choose, text, rows, check } = await open(context, { path: '/#/search' });
  const find = async (query) => {
    await page.getByLabel('Words, a name or an OID').fill(query);
    await page.keyboard.press('Enter');
  };
  const all = () => page.locator('main').innerText();
  for (const [query, answer] of [
    ['"1.3.6.1.2.1.1.5.0"', /^sysName/],
    ['OID: 1.3.6.1.2.1.1.4', /^sysContact/],
    ['1.3.6.1.2.1.1.6.', /^sysLocation/],
    ['sysUpTime.0', /^sysUpTime.*Instance/s],
    ['ifDescr.3 = STRING: eth0', /^ifDescr.*ifIndex = 3/s],
    ['interface-speed', /^if\w*Speed/],
  ]) {
    await find(query);
    await eventually(() => text('Definition')).toMatch(answer);
  }
  await find('IF-MIB');
  await eventually(() => text('Results')).toContain('The first 50 results');
  await find('interface speed zebra');
  await eventually(async () => (await rows('Results'))[0]).toContain('lacks zebra');
  expect(await text('Results')).toContain('No definition has every word');
  await check('search-partial');
  await find('802.9z');
  await eventually(() => text('Answer')).toBe('No definition has these words.');

  await find(`${ACME}.7.1.0`);
  await eventually(() => text('Answer')).toContain('no known module defines');
  expect(await all()).not.toMatch(API_ADVICE);
  await choose('Add MIBs…', fileOf('device', DEVICE));
  await eventually(all).toMatch(/1 module is missing.*ACME-SMI.*ACME-MIB may define it/s);
  expect(await all()).not.toMatch(API_ADVICE);
  await check('search-missing');
  await choose('Add the files…', fileOf('root', ROOT));
  await eventually(all).toMatch(/This address needs your open files.*warmth/s);
  await find('ifSpeed');
  await eventually(all).toMatch(/It looks in your open files first.*ifSpeed/s);
});

test('Walk takes MIBs beside the walk, and its tables show what the device sent', async (context) => {
  const { page, paste, choose, drop, text, press, check } = await open(context, {
    path: '/#/walk',
    timezoneId: 'Asia/Tokyo',
  });
  const walk = [
    'pat@desk:~$ snmpwalk -v2c -c public rack4',
    '.1.3.6.1.2.1.1.1.0 = STRING: "First line\nSecond line"',
    `${IF_ENTRY}.1.1 = INTEGER: 1`,
    `${IF_ENTRY}.1.2 = INTEGER: 5`,
    `${IF_ENTRY}.2.1 = STRING: "lo"`,
    `${IF_ENTRY}.2.2 = STRING: "eth0"`,
    `${IF_ENTRY}.8.1 = INTEGER: 9`,
    `.${ACME}.7.1.0 = INTEGER: 21`,
    `.${ACME}.7.2.0 = Hex-STRING: 00 FF 10`,
    `.${ACME}.7.3.0 = `.slice(0, 12),
  ];
  await paste(`${walk.join('\n')}\n`, 'Walk');
  await eventually(() => text('Tables')).toContain('First line\nSecond line');
  expect(await text('Tables')).toMatch(/lo\s+9\s+ifOperStatus: left out, '9': no label/);
  expect(await text('Tables')).toMatch(/2\s+eth0\s+ifIndex: mended, '5': the row's index says otherwise/);
  expect(await text('Left out')).toContain('walk-unreadable');
  expect(await page.locator('main').innerText()).not.toMatch(API_ADVICE);
  expect(await page.locator('.advice').innerText()).toContain('Add MIBs…');
  await check('walk-notes');

  await choose('Open a walk or trap log…', fileOf('mibs.zip', zipOf({ 'device.mib': DEVICE })));
  await eventually(() => page.locator('.advice').innerText()).toMatch(/1 module is missing.*ACME-SMI/);
  await drop('.page', 'notes.txt', 'Hello.');
  await page.getByText('notes.txt was not opened').waitFor();
  await drop('.page', 'root.mib', ROOT);
  await eventually(() => text('Tables')).toMatch(/warmth\s+21\s+serial\s+0x00ff10/);
  await page.getByLabel('Filter by table').fill('ETH0');
  await eventually(() => page.locator('tbody tr').count()).toBe(1);
  await press('JSON', 'tab');
  await eventually(() => text('Data')).toContain('"serial": "AP8Q"');
  await press('Tables', 'tab');

  await page.getByLabel('Widen').check();
  await eventually(() => text('Tables')).toContain('kept by widening');
  await page.reload();
  await eventually(() => text('Tables')).toContain('kept by widening');
  await page.getByLabel('Widen').uncheck();

  const values = [
    '.1.3.6.1.6.3.1.1.4.1.0 = OID: .1.3.6.1.6.3.1.1.5.3',
    `${IF_ENTRY}.1.3 = INTEGER: 4`,
    `${IF_ENTRY}.8.3 = INTEGER: 9`,
  ];
  const header = '2026-12-21 10:16:31 rack4 [UDP: [192.0.2.7]:40000->[192.0.2.1]:162]:';
  await drop('.page', 'traps.log', `${header}\n${values.join('\t')}\n`);
  await eventually(() => text('Tables')).toMatch(
    /10:16:31\+09:00.*ifIndex\s+3\s+mended, '4'.*ifOperStatus\s+9\s+left out/s,
  );
  await check('traps-notes');
});
