import { enumeration, nodes } from '../forms.js';
import { type Outline, whole } from '../outline.js';

export const RSTP_MIB: Outline = whole(
  {
    name: 'RSTP-MIB',
    publication: 4318,
    imports: { 'SNMPv2-SMI': 'Integer32 mib-2', 'SNMPv2-TC': 'TruthValue', 'BRIDGE-MIB': 'dot1dStp dot1dStpPortEntry' },
  },
  ({ identity, scalar, table, group, compliance }) => [
    identity('rstpMIB', 'mib-2 134', '200512070000Z'),
    nodes('rstpNotifications rstpMIB 0, rstpObjects rstpMIB 1, rstpConformance rstpMIB 2'),
    scalar('dot1dStpVersion', enumeration('stpCompatible(0) rstp(2)'), 'dot1dStp 16', 'read-write', { defval: 'rstp' }),
    scalar('dot1dStpTxHoldCount', 'Integer32 (1..10)', 'dot1dStp 17', 'read-write', { defval: '3' }),
    table('dot1dStpExtPortTable', 'dot1dStp 19', { augments: 'dot1dStpPortEntry' }, [
      [1, 'dot1dStpPortProtocolMigration', 'TruthValue', 'read-write'],
      [2, 'dot1dStpPortAdminEdgePort', 'TruthValue', 'read-write'],
      [3, 'dot1dStpPortOperEdgePort', 'TruthValue', 'read-only'],
      [4, 'dot1dStpPortAdminPointToPoint', enumeration('forceTrue(0) forceFalse auto'), 'read-write'],
      [5, 'dot1dStpPortOperPointToPoint', 'TruthValue', 'read-only'],
      [6, 'dot1dStpPortAdminPathCost', 'Integer32 (0..200000000)', 'read-write'],
    ]),
    nodes('rstpGroups rstpConformance 1, rstpCompliances rstpConformance 2'),
    group('rstpBridgeGroup', 'rstpGroups 1', 'dot1dStpVersion dot1dStpTxHoldCount'),
    group(
      'rstpPortGroup',
      'rstpGroups 2',
      `dot1dStpPortProtocolMigration dot1dStpPortAdminEdgePort dot1dStpPortOperEdgePort
        dot1dStpPortAdminPointToPoint dot1dStpPortOperPointToPoint dot1dStpPortAdminPathCost`,
    ),
    compliance('rstpCompliance', 'rstpCompliances 1', ['MODULE MANDATORY-GROUPS { rstpBridgeGroup, rstpPortGroup }']),
  ],
);
