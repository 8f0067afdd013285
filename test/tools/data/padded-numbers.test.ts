import { expect, test } from 'vitest';
import { data } from '../../../src/index.ts';

test("a recording's number may be padded with spaces, and a string keeps its own", async () => {
  const walk = ['2.1|4|eth0 ', '4.1|2| 1500', '10.1|65|32837438  ', '16.1|65|12 34'];
  const { content, values } = await data(walk.map((line) => `1.3.6.1.2.1.2.2.1.${line}\n`).join(''));
  expect(JSON.parse(content)['IF-MIB:IF-MIB'].ifTable.ifEntry).toEqual([
    { ifIndex: 1, ifDescr: 'eth0 ', ifMtu: 1500, ifInOctets: 32837438 },
  ]);
  expect(values.rejected).toBe(1);
});
