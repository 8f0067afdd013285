import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test, vi } from 'vitest';
import { freePort, netSnmpEnv } from '../../../support/agent.ts';
import { ACME, convention, mib, notification, table } from '../../../support/mibs.ts';
import { cleanEnv, command, PROGRAM } from '../../../support/processes.ts';
import { findProgram, needs, scratch } from '../../../support/programs.ts';
import { eventOf, NOTIFICATION, SYS_NAME, startFilter, TRAP_COMMUNITY, trapsIn } from '../../../support/traps.ts';

const PUMP_MIB = mib(
  [
    convention('Text', 'OCTET STRING', { hint: '255a' }),
    table('pump', 'acme 1', 'INDEX { pumpName }', [
      ['pumpName', 'Text (SIZE (1..8))', { access: 'not-accessible' }],
      ['pumpState', 'INTEGER { on(1), off(2) }'],
      ['pumpNote', 'Text'],
      ['pumpDump', 'OCTET STRING'],
    ]),
    'events OBJECT IDENTIFIER ::= { acme 0 }\n',
    notification('pumpStopped', 'pumpState, pumpNote, pumpDump', 'events 1'),
  ].join(''),
  // Debian's Net-SNMP comes without SNMPv2-SMI, and so does not know `enterprises`.
  { root: 'acme OBJECT IDENTIFIER ::= { iso org(3) dod(6) internet(1) private(4) enterprises(1) 32473 }' },
);

const STOPPED = `.${ACME}.0.1`;
const [STATE, NOTE, DUMP] = [2, 3, 4].map((column) => `.${ACME}.1.1.${column}.2.112.49`);
const OFF = [STATE, 'i', '2'];
const IS_OFF = { 'object-1': { pumpName: 'p1', pumpState: 'off' } };
const stopped = (objects) => ({ 'ACME-MIB:pumpStopped': objects });
const noted = (pumpNote) => ({ 'object-2': { pumpName: 'p1', pumpNote } });

const ENGINE = '0x8000000001020304';
const CONF = `disableAuthorization yes
createUser -e ${ENGINE} ops SHA auth-secret AES priv-secret
createUser asker SHA auth-secret AES priv-secret
`;
const v3 = (user, auth = 'auth-secret') =>
  `-v3 -u ${user} -l authPriv -a SHA -A ${auth} -x AES -X priv-secret`.split(' ');
const V1 = ['-v1', '-c', 'secret'];
const V2 = ['-v2c', '-c', 'secret'];
const TEXT = 'one\n\n5" of "two"\t\\ three\nlast';
const OCTETS = Buffer.from(Array.from({ length: 48 }, (_, place) => 200 + place));
const ODD_COMMUNITIES = [
  'secret "secret" [secret]:',
  `secret\t${SYS_NAME} = STRING: secret`,
  `secret\n${SYS_NAME} secret\nsecret`,
  'secret\nUDP: [192.0.2.9]:1\nsecret\\',
];

/** Each has the words before and after the address, and the line without its time. `agent` and `uptime` have defaults. */
const TRAPS = [
  [
    V1,
    [`.${ACME}`, '192.0.2.7', '6', '1', '7', ...OFF],
    { agent: '192.0.2.7', enterprise: ACME, event: stopped(IS_OFF) },
  ],
  [
    V1,
    [`.${ACME}`, '0.0.0.0', '2', '0', '44000000', '.1.3.6.1.2.1.2.2.1.1.3', 'i', '3'],
    { uptime: 44000000, enterprise: ACME, event: { 'IF-MIB:linkDown': { 'object-1': { ifIndex: 3 } } } },
  ],
  ...ODD_COMMUNITIES.map((community) => [
    ['-v1', '-c', community],
    [`.${ACME}`, '0.0.0.0', '0', '0', '7'],
    { enterprise: ACME, event: { 'SNMPv2-MIB:coldStart': {} } },
  ]),
  ...ODD_COMMUNITIES.map((community) => [
    V2,
    ['7', STOPPED, TRAP_COMMUNITY, 's', community, ...OFF],
    { event: stopped(IS_OFF) },
  ]),
  [
    V2,
    ['7', STOPPED, DUMP, 'x', OCTETS.toString('hex'), NOTE, 's', TEXT, ...OFF],
    {
      event: stopped({
        ...IS_OFF,
        ...noted(TEXT),
        'object-3': { pumpName: 'p1', pumpDump: OCTETS.toString('base64') },
      }),
    },
  ],
  [V2, ['7', STOPPED, NOTE, 's', 'first\nlast'], { event: stopped(noted('first\nlast')) }],
  [
    [...v3('ops'), '-e', ENGINE],
    ['7', STOPPED, ...OFF, SYS_NAME, 's', 'rack4'],
    { event: stopped(IS_OFF), data: { 'SNMPv2-MIB:SNMPv2-MIB': { system: { sysName: 'rack4' } } } },
  ],
  [['-Ci', ...V2], ['7', STOPPED], { event: stopped({}) }],
  [['-Ci', ...v3('asker')], ['7', STOPPED, ...OFF], { event: stopped(IS_OFF) }],
  [
    V2,
    ['7', STOPPED, STATE, 'i', '77'],
    {
      event: stopped({ 'object-1': { pumpName: 'p1' } }),
      unknown: [{ oid: STATE.slice(1), name: 'ACME-MIB::pumpState', text: '77', reason: 'no label has that number' }],
    },
  ],
  [
    V2,
    ['7', '.1.3.6.1.4.1.32474.0.9', '.1.3.6.1.4.1.32474.1.0', 's', 'hello'],
    {
      event: {},
      unknown: [
        expect.objectContaining({ oid: '1.3.6.1.4.1.32474.0.9' }),
        expect.objectContaining({ oid: '1.3.6.1.4.1.32474.1.0', text: 'hello' }),
      ],
    },
  ],
];

