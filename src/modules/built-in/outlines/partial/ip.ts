/** Partial outlines for IPv6, tunnels and differentiated services. */
import { enumeration, nodes } from '../forms.js';
import { type Outline, partial } from '../outline.js';

export const IP: readonly Outline[] = [
  partial(
    {
      name: 'IPV6-MIB',
      publication: 2465,
      imports: { 'SNMPv2-SMI': 'mib-2', 'SNMPv2-TC': 'DisplayString', 'IPV6-TC': 'Ipv6IfIndex' },
    },
    ({ identity, table }) => [
      identity('ipv6MIB', 'mib-2 55', '9802052155Z'),
      nodes('ipv6MIBObjects ipv6MIB 1'),
      table('ipv6IfTable', 'ipv6MIBObjects 5', { index: 'ipv6IfIndex' }, [
        [1, 'ipv6IfIndex', 'Ipv6IfIndex', 'not-accessible'],
        [2, 'ipv6IfDescr', 'DisplayString', 'read-write'],
      ]),
    ],
  ),
  partial(
    { name: 'IPV6-FLOW-LABEL-MIB', publication: 3595, imports: { 'SNMPv2-SMI': 'mib-2 Integer32' } },
    ({ identity, convention }) => [
      identity('ipv6FlowLabelMIB', 'mib-2 103', '200308280000Z'),
      convention('IPv6FlowLabel', 'Integer32 (0..1048575)', 'd'),
      convention('IPv6FlowLabelOrAny', 'Integer32 (-1 | 0..1048575)', 'd'),
    ],
  ),
  partial(
    { name: 'TUNNEL-MIB', publication: 4087, imports: { 'SNMPv2-SMI': 'transmission Integer32', 'IF-MIB': 'ifIndex' } },
    ({ identity, table }) => [
      identity('tunnelMIB', 'transmission 131', '200505160000Z', '199908241200Z'),
      nodes('tunnelMIBObjects tunnelMIB 1, tunnel tunnelMIBObjects 1'),
      table('tunnelIfTable', 'tunnel 1', { index: 'ifIndex' }, [
        [4, 'tunnelIfHopLimit', 'Integer32 (0 | 1..255)', 'read-write'],
      ]),
    ],
  ),
  partial(
    { name: 'DIFFSERV-DSCP-TC', publication: 3289, imports: { 'SNMPv2-SMI': 'Integer32 mib-2' } },
    ({ identity, convention }) => [
      identity('diffServDSCPTC', 'mib-2 96', '200205090000Z'),
      convention('Dscp', 'Integer32 (0..63)', 'd'),
      convention('DscpOrAny', 'Integer32 (-1 | 0..63)', 'd'),
    ],
  ),
  partial(
    {
      name: 'DIFFSERV-MIB',
      publication: 3289,
      imports: {
        'SNMPv2-SMI': 'Unsigned32 zeroDotZero mib-2',
        'SNMPv2-TC': 'RowPointer StorageType',
        'INET-ADDRESS-MIB': 'InetAddressType',
      },
    },
    ({ identity, convention, table }) => [
      identity('diffServMib', 'mib-2 97', '200202070000Z'),
      nodes('diffServMIBObjects diffServMib 1'),
      convention('IndexInteger', 'Unsigned32 (1..4294967295)', 'd'),
      convention('IndexIntegerNextFree', 'Unsigned32 (0..4294967295)', 'd'),
      convention('IfDirection', enumeration('inbound outbound')),
      nodes('diffServClassifier diffServMIBObjects 2'),
      table('diffServClfrTable', 'diffServClassifier 2', { index: 'diffServClfrId' }, [
        [1, 'diffServClfrId', 'IndexInteger', 'not-accessible'],
        [2, 'diffServClfrStorage', 'StorageType', 'read-create', { defval: 'nonVolatile' }],
      ]),
      table('diffServMultiFieldClfrTable', 'diffServClassifier 6', { index: 'diffServMultiFieldClfrId' }, [
        [1, 'diffServMultiFieldClfrId', 'IndexInteger', 'not-accessible'],
        [2, 'diffServMultiFieldClfrAddrType', 'InetAddressType', 'read-create'],
      ]),
      nodes('diffServMeter diffServMIBObjects 3'),
      table('diffServMeterTable', 'diffServMeter 2', { index: 'diffServMeterId' }, [
        [1, 'diffServMeterId', 'IndexInteger', 'not-accessible'],
        [2, 'diffServMeterSucceedNext', 'RowPointer', 'read-create', { defval: 'zeroDotZero' }],
      ]),
    ],
  ),
];
