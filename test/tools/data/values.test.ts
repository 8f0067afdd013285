import { describe, expect, test } from 'vitest';
import { data } from '../../../src/index.ts';
import { ACME, mib, object } from '../../support/mibs.ts';
import { filesOf } from '../../support/programs.ts';
import { PLANT_WALK, readBack, recording, TANK_MIB, VALVE_MIB } from '../../support/tank-walks.ts';

const convert = (walk, options) => data(walk, { sources: [TANK_MIB, VALVE_MIB], ...options });
const treeOf = ({ content }) => JSON.parse(content)['ACME-MIB:ACME-MIB'];
const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);

/** Both encodings are valid, and yanglint reads the same data from each. */
async function convertValidly(context, walk, options) {
  const json = await convert(walk, options);
  const xml = await convert(walk, { ...options, format: 'xml' });
  expect(readBack(context, filesOf(json), json.content)).toEqual(JSON.parse(json.content));
  expect(readBack(context, filesOf(xml), xml.content, 'xml')).toEqual(JSON.parse(json.content));
  return json;
}

test('each type, augmenting column and key is where the mapping put it', async (context) => {
  const report = await convertValidly(context, PLANT_WALK);
  expect(report).toMatchObject({ diagnostics: [], values: { total: 13, converted: 13, unknown: 0, rejected: 0 } });
  expect(JSON.parse(report.content)).toEqual({
    'ACME-MIB:ACME-MIB': {
      plant: {
        plantName: 'North',
        plantOpen: true,
        plantSerial: 'QUIxMg==',
        plantAlarms: 'leak frost',
        plantGateway: '192.0.2.1',
        plantKind: `${ACME}.9`,
        plantPort: '00:00:5e:00:53:af',
      },
      tankTable: {
        tankEntry: [
          {
            tankIndex: 2,
            tankLevel: 40,
            tankState: 'filling',
            tankLitres: '18446744073709551615',
            'VALVE-MIB:heaterWatts': 900,
          },
          { tankIndex: 10, tankLevel: 75 },
        ],
      },
    },
    'VALVE-MIB:VALVE-MIB': { valveTable: { valveEntry: [{ tankIndex: 2, valveName: 'in', valveTurns: 7 }] } },
  });
});

test('the legacy profile has the data in its own layout', async (context) => {
  const report = await convertValidly(context, PLANT_WALK, { profile: 'legacy' });
  expect(report.values.converted).toBe(13);
  expect(JSON.parse(report.content)['ACME-MIB:plant'].plantName).toBe('North');
});

test('a key from another table is valid although that table was not walked', async (context) => {
  const { content } = await convertValidly(context, recording('4.1.2.5.1.97|65|1'));
  expect(JSON.parse(content)).toEqual({
    'VALVE-MIB:VALVE-MIB': { valveTable: { valveEntry: [{ tankIndex: 5, valveName: 'a', valveTurns: 1 }] } },
  });
});

test('hint makes octets text, and ignoreHint makes text octets', async (context) => {
  const options = { hint: 'ACME-MIB::plantSerial=255t', ignoreHint: 'SNMPv2-TC::DisplayString' };
  const { plant } = treeOf(await convertValidly(context, PLANT_WALK, options));
  expect(plant).toMatchObject({ plantSerial: 'AB12', plantName: 'Tm9ydGg=' });
});

test.for(['json', 'xml'])('the order of lines and of modules does not change the %s', async (format) => {
  const backwards = `${PLANT_WALK.trimEnd().split('\n').reverse().join('\n')}\n`;
  const { content } = await convert(backwards, { format, sources: [VALVE_MIB, TANK_MIB] });
  expect(content).toContain('North');
  expect(content).toBe((await convert(PLANT_WALK, { format })).content);
});

test('an input wins over a standard module', async () => {
  const own = mib(object('ownName', 'DisplayString', 'own 5'), { root: 'own OBJECT IDENTIFIER ::= { 1 3 6 1 2 1 1 }' });
  const walk = '1.3.6.1.2.1.1.5.0|4|North\n';
  expect((await data(walk)).content).toContain('"sysName": "North"');
  expect((await data(walk, { sources: own })).content).toContain('"ownName": "North"');
});

