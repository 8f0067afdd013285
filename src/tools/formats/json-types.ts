/** The resolved model as plain data: what `parse` returns and `format=json` prints. Numbers are decimal strings, exact at any size. */

export type MibStatus = 'current' | 'deprecated' | 'obsolete';

export interface MibRange {
  readonly low: string;
  readonly high: string;
}

/** A type with everything that it inherits. */
export interface MibType {
  /** `Integer32`, `Enumeration`, `OctetString`, `Counter64` and so on; `Unknown` after an error. */
  readonly base: string;
  /** The named types that it derives from, nearest first, as `MODULE::Name`. */
  readonly chain: readonly string[];
  readonly ranges?: readonly MibRange[] | undefined;
  readonly sizes?: readonly MibRange[] | undefined;
  readonly labels?: readonly { readonly name: string; readonly value: string }[] | undefined;
  readonly displayHint?: string | undefined;
  /** Of a CHOICE. */
  readonly alternatives?: readonly MibType[] | undefined;
}

export interface MibDefinition {
  readonly name: string;
  readonly line: number;
  readonly status: MibStatus;
  readonly description?: string | undefined;
  readonly reference?: string | undefined;
}

export interface MibNamedType extends MibDefinition {
  readonly type: MibType;
}

export interface MibIndex {
  /** `MODULE::name`, or the bare name if it is unknown. Absent where SMIv1 gives a type. */
  readonly object?: string | undefined;
  readonly type: MibType;
  readonly implied: boolean;
}

/** A part of a compliance or a capabilities statement. */
export interface MibSection {
  readonly kind: string;
  readonly subject?: string | undefined;
  readonly members?: readonly string[] | undefined;
  readonly access?: string | undefined;
  readonly syntax?: string | undefined;
  readonly writeSyntax?: string | undefined;
  readonly defaultValue?: string | undefined;
  readonly description?: string | undefined;
}

export interface MibNode extends MibDefinition {
  readonly kind:
    | 'node'
    | 'identity'
    | 'scalar'
    | 'table'
    | 'row'
    | 'column'
    | 'notification'
    | 'group'
    | 'compliance'
    | 'capabilities';
  /** Null after an error. */
  readonly oid: string | null;
  readonly access?: 'not-accessible' | 'accessible-for-notify' | 'read-only' | 'read-write' | 'read-create' | undefined;
  readonly type?: MibType | undefined;
  readonly units?: string | undefined;
  readonly defaultValue?: string | undefined;
  readonly indexes?: readonly MibIndex[] | undefined;
  /** The row at the end of its chain of AUGMENTS, as `MODULE::name`. */
  readonly augments?: string | undefined;
  /** The objects of a notification, or the members of a group, as `MODULE::name`. */
  readonly objects?: readonly string[] | undefined;
  readonly productRelease?: string | undefined;
  readonly sections?: readonly MibSection[] | undefined;
}

export interface MibModule {
  readonly name: string;
  /** Its newest date. */
  readonly revision: string | null;
  readonly organization?: string | undefined;
  readonly contact?: string | undefined;
  readonly description?: string | undefined;
  readonly revisions: readonly { readonly date: string | null; readonly description: string }[];
  readonly imports: readonly { readonly module: string; readonly symbols: readonly string[] }[];
  readonly types: readonly MibNamedType[];
  readonly nodes: readonly MibNode[];
}

export interface IndexValue {
  /** Null where SMIv1 gives a type in place of an index object. */
  readonly name: string | null;
  /** A label, the labels of the bits that are set, or the value as its DISPLAY-HINT shows it. */
  readonly value: string;
  readonly arcs: string;
}

/** Another definition of a name or an OID in the same module. */
export interface Duplicate {
  readonly name: string;
  readonly oid: string | null;
  readonly line: number;
}

/** What a name or an OID stands for. */
export interface LookupResult extends Omit<MibNode, 'kind'> {
  readonly module: string;
  readonly kind: MibNode['kind'] | 'type';
  /** Its place in the RFC 6643 translation, as RESTCONF writes it; null if it is no data node or notification. */
  readonly path: string | null;
  /** Other modules that define the same name or OID. */
  readonly alsoIn: readonly string[];
  readonly duplicates: readonly Duplicate[];
  /** The module for want of which it has no OID. */
  readonly missingImport?: string;
  /** For the OID of an instance, or a path with keys. */
  readonly instance?:
    | {
        /** The arcs after the object's OID; for a row, those after each column's. */
        readonly suffix: string;
        readonly indexes: readonly IndexValue[];
        /** Whether the arcs are exactly one value for each index, or the 0 of a scalar. */
        readonly complete: boolean;
        /** How the arcs differ from RFC 2578 section 7.7, if only one other reading fits. */
        readonly mended?: string;
        /** The query has dots in a string, which is how Net-SNMP prints any octet that is no character. */
        readonly blurred?: boolean;
      }
    | undefined;
}

export interface SearchHit {
  readonly module: string;
  readonly name: string;
  /** Null for a type, and where an import is missing. */
  readonly oid: string | null;
  readonly kind: LookupResult['kind'];
  /** `name` if the name alone has every word, or a synonym of it. */
  readonly match: 'name' | 'description';
  /** The start of the description, on one line. */
  readonly summary: string | null;
}

export interface SubtreeResult {
  /** In the order of their OIDs. */
  readonly results: readonly LookupResult[];
}

export interface SearchResult {
  /** Best first. */
  readonly results: readonly SearchHit[];
  /** The `offset` of the next page; null on the last. */
  readonly next: number | null;
  /** Only if no definition has every word: the best of those that have some. */
  readonly partial?: readonly PartialHit[];
}

export interface PartialHit extends SearchHit {
  /** The words of the search that it was not found by. */
  readonly lacks: readonly string[];
}

type NodeFact = 'oid' | 'type' | 'access' | 'config' | 'key' | 'units' | 'status' | 'description';
export type NodeFacts = Readonly<Partial<Record<NodeFact, string>>>;

export interface NodePosition extends NodeFacts {
  readonly keyword: string;
  readonly name: string;
  readonly line: number;
  readonly parent?: number;
  readonly definition?: number;
}

/** `node` and `parent` are indexes in `nodes`, and `definition` is one in `definitions`. See openapi.yaml. */
export interface Positions {
  readonly lastLine: number;
  readonly definitions: readonly { name: string; line: number; column: number; node?: number }[];
  readonly nodes: readonly NodePosition[];
}

/** The values of a list, of a container's scalars or of a trap, as people read them. */
export interface ValueTable {
  readonly title: string;
  readonly remark: string;
  /** The last is `note` if a value has a fault. */
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
}
