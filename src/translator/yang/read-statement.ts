/** What the readers of YANG, YIN and SMIng have in common. */
import type { Code } from '../diagnostics/codes.js';
import type { Statement } from './statement.js';

export interface ReadStatement extends Statement {
  /** Empty if there is none. Strings are unquoted and joined; any other argument of SMIng has a space between tokens. */
  readonly argument: string;
  readonly children: readonly ReadStatement[];
  /** The offset of the keyword. */
  readonly at: number;
  /** The argument is made of strings, which in SMIng tells a text from a name or a number. */
  readonly isQuoted?: boolean;
  /** Set for an extension in YIN, where the prefix says nothing. */
  readonly namespace?: string;
  /** For whoever reads the tree, to tell at the end which statements are not accounted for. */
  fate?: 'used' | 'reported';
}

export interface ReadLimits {
  readonly maxNesting: number;
  /** Without it there is no limit. */
  readonly maxShapes?: number;
}

/** It ends the reading of a file. */
export class ReadFault extends Error {
  constructor(
    readonly code: Code,
    readonly at: number,
    message: string,
  ) {
    super(message);
  }
}

export function checkNesting(depth: number, at: number, { maxNesting }: ReadLimits): void {
  if (depth <= maxNesting) return;
  throw new ReadFault(
    'limit-exceeded',
    at,
    `statements nest deeper than ${maxNesting}, the limit that max-nesting sets`,
  );
}

export function cutOff({ keyword, at }: Pick<ReadStatement, 'keyword' | 'at'>): ReadFault {
  return new ReadFault('module-truncated', at, `the file ends inside this ${keyword}; get a whole copy of the file`);
}
