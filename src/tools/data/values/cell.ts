/** The values of one object, from the walk to the data. */
import type { SchemaNode } from '../../../translator/mapping/layout.js';
import type { OidNode, Type } from '../../../translator/model/model.js';
import type { Shown, SnmpValue } from './varbind.js';

interface Instance {
  readonly line: number;
  /** In numbers. */
  readonly oid: string;
  /** The arcs after the object's OID, with dots between them. */
  readonly suffix: string;
  /** Net-SNMP has printed dots in place of some octets of the index. */
  readonly hasUnknownOctets: boolean;
}

/** As the walk has it. */
export interface ShownCell extends Instance, Shown {
  /** The node whose name stood in the OID, and so the one whose hint was applied. It may be a mere ancestor. */
  readonly named: OidNode | undefined;
}

/** What a text stands for. */
export interface Reading extends SnmpValue {
  /** Why it may stand for something else. */
  readonly doubt?: string | undefined;
  /** Why it stands for nothing. `text` is then the walk's. */
  readonly fault?: string | undefined;
}

export interface Cell extends Instance, Reading, Pick<Shown, 'notation'> {}

/** An object that has a place in the data. */
export interface Target {
  readonly object: OidNode;
  readonly leaf: SchemaNode;
  readonly type: Type;
}

export interface Walked extends Target {
  readonly cells: readonly Cell[];
}
