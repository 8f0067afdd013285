/** Other programs' lines, anywhere between the lines of a walk or a log. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { data, traps } from '../../../src/index.ts';
import { LINK_DOWN, linesOf, logged, TRANSPORT } from '../../support/traps.ts';

const seed = Number(process.env.FUZZ_SEED ?? 6643);
const numRuns = Math.ceil(Number(process.env.FUZZ_RUNS ?? 300) / 5);
const timeout = 60_000 + 1000 * numRuns;

const WITH_SECRET = [
  '$ snmpwalk -v2c -c s3cret router',
  "SNMP['/usr/bin/snmpbulkwalk' '-v2c' '-c' 's3cret' 'udp:192.0.2.7:161']",
  'exec: ["snmpget", "-v3", "-A", "s3cret"]',
  '42 ./poll --community s3cret',
  '0000: 30 5E 02 01  01 04 06 73  33 63 72 65  74 A7 51 02    0^.....s3cret.Q.',
  '\t0x0010:  0406 7333 6372 6574  ..s3cret',
  '00000000  30 5e 02 01 01 04 06 73  |s3cret|',
];
const unlisted = fc.string({ unit: fc.constantFrom(...'aZ09 :=.-["\t'), maxLength: 12 }).map((text) => `${text}note`);
const foreign = fc.oneof(fc.constantFrom(...WITH_SECRET, '', '17', 'AB', 'AgentX master disconnected us'), unlisted);
const insertions = fc.array(fc.tuple(fc.nat(), foreign), { minLength: 1, maxLength: 3 });

/** The name, the OID, the type, the value as printed, and the value in the data. */
const VALUES = [
  ['sysContact', '.1.3.6.1.2.1.1.4.0', 'STRING', 'ops', 'ops'],
  ['ifAlias', '.1.3.6.1.2.1.31.1.1.1.18.3', 'STRING', '"rack4"', 'rack4'],
  ['sysServices', '.1.3.6.1.2.1.1.7.0', 'INTEGER', '72', 72],
  ['sysObjectID', '.1.3.6.1.2.1.1.2.0', 'OID', '.1.3.6.1.4.1.32473', '1.3.6.1.4.1.32473'],
  ['ifPhysAddress', '.1.3.6.1.2.1.2.2.1.6.3', 'Hex-STRING', '00 00 5E 00 53 01 ', '00:00:5e:00:53:01'],
];
const order = fc.shuffledSubarray(VALUES, { minLength: VALUES.length });
const typed = ([, oid, type, printed]) => `${oid} = ${type}: ${printed}`;
const untyped = ([, oid, type, printed]) => `${oid} ${type === 'Hex-STRING' ? `"${printed}"` : printed}`;
const handled = (values) => ['rack4', TRANSPORT, `.1.3.6.1.6.3.1.1.4.1.0 ${LINK_DOWN}`, ...values.map(untyped)];

/** Only a warning that names the object covers a wrong value. */
async function check(convert, lines, inserted, copies) {
  for (const [place, line] of inserted) lines.splice(place % (lines.length + 1), 0, line);
  const text = `${lines.join('\n')}\n`;
  const report = await convert(text);
  const messages = report.diagnostics.map(({ message }) => message);
  expect(JSON.stringify(report.content) + messages, text).not.toContain('s3cret');
  expect(messages.join(), text).not.toContain('note');
  for (const [name, , , , value] of VALUES) {
    const exact = report.content.match(new RegExp(`"${name}": ?${JSON.stringify(value)}[,}\\n]`, 'g')) ?? [];
    if (exact.length !== copies) expect(messages.join('\n'), text).toMatch(new RegExp(`^${name}: `, 'm'));
  }
}

test('each value of a walk is exact or has a warning, and no secret comes out', { timeout }, async () => {
  const convert = (walk) => data(walk, { keepGoing: true });
  const property = fc.asyncProperty(order, fc.constantFrom(typed, untyped), insertions, (values, print, inserted) =>
    check(convert, values.map(print), inserted, 1),
  );
  await fc.assert(property, { seed, numRuns });
});

test('each value of a log is exact or has a warning, and no secret comes out', { timeout }, async () => {
  const form = fc.constantFrom((values) => linesOf(logged(LINK_DOWN, ...values.map(typed))), handled);
  const property = fc.asyncProperty(order, form, insertions, (values, print, inserted) =>
    check(traps, [...print(values), ...print(values)], inserted, 2),
  );
  await fc.assert(property, { seed, numRuns });
});
