import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { eventually, fileOf, sharedBrowser } from '../support/browser.ts';
import { ACME, identity, mib, object, scalar } from '../support/mibs.ts';
import { listen } from '../support/processes.ts';
import { GROWN, NEW_TYPES, OLD_TYPES, PLAIN, USER } from '../support/releases.ts';

const open = sharedBrowser();

test('the cache can be added to with the token, and its modules have addresses', async (context) => {
  const { page, choose, text, press, row, rows, faults, check } = await open(context, { words: ['--token', 's3cret'] });
  const dated = (year, syntax) => mib(identity(`${year}01010000Z`) + scalar(syntax));
  await press('Cache', 'link');
  await choose('Add files…', fileOf('old', dated(2001, 'Integer32')), fileOf('new', dated(2002, 'Gauge32')));
  await page.getByLabel('Token', { exact: true }).fill('s3cret');
  await check('token');
  await page.keyboard.press('Enter');
  await eventually(() => rows('Cached modules')).toEqual(['ACME-MIB2001-01-01', 'ACME-MIB2002-01-01']);
  await row('Cached modules', '2002').click();
  expect(page.url()).toContain('#/cache?module=ACME-MIB@2002-01-01');
  await eventually(() => text('Result')).toContain('revision 2002-01-01');
  await check('cache');

  await press('Compare');
  await eventually(() => text('Changes')).toMatch(/breaks clients.*level/s);
  await eventually(() => text('Old')).toContain('SYNTAX Integer32');
  await eventually(() => text('New')).toContain('SYNTAX Gauge32');
  await page.goBack();
  await press('Open');
  await eventually(() => text('Modules')).toContain('1 module');
  await page.goBack();
  await choose('Add files…', fileOf('other', dated(2002, 'Counter32')));
  await page.getByText('other: ACME-MIB is in the module cache with other text. Replace').waitFor();
  await press('Replace');
  await eventually(() => text('Source')).toContain('SYNTAX Counter32');
  await press('Remove');
  await press('Remove it');
  await eventually(() => rows('Cached modules')).toEqual(['ACME-MIB2001-01-01']);
  await choose('Add files…', fileOf('a; b', dated(2003, 'Counter32')), fileOf('c', dated(2003, 'Gauge32')));
  await page.getByText('a; b: ACME-MIB has other text in another file (and 1 more).').waitFor();
  await press('Store the others');
  await eventually(() => rows('Cached modules')).toEqual(['ACME-MIB2001-01-01', 'ACME-MIB2003-01-01']);
  expect(faults).toEqual(['401', '409', '409'].map((status) => expect.stringContaining(status)));
});

test('words are searched for and OIDs looked up, each with an address', async (context) => {
  const { page, text, press, row, activeLine, faults, check } = await open(context, { path: '/#/search' });
  await page.getByText('Find any definition').waitFor();
  await check('search-empty');
  await page.getByLabel('Words, a name or an OID').fill('interface speed');
  await page.keyboard.press('Enter');
  await row('Results', 'ifHighSpeed').click();
  await eventually(() => text('Definition')).toContain('/IF-MIB:IF-MIB/ifTable/ifEntry/ifHighSpeed');
  await check('search');
  await page.getByLabel('Words, a name or an OID').fill('1.3.6.1.2.1.2.2.1.2.3');
  await press('Find');
  await eventually(() => text('Definition')).toMatch(/ifDescr.*ifIndex = 3/s);
  await page.goBack();
  await page.reload();
  await eventually(() => text('Definition')).toContain('ifHighSpeed');
  await press('IF-MIB', 'link');
  await eventually(() => activeLine('Source')).toMatch(/^ifHighSpeed\s+OBJECT-TYPE/);
  expect(faults).toEqual([]);
});

