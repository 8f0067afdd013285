import type { ValueTable } from '../../tools/formats/json-types.js';
import type { Report } from '../reports/report.js';

/** Values that no known module defines, by the subtree that they lie in. */
export interface UnknownSubtree {
  /** For a walk by name whose module is missing, this is the name. */
  readonly oid: string;
  /** The nearest node above it that has a name, as `MODULE::name`; null if there is none. */
  readonly under: string | null;
  readonly count: number;
  /** The module to get, if the subtree is known to be part of one. */
  readonly module?: string;
  /** A module at hand that may define the values, but has no OIDs without `module`. */
  readonly neededBy?: string;
}

/** `modules` are the YANG modules that the data needs. */
export interface DataReport extends Report {
  /** Each value of the walk is counted once. */
  readonly values: {
    readonly total: number;
    readonly converted: number;
    readonly unknown: number;
    readonly rejected: number;
  };
  readonly unknown: readonly UnknownSubtree[];
  /** How many values are base64 that the option `readable` would make readable. Absent if none. */
  readonly inBase64?: number;
  /** Only if they were asked for. */
  readonly tables?: readonly ValueTable[];
  /** The data. Absent after an error, unless keep-going is set. */
  readonly content?: string;
}

/** Whether keep-going would give the data of the other lines. */
export const hasFaultyLines = ({ diagnostics }: Report): boolean =>
  diagnostics.some(({ code }) => code === 'walk-unreadable' || code === 'instance-conflict');
