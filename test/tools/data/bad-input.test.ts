import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { data } from '../../../src/index.ts';
import { ACME } from '../../support/mibs.ts';
import { PLANT_WALK, recording, TANK_MIB } from '../../support/tank-walks.ts';

const convert = (walk, options) => data(walk, { sources: TANK_MIB, ...options });
const errorAt = (line, code, words) => ({ severity: 'error', line, code, message: expect.stringContaining(words) });

test.for([
  ['an empty walk', '', 'empty'],
  ['white space', ' \r\n\n', 'empty'],
  ['an empty gzip', gzipSync(''), 'empty'],
  ['a MIB', TANK_MIB, 'a MIB module, not a walk'],
  ['other text', 'Timeout: No Response from router\n', 'Timeout: No Response'],
])('%s is no walk, even with keepGoing', async ([, walk, words]) => {
  const report = await convert(walk, { keepGoing: true });
  expect(report.diagnostics).toMatchObject([errorAt(1, 'no-walk', words)]);
  expect(report.content).toBeUndefined();
});

const RECORDED = recording('1.1.0|4|North');
const PRINTED = `.${ACME}.1.1.0 = STRING: "North"\n`;
const MANY_ARCS = `${ACME}.2.1.2${'.1'.repeat(10_000)}`;

test.for([
  ['a recording cut off in a tag', `${RECORDED}${ACME}.1.2.0|2`, 'walk-unreadable', ''],
  ['a recording cut off in hex', `${RECORDED}${ACME}.1.3.0|4x|414`, 'walk-unreadable', ''],
  ['a printout cut off in a string', `${PRINTED}.${ACME}.1.3.0 = STRING: "AB`, 'walk-unreadable', 'cut off'],
  ['a printout cut off in an OID', `${PRINTED}.1.3.6.1.4`, 'walk-unreadable', ''],
  ['a recorded OID of 10,000 arcs', `${RECORDED}${MANY_ARCS}|2|1\n`, 'walk-unreadable', 'max-arcs'],
  ['a printed OID of 10,000 arcs', `${PRINTED}.${MANY_ARCS} = INTEGER: 1\n`, 'walk-unreadable', 'max-arcs'],
  ['an instance with two values', RECORDED + recording('1.1.0|4|South'), 'instance-conflict', 'line 1'],
])('%s is an error, and with keepGoing costs only its line', async ([, walk, code, words]) => {
  const stopped = await convert(walk);
  expect(stopped.diagnostics).toMatchObject([errorAt(2, code, words)]);
  expect(stopped.diagnostics[0].message.length).toBeLessThan(300);
  expect(stopped.content).toBeUndefined();
  expect((await convert(walk, { keepGoing: true })).content).toBe((await convert(RECORDED)).content);
});

test('an instance that has the same value twice is written once, with a warning', async () => {
  const line = recording('2.1.2.1|2|40');
  expect(await convert(line + line)).toMatchObject({
    diagnostics: [{ severity: 'warning', code: 'instance-repeated', line: 2 }],
    values: { total: 2, converted: 2 },
    content: (await convert(line)).content,
  });
});

test.for([
  ['plain', PLANT_WALK],
  ['packed', gzipSync(PLANT_WALK)],
])('a %s walk may reach the size limit, but not pass it', async ([, walk]) => {
  expect((await convert(walk, { maxWalkSize: PLANT_WALK.length })).values.total).toBe(13);
  await expect(convert(walk, { maxWalkSize: PLANT_WALK.length - 1 })).rejects.toMatchObject({
    kind: 'too-large',
    message: expect.stringContaining('max-walk-size'),
  });
});

test('a gzip that is cut off is refused', async () => {
  await expect(convert(gzipSync(PLANT_WALK).subarray(0, 60))).rejects.toThrow('walk cannot be unpacked');
});
