import type { ValueTable } from '../../tools/formats/json-types.js';
import type { Report } from '../reports/report.js';

/** `modules` are the YANG modules that the notifications need. Each distinct diagnostic is there once. */
export interface TrapsReport extends Report {
  /** Each trap is counted once. An unknown one is written too, and an unreadable one is not. */
  readonly traps: {
    readonly total: number;
    readonly converted: number;
    readonly unknown: number;
    readonly unreadable: number;
  };
  /** How many values are base64 that the option `readable` would make readable. Absent if none. */
  readonly inBase64?: number;
  /** One for each trap, if they were asked for. */
  readonly tables?: readonly ValueTable[];
  /** A line for each trap. Absent if they were handed on one by one. */
  readonly content?: string;
}
