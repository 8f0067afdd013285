/** Partial outlines for integrated services and RSVP. */
import { enumeration, NON_NEGATIVE, nodes, octets } from '../forms.js';
import { type Outline, partial } from '../outline.js';

export const RESERVATIONS: readonly Outline[] = [
  partial(
    { name: 'INTEGRATED-SERVICES-MIB', publication: 2213, imports: { 'SNMPv2-SMI': 'mib-2' } },
    ({ identity, convention }) => [
      identity('intSrv', 'mib-2 52', '9511030500Z'),
      convention('SessionNumber', NON_NEGATIVE),
      convention('Protocol', 'INTEGER (1..255)', 'd'),
      convention('SessionType', 'INTEGER (1..255)'),
      convention('Port', octets('2..4')),
      convention('MessageSize', NON_NEGATIVE, 'd'),
      convention('BitRate', NON_NEGATIVE, 'd'),
      convention('BurstSize', NON_NEGATIVE, 'd'),
      convention('QosService', enumeration('bestEffort guaranteedDelay controlledLoad(5)')),
    ],
  ),
  partial(
    { name: 'INT-SERV-MIB', publication: 2213, imports: { 'SNMPv2-SMI': 'mib-2', 'SNMPv2-TC': 'RowStatus' } },
    ({ identity, convention, table }) => [
      identity('intSrv', 'mib-2 52', '9710030642Z'),
      nodes('intSrvObjects intSrv 1'),
      convention('SessionNumber', NON_NEGATIVE),
      table('intSrvFlowTable', 'intSrvObjects 2', { index: 'intSrvFlowNumber' }, [
        [1, 'intSrvFlowNumber', 'SessionNumber', 'not-accessible'],
        [25, 'intSrvFlowStatus', 'RowStatus', 'read-create'],
      ]),
    ],
  ),
  partial(
    {
      name: 'RSVP-MIB',
      publication: 2206,
      imports: { 'SNMPv2-SMI': 'mib-2', 'SNMPv2-TC': 'RowStatus', 'INTEGRATED-SERVICES-MIB': 'SessionNumber' },
    },
    ({ identity, table }) => [
      identity('rsvp', 'mib-2 51', '9511030500Z'),
      nodes('rsvpObjects rsvp 1'),
      table('rsvpSessionTable', 'rsvpObjects 1', { index: 'rsvpSessionNumber' }, [
        [1, 'rsvpSessionNumber', 'SessionNumber', 'not-accessible'],
        [3, 'rsvpSessionDestAddr', octets('4..16'), 'read-only'],
      ]),
      table('rsvpSenderTable', 'rsvpObjects 2', { index: 'rsvpSessionNumber, rsvpSenderNumber' }, [
        [1, 'rsvpSenderNumber', 'SessionNumber', 'not-accessible'],
        [44, 'rsvpSenderStatus', 'RowStatus', 'read-create'],
      ]),
      table('rsvpResvTable', 'rsvpObjects 4', { index: 'rsvpSessionNumber, rsvpResvNumber' }, [
        [1, 'rsvpResvNumber', 'SessionNumber', 'not-accessible'],
        [28, 'rsvpResvStatus', 'RowStatus', 'read-create'],
      ]),
      table('rsvpResvFwdTable', 'rsvpObjects 5', { index: 'rsvpSessionNumber, rsvpResvFwdNumber' }, [
        [1, 'rsvpResvFwdNumber', 'SessionNumber', 'not-accessible'],
        [28, 'rsvpResvFwdStatus', 'RowStatus', 'read-write'],
      ]),
    ],
  ),
];
