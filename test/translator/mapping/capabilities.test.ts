import { expect, test } from 'vitest';
import { mib, notification, object, run, table } from '../../support/mibs.ts';
import { command } from '../../support/processes.ts';
import { filesOf, scratch, yanglint } from '../../support/programs.ts';

const RW = { access: 'read-write' };
const group = (name, objects, arc) =>
  `${name} OBJECT-GROUP OBJECTS { ${objects} } STATUS current DESCRIPTION "Text." ::= { acme 9 ${arc} }\n`;

const ACME_MIB = mib(
  object('label', 'DisplayString', 'acme 1', RW) +
    object('enabled', 'TruthValue', 'acme 2', RW) +
    object('ungrouped', 'Integer32', 'acme 3') +
    table('port', 'acme 4', 'INDEX { portId }', [
      ['portId', 'Integer32 (1..9)'],
      ['portState', 'INTEGER { up(1), down(2), testing(3) }', RW],
    ]) +
    table('queue', 'acme 5', 'INDEX { portId }', [['queueDepth', 'Integer32', RW]]) +
    notification('portDown', 'portState, label') +
    group('basics', 'label, enabled', 1) +
    group('ports', 'portId, portState', 2) +
    group('queues', 'queueDepth', 3) +
    'events NOTIFICATION-GROUP NOTIFICATIONS { portDown } STATUS current DESCRIPTION "Text." ::= { acme 9 4 }\n',
  { imports: 'OBJECT-GROUP, NOTIFICATION-GROUP FROM SNMPv2-CONF' },
);

const ALL = 'SUPPORTS ACME-MIB INCLUDES { basics, ports, queues, events }';
const variation = (name, clauses) => ` VARIATION ${name} ${clauses} DESCRIPTION "About ${name}."`;

const capabilities = (...bodies) =>
  mib(
    bodies
      .map(
        (body, at) =>
          `box${at} AGENT-CAPABILITIES PRODUCT-RELEASE "Box ${at}" STATUS current DESCRIPTION "Text." ${body} ::= { box ${at} }\n`,
      )
      .join(''),
    {
      name: 'BOX-CAP',
      imports: 'AGENT-CAPABILITIES FROM SNMPv2-CONF',
      root: 'box OBJECT IDENTIFIER ::= { enterprises 32473 99 }',
    },
  );

/** `deviations` has what each deviation says, by the last steps of its path. */
async function device(context, bodies, options = {}) {
  const named = bodies.map((_, at) => `BOX-CAP::box${at}`);
  const path = [scratch({ 'ACME-MIB': ACME_MIB })];
  const result = await run(capabilities(...bodies), { path, capabilities: named, keepGoing: false, ...options });
  expect(yanglint(context, filesOf(result)).errors).toBe('');
  const all = result.treeOf('device-capabilities').children.filter(({ keyword }) => keyword === 'deviation');
  const nameOf = ({ argument }) => argument.replace(/.*?(object-\d\/)?(?:[\w-]+:)?([\w-]+)$/, '$1$2');
  const said = (deviation) => deviation.find('type')?.brief ?? deviation.value('deviate');
  return { ...result, all, deviations: Object.fromEntries(all.map((each) => [nameOf(each), said(each)])) };
}

test('what is in no included group goes, and a table goes whole', async (context) => {
  const { deviations } = await device(context, ['SUPPORTS ACME-MIB INCLUDES { basics }']);
  expect(deviations).toEqual({ portTable: 'not-supported', queueTable: 'not-supported', portDown: 'not-supported' });
});

test("a key that another list refers to stays, and a notification's leaf goes with its object", async (context) => {
  const { deviations } = await device(context, ['SUPPORTS ACME-MIB INCLUDES { basics, queues, events }']);
  expect(deviations).toEqual({ portState: 'not-supported', 'object-1/portState': 'not-supported' });
});

test('not-implemented keeps its description', async (context) => {
  const { deviations, all } = await device(context, [ALL + variation('label', 'ACCESS not-implemented')]);
  expect(deviations).toEqual({ label: 'not-supported', 'object-2': 'not-supported' });
  expect(all[0].value('description')).toBe('About label.');
});

