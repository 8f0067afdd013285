/** The syntax tree. Every `at` is an offset into the module's source text. */
import type { Finding } from '../diagnostics/findings.js';
import type { SourceText } from '../diagnostics/source.js';

/** SMIv1 and SMIv2 share a grammar. A module is SPPI (RFC 3159) if its header says PIB-DEFINITIONS. */
export type Language = 'SMI' | 'SPPI';

/** A name, a keyword's value, or a string's content as written. */
export interface Word {
  /** Set for a string of YANG, which has lost its margin already: what white space is left belongs to the text. */
  readonly isUnindented?: boolean | undefined;
  readonly text: string;
  readonly at: number;
}

export interface Label {
  readonly name: string;
  readonly value: bigint;
  readonly at: number;
}

/** A limit is a number, `MIN`, `MAX`, or the name of a constant or an object. */
export interface RangeSyntax {
  readonly low: bigint | string;
  readonly high: bigint | string;
  readonly at: number;
}

export interface SimpleTypeSyntax {
  readonly kind: 'simple';
  /** A type's name; `INTEGER`, `OCTET STRING`, `OBJECT IDENTIFIER` and `BITS` are among them. */
  readonly name: string;
  readonly at: number;
  readonly labels: readonly Label[] | undefined;
  readonly ranges: readonly RangeSyntax[] | undefined;
  readonly sizes: readonly RangeSyntax[] | undefined;
  /** The number of an `[APPLICATION n]` tag. */
  readonly tag: number | undefined;
}

export interface Member {
  readonly name: Word;
  readonly type: TypeSyntax;
}

export type TypeSyntax =
  | SimpleTypeSyntax
  | { readonly kind: 'sequenceOf'; readonly row: Word; readonly at: number }
  | { readonly kind: 'sequence' | 'choice'; readonly members: readonly Member[]; readonly at: number };

/** `name`, `number` or `name(number)` in an OID value. */
export interface Arc {
  readonly name: string | undefined;
  readonly number: number | undefined;
  readonly at: number;
}

export interface IndexItem {
  /** An object's name reads as a simple type without restrictions. */
  readonly type: TypeSyntax;
  readonly implied: boolean;
}

export interface DefaultSyntax {
  readonly kind: 'name' | 'number' | 'string' | 'bitString' | 'set' | 'other';
  /** A string's content; anything else as written, a set as `{ a, b }`. */
  readonly text: string;
  readonly at: number;
  /** Of a number, a hexadecimal or binary string, or `name(number)`, if it can be read. */
  readonly number?: bigint | undefined;
  /** Of a hexadecimal or binary string. */
  readonly octets?: Uint8Array | undefined;
  /** Of a set, or of several values where one should be. Commas are among them. */
  readonly items?: readonly DefaultSyntax[];
}

/** Any clause may be missing: the model reports those that a macro requires. */
export interface Documentation {
  readonly status: Word | undefined;
  readonly description: Word | undefined;
  readonly reference: Word | undefined;
}

export interface Named {
  readonly name: string;
  readonly at: number;
  readonly end: number;
  /** An error was reported for a part of it, so a missing clause needs no second report. */
  readonly damaged: boolean;
}

/** A definition of a node. `oid` is undefined if its value is a bare number. */
export interface Registration extends Named {
  readonly oid: readonly Arc[] | undefined;
}

/** A clause of SPPI that the SMI has no counterpart for. An item is a name or `name(number)`. */
export interface PolicyClause {
  readonly keyword:
    | 'SUBJECT-CATEGORIES'
    | 'PIB-ACCESS'
    | 'PIB-REFERENCES'
    | 'PIB-TAG'
    | 'INSTALL-ERRORS'
    | 'EXTENDS'
    | 'INDEX'
    | 'UNIQUENESS';
  readonly items: readonly Word[];
}

export interface RevisionClause {
  readonly date: Word;
  readonly description: Word | undefined;
}

export interface ModuleIdentity extends Registration, Documentation {
  readonly kind: 'MODULE-IDENTITY';
  readonly lastUpdated: Word | undefined;
  readonly organization: Word | undefined;
  readonly contactInfo: Word | undefined;
  readonly revisions: readonly RevisionClause[];
  readonly policy: readonly PolicyClause[] | undefined;
}

export interface ObjectIdentity extends Registration, Documentation {
  readonly kind: 'OBJECT-IDENTITY';
}

export interface ObjectType extends Registration, Documentation {
  readonly kind: 'OBJECT-TYPE';
  readonly syntax: TypeSyntax | undefined;
  readonly units: Word | undefined;
  readonly access: Word | undefined;
  /** It tells which version of the SMI the object was written for. */
  readonly accessKeyword: 'ACCESS' | 'MAX-ACCESS' | undefined;
  /** INDEX, or in a PIB the PIB-INDEX. */
  readonly index: readonly IndexItem[] | undefined;
  /** AUGMENTS or EXTENDS. */
  readonly augments: Word | undefined;
  readonly policy: readonly PolicyClause[] | undefined;
  readonly defaultValue: DefaultSyntax | undefined;
  readonly displayHint: Word | undefined;
}

/** Vendors mix the clauses of the two macros, so one node serves both. */
export interface Notification extends Registration, Documentation {
  readonly kind: 'NOTIFICATION-TYPE' | 'TRAP-TYPE';
  /** OBJECTS or VARIABLES. */
  readonly members: readonly Word[] | undefined;
  readonly enterprise: readonly Arc[] | undefined;
  readonly trapNumber: number | undefined;
}

export interface Group extends Registration, Documentation {
  readonly kind: 'OBJECT-GROUP' | 'NOTIFICATION-GROUP';
  readonly members: readonly Word[] | undefined;
}

