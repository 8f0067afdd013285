import { describe, expect, test } from 'vitest';
import { ACME, mib, object, run, table } from '../../support/mibs.ts';
import { filesOf, scratch, yanglint } from '../../support/programs.ts';
import { SAMPLE } from '../../support/sample.ts';
import { readYang } from '../../support/yang.ts';

/** The nodes that are configuration in yanglint's compiled schema. Its tree printer crashes on extensions in an augment. */
function configuration(context, result, ...files) {
  const { errors, output } = yanglint(context, filesOf(result), ['-f', 'info', ...files]);
  expect(errors).toBe('');
  const nodes = [...readYang(`all modules { ${output} }`).walk()];
  return [...new Set(nodes.filter((node) => node.value('config') === 'true').map(({ argument }) => argument))].sort();
}

test.for(['yang', 'yin'])('extensionPrefix changes only the prefix, in %s', async (format, context) => {
  const result = await run(SAMPLE, { extensionPrefix: 'smi', format });
  expect(result.text).toContain('<smi:oid'.slice(format === 'yang' ? 1 : 0));
  expect(result.text.replace(/\bsmi\b/g, 'smiv2')).toBe((await run(SAMPLE, { format })).text);
  expect(yanglint(context, filesOf(result)).errors).toBe('');
});

describe('the legacy profile', () => {
  test('has parent nodes at the top, lists directly in them, and smi extensions', async () => {
    const { yang, text, modules } = await run(SAMPLE, { profile: 'legacy' });
    expect(yang.names('container')).toEqual(['acme', 'box']);
    expect(yang.find('container acme').names('list')).toEqual(['portEntry']);
    expect(yang.find('leaf level').brief).toBe(
      `leaf level { type int32 { range 1..5; } smi:default 1; smi:oid ${ACME}.1.1; }`,
    );
    expect(yang.find('list portEntry').value('description')).toBe('Text.\n\nText.');
    expect(yang.names('augment')).toEqual(['/acme-mib:acme/acme-mib:portEntry', '/if-mib:interfaces/if-mib:ifEntry']);
    expect(yang.find('notification portDown').names('container')[0]).toBe('portDown-portMode');
    expect([
      text.includes('smiv2:max-access'),
      yang.find('import yang-smi').value('prefix'),
      modules.some(({ file }) => file === 'yang-smi.yang'),
    ]).toEqual([false, 'smi', true]);
  });

  test('makes what is writable configuration, with its keys', async (context) => {
    expect(configuration(context, await run(SAMPLE, { profile: 'legacy' }), 'ACME-MIB.yang')).toEqual([
      'acme',
      'box',
      'ifIndex',
      'level',
      'portEntry',
      'portMode',
      'portName',
    ]);
  });

  test('says so when a writable column cannot be', async () => {
    const { yang, codes } = await run(mib(table('x', 'acme 1', '', [['xA', 'Integer32', { access: 'read-write' }]])), {
      profile: 'legacy',
    });
    expect([yang.find('leaf xA').value('config'), codes]).toEqual(['false', ['index-missing', 'config-unreachable']]);
  });
});

