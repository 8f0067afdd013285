import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from '../../../src/index.ts';
import { COMPLIANT } from '../../support/conformance.ts';
import { ACME, convention, mib, notification, object, run, scalar, table } from '../../support/mibs.ts';
import { filesOf, scratch } from '../../support/programs.ts';
import { SAMPLE } from '../../support/sample.ts';
import { smitools } from '../../support/smitools.ts';

async function smiv1(source) {
  const result = await run(source, { format: 'smiv1', withImports: false });
  const warnings = result.diagnostics.filter(({ code }) => code.startsWith('format-lacks'));
  const code = result.text.replace(/--.*/g, '').replace(/\s+/g, ' ');
  return { ...result, code, warned: warnings.map(({ message }) => message).join('\n') };
}

const oidsOf = async (source) =>
  Object.fromEntries((await parse(source)).modules[0].nodes.map(({ name, oid }) => [name, oid]));

test.for([
  ['Counter32', 'Counter'],
  ['Unsigned32 (1..5)', 'Gauge (1..5)'],
  ['Integer32 (-1..1)', 'INTEGER (-1..1)'],
  ['TruthValue', 'TruthValue'],
  ['TruthValue { true(1) }', 'INTEGER { true(1) }'],
  ['DisplayString (SIZE (4))', 'DisplayString (SIZE (4))'],
])('%s becomes %s, without a warning', async ([given, wanted]) => {
  const { code, codes } = await smiv1(mib(scalar(given)));
  expect(code).toContain(`level OBJECT-TYPE SYNTAX ${wanted} ACCESS read-only STATUS mandatory`);
  expect(codes).toEqual([]);
});

test('BITS become octets, and so does their DEFVAL', async () => {
  const { code, text, warned } = await smiv1(
    mib(scalar('BITS { a(0), b(1), c(17) }', { more: 'DEFVAL { { a, c } }' })),
  );
  expect(code).toMatch(/SYNTAX OCTET STRING ACCESS .* DEFVAL \{ '800040'H \}/);
  expect(text).toContain('-- BITS { a(0), b(1), c(17) }');
  expect(warned).toContain('has no BITS');
});

test('what has 64 bits is left out of definitions, sequences and traps, with a warning for each', async () => {
  const { code, diagnostics } = await smiv1(
    mib(
      convention('Wide', 'Counter64') +
        table('port', 'acme 1', 'INDEX { portId }', [
          ['portId', 'Integer32'],
          ['portOctets', 'Wide'],
        ]) +
        table('fast', 'acme 2', 'AUGMENTS { portEntry }', [['fastOctets', 'Counter64']]) +
        notification('full', 'portId, portOctets'),
    ),
  );
  expect(code).not.toMatch(/Wide|Counter64|Octets/);
  expect(code).toContain('PortEntry ::= SEQUENCE { portId INTEGER }');
  expect(code).toContain('VARIABLES { portId }');
  expect(code).toContain('fastEntry OBJECT IDENTIFIER ::= { fastTable 1 }');
  expect(diagnostics.filter(({ code }) => code === 'format-lacks-type').map(({ message }) => message)).toEqual(
    ['Wide', 'portOctets', 'fastOctets'].map((name) => `SMIv1 has no Counter64, so '${name}' becomes a comment`),
  );
});

test('every other loss has a warning too', async () => {
  const { code, text, warned } = await smiv1(SAMPLE);
  expect(text).toMatch(/-- acmeMIB MODULE-IDENTITY.*-- kind OBJECT-IDENTITY/s);
  expect(code).toMatch(/ifYEntry OBJECT-TYPE [^:]* INDEX \{ ifIndex \}/);
  for (const lost of 'MODULE-IDENTITY TEXTUAL-CONVENTION read-create accessible-for-notify AUGMENTS IMPLIED'.split(' '))
    expect(warned).toContain(`has no ${lost}`);
});

