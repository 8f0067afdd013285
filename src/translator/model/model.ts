/** The resolved model. SMIv1, SMIv2 and SPPI look alike here. */
import type { Finding } from '../diagnostics/findings.js';
import type {
  DefaultSyntax,
  Label,
  ModuleIdentity,
  ModuleSyntax,
  NodeDefinition,
  TypeDefinition,
  TypeSyntax,
  Word,
} from '../smi/ast.js';
import type { Interval } from './intervals.js';
import type { HasMemo } from './memo.js';

export type Status = 'current' | 'deprecated' | 'obsolete';
export type Access = 'not-accessible' | 'accessible-for-notify' | 'read-only' | 'read-write' | 'read-create';

export type IntegerBase = 'Integer32' | 'Unsigned32' | 'Counter32' | 'Counter64' | 'Gauge32' | 'TimeTicks';
export type BaseType =
  | IntegerBase
  | 'Enumeration'
  | 'Bits'
  | 'OctetString'
  | 'Opaque'
  | 'IpAddress'
  | 'ObjectIdentifier'
  | 'Choice'
  | 'Sequence'
  | 'SequenceOf'
  /** Could not be resolved; an error says why. */
  | 'Unknown';

/** A type where it is used. What it does not restrict itself, it shares with its parent, as the same object. */
export interface Type {
  readonly base: BaseType;
  /** The convention or assigned type that it names, if it names no base type. */
  readonly parent: NamedType | undefined;
  /** Ranges of an integer, sizes of an octet string, or further values of an enumeration: sorted and merged. */
  readonly bounds: readonly Interval[] | undefined;
  readonly labels: readonly Label[] | undefined;
  /** The DISPLAY-HINT in force, and the type or object that gives it. */
  readonly hint: { readonly format: string; readonly owner: NamedType | OidNode } | undefined;
  readonly alternatives: readonly Type[] | undefined;
  /** As an index, an arc for its kind of address goes before its value (RFC 1212 section 4.1.6). */
  readonly hasKindArc: boolean;
}

/** Every type is made here, so that all have one layout in memory. */
export function makeType(base: BaseType, facts: Partial<Omit<Type, 'base'>> = {}): Type {
  const { parent, bounds, labels, hint, alternatives, hasKindArc = false } = facts;
  return { base, parent, bounds, labels, hint, alternatives, hasKindArc };
}

/** What named types and nodes have in common. A text is as it was written, with its place in the source; but see `policy.ts`. */
export interface Entity {
  readonly name: string;
  readonly module: Module;
  readonly status: Status;
  readonly description: Word | undefined;
  readonly reference: Word | undefined;
  readonly units: Word | undefined;
  /** Its own DISPLAY-HINT. The one in force is that of its type. */
  readonly displayHint: Word | undefined;
}

export interface NamedType extends Entity {
  readonly definition: TypeDefinition;
  readonly type: Type;
}

export type NodeKind =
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

/** An entry of INDEX or OBJECTS. */
export interface ObjectReference {
  /** The name as written; undefined where SMIv1 gives a type in place of an index object. */
  readonly name: string | undefined;
  readonly at: number;
  /** The scalar or column that it names, if it names one. */
  readonly object: OidNode | undefined;
  readonly type: Type;
  readonly implied: boolean;
  /** Of a key that has a type and no object. */
  readonly syntax?: TypeSyntax;
  /** An error says that the name stands for no scalar or column. */
  readonly isUnknown?: boolean;
}

/** A name as written, and the node that it stands for, if that was found. */
export interface Mention extends Word {
  readonly node: OidNode | undefined;
}

/** Labels are as written: the type may lack them. A value need not suit its type either; lint reports both. */
export type DefaultMeaning =
  | { readonly kind: 'integer'; readonly value: bigint }
  | { readonly kind: 'label'; readonly name: string }
  | { readonly kind: 'bits'; readonly names: readonly string[] }
  | { readonly kind: 'octets'; readonly octets: Uint8Array }
  /** `arcs` follow `start`. `oid` is dotted, and undefined if `start` cannot be resolved. */
  | {
      readonly kind: 'oid';
      readonly start: Mention | undefined;
      readonly arcs: readonly bigint[];
      readonly oid: string | undefined;
    }
  /** Either has only its `text`. */
  | { readonly kind: 'string' | 'unreadable' };

/** A DEFVAL: what it means, and the text and form that it was written in. */
export type DefaultValue = DefaultMeaning & Word & { readonly form: DefaultSyntax['kind'] };

