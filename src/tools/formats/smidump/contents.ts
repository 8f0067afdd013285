/** What the formats `python` and `xml` hold, in smidump's words. The two differ only in how they write it. */
import type { Interval } from '../../../translator/model/intervals.js';
import type { Label } from '../../../translator/smi/ast.js';

/** A definition of some module. smidump's own base types have an empty `module`. */
export interface Pointer {
  readonly module: string;
  readonly name: string;
}

/** A name that the module uses, and where. */
export interface Mention extends Pointer {
  readonly at: number;
}

/** A type as what it adds to its parent. */
export interface Derivation {
  readonly basetype: string;
  readonly parent: Pointer | undefined;
  readonly labels: readonly Label[];
  readonly ranges: readonly Interval[];
}

export type Syntax = Pointer | Derivation;

export interface Definition {
  readonly name: string;
  readonly at: number;
  /** It may be SMIv1's `mandatory` or `optional`. */
  readonly status: string | undefined;
  readonly format: string | undefined;
  readonly units: string | undefined;
  readonly description: string | undefined;
  readonly reference: string | undefined;
}

export interface Typedef extends Definition, Derivation {}

export interface Default {
  readonly text: string;
  readonly isString: boolean;
}

export interface Linkage {
  readonly create: boolean;
  readonly implied: boolean;
  readonly indexes: readonly Pointer[];
  readonly augments: Pointer | undefined;
}

export interface Optional extends Mention {
  readonly description: string | undefined;
}

export interface Refinement extends Optional {
  readonly syntax: Derivation | undefined;
  readonly writeSyntax: Derivation | undefined;
  readonly access: string | undefined;
}

export interface Requirements {
  readonly mandatory: readonly Mention[];
  readonly optional: readonly Optional[];
  readonly refinements: readonly Refinement[];
}

export interface Node extends Definition {
  readonly kind: string;
  readonly oid: string;
  readonly syntax: Syntax | undefined;
  readonly access: string | undefined;
  readonly default: Default | undefined;
  readonly linkage: Linkage | undefined;
  /** Of a notification or a group. */
  readonly members: readonly Mention[];
  readonly requirements: Requirements | undefined;
  /** The table of a row or the row of a column, if it is in this module. */
  readonly holder: Node | undefined;
}

export interface Revision {
  readonly date: string;
  readonly description: string | undefined;
}

export interface Contents {
  readonly name: string;
  readonly at: number;
  readonly language: string;
  readonly organization: string | undefined;
  readonly contact: string | undefined;
  readonly description: string | undefined;
  readonly reference: string | undefined;
  readonly revisions: readonly Revision[];
  readonly identity: string | undefined;
  readonly imports: readonly Pointer[];
  readonly typedefs: readonly Typedef[];
  /** These four are in the order of their OIDs. */
  readonly nodes: readonly Node[];
  readonly notifications: readonly Node[];
  readonly groups: readonly Node[];
  readonly compliances: readonly Node[];
}