describe('deviations', () => {
  const readOnly = table('stat', 'acme 1', 'INDEX { statId }', [
    ['statId', 'Integer32 (1..9)'],
    ['statHits', 'Counter32'],
  ]);

  test('make writable objects, their keys and ancestors configuration, and nothing else', async (context) => {
    const settings = table('set', 'acme 2', 'INDEX { statId }', [
      ['setOn', 'TruthValue', { access: 'read-create' }],
      ['setAge', 'Gauge32'],
    ]);
    const result = await run(
      mib(
        readOnly +
          settings +
          object('name', 'DisplayString', 'acme 3', { access: 'read-write' }) +
          object('uptime', 'TimeTicks', 'acme 4'),
      ),
      { format: 'deviations' },
    );
    expect(result.modules.slice(0, 2).map(({ file }) => file)).toEqual(['ACME-MIB-deviations.yang', 'ACME-MIB.yang']);
    expect(configuration(context, result, 'ACME-MIB-deviations.yang', 'ACME-MIB.yang')).toEqual([
      'ACME-MIB',
      'acme',
      'name',
      'setEntry',
      'setOn',
      'setTable',
      'statId',
    ]);
  });

  test.for([
    ['with', true],
    ['without', false],
  ])('written together load at once, %s the owner of the list', async ([, withOwner], context) => {
    const adding = (name, stem, arc) =>
      mib(
        table(stem, `acme ${arc}`, 'AUGMENTS { statEntry }', [
          [`${stem}Set`, 'Integer32', { access: 'read-write' }],
          [`${stem}Get`, 'Integer32'],
        ]),
        { name, imports: 'statEntry FROM ACME-MIB' },
      );
    const sources = [adding('Q-MIB', 'q', 8), adding('P-MIB', 'p', 7), ...(withOwner ? [mib(readOnly)] : [])];
    const path = scratch({ owner: mib(readOnly) });
    const result = await run(sources, { format: 'deviations', together: true, path });
    expect(result.codes).toEqual(withOwner ? [] : ['deviation-foreign']);
    const files = Object.keys(filesOf(result)).filter((file) => !file.startsWith('ietf-'));
    expect(configuration(context, result, ...files).sort()).toEqual([
      'ACME-MIB',
      'pSet',
      'qSet',
      'statEntry',
      'statId',
      'statTable',
    ]);
  });

  test("of an augmenting module load alone, or with alongside beside the augmented module's own", async (context) => {
    const result = await run([SAMPLE, { module: 'IF-MIB' }], { format: 'deviations' });
    const alone = configuration(context, result, 'ACME-MIB-deviations.yang', 'ACME-MIB.yang', 'IF-MIB.yang');
    expect(alone).toEqual(expect.arrayContaining(['ifYOn', 'ifEntry', 'ifAdminStatus']));
    expect(alone.filter((name) => ['ifYLoad', 'ifDescr', 'ifName', 'portXDrops'].includes(name))).toEqual([]);
    const apart = await run([SAMPLE, { module: 'IF-MIB' }], { format: 'deviations', alongside: 'IF-MIB' });
    expect([result.codes, apart.codes]).toEqual([['deviation-foreign'], []]);
    expect(
      configuration(
        context,
        apart,
        'ACME-MIB-deviations.yang',
        'IF-MIB-deviations.yang',
        'ACME-MIB.yang',
        'IF-MIB.yang',
      ),
    ).toEqual(alone);
  });

  test("reach into another module's read-only list, with a warning", async (context) => {
    const other = mib(
      table('y', 'acme 9', 'AUGMENTS { statEntry }', [['yOn', 'TruthValue', { access: 'read-write' }]]),
      { name: 'OTHER-MIB', imports: 'statEntry FROM ACME-MIB' },
    );
    const result = await run([other, mib(readOnly)], { format: 'deviations' });
    expect(result.codes).toEqual(['deviation-foreign']);
    expect(configuration(context, result, 'OTHER-MIB-deviations.yang', 'ACME-MIB.yang')).toEqual([
      'ACME-MIB',
      'statEntry',
      'statId',
      'statTable',
      'yOn',
    ]);
  });
});

test('tree is the diagram of RFC 8340', async () => {
  expect(
    (await run(SAMPLE.replace('portMode, why, ifDescr, portXDrops', 'why, ifDescr'), { format: 'tree' })).text,
  ).toBe(`module: ACME-MIB
  +--ro ACME-MIB
     +--ro box
     |  +--ro level?   int32
     |  +--ro flags?   bits
     +--ro portTable
        +--ro portEntry* [ifIndex portName]
           +--ro ifIndex       -> /if-mib:IF-MIB/ifTable/ifEntry/ifIndex
           +--ro portName      snmpv2-tc:DisplayString
           +--ro portMode?     Mode
           +--ro portPeer?     Address
           o--ro portXDrops?   yang:counter64

  augment /if-mib:IF-MIB/if-mib:ifTable/if-mib:ifEntry:
    +--ro ifYOn?     boolean
    +--ro ifYLoad?   yang:gauge32

  notifications:
    +---n portDown
       +--ro object-1
       |  +--ro why?   snmpv2-tc:DisplayString
       +--ro object-2
          +--ro ifIndex?   -> /if-mib:IF-MIB/ifTable/ifEntry/ifIndex
          +--ro ifDescr?   -> /if-mib:IF-MIB/ifTable/ifEntry/ifDescr
`);
});
