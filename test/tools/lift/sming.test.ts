import { expect, test } from 'vitest';
import { lint, translate } from '../../../src/index.ts';
import { run } from '../../support/mibs.ts';
import { SAMPLE_DEFINITIONS, sampleOf } from '../../support/sample.ts';

const written = async (source, format) => (await translate(source, { format })).modules[0].content;
const sming = (body, imports = 'import IRTF-NMRG-SMING (mib-2, DisplayString255, TimeTicks32);') =>
  `module ACME-MIB {\n${imports}\nnode box { oid mib-2.999; };\n${body}\n};\n`;
const scalar = (clauses) => sming(`scalar level { oid box.1; access readonly; description "Text."; ${clauses} };`);

const CONFORMANCE = `levels OBJECT-GROUP OBJECTS { level } STATUS current DESCRIPTION "Text." ::= { acme 6 }
events NOTIFICATION-GROUP NOTIFICATIONS { portDown } STATUS current DESCRIPTION "Text." ::= { acme 7 }
basic MODULE-COMPLIANCE STATUS current DESCRIPTION "Text." MODULE MANDATORY-GROUPS { levels }
  GROUP events DESCRIPTION "If any." OBJECT level MIN-ACCESS read-only DESCRIPTION "Text."
  MODULE IF-MIB MANDATORY-GROUPS { ifGeneralInformationGroup } ::= { acme 8 }\n`;

test.each(['yang', 'compliances'])('a module gives the same %s through SMIng', async (format) => {
  // SMIng is written in the order of the OIDs, in which the identity comes last.
  const [identity, ...others] = SAMPLE_DEFINITIONS;
  const source = sampleOf([...others, CONFORMANCE, identity]);
  const report = await translate(await written(source, 'sming'), { format });
  expect(report.diagnostics).toEqual([]);
  expect(report.modules[0].content).toBe(await written(source, format));
});

test.each([
  ['type DisplayString255;', 'type snmpv2-tc:DisplayString;'],
  ['type TimeTicks32;', 'type yang:timeticks;'],
  ['type IF-MIB::InterfaceIndex (1..0x10 | 20);', 'type if-mib:InterfaceIndex { range 1..16 | 20; }'],
  ['type OctetString (4);', 'type binary { length 4; }'],
])("libsmi's %s is read", async (clause, type) => {
  const { yang, codes } = await run(scalar(clause));
  expect(codes).toEqual([]);
  expect(yang.find('leaf level', 'type').brief).toBe(type);
});

test.each([
  ['type OctetString; default 0x0aff;', "'0aff'H"],
  ['type OctetString; default "12";', '12'],
  ['type ObjectIdentifier; default 0.0;', '{ 0 0 }'],
  ['type Bits (a(0), b(1)); default (a, b);', '{ a, b }'],
])('%s keeps its value', async (clauses, value) => {
  expect((await run(scalar(clauses))).yang.find('leaf level').value('smiv2:defval')).toBe(value);
});

test("RFC 3780's typedefs and identities are read, and an identity gets no OID", async () => {
  const { yang, diagnostics } = await run(
    sming('typedef Big { type Unsigned64; }; identity null { description "None."; };'),
  );
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(yang.find('typedef Big').value('type')).toBe('uint64');
  expect(yang.find('identity null').value('smiv2:oid')).toBeUndefined();
});

test.each([
  ['class Port { attribute speed { type Unsigned32; }; };', 'not-lifted', /has no OID/],
  ['node lost { description "Text."; };', 'syntax', /has no 'oid'/],
  ['typedef Odd { type Integer32 (1..x); };', 'syntax', /whole number/],
  ['table t { oid box.1; row r { oid t.1; sparse other; }; };', 'not-lifted', /sparse/],
])('%s is an error at its line', async (body, code, message) => {
  const errors = (await lint(sming(body))).diagnostics.filter(({ severity }) => severity === 'error');
  expect(errors).toMatchObject([{ code, line: 4, message: expect.stringMatching(message) }]);
});