describe("a device's text", () => {
  const named = (text) => recording(`1.1.0|4x|${Buffer.from(text).toString('hex')}`);

  test.for(['</plantName><a b="c">&amp;]]>', '", "plantOpen": "\\', 'one\ttwo\r\nthree', '  ', ' <!-- x --> '])(
    'stays text: %j',
    async (text, context) => {
      expect(treeOf(await convertValidly(context, named(text)))).toEqual({ plant: { plantName: text } });
    },
  );

  test('with a control character that YANG forbids is rejected, or widened to hex', async (context) => {
    const walk = named('a\x1b[2J');
    const report = await convert(walk);
    expect(report.values.rejected).toBe(1);
    expect(report.diagnostics[0].message).toContain('0x611b5b324a');
    expect(treeOf(await convertValidly(context, walk, { widen: true })).plant.plantName).toBe('61:1b:5b:32:4a');
  });
});

describe('values that do not fit', () => {
  const WALK = recording(
    '1.1.0|4x|4e6f72746800',
    '1.3.0|4|too long',
    '1.4.0|4x|8040',
    '2.1.2.1|2|101',
    '2.1.2.2|2|-1',
    '2.1.2.3|66|50',
    '2.1.2.4.4|2|1',
    '2.1.3.3|2|7',
    '2.1.3.100|2|1',
    '77.1.0|2|1',
    '77.2.0|2|1',
  );

  test('are each counted once, with one warning for an object', async (context) => {
    const report = await convertValidly(context, WALK);
    expect(report.values).toEqual({ total: 11, converted: 2, unknown: 2, rejected: 7 });
    expect(report.unknown).toEqual([{ oid: `${ACME}.77`, under: 'ACME-MIB::acme', count: 2 }]);
    expect(treeOf(report)).toEqual({
      plant: { plantName: 'North' },
      tankTable: { tankEntry: [{ tankIndex: 1 }, { tankIndex: 2 }, { tankIndex: 3, tankLevel: 50 }] },
    });
    expect(report.diagnostics.map(({ line, code }) => `${line} ${code}`)).toEqual([
      '1 value-mended',
      '2 value-rejected',
      '3 value-rejected',
      '4 value-rejected',
      '6 value-mended',
      '7 index-malformed',
      '8 value-rejected',
      '9 value-rejected',
    ]);
    expect(report.diagnostics[3].message).toMatch(/^tankLevel: 2 values left out.*'101'.*0\.\.100/);
  });

  test('are errors with strict, so nothing is written', async () => {
    const report = await convert(recording('2.1.2.1|2|101'), { strict: true });
    expect(report.diagnostics).toMatchObject([{ severity: 'error', code: 'value-rejected' }]);
    expect(report.content).toBeUndefined();
  });

  test('are kept by widen, except for a malformed index', async (context) => {
    const report = await convertValidly(context, WALK, { widen: true });
    expect(report.values).toEqual({ total: 11, converted: 8, unknown: 2, rejected: 1 });
    expect(codesOf(report)).not.toContain('value-rejected');
    expect(treeOf(report)).toEqual({
      plant: { plantName: 'North', plantSerial: 'dG9vIGxvbmc=', plantAlarms: 'leak bit-9' },
      tankTable: {
        tankEntry: [
          { tankIndex: 1, tankLevel: 101 },
          { tankIndex: 2, tankLevel: -1 },
          { tankIndex: 3, tankLevel: 50, tankState: 7 },
          { tankIndex: 100, tankState: 'filling' },
        ],
      },
    });
    const { 'device-deviations.yang': deviations, ...others } = filesOf(report);
    expect(deviations).not.toContain('plantName');
    expect(() => readBack(context, others, report.content)).toThrow('plantSerial');
  });

  test('widen writes no deviations if all values fit', async () => {
    expect(await convert(PLANT_WALK, { widen: true })).toEqual(await convert(PLANT_WALK, { obsolete: 'deprecated' }));
  });
});

test('an index that snmpwalk printed with dots is carried, with a warning unless it is text', async () => {
  const walk = 'VALVE-MIB::valveTurns.2."a.b" = Counter32: 7\n';
  const asOctets = await convert(walk, {
    sources: [
      TANK_MIB,
      VALVE_MIB.replaceAll('valveName DisplayString', 'valveName OCTET STRING').replace(
        'SYNTAX DisplayString',
        'SYNTAX OCTET STRING',
      ),
    ],
  });
  expect(codesOf(asOctets)).toEqual(['index-blurred']);
  expect(asOctets.content).toContain('"valveName": "YS5i"');
  expect(await convert(walk)).toMatchObject({
    diagnostics: [],
    content: expect.stringContaining('"valveName": "a.b"'),
  });
});
