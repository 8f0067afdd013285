import { describe, expect, test } from 'vitest';
import { lookup, search } from '../../src/index.ts';
import { builtInNames } from '../../src/modules/built-in/sources.ts';
import { convention, mib, object, run, scalar, table } from '../support/mibs.ts';
import { mirror, serving } from '../support/mirror.ts';
import { filesOf, scratch, yanglint } from '../support/programs.ts';

test('every built-in module translates to valid YANG with nothing supplied', async (context) => {
  const result = await run(builtInNames().map((module) => ({ module })));
  expect(result.diagnostics.filter(({ module }) => module !== 'RFC1158-MIB')).toEqual([]);
  expect(yanglint(context, filesOf(result)).errors).toBe('');
});

test('a real copy wins over an outline, whatever its file is called', async () => {
  const real = mib(convention('InetAddress', 'OCTET STRING (SIZE (0..17))'), { name: 'INET-ADDRESS-MIB' });
  const { treeOf } = await run(mib(scalar('InetAddress'), { imports: 'InetAddress FROM INET-ADDRESS-MIB' }), {
    path: scratch({ 'deep/rfc4001.txt': real }),
  });
  expect(treeOf('INET-ADDRESS-MIB').find('length').argument).toBe('0..17');
});

describe('the modules that most devices answer', () => {
  const OWN_UPS = mib(object('upsOwn', 'Integer32', 'upsOwnRoot 1'), {
    name: 'UPS-MIB',
    root: 'upsOwnRoot OBJECT IDENTIFIER ::= { 1 3 6 1 2 1 33 99 }',
  });
  const originOf = ({ modules }, module) => modules.find(({ name }) => name === module).origin;

  test.for([
    ['hrProcessorLoad', 'HOST-RESOURCES-MIB', 'hrProcessorLoad'],
    ['1.0.8802.1.1.2.1.4.1.1.9', 'LLDP-MIB', 'lldpRemSysName'],
    ['1.3.6.1.4.1.2021.13.15.1.1.2.1', 'UCD-DISKIO-MIB', 'diskIODevice'],
    // RFC1213-MIB has these too.
    ['1.3.6.1.2.1.4.1.0', 'IP-MIB', 'ipForwarding'],
    ['tcpCurrEstab', 'TCP-MIB', 'tcpCurrEstab'],
    ['1.3.6.1.2.1.7.1.0', 'UDP-MIB', 'udpInDatagrams'],
  ])('answer a look-up of %s', async ([query, module, name]) => {
    expect(await lookup(query)).toMatchObject({ module, name });
  });

  test('give way to a module that can be fetched', async () => {
    const { fetchUrl } = await mirror(serving({ '/UPS-MIB': OWN_UPS }));
    expect(originOf(await run({ module: 'UPS-MIB' }, { fetchUrl }), 'UPS-MIB')).toBe('fetch');
  });

  test('step in without a word where the download fails', async () => {
    const { asked, fetchUrl } = await mirror(serving({}));
    const result = await run({ module: 'UPS-MIB' }, { fetchUrl });
    expect([asked, originOf(result, 'UPS-MIB'), result.diagnostics]).toEqual([['/UPS-MIB'], 'outline', []]);
  });

  test('are searched without a download, and a look-up fetches only its own module', async () => {
    const { asked, fetchUrl } = await mirror(serving({}));
    expect((await search('battery voltage', { fetchUrl })).results[0].name).toBe('upsBatteryVoltage');
    expect(asked).toEqual([]);
    await lookup('1.3.6.1.2.1.33.1.2.5.0', { fetchUrl });
    expect(asked).toEqual(['/UPS-MIB']);
  });

  test('do not hide a node that only the fetched revision has', async () => {
    const { fetchUrl } = await mirror(serving({ '/UPS-MIB': OWN_UPS }));
    const path = scratch({
      'ACME-MIB': mib(object('acmeUps', 'Integer32', 'upsOwnRoot 7'), { imports: 'upsOwnRoot FROM UPS-MIB' }),
    });
    expect(await lookup('1.3.6.1.2.1.33.99.7.0', { fetchUrl, path })).toMatchObject({ name: 'acmeUps' });
  });

  test('count as missing for a symbol of another revision', async () => {
    const { diagnostics, missing } = await run(mib(scalar('UpsMood'), { imports: 'UpsMood FROM UPS-MIB' }));
    expect(missing).toEqual(['UPS-MIB']);
    expect(diagnostics).toMatchObject([
      { code: 'module-not-found', message: expect.stringContaining("outline lacks 'UpsMood'") },
    ]);
  });

  test('work beside an older copy of a module that they import', async (context) => {
    const older = mib(
      convention('InetAddressType', 'INTEGER { unknown(0), ipv4(1), ipv6(2), dns(16) }') +
        convention('InetAddress', 'OCTET STRING (SIZE (0..255))'),
      { name: 'INET-ADDRESS-MIB' },
    );
    const user = mib(table('peer', 'acme 1', 'AUGMENTS { ipAddressEntry }', [['peerAge', 'Integer32']]), {
      imports: 'ipAddressEntry FROM IP-MIB',
    });
    const result = await run([user, older], { keepGoing: false });
    expect(result.diagnostics).toEqual([]);
    expect(originOf(result, 'IP-MIB')).toBe('outline');
    expect(result.treeOf('IP-MIB').names('typedef')).toContain('InetVersion');
    expect(result.treeOf('INET-ADDRESS-MIB').names('typedef')).toEqual(['InetAddressType', 'InetAddress']);
    expect(yanglint(context, filesOf(result)).errors).toBe('');
  });
});