test('two zips are compared side by side, with the breaking change first', async (context) => {
  const { page, choose, text, row, rows, activeLine, faults, check } = await open(context, {
    path: '/#/compare',
    colorScheme: 'dark',
  });
  const zipOf = (...texts) =>
    zipSync(Object.fromEntries(texts.map((text, number) => [`${number}.mib`, Buffer.from(text)])));
  const other = (text) => text.replace('ACME-MIB', 'A-MIB');
  await page.getByText('What does a new revision break?').waitFor();
  await check('compare-empty');
  await choose('Open old…', fileOf('mibs.zip', zipOf(OLD_TYPES, USER, other(PLAIN))));
  await choose('Open new…', fileOf('mibs.zip', zipOf(NEW_TYPES, USER, other(GROWN))));
  await eventually(async () => (await rows('Changes'))[0]).toMatch(/^breaks clients.*Mode/);
  await eventually(() => activeLine('Old')).toContain('on(1)');
  await eventually(() => activeLine('New')).toContain('running(1)');
  await check('compare');
  await row('Changes', 'depth').click();
  await eventually(() => activeLine('New')).toBe('depth OBJECT-TYPE');
  expect([await text('Old'), faults]).toEqual([expect.stringContaining('The old side does not have this'), []]);
});

test('changes of one kind are one row, which opens, and no row is cut off', async (context) => {
  const { page, choose, row, rows, activeLine, check } = await open(context, { path: '/#/compare' });
  const name = (arc) => `acmeAggregatedInterfacePortActorOperationalState${arc}`;
  const objects = (syntax) => [1, 2, 3].map((arc) => object(name(arc), syntax, `acme ${arc}`)).join('');
  await choose('Open old…', fileOf('old', mib(objects('Integer32') + object('load', 'Integer32', 'acme 8'))));
  await choose('Open new…', fileOf('new', mib(objects('Counter32') + object('load', 'Integer32', 'acme 9'))));
  await eventually(() => rows('Changes')).toEqual([
    expect.stringMatching(/^breaks clients.*breaks pollers.*illegal.*2 more changes/),
    expect.stringMatching(/^compatible.*breaks pollers.*illegal.*load/),
  ]);
  await row('Changes', '2 more changes').click();
  await row('Changes', name(3)).click();
  await eventually(() => activeLine('New')).toContain('Counter32');
  await check('compare-grouped');
  for (const width of [1280, 390]) {
    await page.setViewportSize({ width, height: 800 });
    const cutOff = await page
      .locator('.change-rows .row, .change-rows .row *')
      .evaluateAll((all) => all.filter((one) => one.scrollWidth > one.clientWidth).map((one) => one.textContent));
    expect(cutOff).toEqual([]);
  }
});

test('a walk is shown as tables and as JSON, with what was unknown or rejected', async (context) => {
  const { page, paste, text, press, row, activeLine, download, faults, check } = await open(context);
  await paste(mib(object('warmth', 'Integer32', 'acme 7')));
  await press('Walk', 'link');
  await page.getByText("A device's values as YANG data").waitFor();
  await check('walk-empty');
  await paste(`.${ACME}.7.0 = INTEGER: 21\n`, 'Walk');
  await eventually(() => text('Tables')).toMatch(/warmth\s+21/);
  await press('Example');
  await eventually(() => text('Tables')).toMatch(/ifDescr.*eth0\s+ethernetCsmacd/s);
  await row('Diagnostics', 'ifOperStatus').click();
  await eventually(() => activeLine('Walk')).toContain('INTEGER: 9');
  await check('walk');
  await press('2 unknown', 'tab');
  await row('Subtrees that no module defines', `${ACME}.9`).click();
  await eventually(() => activeLine('Walk')).toContain('INTEGER: 21');
  await press('JSON', 'tab');
  await eventually(() => text('Data')).toContain('"ifDescr": "lo"');
  await page.getByLabel('Widen').check();
  await page.getByRole('tab', { name: '0 rejected' }).waitFor();
  expect(Object.keys(unzipSync(await download('Download zip')))).toEqual(
    expect.arrayContaining(['data.json', 'IF-MIB.yang']),
  );
  expect(faults).toEqual([]);
});

