/** The syntax tree. Every `at` is an offset into the module's source text. */
import type { Finding } from '../diagnostics/findings.js';
import type { SourceText } from '../diagnostics/source.js';

/** A name, a keyword's value, or a string's content as written. */
export interface Word {
  readonly text: string;
  readonly at: number;
}

export interface Label {
  readonly name: string;
  readonly value: bigint;
  readonly at: number;
}

export interface RangeSyntax {
  readonly low: bigint | 'MIN' | 'MAX';
  readonly high: bigint | 'MIN' | 'MAX';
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

export interface DefaultValue {
  readonly kind: 'name' | 'number' | 'string' | 'bitString' | 'set' | 'other';
  /** A string's content; anything else as written, a set as `{ a, b }`. */
  readonly text: string;
  readonly at: number;
}

/** The clauses of a definition, or of a section within one. */
export interface Clauses {
  readonly syntax: TypeSyntax | undefined;
  readonly units: Word | undefined;
  readonly access: Word | undefined;
  readonly status: Word | undefined;
  readonly description: Word | undefined;
  readonly reference: Word | undefined;
  readonly displayHint: Word | undefined;
  readonly index: readonly IndexItem[] | undefined;
  readonly augments: Word | undefined;
  readonly defaultValue: DefaultValue | undefined;
  /** OBJECTS, VARIABLES, NOTIFICATIONS, MANDATORY-GROUPS, INCLUDES or CREATION-REQUIRES. */
  readonly members: readonly Word[] | undefined;
  /** The keyword of an OBJECT-TYPE's access clause, which tells the SMI version it was written for. */
  readonly accessKeyword: 'ACCESS' | 'MAX-ACCESS' | undefined;
  readonly writeSyntax: TypeSyntax | undefined;
  readonly enterprise: readonly Arc[] | undefined;
  readonly lastUpdated: Word | undefined;
  readonly organization: Word | undefined;
  readonly contactInfo: Word | undefined;
  readonly productRelease: Word | undefined;
}

/** A part of a definition that a keyword opens. `subject` is a date, a module's name, a group or an object. */
export interface Section extends Clauses {
  readonly kind: 'REVISION' | 'MODULE' | 'GROUP' | 'OBJECT' | 'SUPPORTS' | 'VARIATION';
  readonly subject: Word | undefined;
  readonly at: number;
}

export type DefinitionKind =
  | 'MODULE-IDENTITY'
  | 'OBJECT-IDENTITY'
  | 'OBJECT-TYPE'
  | 'NOTIFICATION-TYPE'
  | 'TRAP-TYPE'
  | 'OBJECT-GROUP'
  | 'NOTIFICATION-GROUP'
  | 'MODULE-COMPLIANCE'
  | 'AGENT-CAPABILITIES'
  | 'TEXTUAL-CONVENTION'
  | 'OBJECT IDENTIFIER'
  | 'type'
  | 'MACRO'
  /** Reported as unreadable. Its name, and its OID if that could be read, still serve what refers to it. */
  | 'broken';

export interface Definition extends Clauses {
  readonly kind: DefinitionKind;
  readonly name: string;
  readonly at: number;
  readonly end: number;
  readonly oid: readonly Arc[] | undefined;
  /** A value that is a bare number, as TRAP-TYPE has. */
  readonly trapNumber: number | undefined;
  readonly sections: readonly Section[] | undefined;
  /** An error was reported for a part of it, so a missing clause needs no second report. */
  readonly damaged: boolean;
}

export interface Import {
  readonly module: Word;
  readonly symbols: readonly Word[];
}

export interface ModuleSyntax {
  readonly name: string;
  readonly at: number;
  readonly end: number;
  readonly hasEnd: boolean;
  readonly imports: readonly Import[];
  readonly definitions: readonly Definition[];
  readonly source: SourceText;
  readonly findings: readonly Finding[];
  /** Set for a built-in outline. A partial one has only some of the real module's definitions. */
  readonly outline?: 'whole' | 'partial';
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
