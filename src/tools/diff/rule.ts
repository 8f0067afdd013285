import type { Change } from './change.js';
import type { ChangeCode } from './codes.js';
import type { Matching } from './match.js';
import type { Subject } from './subject.js';

/** Offsets of the clause that changed. Where one is missing, the change points at the definition. */
export interface Clauses {
  readonly old?: { readonly at: number } | undefined;
  readonly new?: { readonly at: number } | undefined;
}

/** What a rule knows of a change beyond its code. */
export interface Facts extends Pick<Change, 'movedNames' | 'cause'> {
  /** The section that allows this one change, although its code is illegal. */
  readonly allowedBy?: string | undefined;
  /** What a further section says against it, although it is legal. */
  readonly objection?: string;
  /** For a change of OID: the old definitions that get a new OID with it. */
  readonly movedAlong?: readonly Subject[];
  /** For an OID that is used again: the definition that had it. */
  readonly formerHolder?: Subject | undefined;
}

/** `detail` tells apart the changes of one code to one definition. Without it, `detail.ts` gives the values. */
export type Report = (code: ChangeCode, message: string, clauses?: Clauses, detail?: string, facts?: Facts) => void;

export interface Comparison extends Matching {
  /** The new name of each renamed definition, by its old name. */
  readonly newNames: ReadonlyMap<string, string>;
  /** The old definitions that move with each one that has a new OID. */
  readonly moves: ReadonlyMap<Subject, readonly Subject[]>;
  /** False if an error on one side alone may have changed how the definitions fit together. */
  readonly isStructureReliable: boolean;
}

/** Looks at two revisions of one definition, and changes nothing. */
export type Rule = (old: Subject, new_: Subject, report: Report, comparison: Comparison) => void;

/** A rule that needs nothing but the two definitions, and so can judge imported ones too. */
export type TypeRule = (old: Subject, new_: Subject, report: Report) => void;
