import { convention, identity, mib, notification, object, table } from './mibs.ts';

const TEXT = 'STATUS current DESCRIPTION "Text."';

/** Its compliance statement is also about a module that it does not import. */
export const COMPLIANT = mib(
  [
    identity('200403151230Z', 'REVISION "200301020000Z" DESCRIPTION "First."'),
    convention('Mode', 'INTEGER { on(1), off(2) }', { status: 'deprecated' }),
    object('mode', 'Mode', 'acme 1', { access: 'read-write', more: 'DEFVAL { on }' }),
    object('why', 'DisplayString (SIZE (0..9))', 'acme 2', { access: 'accessible-for-notify', status: 'obsolete' }),
    table('port', 'acme 3', 'INDEX { ifIndex, IMPLIED portName }', [
      ['portName', 'DisplayString', { access: 'not-accessible' }],
      ['portState', 'RowStatus', { access: 'read-create' }],
    ]),
    notification('down', 'why'),
    `basics OBJECT-GROUP OBJECTS { mode, why, portState } ${TEXT} ::= { acme 4 }
     events NOTIFICATION-GROUP NOTIFICATIONS { down } ${TEXT} ::= { acme 5 }
     full MODULE-COMPLIANCE ${TEXT}
       MODULE MANDATORY-GROUPS { basics }
         GROUP events DESCRIPTION "If it can."
         OBJECT portState SYNTAX INTEGER { active(1) } MIN-ACCESS read-only DESCRIPTION "Fixed rows."
       MODULE FAN-MIB MANDATORY-GROUPS { fans }
       ::= { acme 6 }`,
  ].join(''),
  { imports: 'MODULE-COMPLIANCE, OBJECT-GROUP, NOTIFICATION-GROUP FROM SNMPv2-CONF ifIndex FROM IF-MIB' },
);

export const FANS = mib(
  `${object('fanSpeed', 'Gauge32', 'fan 1')} fans OBJECT-GROUP OBJECTS { fanSpeed } ${TEXT} ::= { fan 2 }`,
  {
    name: 'FAN-MIB',
    imports: 'OBJECT-GROUP FROM SNMPv2-CONF',
    root: 'fan OBJECT IDENTIFIER ::= { enterprises 32473 7 }',
  },
);
