import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { data, translate, traps } from '../../src/index.ts';
import { service } from '../support/http.ts';
import { mib, object } from '../support/mibs.ts';
import { command } from '../support/processes.ts';
import { filesOf, scratch, yanglint } from '../support/programs.ts';

const FILE = 'yang-library.json';
const OPTIONS = { yangLibrary: true, isolated: true };
const WHOLE = { ...OPTIONS, withImports: true };

/** It adds a column to the list of IF-MIB, and has no revision. */
const PORTS = mib(
  `${object('portTable', 'SEQUENCE OF PortEntry', 'acme 1', { access: 'not-accessible' })}
${object('portEntry', 'PortEntry', 'portTable 1', { access: 'not-accessible', more: 'AUGMENTS { ifEntry }' })}
PortEntry ::= SEQUENCE { portGlow Integer32 }
${object('portGlow', 'Integer32 (0..9)', 'portEntry 1', { access: 'read-write' })}`,
  { name: 'PORT-MIB', imports: 'ifEntry FROM IF-MIB' },
);
const FANS = mib(object('fanSpeed', 'Integer32', 'acme 2'), { name: 'FAN-MIB' });
const dated = (year) =>
  mib('', {
    root: `acme MODULE-IDENTITY LAST-UPDATED "${year}01010000Z" ORGANIZATION "o" CONTACT-INFO "c" DESCRIPTION "d" ::= { enterprises 32473 }`,
  });
const WALK = '.1.3.6.1.4.1.32473.1.1.1.7 = INTEGER: 12\n';
const LOG =
  'host\nUDP: [192.0.2.1]:1->[192.0.2.2]:162\n.1.3.6.1.2.1.1.3.0 0:0:00:01.00\n.1.3.6.1.6.3.1.1.4.1.0 .1.3.6.1.6.3.1.1.5.1\n';

const treeOf = ({ yangLibrary }) => JSON.parse(yangLibrary)['ietf-yang-library:yang-library'];
const setOf = (report) => treeOf(report)['module-set'][0];
const implemented = (report) => setOf(report).module.map(({ name, deviation = [] }) => [name, ...deviation].join(' '));
const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);

function loadErrors(context, report, content = '{}') {
  const files = { ...filesOf(report), [FILE]: report.yangLibrary, 'data.json': content };
  return yanglint(context, files, ['-Y', FILE, '-t', 'get', 'data.json']).errors;
}

test.for([{}, { format: 'yin' }, { profile: 'legacy' }, { revisionInName: true }])(
  'with %o, a module and what it augments are implemented, and the rest is imported',
  async (options, context) => {
    const report = await translate(PORTS, { ...WHOLE, ...options });
    expect(implemented(report)).toEqual(['IF-MIB', 'PORT-MIB']);
    const states = JSON.parse(report.yangLibrary)['ietf-yang-library:modules-state'].module;
    expect(states.map(({ name }) => name)).toEqual(report.modules.map(({ name }) => name).sort());
    expect(states).toContainEqual(expect.objectContaining({ name: 'SNMPv2-TC', 'conformance-type': 'import' }));
    expect(states).toContainEqual(expect.objectContaining({ name: 'PORT-MIB', revision: '' }));
    expect(loadErrors(context, report)).toBe('');
  },
);

test('deviations are listed with their targets, and those that clash get a warning', async (context) => {
  const options = { ...WHOLE, format: 'deviations' };
  const sources = [PORTS, { module: 'IF-MIB' }];
  const report = await translate(sources, { ...options, together: true });
  expect(implemented(report)).toContain('IF-MIB IF-MIB-deviations');
  expect([codesOf(report), loadErrors(context, report)]).toEqual([[], '']);
  expect(codesOf(await translate(sources, options))).toEqual(['deviation-foreign', 'library-unloadable']);
});

