/** Questions that several rules ask of a module. */
import { groupBy } from '../../translator/diagnostics/group-by.js';
import { memoised } from '../../translator/model/memo.js';
import {
  type Module,
  type NamedType,
  type NodeKind,
  type ObjectReference,
  type OidNode,
  valueTypesOf,
} from '../../translator/model/model.js';
import {
  type Definition,
  type Label,
  type Member,
  type ObjectType,
  type Section,
  type SimpleTypeSyntax,
  sectionsOf,
  syntaxOf,
  type TypeSyntax,
  type Word,
} from '../../translator/smi/ast.js';

/** As libsmi decides it: by where the language is imported from. */
export function isSmiV2({ syntax, identity, name }: Module): boolean {
  return (
    identity !== undefined ||
    name.startsWith('SNMPv2-') ||
    syntax.imports.some(({ module }) => module.text === 'SNMPv2-SMI')
  );
}

export const isPib = ({ syntax }: Module): boolean => syntax.language === 'SPPI';

export const nodesOf = (module: Module, ...kinds: NodeKind[]): OidNode[] =>
  module.nodes.filter(({ kind }) => kinds.includes(kind));

export const ownDefinitions = (module: Module): (OidNode | NamedType)[] => [...module.nodes, ...valueTypesOf(module)];

export const allSections = ({ syntax }: Module): Section[] => syntax.definitions.flatMap(sectionsOf);

/** Every definition, each followed by its sections. */
export const definitionsAndSections = ({ syntax }: Module): (Definition | Section)[] =>
  syntax.definitions.flatMap((definition) => [definition, ...sectionsOf(definition)]);

/** The type in every SYNTAX clause and type assignment. */
export const writtenTypes = memoised((module: Module): TypeSyntax[] =>
  definitionsAndSections(module).flatMap((part) => ('syntax' in part ? (part.syntax ?? []) : [])),
);

function simpleTypesIn(syntax: TypeSyntax | undefined): SimpleTypeSyntax[] {
  if (syntax?.kind === 'simple') return [syntax];
  return !syntax || syntax.kind === 'sequenceOf' ? [] : syntax.members.flatMap(({ type }) => simpleTypesIn(type));
}

/** Every use of a type's name. */
export const typeUses = memoised((module: Module): SimpleTypeSyntax[] =>
  [...writtenTypes(module), ...allSections(module).map(({ writeSyntax }) => writeSyntax)].flatMap(simpleTypesIn),
);

export const labelLists = (module: Module): (readonly Label[])[] =>
  typeUses(module).flatMap(({ labels }) => (labels ? [labels] : []));

export interface IndexElement extends ObjectReference {
  readonly row: OidNode;
}

/** The entries of this module's INDEX clauses. */
export function indexElements(module: Module): IndexElement[] {
  return nodesOf(module, 'row').flatMap((row) => (row.baseRow ? [] : row.indexes.map((index) => ({ ...index, row }))));
}

export interface Sequence {
  readonly row: OidNode;
  readonly members: readonly Member[];
  readonly at: number;
}

export function sequencesOf(module: Module): Sequence[] {
  return nodesOf(module, 'row').flatMap((row) => {
    const syntax = row.type?.parent?.module === module ? syntaxOf(row.type.parent.definition) : undefined;
    return syntax?.kind === 'sequence' && row.oid ? [{ row, members: syntax.members, at: syntax.at }] : [];
  });
}

/** LAST-UPDATED, and each REVISION as it is ordered in the source. */
export function datesOf({ header }: Module): { updated: Word | undefined; revisions: Word[] } {
  return {
    updated: header?.lastUpdated,
    revisions: (header?.revisions ?? []).map(({ date }) => date),
  };
}

/** A date as RFC 2578 reads it, in a form that sorts. */
export const sortableDate = ({ text }: Word): string => (text.length === 11 ? `19${text}` : text);

/** What the modules that this one imports define, directly or not, by lower-case name. */
export const externalDefinitions = memoised((module: Module) => {
  const reached = new Set([module]);
  for (const member of reached) {
    const declared = new Set(member.syntax.imports.map((entry) => entry.module.text));
    for (const imported of member.imports) if (declared.has(imported.name)) reached.add(imported);
  }
  return groupBy([...reached].slice(1).flatMap(ownDefinitions), ({ name }) => name.toLowerCase());
});

export const derivesFrom = ({ type }: OidNode, name: string): boolean => type?.parent?.name === name;

export const objectTypes = ({ syntax }: Module): ObjectType[] =>
  syntax.definitions.filter((definition) => definition.kind === 'OBJECT-TYPE');

const declaredNames = memoised(({ syntax }: Module) => {
  const imported = syntax.imports.flatMap(({ symbols }) => symbols.map(({ text }) => text));
  return new Set([...imported, ...syntax.definitions.map(({ name }) => name)]);
});

/** Whether the module defines or imports a name, even if it could not be resolved. */
export const isDeclared = (module: Module, name: string): boolean => declaredNames(module).has(name);

/** The items whose name an earlier item has. */
export function repeatsIn<Item>(items: readonly Item[], nameOf: (item: Item) => string): Item[] {
  const seen = new Set<string>();
  return items.filter((item) => {
    const isRepeat = seen.has(nameOf(item));
    seen.add(nameOf(item));
    return isRepeat;
  });
}