function expectTrap(trap, expected) {
  const { [NOTIFICATION]: notification, eventTime = notification.eventTime, ...rest } = trap;
  expect({ ...rest, event: eventOf(trap) }).toEqual({ agent: '127.0.0.1', uptime: 7, ...expected });
  expect(Date.now() - Date.parse(eventTime)).toBeLessThan(120_000);
}

/** Its log goes to `log`, if that is given. */
async function startSnmptrapd(context, words, { conf = CONF, log, env } = {}) {
  // Debian keeps it in a folder that only root has on its path.
  const program = findProgram('snmptrapd') || findProgram('/usr/sbin/snmptrapd');
  needs(context, program, 'snmptrapd');
  needs(context, findProgram('snmptrap'), 'snmp');
  const child = spawn(program, words, {
    cwd: scratch({ 'snmptrapd.conf': conf }),
    env: { ...netSnmpEnv({ 'ACME-MIB': PUMP_MIB }), ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const daemon = { child, log: '' };
  if (log) child.stdout.pipe(log);
  await new Promise((resolve, reject) => {
    child.on('exit', () => reject(new Error(`snmptrapd ended: ${daemon.log}`)));
    child.stdout.on('data', (chunk) => {
      daemon.log += chunk;
      if (daemon.log.includes('NET-SNMP version')) resolve();
    });
  });
  return daemon;
}

const FOREGROUND = ['-f', '-Lo', '-C', '-c', 'snmptrapd.conf'];
const loopback = async () => `127.0.0.1:${await freePort()}`;
const snmptrap = (words) => promisify(execFile)('snmptrap', ['-t', '30', ...words], { env: netSnmpEnv() });
const withPumps = () => ['--path', scratch({ 'ACME-MIB': PUMP_MIB })];
const textOf = (file) => (existsSync(file) ? readFileSync(file, 'utf8') : '');
const PATIENTLY = { timeout: 40_000 };

const STYLES = { 'by number': ['-On'], 'without MIBs': [], 'by name': ['-m', 'ACME-MIB'] };

test.for(Object.keys(STYLES))(
  'each trap that snmptrapd logs %s is written before the next is sent',
  async (style, context) => {
    const address = await loopback();
    const filter = startFilter(withPumps());
    const daemon = await startSnmptrapd(context, [...FOREGROUND, ...STYLES[style], address], {
      log: filter.child.stdin,
    });
    for (const [before, after, expected] of TRAPS) {
      await snmptrap([...before, address, ...after]);
      expectTrap(JSON.parse(await filter.next()), expected);
    }
    expect(daemon.log.includes('ACME-MIB::pumpState')).toBe(style === 'by name');
    daemon.child.kill();
    expect(await filter.next()).toBeUndefined();
    expect(await filter.ended).toBe(0);
    expect(filter.stderr).toContain(`${TRAPS.length} traps: ${TRAPS.length - 1} converted, 1 unknown, 0 unreadable`);
    expect(filter.stderr).not.toContain('secret');
  },
);

const HANDLER_STYLES = { ...STYLES, 'by name, without names of hosts': ['-n', '-m', 'ACME-MIB'] };

test.for(Object.keys(HANDLER_STYLES))('what handlers get %s is read from one stream', async (style, context) => {
  const address = await loopback();
  const file = join(scratch(), 'inputs');
  const conf = `${CONF}traphandle default ${findProgram('tee')} -a ${file}\n`;
  await startSnmptrapd(context, [...FOREGROUND, ...HANDLER_STYLES[style], address], { conf });
  for (const [before, after] of TRAPS) await snmptrap([...before, address, ...after]);
  await vi.waitFor(() => expect(textOf(file)).toContain('hello'), PATIENTLY);
  const { stdout, stderr, status } = command(['traps', file, ...withPumps()]);
  const written = trapsIn(stdout);
  expect(written).toHaveLength(TRAPS.length);
  for (const [place, trap] of written.entries()) expectTrap(trap, TRAPS[place][2]);
  expect(stderr).not.toContain('secret');
  expect(status).toBe(0);
});

test("snmptrapd's own remarks cost no trap", async (context) => {
  const address = await loopback();
  const daemon = await startSnmptrapd(context, [...FOREGROUND, '-m', 'ACME-MIB', address]);
  await snmptrap([...V2, address, '7', STOPPED, NOTE, 's', 'dry']);
  await snmptrap([...v3('ops', 'wrong-secret'), '-e', ENGINE, address, '7', STOPPED]);
  await snmptrap(['-Ci', ...V2, address, '7', STOPPED, ...OFF]);
  daemon.child.kill();
  await once(daemon.child, 'close');
  expect(daemon.log).toContain('Authentication failed');
  const { stdout, stderr } = command(['traps', '-', '-q', ...withPumps()], { input: daemon.log });
  expect(trapsIn(stdout).map(eventOf)).toEqual([stopped(noted('dry')), stopped(IS_OFF)]);
  expect(stderr).not.toMatch(/trap-unreadable|log-line-skipped/);
});

test('a sender on IPv6 is the agent', async (context) => {
  const addresses = Object.values(networkInterfaces()).flat();
  if (!addresses.some(({ address }) => address === '::1')) context.skip('this machine has no IPv6 loopback');
  const address = `udp6:[::1]:${await freePort()}`;
  const filter = startFilter(withPumps());
  await startSnmptrapd(context, [...FOREGROUND, address], { log: filter.child.stdin });
  await snmptrap([...V2, address, '7', STOPPED]);
  expectTrap(JSON.parse(await filter.next()), { agent: '::1', event: stopped({}) });
  await snmptrap([...V1, address, `.${ACME}`, '0.0.0.0', '6', '1', '7']);
  expectTrap(JSON.parse(await filter.next()), { agent: '::1', enterprise: ACME, event: stopped({}) });
});

const MANUAL = readFileSync('docs/reference/traps.md', 'utf8');
const blocksOf = (language) =>
  [...MANUAL.matchAll(/```(\w+)\n(.*?)```/gs)].flatMap(([, name, text]) => (name === language ? text : []));
const wordsOf = (line, address) =>
  line
    .trim()
    .replace('127.0.0.1:1162', address)
    .split(' ')
    .map((word) => (word === "''" ? '' : word));
const withoutTime = (text) => text.replace(/\d{4}-\d\d-\d\dT[\d:]+Z/, '');
const SHOWN = { json: (text) => JSON.parse(withoutTime(text)), xml: (text) => withoutTime(text).replace(/\n */g, '') };

test.for(['json', 'xml'])("the manual's filter gives the manual's line in %s", async (format, context) => {
  const address = await loopback();
  const [pipeline, sending] = blocksOf('sh');
  const [daemonWords, filterWords] = pipeline.split('|').map((line) => wordsOf(line, address));
  expect(filterWords.slice(0, 3)).toEqual(['mib2yang', 'traps', '-']);
  const cwd = scratch({ 'mibs/ACME-MIB': PUMP_MIB });
  const filter = startFilter([...filterWords.slice(3), '-f', format], { cwd, env: { TZ: 'UTC' } });
  await startSnmptrapd(context, daemonWords.slice(1), { conf: blocksOf('conf')[0], log: filter.child.stdin });
  const asCommunity = wordsOf(sending, address).slice(1);
  const asUser = `-v3 -e ${ENGINE} -u ops -l authPriv -a SHA -A my-auth-secret -x AES -X my-priv-secret`.split(' ');
  for (const words of [asCommunity, [...asUser, ...asCommunity.slice(asCommunity.indexOf(address))]]) {
    await snmptrap(words);
    expect(SHOWN[format](await filter.next())).toEqual(SHOWN[format](blocksOf(format)[0]));
  }
});

test("the manual's handler adds a line for each trap", async (context) => {
  const address = await loopback();
  const file = join(scratch(), 'traps.ndjson');
  const conf = blocksOf('conf')[1]
    .replace('mib2yang', `${process.execPath} ${PROGRAM}`)
    .replace('/etc/snmp/mibs', withPumps()[1])
    .replace('/var/log/traps.ndjson', file);
  await startSnmptrapd(context, [...FOREGROUND, address], { conf, env: cleanEnv({ TZ: 'UTC' }) });
  await snmptrap(wordsOf(blocksOf('sh')[1], address).slice(1));
  await vi.waitFor(() => expect(SHOWN.json(textOf(file))).toEqual(SHOWN.json(blocksOf('json')[0])), PATIENTLY);
  const [, after, expected] = TRAPS[0];
  await snmptrap(['-v1', '-c', 'my-community', address, ...after]);
  await vi.waitFor(() => expect(trapsIn(textOf(file))).toHaveLength(2), PATIENTLY);
  expectTrap(trapsIn(textOf(file))[1], expected);
});
