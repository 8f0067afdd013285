import type { WalkEntry } from '../values/varbind.js';
import type { Lines } from './lines.js';

/** One way in which a program writes a walk. */
export interface WalkForm {
  /** How much a line speaks for this form: 1 if it is a value in no other, 0 if it is none in this one. */
  weigh(line: string): number;
  /** Every byte belongs to an entry, or to something that is known to be no value. */
  read(lines: Lines): Iterable<WalkEntry>;
}

/** The weight of a line that another form has too. */
export const SLIGHT = 0.001;
