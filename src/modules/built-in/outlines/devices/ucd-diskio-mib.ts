import { type Outline, whole } from '../outline.js';
import { NET_SNMP } from '../publications.js';

export const UCD_DISKIO_MIB: Outline = whole(
  {
    name: 'UCD-DISKIO-MIB',
    publication: NET_SNMP,
    imports: {
      'SNMPv2-SMI': 'Integer32 Counter32 Counter64',
      'SNMPv2-TC': 'DisplayString',
      'UCD-SNMP-MIB': 'ucdExperimental',
    },
  },
  ({ identity, table }) => [
    identity('ucdDiskIOMIB', 'ucdExperimental 15', '200504200000Z', '200202130000Z', '200001260000Z'),
    table('diskIOTable', 'ucdDiskIOMIB 1', { index: 'diskIOIndex' }, [
      [1, 'diskIOIndex', 'Integer32 (0..65535)', 'read-only'],
      [2, 'diskIODevice', 'DisplayString', 'read-only'],
      [3, 'diskIONRead', 'Counter32', 'read-only'],
      [4, 'diskIONWritten', 'Counter32', 'read-only'],
      [5, 'diskIOReads', 'Counter32', 'read-only'],
      [6, 'diskIOWrites', 'Counter32', 'read-only'],
      [9, 'diskIOLA1', 'Integer32 (0..100)', 'read-only'],
      [10, 'diskIOLA5', 'Integer32 (0..100)', 'read-only'],
      [11, 'diskIOLA15', 'Integer32 (0..100)', 'read-only'],
      [12, 'diskIONReadX', 'Counter64', 'read-only'],
      [13, 'diskIONWrittenX', 'Counter64', 'read-only'],
    ]),
  ],
);