/** A definition that has an OID. */
export interface OidNode extends Entity {
  /** Its position in `module.nodes`. */
  readonly ordinal: number;
  readonly definition: NodeDefinition;
  /** Named only inside another definition's OID value, as `acme(32473)`. */
  readonly inline: boolean;
  readonly kind: NodeKind;
  /** Dotted. Undefined when it cannot be resolved. */
  readonly oid: string | undefined;
  /**
   * Its place in the tree. That is its OID, or under an unknown root a stand-in such as `?acme.1.2`, from which
   * tables and parents follow all the same. Undefined only past the limit on arcs.
   */
  readonly position: string | undefined;
  readonly parentOid: string;
  /** The name that its OID value starts from, if no node has that name. */
  readonly unknownAnchor: { readonly name: string; readonly position: string } | undefined;
  readonly lastArc: number;
  readonly arcCount: number;
  /** The node that its OID value starts from. */
  readonly anchor: OidNode | undefined;
  /** The node at `parentOid`, if this module can see one. */
  readonly parent: OidNode | undefined;
  /** The OBJECT-TYPEs of the same module right under it, by OID. */
  readonly children: readonly OidNode[];
  readonly access: Access | undefined;
  readonly defaultValue: DefaultValue | undefined;
  readonly type: Type | undefined;
  /** A row's INDEX; an augmenting row has that of its base row. */
  readonly indexes: readonly ObjectReference[];
  /** The row at the end of its chain of AUGMENTS. */
  readonly baseRow: OidNode | undefined;
  /** A notification's OBJECTS. */
  readonly objects: readonly ObjectReference[];
}

export interface Revision {
  /** YYYY-MM-DD; undefined if no date can be made of `written`. */
  readonly date: string | undefined;
  readonly written: string;
  readonly descriptions: readonly string[];
}

/** Nodes and types have their names apart. */
export type NameKind = 'node' | 'type';

/** A name that a module uses and does not import, and that neither a standard module nor an imported one defines. */
export interface UnknownName {
  readonly kind: NameKind;
  readonly name: string;
}

export interface Module extends HasMemo {
  readonly name: string;
  readonly syntax: ModuleSyntax;
  readonly identity: OidNode | undefined;
  /** The clauses of `identity`. */
  readonly header: ModuleIdentity | undefined;
  /** Newest first, one for each date. */
  readonly revisions: readonly Revision[];
  readonly nodes: readonly OidNode[];
  readonly types: readonly NamedType[];
  /** The modules that it names or needs, and that were found. */
  readonly imports: readonly Module[];
  /** The modules that were not. */
  readonly missing: readonly string[];
  /** Those of `imports` that it takes a name from, and forgot to import. */
  readonly forgottenImports: ReadonlySet<Module>;
  readonly unknownNames: readonly UnknownName[];
  readonly findings: readonly Finding[];
  /** What a name means in this module: its own definition, or an imported one. */
  nodeNamed(name: string): OidNode | undefined;
  typeNamed(name: string): NamedType | undefined;
  /** The nodes at an OID that can have children, its own and imported ones. */
  branchesAt(oid: string): readonly OidNode[];
}

/** The most arcs that an OID may have (RFC 2578 section 3.5). */
export const MAX_ARCS = 128;

/** Whether a position in the tree is an OID. */
export const isOid = (position: string): boolean => position !== '' && !position.startsWith('?');

export const isLeaf = (node: OidNode): boolean => node.kind === 'scalar' || node.kind === 'column';
export const isWritable = (node: OidNode): boolean => node.access === 'read-write' || node.access === 'read-create';
export const isStructured = (type: Type): boolean => type.base === 'Sequence' || type.base === 'SequenceOf';

export const qualifiedName = ({ module, name }: Entity): string => `${module.name}::${name}`;

/** Without the SEQUENCEs, which only repeat a row's columns. */
export const valueTypesOf = ({ types }: Module): NamedType[] => types.filter(({ type }) => !isStructured(type));

/** A table's row. A row is its own. */
export const rowOf = (node: OidNode): OidNode | undefined =>
  node.kind === 'row' ? node : node.children.find(({ kind }) => kind === 'row');

/** A longer chain of conventions is cut here, so that listing every type's chain stays linear. */
const MAX_CHAIN = 64;

/** The named types that a type derives from, nearest first. */
export function chainOf(type: Type): NamedType[] {
  const chain: NamedType[] = [];
  for (let named = type.parent; named && chain.length < MAX_CHAIN; named = named.type.parent) chain.push(named);
  return chain;
}

export const isA = (type: Type, name: string): boolean => chainOf(type).some((named) => named.name === name);

const STATUS_RANK: Record<Status, number> = { current: 0, deprecated: 1, obsolete: 2 };
export const isOlder = (status: Status, than: Status): boolean => STATUS_RANK[status] > STATUS_RANK[than];
export const oldest = (a: Status, b: Status): Status => (isOlder(a, b) ? a : b);

/** Orders dotted OIDs by their arcs. */
export function compareOids(a: string, b: string): number {
  let index = 0;
  while (index < a.length && index < b.length && a.charCodeAt(index) === b.charCodeAt(index)) index++;
  const digitsLeft = (oid: string): number => {
    const dot = oid.indexOf('.', index);
    return (dot < 0 ? oid.length : dot) - index;
  };
  return digitsLeft(a) - digitsLeft(b) || (a.charCodeAt(index) || 0) - (b.charCodeAt(index) || 0);
}
