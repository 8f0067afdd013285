import type { Change } from '../../tools/diff/change.js';
import type { DiffOptions } from '../options/table.js';

/** For each value of the option `failOn`, the changes that fail a comparison. */
export const FAILS_ON: Readonly<Record<DiffOptions['failOn'], (change: Change) => boolean>> = {
  breaking: ({ yang }) => yang === 'breaking',
  illegal: ({ smi }) => smi === 'illegal',
  snmp: ({ snmp }) => snmp === 'breaking',
  data: ({ breaksData }) => breaksData,
  any: () => true,
  never: () => false,
};