test.for([
  ['portState', 'INTEGER { up(1) }', 'type enumeration { enum up { value 1; } }'],
  ['enabled', 'INTEGER { true(1) }', 'type boolean;'],
  ['label', 'OCTET STRING (SIZE (1..8))', 'type snmpv2-tc:DisplayString { length 1..8; }'],
  ['queueDepth', 'Gauge32 (0..5)', 'type yang:gauge32 { range 0..5; }'],
])('the SYNTAX of %s, %s, replaces its type', async ([name, syntax, type], context) => {
  expect((await device(context, [ALL + variation(name, `SYNTAX ${syntax}`)])).deviations).toEqual({ [name]: type });
});

test('several statements add up', async (context) => {
  const depth = (range) => `queues } ${variation('queueDepth', `SYNTAX Integer32 (${range})`)}`;
  const { deviations } = await device(context, [
    `SUPPORTS ACME-MIB INCLUDES { basics, ${depth('1..2')}`,
    `SUPPORTS ACME-MIB INCLUDES { ports, events, ${depth('5')}`,
  ]);
  expect(deviations).toEqual({ queueDepth: 'type union { type int32 { range 1..2; } type int32 { range 5; } }' });
});

test.for([{ writable: ['*::*'] }, { format: 'deviations' }, { profile: 'legacy' }])(
  'a read-only variation is no configuration, and all loads together: %j',
  async (options, context) => {
    const body = ALL + variation('label', 'ACCESS read-only') + variation('portState', 'ACCESS not-implemented');
    const files = filesOf(await device(context, [body], options));
    const { output } = yanglint(context, files, ['-f', 'tree', ...Object.keys(files)]);
    const [data] = output.split('notifications:');
    expect(data.match(/r[ow] (label|enabled|portState|queueDepth)/g)).toEqual([
      'ro label',
      'rw enabled',
      'rw queueDepth',
    ]);
  },
);

test('a table that goes does not become configuration by the other deviations', async (context) => {
  const body = `SUPPORTS ACME-MIB INCLUDES { basics, ports }${variation('portState', 'ACCESS read-only')}`;
  expect((await device(context, [body], { format: 'deviations' })).deviations).toHaveProperty('queueTable');
});

test('a name that the module lacks is a warning at its place', async (context) => {
  const body = `SUPPORTS ACME-MIB INCLUDES { basics, fans }${variation('fanSpeed', 'ACCESS read-only')}${variation('label', 'SYNTAX Odd')}`;
  const { diagnostics } = await device(context, [body]);
  expect(diagnostics.map(({ code, module, message }) => [code, module, /'\w+'/.exec(message)[0]])).toEqual(
    ["'fans'", "'fanSpeed'", "'Odd'"].map((name) => ['capabilities-mismatch', 'BOX-CAP', name]),
  );
});

test('a module with several statements is an error that lists them', async () => {
  const { diagnostics } = await run([capabilities(ALL, ALL), ACME_MIB], { capabilities: ['BOX-CAP'] });
  expect(diagnostics).toMatchObject([
    { severity: 'error', message: expect.stringContaining("BOX-CAP::box0 ('Box 0'), BOX-CAP::box1 ('Box 1')") },
  ]);
});

test('without a supported module, the deviations are written only with keep-going', async () => {
  const translate = (keepGoing) => run(capabilities(ALL), { capabilities: ['BOX-CAP'], keepGoing });
  const refused = await translate(false);
  expect(refused.missing).toEqual(['ACME-MIB']);
  expect(filesOf(refused)).not.toHaveProperty(['device-capabilities.yang']);
  expect(filesOf(await translate(true))).toHaveProperty(['device-capabilities.yang']);
});

test('the summary says what the option would give', () => {
  const { stderr } = command([scratch({ 'BOX-CAP': capabilities(ALL) })]);
  expect(stderr).toContain('add --capabilities BOX-CAP::box0.');
});
