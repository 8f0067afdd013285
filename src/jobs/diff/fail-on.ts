import type { Change } from '../../tools/diff/change.js';
import type { DiffOptions } from '../options/table.js';

type FailOn = DiffOptions['failOn'];

/** For each value of the option `failOn`, the changes that fail a comparison. */
const FAILS_ON: Readonly<Record<FailOn[number], (change: Change) => boolean>> = {
  breaking: ({ yang }) => yang === 'breaking',
  illegal: ({ smi }) => smi === 'illegal',
  snmp: ({ snmp }) => snmp === 'breaking',
  data: ({ breaksData }) => breaksData,
  any: () => true,
  never: () => false,
};

export const fails = (change: Change, failOn: FailOn): boolean =>
  !change.accepted && failOn.some((kind) => FAILS_ON[kind](change));
