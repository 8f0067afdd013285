/** What the build has worked out about each rule that the reader matches on its own (scripts/build/grammar/boundaries.ts). */
import { BOUNDARIES, BOUNDARY_ROWS, PLAIN_NAMES } from '../generated/rules.js';
import * as T from '../lexer/tokens.js';

const KIND_COUNT = T.PLACEHOLDERS.length;
const YES = '1'.charCodeAt(0);

export class RuleTables {
  private readonly boundaries: Uint8Array;
  private readonly shapeKinds = Uint8Array.from(T.PLACEHOLDERS.keys());

  constructor(readonly rule: string) {
    this.boundaries = Buffer.from((BOUNDARIES[rule] ?? []).map((row) => BOUNDARY_ROWS[row]).join(''), 'latin1');
    for (const kind of PLAIN_NAMES[rule] ?? []) this.shapeKinds[kind] = T.NAME;
  }

  /** Whether a piece of this list ends between two tokens. A pair of brackets counts as one token. */
  isBoundary(before: number, after: number): boolean {
    return this.boundaries[after * KIND_COUNT + before] === YES;
  }

  /** Where a keyword can only be a name, as in `status(1)`, it need not make a new shape. */
  shapeKindOf(kind: number): number {
    return this.shapeKinds[kind] ?? kind;
  }
}

const tables = new Map<string, RuleTables>();

export function tablesOf(rule: string): RuleTables {
  let known = tables.get(rule);
  if (!known) {
    known = new RuleTables(rule);
    tables.set(rule, known);
  }
  return known;
}
