import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { netSnmpPrinter, recordingOf, TAG } from '../../support/agent.ts';
import { cellOid, convert, scalarOid, WALKED_MIB } from '../../support/walked-mib.ts';

// `npm run fuzz` sets these for a long run. Each run here holds some twenty values.
const seed = Number(process.env.FUZZ_SEED ?? 6643);
const numRuns = Math.ceil(Number(process.env.FUZZ_RUNS ?? 300) / 10);
const timeout = 60_000 + 1000 * numRuns;

const latin1 = (bytes) => Buffer.from(bytes).toString('latin1');
const octetsOf = (minLength, maxLength) => fc.uint8Array({ minLength, maxLength, size: 'max' });
const textOf = (pieces) => fc.string({ unit: fc.constantFrom(...pieces), maxLength: 12 });
const text = textOf([...'aZ09 "\'\\|=:.\n\t', '\r\n', 'é', '語', '0A ', '\n$ ', '\n.1.3.6.1.9 = ']);
const signed = fc.integer();
const unsigned = fc.integer({ min: 0, max: 2 ** 32 - 1 });
const octets = fc.oneof(octetsOf(0, 40), text.map(Buffer.from));

/** Each kind gives a tag, what the agent sends, and the value in the data. */
const same = (tag, values) => values.map((value) => [tag, value, value]);
const shown = (values, show) => values.map((bytes) => [TAG.octets, latin1(bytes), show(Buffer.from(bytes))]);
// No reader can tell these: quotes around the only text of a walk by number, and a line of text that is a whole value.
const isTellable = (value) => !/^".*"\s*$/s.test(value) && !value.includes('\n.1.3');
const hintedText = shown(text.filter(isTellable).map(Buffer.from), String);
const binary = shown(octets, (bytes) => bytes.toString('base64'));
const hexPairs = (bytes) => bytes.toString('hex').match(/../g) ?? [];
const BITS = { red: 0x80, green: 0x40, 'dark-blue': 0x20 };

const KINDS = {
  number: same(TAG.integer, signed),
  delay: same(TAG.integer, signed),
  tenths: same(TAG.integer, signed),
  hexNumber: same(TAG.integer, signed),
  octal: same(TAG.integer, signed),
  binary: same(TAG.integer, signed),
  gauge: same(TAG.gauge, unsigned),
  thousandths: same(TAG.gauge, unsigned),
  hexGauge: same(TAG.gauge, unsigned),
  counter: same(TAG.counter, unsigned),
  ticks: same(TAG.ticks, unsigned),
  big: fc.bigInt(0n, 2n ** 64n - 1n).map((value) => [TAG.counter64, value, `${value}`]),
  state: fc.constantFrom([TAG.integer, 1, 'up'], [TAG.integer, 2, 'down'], [TAG.integer, -1, 'not-there']),
  address: same(TAG.address, fc.ipV4()),
  peer: same(TAG.address, fc.ipV4()),
  pointer: same(
    TAG.oid,
    fc.tuple(fc.nat(2), fc.nat(39), fc.array(unsigned)).map((arcs) => arcs.flat().join('.')),
  ),
  octets: binary,
  load: binary,
  text: hintedText,
  power: hintedText,
  mac: shown(octetsOf(0, 20), (bytes) => hexPairs(bytes).join(':')),
  packed: shown(octetsOf(0, 20), (bytes) => bytes.toString('hex')),
  endpoint: shown(octetsOf(6, 6), (bytes) => `${bytes.subarray(0, 4).join('.')}/${bytes.readUInt16BE(4)}`),
  flags: fc
    .subarray(Object.keys(BITS))
    .map((names) => [TAG.octets, latin1([names.reduce((sum, name) => sum + BITS[name], 0)]), names.join(' ')]),
};

