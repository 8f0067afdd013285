/** One difference between two revisions, as the report shows it. */

/** Under RFC 2578 section 10, RFC 2579 section 5 and RFC 2580 section 7. */
export type SmiVerdict = 'legal' | 'illegal';

/** Under RFC 7950 section 11. */
export type YangVerdict = 'none' | 'compatible' | 'breaking';

/** For a program that polls the old OIDs. */
export type SnmpVerdict = 'none' | 'compatible' | 'breaking';

export interface ChangePlace {
  readonly file: string;
  readonly line: number;
}

export interface Change {
  readonly module: string;
  /** The definition's new name, or its old one if it is gone; null for a change to the whole module. */
  readonly name: string | null;
  readonly code: string;
  readonly message: string;
  /** The exact change as values, such as `0..7 -> 0..15`. Unlike the message, it stays the same in later versions. */
  readonly detail: string;
  /** Set if the option `accept` lists it. It then fails no run. */
  readonly accepted?: boolean;
  readonly smi: SmiVerdict;
  readonly yang: YangVerdict;
  readonly snmp: SnmpVerdict;
  /** Whether it breaks what a YANG client sends or reads. Any other YANG break is one for importers alone. */
  readonly breaksData: boolean;
  /** For a change of OID: how many definitions of the module get a new OID with it. */
  readonly movedAlong?: number;
  /** Their names. */
  readonly movedNames?: readonly string[];
  /** For a change of OID that is written as before: the node above it whose OID is written otherwise. */
  readonly cause?: { readonly name: string; readonly old: ChangePlace; readonly new: ChangePlace };
  /** The sections that give the SMI and YANG verdicts, such as `RFC 2578 section 10.2`. */
  readonly sections: { readonly smi: string; readonly yang: string };
  /** The YANG node, if the definition has one. */
  readonly path: string | null;
  /** For a type: how many leaves the change affects, in any module. */
  readonly leaves?: number;
  /** For a type: the objects that those leaves stand for, each as `MODULE::name`. */
  readonly objects?: readonly string[];
  readonly old: ChangePlace | null;
  readonly new: ChangePlace | null;
}

/** A definition of which something could not be compared, because a module that it depends on is missing. */
export interface NotCompared {
  readonly module: string;
  readonly name: string;
  /** The modules that were not found. */
  readonly missing: readonly string[];
  readonly message: string;
}