test('traps come back with their OIDs, except those without a 0', async () => {
  const { text, code, warned } = await smiv1(
    mib(
      scalar('Integer32') +
        notification('plain', 'level', 'acme 0 1') +
        notification('unnamed', 'level', 'acme 7 7 0 2') +
        notification('generic', 'level', 'iso 3 6 1 6 3 1 1 5 3') +
        notification('odd', 'level', 'acme 9'),
    ),
  );
  expect(code).toMatch(/generic TRAP-TYPE ENTERPRISE snmp [^:]*::= 2/);
  expect(await oidsOf(text)).toMatchObject({
    plain: `${ACME}.0.1`,
    unnamed: `${ACME}.7.7.0.2`,
    generic: '1.3.6.1.6.3.1.1.5.3',
    odd: `${ACME}.0.9`,
  });
  expect(warned).toMatch(/^SMIv1 cannot give a trap an OID .* This affects 'odd'$/);
});

test('nodes that only SNMPv2-SMI has are not imported', async () => {
  const source = mib(object('kind', 'OBJECT IDENTIFIER', 'snmpModules 999', { more: 'DEFVAL { zeroDotZero }' }), {
    imports: 'snmpModules, zeroDotZero FROM SNMPv2-SMI',
  });
  const { code, text } = await smiv1(source);
  expect(code).not.toContain('SNMPv2');
  expect(await oidsOf(text)).toMatchObject({ kind: '1.3.6.1.6.3.999', zeroDotZero: '0.0' });
});

test('a text cannot leave its comment', async () => {
  const text = 'a -- evil OBJECT IDENTIFIER ::= { acme 66 } --- b\nworse OBJECT IDENTIFIER ::= { acme 67 }';
  const result = await smiv1(mib(scalar('Counter64', { description: text })));
  expect(result.text).toContain('a - - evil');
  expect(result.text).not.toMatch(/--.*--/);
  expect(await oidsOf(result.text)).toEqual({ acme: ACME });
});

test('SMIv1 keeps what only it has', async () => {
  const { code, warned } = await smiv1(`OLD-MIB DEFINITIONS ::= BEGIN
    IMPORTS enterprises, NetworkAddress FROM RFC1155-SMI OBJECT-TYPE FROM RFC-1212 DisplayString FROM RFC1213-MIB;
    label OBJECT-TYPE SYNTAX DisplayString ACCESS read-only STATUS mandatory ::= { enterprises 32473 2 }
    peer OBJECT-TYPE SYNTAX NetworkAddress ACCESS write-only STATUS optional ::= { enterprises 32473 1 }
    END`);
  expect(code).toContain('SYNTAX NetworkAddress ACCESS write-only STATUS optional');
  expect(code).toContain('DisplayString FROM RFC1213-MIB');
  expect(warned).toBe('');
});

/** smilint knows the macros by their names, and reads nothing of their bodies. */
const macroModule = (name, macro) => `${name} DEFINITIONS ::= BEGIN\n${macro} MACRO ::= BEGIN\nEND\nEND\n`;

test.for([SAMPLE, COMPLIANT])(
  'smilint takes it and its imports, with no module of SMIv2 %#',
  async (source, context) => {
    const files = filesOf(await run(source, { format: 'smiv1' }));
    expect(Object.keys(files)).toEqual(expect.arrayContaining(['RFC1213-MIB.smiv1', 'SNMPv2-TC.smiv1']));
    expect(Object.keys(files)).not.toContain('SNMPv2-SMI.smiv1');
    const folder = scratch({
      ...files,
      'RFC1155-SMI': readFileSync('node_modules/net-snmp/lib/mibs/RFC1155-SMI.mib'),
      'RFC-1212': macroModule('RFC-1212', 'OBJECT-TYPE'),
      'RFC-1215': macroModule('RFC-1215', 'TRAP-TYPE'),
    });
    const { stderr } = smitools(context, folder).run('smilint', '-l', '2', './ACME-MIB.smiv1');
    expect(stderr.split('\n').filter((line) => line.includes('.smiv1'))).toEqual([]);
  },
);