// By name, a quote and a dot end a string of the index, wherever they stand. In brackets, its own quotes pass for Net-SNMP's.
const key = textOf([...'aZ09 "\'\\=:']).filter((value) => !/^\\?["'].*["']$/.test(value));
const device = fc.record({
  scalars: fc.record(KINDS, { requiredKeys: ['state'] }),
  keys: fc.tuple(key, key),
});

function varbindsOf({ scalars, keys: [sized, implied] }) {
  const index = [sized.length, ...Buffer.from(sized + implied)].join('.');
  return [
    ...Object.entries(scalars).map(([name, [tag, sent]]) => [scalarOid(name), tag, sent]),
    [cellOid('byText', index), TAG.integer, 1],
  ];
}

const NET_SNMP_FLAGS = [
  ...['', '-On', '-OnT', '-Ona', '-Onq', '-OQ'],
  ...['', '-On', '-Os', '-Of', '-OX', '-OT', '-Oa', '-ObentU', '-Oq', '-OQ', '-OQUXs', '-Onq'].map(
    (flags) => `-mALL ${flags}`,
  ),
].map((flags) => flags.split(' ').filter(Boolean));

const isText = (octets) => /^[ -~]*$/.test(octets);
const dump = (octets) => hexPairs(Buffer.from(octets, 'latin1')).join(' ');
const TYPE_NAMES = {
  2: 'Integer',
  4: 'OctetString',
  6: 'OID',
  64: 'IpAddress',
  65: 'Counter32',
  66: 'Gauge32',
  67: 'TimeTicks',
  70: 'Counter64',
};
const textOr = (inHex, tag, value) => (tag !== TAG.octets || isText(value) ? value : inHex(dump(value)));

/** Other programs apply no hints, and quote no text. */
const OTHER_PRINTERS = [
  ([oid, tag, value]) => `.${oid} ${textOr((hex) => `"${hex.toUpperCase()} "`, tag, value)}\n`,
  ([oid, tag, value]) => `${oid}   = ${textOr((hex) => hex, tag, value)}\n`,
  ([oid, tag, value]) =>
    `OID=.${oid}, Type=${TYPE_NAMES[tag]}, Value=${textOr((hex) => `  ${hex.toUpperCase()}`, tag, value)}\r\n`,
];

test('each random value comes back from each form, or has a diagnostic', { timeout }, async (context) => {
  const print = await netSnmpPrinter(context, { 'ACME-MIB': WALKED_MIB });
  const counts = { sent: 0, equal: 0 };
  const property = fc.asyncProperty(
    device,
    fc.subarray(NET_SNMP_FLAGS, { minLength: 5, maxLength: 5 }),
    async (values, forms) => {
      const varbinds = varbindsOf(values);
      const scalars = Object.fromEntries(Object.entries(values.scalars).map(([name, [, , value]]) => [name, value]));
      const byTextEntry = [{ byTextKey0: values.keys[0], byTextKey1: values.keys[1], byTextValue: 1 }];
      const recorded = await convert(recordingOf(varbinds));
      expect([recorded.tree, recorded.faults]).toEqual([{ scalars, byTextTable: { byTextEntry } }, []]);

      const walks = OTHER_PRINTERS.map((line) => Buffer.from(varbinds.map(line).join(''), 'latin1'));
      for (const flags of forms) walks.push(await print(varbinds, flags));
      for (const walk of walks) {
        const { tree, diagnostics } = await convert(walk);
        const read = { ...tree?.scalars, byTextEntry: tree?.byTextTable?.byTextEntry };
        for (const [name, value] of Object.entries({ ...scalars, byTextEntry })) {
          const isEqual = isDeepStrictEqual(read[name], value);
          const isReported = diagnostics.some(
            ({ severity, message }) => severity === 'error' || message.startsWith(`${name}:`),
          );
          expect(isEqual || isReported, `${name} is ${JSON.stringify(read[name])} in\n${walk}`).toBe(true);
          counts.sent++;
          counts.equal += Number(isEqual);
        }
      }
    },
  );
  await fc.assert(property, { seed, numRuns, endOnFailure: true });
  expect(counts.equal / counts.sent).toBeGreaterThan(0.9);
});

test('a damaged walk is converted or refused, and no value counts twice', { timeout }, async (context) => {
  const print = await netSnmpPrinter(context, { 'ACME-MIB': WALKED_MIB });
  const damage = fc.tuple(fc.nat(), fc.nat(30), textOf([...'"\'\\\n\r\0.|=:()[-9x ', ' = STRING: ']));
  const property = fc.asyncProperty(device, fc.array(damage), async (values, damages) => {
    const varbinds = varbindsOf(values);
    for (const whole of [
      recordingOf(varbinds),
      latin1(await print(varbinds, [])),
      latin1(await print(varbinds, ['-mALL'])),
    ]) {
      let walk = whole;
      for (const [place, length, inserted] of damages)
        walk = walk.slice(0, place % whole.length) + inserted + walk.slice((place % whole.length) + length);
      const report = await convert(Buffer.from(walk, 'latin1'));
      expect(report.values.total, walk).toBeLessThanOrEqual(walk.split(/[\t\r\n]/).length);
      if (report.values.rejected > 0) expect(report.faults, walk).not.toEqual([]);
    }
  });
  await fc.assert(property, { seed, numRuns, endOnFailure: true });
});
