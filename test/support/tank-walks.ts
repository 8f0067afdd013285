/** A small device for the tests of `data`: two modules, and a walk of them. */
import { ACME, mib, object, table } from './mibs.ts';
import { yanglint } from './programs.ts';

export const TANK_MIB = mib(
  [
    'plant OBJECT IDENTIFIER ::= { acme 1 }\n',
    object('plantName', 'DisplayString (SIZE (0..40))', 'plant 1'),
    object('plantOpen', 'TruthValue', 'plant 2'),
    object('plantSerial', 'OCTET STRING (SIZE (0..4))', 'plant 3'),
    object('plantAlarms', 'BITS { leak(0), fire(1), frost(2) }', 'plant 4'),
    object('plantGateway', 'IpAddress', 'plant 5'),
    object('plantKind', 'OBJECT IDENTIFIER', 'plant 6'),
    object('plantPort', 'PhysAddress', 'plant 7'),
    table('tank', 'acme 2', 'INDEX { tankIndex }', [
      ['tankIndex', 'Integer32 (1..99)', { access: 'not-accessible' }],
      ['tankLevel', 'Integer32 (0..100)'],
      ['tankState', 'INTEGER { filling(1), draining(2) }'],
      ['tankLitres', 'Counter64'],
    ]),
  ].join(''),
);

export const VALVE_MIB = mib(
  table('heater', 'acme 3', 'AUGMENTS { tankEntry }', [['heaterWatts', 'Gauge32']]) +
    table('valve', 'acme 4', 'INDEX { tankIndex, valveName }', [
      ['valveName', 'DisplayString (SIZE (1..8))', { access: 'not-accessible' }],
      ['valveTurns', 'Counter32'],
    ]),
  { name: 'VALVE-MIB', imports: 'acme, tankEntry, tankIndex FROM ACME-MIB', root: '' },
);

/** Each line is `arcs|tag|value`, with the arcs below the modules' root. */
export const recording = (...lines) => lines.map((line) => `${ACME}.${line}\n`).join('');

export const PLANT_WALK = recording(
  '1.1.0|4|North',
  '1.2.0|2|1',
  '1.3.0|4x|41423132',
  '1.4.0|4x|a0',
  '1.5.0|64|192.0.2.1',
  `1.6.0|6|${ACME}.9`,
  '1.7.0|4x|00005e0053af',
  '2.1.2.2|2|40',
  '2.1.2.10|2|75',
  '2.1.3.2|2|1',
  '2.1.4.2|70|18446744073709551615',
  '3.1.1.2|66|900',
  '4.1.2.2.2.105.110|65|7',
);

/** Has yanglint validate the data against these YANG files, and print it as JSON. */
export function readBack(context, yangFiles, content, format = 'json') {
  const file = `data.${format}`;
  const words = ['-t', 'get', '-f', 'json', ...Object.keys(yangFiles), file];
  const { output, errors } = yanglint(context, { ...yangFiles, [file]: content }, words);
  if (errors) throw new Error(errors);
  return JSON.parse(output);
}
