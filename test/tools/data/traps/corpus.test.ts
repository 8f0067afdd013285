import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { data, parse, traps } from '../../../../src/index.ts';
import { CORPUS, standardFolder } from '../../../support/corpus.ts';
import { filesOf } from '../../../support/programs.ts';
import { eventOf, linesOf, logged, notificationErrors, trapsIn } from '../../../support/traps.ts';

const TYPE_NAMES = { Unsigned32: 'Gauge32', Gauge32: 'Gauge32', Counter32: 'Counter32', Counter64: 'Counter64' };
const DATE = [7, 234, 7, 21, 10, 16, 31, 0];

const nearest = (wanted, ranges = []) => {
  const candidates = ranges.map(({ low, high }) => Math.min(Math.max(wanted, Number(low)), Number(high)));
  return candidates.sort((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted))[0] ?? wanted;
};

function octetsSample(octets, isFixed, name = 'Hex-STRING') {
  const hex = octets.map((octet) => `${octet.toString(16).toUpperCase().padStart(2, '0')} `).join('');
  return { printed: hex ? `${name}: ${hex}` : '""', arcs: octets, hasLength: !isFixed };
}

/** One value of a type, as snmptrapd prints it and as an index. An InetAddressType is 1, so an address has 4 octets. */
function sampleOf({ base, chain, labels, ranges, sizes }) {
  if (base === 'ObjectIdentifier') return { printed: 'OID: .1.3.6', arcs: [1, 3, 6], hasLength: true };
  if (base === 'IpAddress') return { printed: 'IpAddress: 192.0.2.7', arcs: [192, 0, 2, 7] };
  if (base === 'Bits') {
    const bit = Number(labels[0].value);
    return octetsSample([...Array(bit >> 3).fill(0), 128 >> (bit & 7)], false);
  }
  if (base === 'OctetString' || base === 'Opaque') {
    const isDate = chain.includes('SNMPv2-TC::DateAndTime');
    const isFixed = sizes?.length === 1 && sizes[0].low === sizes[0].high;
    return octetsSample(
      isDate ? DATE : Array(nearest(4, sizes)).fill(97),
      isFixed,
      base === 'Opaque' ? 'OPAQUE' : undefined,
    );
  }
  const number = nearest(1, labels?.map(({ value }) => ({ low: value, high: value })) ?? ranges);
  const printed =
    base === 'TimeTicks' ? `Timeticks: (${number}) 0:00:00.01` : `${TYPE_NAMES[base] ?? 'INTEGER'}: ${number}`;
  return { printed, arcs: [number] };
}

/** Each object always has the same value, so all traps agree with one set of data. */
function samplesOf(modules) {
  const nodes = new Map(modules.flatMap(({ name, nodes }) => nodes.map((node) => [`${name}::${node.name}`, node])));
  const rows = new Map([...nodes].map(([name, node]) => [`${name.split('::')[0]} ${node.oid}`, node]));
  const indexesOf = (name) => {
    const row = rows.get(`${name.split('::')[0]} ${nodes.get(name).oid.replace(/\.\d+$/, '')}`);
    return nodes.get(name).kind === 'column' ? (nodes.get(row.augments) ?? row).indexes : undefined;
  };
  const arcsOf = ({ type, implied }) => {
    const { arcs, hasLength } = sampleOf(type);
    return hasLength && !implied ? [arcs.length, ...arcs] : arcs;
  };
  const varbindOf = (name) =>
    `${name}.${(indexesOf(name)?.flatMap(arcsOf) ?? [0]).join('.')} = ${sampleOf(nodes.get(name).type).printed}`;
  const referredBy = ({ objects = [] }) => {
    const referred = new Set(objects);
    for (const name of referred) for (const { object } of indexesOf(name) ?? []) if (object) referred.add(object);
    return [...referred].filter((name) => nodes.get(name).access !== 'accessible-for-notify');
  };

  // An old module and its successor may have the same OIDs, and a walk gives each OID to one of them.
  const groups = [];
  for (const [name, node] of nodes) {
    if (node.kind !== 'notification') continue;
    const referred = referredBy(node);
    const fits = ({ byOid }) => referred.every((one) => (byOid.get(nodes.get(one).oid) ?? one) === one);
    if (!groups.some(fits)) groups.push({ byOid: new Map(), notifications: [] });
    const group = groups.find(fits);
    group.notifications.push({ name, objects: node.objects ?? [] });
    for (const one of referred) group.byOid.set(nodes.get(one).oid, one);
  }
  return groups.map(({ byOid, notifications }) => ({
    notifications,
    log: notifications.map(({ name, objects }) => logged(name, ...objects.map(varbindOf))).join(''),
    walk: [...byOid.values()].map((name) => `${varbindOf(name)}\n`).join(''),
  }));
}

const outlineOf = (trap) =>
  Object.entries(eventOf(trap)).map(([name, content]) => `${name} ${Object.keys(content).length}`);

test('yanglint accepts a trap for every notification of the standard set', {
  ...CORPUS,
  timeout: 300_000,
}, async (context) => {
  const path = standardFolder(context.skip);
  const sources = readdirSync(path).map((name) => ({ name, content: readFileSync(join(path, name)) }));
  const groups = samplesOf((await parse(sources)).modules);
  expect(groups.flatMap(({ notifications }) => notifications).length).toBeGreaterThan(300);

  for (const { notifications, log, walk } of groups) {
    const datastore = await data(walk, { path });
    for (const format of ['json', 'xml']) {
      const report = await traps(log, { path, format });
      expect(report.diagnostics.filter(({ file }) => file === 'log').map(({ message }) => message)).toEqual([]);
      expect(report.traps.converted).toBe(notifications.length);
      if (format === 'json')
        expect(trapsIn(report.content).flatMap(outlineOf)).toEqual(
          notifications.map(({ name, objects }) => `${name.replace('::', ':')} ${objects.length}`),
        );
      const yang = { ...filesOf(datastore), ...filesOf(report) };
      expect(notificationErrors(context, yang, datastore.content, linesOf(report.content), format)).toBe('');
    }
  }
});
