/** A module with an object for each way in which Net-SNMP prints a value or an index. */
import { data } from '../../src/index.ts';
import { ACME, convention, mib, object, table } from './mibs.ts';

const CONVENTIONS = [
  ['Text', 'OCTET STRING', '255a'],
  ['Unicode', 'OCTET STRING', '255t'],
  ['Mac', 'OCTET STRING', '1x:'],
  ['Packed', 'OCTET STRING', '1x'],
  ['Pairs', 'OCTET STRING', '2x:'],
  ['Date', 'OCTET STRING (SIZE (8 | 11))', '2d-1d-1d,1d:1d:1d.1d,1a1d:1d'],
  ['Endpoint', 'OCTET STRING (SIZE (6))', '1d.1d.1d.1d/2d'],
  ['Tenths', 'Integer32', 'd-1'],
  ['Thousandths', 'Unsigned32', 'd-3'],
  ['HexNumber', 'Integer32', 'x'],
  ['HexGauge', 'Unsigned32', 'x'],
  ['Octal', 'Integer32', 'o'],
  ['Binary', 'Integer32', 'b'],
  ['Cents', 'Counter64', 'd-2'],
  ['InetAddressType', 'INTEGER { unknown(0), ipv4(1), ipv6(2), ipv4z(3), ipv6z(4), dns(16) }'],
  ['InetAddress', 'OCTET STRING (SIZE (0..255))'],
];

const withUnits = (syntax, units) => `${syntax} UNITS "${units}"`;

const SCALARS = {
  number: 'Integer32',
  state: 'INTEGER { up(1), down(2), not-there(-1) }',
  delay: withUnits('Integer32', 'seconds (about)'),
  mode: withUnits('INTEGER { on(1), off(2) }', 'modes'),
  gauge: withUnits('Gauge32', '1/100 s'),
  counter: withUnits('Counter32', 'frames'),
  big: withUnits('Counter64', 'octets'),
  ticks: withUnits('TimeTicks', 'centi-seconds'),
  tenths: withUnits('Tenths', 'degrees'),
  thousandths: 'Thousandths',
  hexNumber: 'HexNumber',
  hexGauge: 'HexGauge',
  octal: 'Octal',
  binary: 'Binary',
  cents: 'Cents',
  octets: 'OCTET STRING',
  load: withUnits('OCTET STRING', 'per cent'),
  text: 'Text',
  unicode: 'Unicode',
  power: withUnits('Text', 'dBm'),
  mac: 'Mac',
  packed: 'Packed',
  pairs: 'Pairs',
  date: 'Date',
  endpoint: 'Endpoint',
  flags: 'BITS { red(0), green(1), dark-blue(2), far(10), last(130) }',
  pointer: 'OBJECT IDENTIFIER',
  address: 'IpAddress',
  peer: 'NetworkAddress',
  wrapped: 'Opaque',
};

/** The syntax of each table's indexes. Its one other column is a number. */
const TABLES = {
  byState: [SCALARS.state.replace(', not-there(-1)', ''), 'Unsigned32'],
  byText: ['Text', 'IMPLIED Text'],
  byMac: ['OCTET STRING (SIZE (6))', 'Text'],
  byAddress: ['IpAddress', 'Text'],
  byInet: ['InetAddressType', 'InetAddress', 'Unsigned32'],
  byOid: ['OBJECT IDENTIFIER', 'Text'],
  byTicks: ['TimeTicks', 'Text'],
};

function tableOf([stem, syntaxes], position) {
  const columns = syntaxes.map((syntax, key) => [`${stem}Key${key}`, syntax.replace('IMPLIED ', '')]);
  const keys = columns.map(([name], key) => (syntaxes[key].startsWith('IMPLIED') ? `IMPLIED ${name}` : name));
  return table(stem, `tables ${position + 1}`, `INDEX { ${keys.join(', ')} }`, [
    ...columns,
    [`${stem}Value`, 'Integer32'],
  ]);
}

export const WALKED_MIB = mib(
  [
    'scalars OBJECT IDENTIFIER ::= { acme 1 }\ntables OBJECT IDENTIFIER ::= { acme 2 }\n',
    ...CONVENTIONS.map(([name, syntax, hint]) => convention(name, syntax, { hint })),
    ...Object.entries(SCALARS).map(([name, syntax], position) => object(name, syntax, `scalars ${position + 1}`)),
    ...Object.entries(TABLES).map(tableOf),
  ].join(''),
  {
    imports: 'NetworkAddress FROM RFC1155-SMI',
    // Debian's Net-SNMP comes without SNMPv2-SMI, and so does not know `enterprises`.
    root: 'acme OBJECT IDENTIFIER ::= { iso org(3) dod(6) internet(1) private(4) enterprises(1) 32473 }',
  },
);

export const scalarOid = (name) => `${ACME}.1.${Object.keys(SCALARS).indexOf(name) + 1}.0`;

export const cellOid = (stem, index) =>
  `${ACME}.2.${Object.keys(TABLES).indexOf(stem) + 1}.1.${TABLES[stem].length + 1}.${index}`;

/** Converts a walk of this module. `tree` is its top container, and `faults` has the line and code of each finding. */
export async function convert(walk, options = {}) {
  const report = await data(walk, { sources: [WALKED_MIB], keepGoing: true, ...options });
  const aboutWalk = report.diagnostics.filter(({ file }) => file === 'walk');
  const tree = JSON.parse(report.content ?? '{}')['ACME-MIB:ACME-MIB'];
  return {
    ...report,
    tree,
    faults: aboutWalk.map(({ code, line }) => `${line} ${code}`),
  };
}
