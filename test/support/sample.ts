import { convention, identity, mib, notification, object, table } from './mibs.ts';

/** One of most things, a definition an item. */
export const SAMPLE_DEFINITIONS = [
  identity('200403150000Z', 'REVISION "200403150000Z" DESCRIPTION "First."'),
  convention('Mode', 'INTEGER { on(1), off(2) }'),
  convention('Address', 'OCTET STRING (SIZE (4 | 6))', { hint: '1d.1d.1d.1d:2d' }),
  convention('Old', 'Integer32 (0..9)', { status: 'deprecated' }),
  'box OBJECT IDENTIFIER ::= { acme 1 }\n',
  'kind OBJECT-IDENTITY STATUS current DESCRIPTION "A kind." ::= { acme 5 }\n',
  object('level', 'Old (1..5)', 'box 1', { access: 'read-write', more: 'DEFVAL { 1 }' }),
  object('flags', 'BITS { a(0), b(1) }', 'box 2', { more: 'DEFVAL { { a } }' }),
  object('why', 'DisplayString (SIZE (0..32))', 'box 3', { access: 'accessible-for-notify' }),
  table('port', 'acme 2', 'INDEX { ifIndex, IMPLIED portName }', [
    ['portName', 'DisplayString (SIZE (1..8))', { access: 'not-accessible' }],
    ['portMode', 'Mode', { access: 'read-create' }],
    ['portPeer', 'Address (SIZE (4))'],
  ]),
  table('portX', 'acme 3', 'AUGMENTS { portEntry }', [['portXDrops', 'Counter64', { status: 'obsolete' }]]),
  table('ifY', 'acme 4', 'AUGMENTS { ifEntry }', [
    ['ifYOn', 'TruthValue', { access: 'read-write' }],
    ['ifYLoad', 'Gauge32'],
  ]),
  notification('portDown', 'portMode, why, ifDescr, portXDrops'),
];

export const sampleOf = (definitions) =>
  mib(definitions.join(''), { imports: 'ifIndex, ifEntry, ifDescr FROM IF-MIB' });

export const SAMPLE = sampleOf(SAMPLE_DEFINITIONS);