/** A part of a compliance or capabilities statement. `subject` is a module, a group or an object. */
export interface Section extends Documentation {
  readonly kind: 'MODULE' | 'GROUP' | 'OBJECT' | 'SUPPORTS' | 'VARIATION';
  readonly subject: Word | undefined;
  readonly at: number;
  /** MANDATORY-GROUPS, INCLUDES or CREATION-REQUIRES. */
  readonly members: readonly Word[] | undefined;
  readonly syntax: TypeSyntax | undefined;
  readonly writeSyntax: TypeSyntax | undefined;
  readonly access: Word | undefined;
  readonly defaultValue: DefaultSyntax | undefined;
}

export interface Compliance extends Registration, Documentation {
  readonly kind: 'MODULE-COMPLIANCE';
  readonly sections: readonly Section[];
}

export interface Capabilities extends Registration, Documentation {
  readonly kind: 'AGENT-CAPABILITIES';
  readonly productRelease: Word | undefined;
  readonly sections: readonly Section[];
}

export interface OidAssignment extends Registration {
  readonly kind: 'OBJECT IDENTIFIER';
}

export interface Convention extends Named, Documentation {
  readonly kind: 'TEXTUAL-CONVENTION';
  readonly displayHint: Word | undefined;
  readonly syntax: TypeSyntax | undefined;
  readonly units: Word | undefined;
}

export interface TypeAssignment extends Named {
  readonly kind: 'type';
  readonly displayHint: Word | undefined;
  readonly syntax: TypeSyntax;
}

export interface MacroDefinition extends Named {
  readonly kind: 'MACRO';
}

/** `max-x INTEGER ::= 500` */
export interface Constant extends Named {
  readonly kind: 'constant';
  readonly value: bigint;
}

/** Reported as unreadable. Its name, and its OID if that could be read, still serve what refers to it. */
export interface BrokenDefinition extends Registration {
  readonly kind: 'broken';
}

export type NodeDefinition =
  | ModuleIdentity
  | ObjectIdentity
  | ObjectType
  | Notification
  | Group
  | Compliance
  | Capabilities
  | OidAssignment
  | BrokenDefinition;
export type TypeDefinition = Convention | TypeAssignment | BrokenDefinition;
export type Definition = NodeDefinition | TypeDefinition | MacroDefinition | Constant;
export type DefinitionKind = Definition['kind'];

export interface Import {
  readonly module: Word;
  readonly symbols: readonly Word[];
}

/**
 * A partial outline has only some of the real module's definitions. That of a module which devices answer has all of
 * one revision, and like a partial one it stands in only while the real module cannot be had.
 */
export type OutlineKind = 'whole' | 'device' | 'partial';

export interface ModuleSyntax {
  readonly name: string;
  readonly language: Language;
  readonly at: number;
  readonly end: number;
  readonly hasEnd: boolean;
  readonly imports: readonly Import[];
  readonly definitions: readonly Definition[];
  readonly source: SourceText;
  readonly findings: readonly Finding[];
  /** Set for a built-in outline. */
  readonly outline?: OutlineKind;
  /** Set for a module that was not written in SMI. */
  readonly liftedFrom?: 'YANG' | 'YIN' | 'SMIng';
  /** For YANG and YIN: the path that the file gives each data node and notification, by its name. */
  readonly pathsInFile?: ReadonlyMap<string, string>;
  /** How many zips or tars its file lies in, if any. */
  readonly archiveDepth?: number;
  /** For later phases to keep what they derive from it. */
  readonly memo: Map<unknown, unknown>;
}

export interface ParsedFile {
  readonly source: SourceText;
  readonly modules: readonly ModuleSyntax[];
  /** Why the file holds no module, if it holds none. */
  readonly findings: readonly NoModuleFinding[];
}

export interface NoModuleFinding extends Finding {
  /** The file is meant as a module, and does not just quote from one. */
  readonly isBrokenModule: boolean;
}

export type Draft<Node> = { -readonly [Key in keyof Node]: Node[Key] };

/** Groups, compliances and capabilities: parsed and linted, not translated. */
export function isConformance(kind: DefinitionKind): boolean {
  return (
    kind === 'OBJECT-GROUP' ||
    kind === 'NOTIFICATION-GROUP' ||
    kind === 'MODULE-COMPLIANCE' ||
    kind === 'AGENT-CAPABILITIES'
  );
}

// What several kinds of definition have, for callers that do not care which kind it is.

const UNDOCUMENTED: Documentation = { status: undefined, description: undefined, reference: undefined };

export const documentationOf = (definition: Definition): Documentation =>
  'status' in definition ? definition : UNDOCUMENTED;

export const oidOf = (definition: Definition): readonly Arc[] | undefined =>
  'oid' in definition ? definition.oid : undefined;

export function syntaxOf(definition: Definition | undefined): TypeSyntax | undefined {
  switch (definition?.kind) {
    case 'OBJECT-TYPE':
    case 'TEXTUAL-CONVENTION':
    case 'type':
      return definition.syntax;
    default:
      return undefined;
  }
}

export const membersOf = (definition: Definition): readonly Word[] | undefined =>
  'members' in definition ? definition.members : undefined;

export const policyOf = (definition: Definition): readonly PolicyClause[] | undefined =>
  'policy' in definition ? definition.policy : undefined;

export const sectionsOf = (definition: Definition): readonly Section[] =>
  'sections' in definition ? definition.sections : [];

export const isNotification = (definition: Definition): definition is Notification =>
  definition.kind === 'NOTIFICATION-TYPE' || definition.kind === 'TRAP-TYPE';

export const trapNumberOf = (definition: Definition): number | undefined =>
  isNotification(definition) ? definition.trapNumber : undefined;