test("a device's capabilities are listed as deviations", async (context) => {
  const agent = `AGENT-MIB DEFINITIONS ::= BEGIN
IMPORTS enterprises FROM SNMPv2-SMI AGENT-CAPABILITIES FROM SNMPv2-CONF;
agent AGENT-CAPABILITIES PRODUCT-RELEASE "1" STATUS current DESCRIPTION "d"
  SUPPORTS IF-MIB INCLUDES { ifGeneralInformationGroup } VARIATION ifAlias ACCESS not-implemented DESCRIPTION "d"
  ::= { enterprises 32473 9 }
END`;
  const report = await translate(agent, { ...WHOLE, capabilities: ['AGENT-MIB'] });
  expect(implemented(report)).toEqual(['AGENT-MIB', 'IF-MIB device-capabilities', 'device-capabilities']);
  expect(loadErrors(context, report)).toBe('');
});

test('of two revisions, the newest or the pinned one is implemented', async () => {
  const revisionOf = async (pin) =>
    setOf(await translate([dated(2020), dated(2010)], { ...WHOLE, revisionInName: true, pin })).module.map(
      ({ revision }) => revision,
    );
  expect([await revisionOf([]), await revisionOf(['ACME-MIB@2010-01-01'])]).toEqual([['2020-01-01'], ['2010-01-01']]);
});

test('the content-id follows the content, and not the order of the inputs', async () => {
  const idOf = async (...sources) => treeOf(await translate(sources, WHOLE))['content-id'];
  expect(await idOf(PORTS, FANS)).toBe(await idOf(FANS, PORTS));
  expect(await idOf(PORTS, FANS)).not.toBe(await idOf(PORTS));
});

test('imports that were not written, and a format that is no YANG, get a warning', async () => {
  const alone = await translate(PORTS, OPTIONS);
  expect([implemented(alone), codesOf(alone)]).toEqual([['PORT-MIB'], ['library-unloadable']]);
  const tree = await translate(PORTS, { ...OPTIONS, format: 'tree' });
  expect([tree.yangLibrary, codesOf(tree)]).toEqual([undefined, ['option-ignored']]);
});

test("a walk's data is valid by its library alone", async (context) => {
  const report = await data(WALK, { ...OPTIONS, sources: PORTS, widen: true });
  expect(implemented(report)).toEqual(['IF-MIB', 'PORT-MIB device-deviations', 'device-deviations']);
  expect(loadErrors(context, report, report.content)).toBe('');
});

test('the library of traps grows with the log', async () => {
  const linkDown = LOG.replace('5.1\n', '5.3\n');
  expect(implemented(await traps(LOG, OPTIONS))).toEqual(['SNMPv2-MIB']);
  expect(implemented(await traps(LOG + linkDown, OPTIONS))).toEqual(['IF-MIB', 'SNMPv2-MIB']);
});

test.for([
  ['translate?withImports=true&', FANS],
  ['data?', '.1.3.6.1.2.1.1.5.0 = STRING: "a"\n'],
  ['traps?', LOG],
])('the zip of %s has it', async ([route, body]) => {
  const reply = await service().post(`/v1/${route}yangLibrary=true`, body).accept('application/zip');
  expect(implemented({ yangLibrary: strFromU8(unzipSync(reply.body)[FILE]) })).toHaveLength(1);
});

test('the command writes it, checks it, keeps it whole in an incremental run, and prunes it', () => {
  const cwd = scratch({ ports: PORTS, fans: FANS, log: LOG });
  const run = (line) => command([...line.split(' '), '--isolated'], { cwd });
  const path = join(cwd, 'out', FILE);
  const line = 'ports fans --with-imports --out-dir out --yang-library';
  run(`${line} --incremental --state-dir state`);
  const first = readFileSync(path, 'utf8');
  writeFileSync(path, '{}');
  expect(run(`${line} --check`).stderr).toContain(`${FILE} is out of date`);
  run(`${line} --incremental --state-dir state --prune`);
  expect(readFileSync(path, 'utf8')).toBe(first);
  run('ports --with-imports --out-dir out --prune');
  expect(existsSync(path)).toBe(false);

  run('traps log --yang-dir out --yang-library');
  expect(implemented({ yangLibrary: readFileSync(path, 'utf8') })).toEqual(['SNMPv2-MIB']);
  expect(run('ports --yang-library').stderr).toContain('needs --out-dir');
  expect(run('traps log --yang-library').stderr).toContain('needs --yang-dir');
});