test('the walk tab takes a log of traps, and shows readable values until told not to', async (context) => {
  const { page, paste, text, press, row, activeLine, download, faults, check } = await open(context);
  await paste(mib(object('motto', 'OCTET STRING', 'acme 7')));
  await press('Walk', 'link');
  const trap = (oid, ...values) =>
    `2026-12-21 10:16:31 rack4 [UDP: [192.0.2.7]:40000->[192.0.2.1]:162]:\n${[
      '.1.3.6.1.2.1.1.3.0 = Timeticks: (4400) 0:00:44.00',
      `.1.3.6.1.6.3.1.1.4.1.0 = OID: .${oid}`,
      ...values,
    ].join('\t')}\n`;
  const linkDown = ['.1.3.6.1.2.1.2.2.1.1.3 = INTEGER: 3', '.1.3.6.1.2.1.2.2.1.8.3 = INTEGER: 2'];
  await paste(trap('1.3.6.1.6.3.1.1.5.3', ...linkDown, `.${ACME}.7.0 = STRING: "Go on"`) + trap(`${ACME}.0.9`), 'Walk');
  await eventually(() => text('Tables')).toMatch(
    /IF-MIB:linkDown from 192.0.2.7 at 2026-12-21T10:16:31.*ifIndex\s+3\s+ifOperStatus\s+down\s+motto\s+Go on.*Unknown trap/s,
  );
  expect(await text('Left out')).toContain('1 of 2 traps converted');
  await row('Diagnostics', `${ACME}.0.9`).click();
  await eventually(() => activeLine('Walk')).toContain('rack4');
  await check('traps');
  expect(Object.keys(unzipSync(await download('Download zip')))).toEqual(
    expect.arrayContaining(['traps.ndjson', 'IF-MIB.yang', 'device-deviations.yang']),
  );
  await page.getByLabel('Readable').uncheck();
  await eventually(() => text('Tables')).toMatch(/motto\s+R28gb24=/);
  await page.getByLabel('Filter by trap').fill('ifOperStatus');
  await eventually(() => text('Tables')).not.toContain('Unknown trap');
  await press('Example');
  await eventually(() => text('Tables')).toMatch(/ifDescr.*eth0/s);
  // The browser logs the status with which the service says that this is no walk.
  expect(faults.filter((fault) => !fault.includes('422'))).toEqual([]);
});

test('a comparison that finds only errors shows them first', async (context) => {
  const { choose, text } = await open(context, { path: '/#/compare' });
  await choose('Open old…', fileOf('notes', 'Hello.'));
  await choose('Open new…', fileOf('new', PLAIN));
  await eventually(() => text('Changes')).toContain('no module found');
});

test('a service without a cache offers none, and still shows a built-in module', async (context) => {
  const { page, service, text, faults } = await open(context, { words: ['--no-cache'], path: '/#/cache' });
  await page.getByText('This service runs without a module cache.').waitFor();
  expect(await page.getByRole('button').count()).toBe(0);
  await page.goto(`${service.url}/#/cache?module=IF-MIB`);
  await eventually(() => text('Result')).toContain('module IF-MIB');
  expect(faults).toEqual([]);
});

test("a walk's unknown subtree names its module, and a button gets it", async (context) => {
  const dns = mib(object('dnsLoad', 'Integer32', 'dns 1'), {
    name: 'DNS-SERVER-MIB',
    root: 'dns OBJECT IDENTIFIER ::= { iso 3 6 1 2 1 32 1 1 }',
  });
  const { port } = await listen((_, response) => response.end(dns));
  const words = ['--allow-fetch', '--no-fetch', '--fetch-url', `http://127.0.0.1:${port}/@mib@`];
  const { page, paste, text, press, row, faults, check } = await open(context, { words, path: '/#/walk' });
  await paste('.1.3.6.1.2.1.1.5.0 = STRING: "host"\n.1.3.6.1.2.1.32.1.1.1.0 = INTEGER: 7\n', 'Walk');
  await eventually(() => page.locator('.advice').innerText()).toMatch(/1 module is missing.*DNS-SERVER-MIB/);
  await press('1 unknown', 'tab');
  await row('Subtrees that no module defines', 'needs DNS-SERVER-MIB').waitFor();
  await check('walk-missing');
  await press('Download it');
  await eventually(() => text('Tables')).toMatch(/dnsLoad\s+7/);
  expect([await page.isVisible('.advice'), faults]).toEqual([false, []]);
});
