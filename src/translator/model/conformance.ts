/**
 * Resolves groups, compliances and capabilities (RFC 2580). It is done on demand: they name modules that need no
 * import, and a translation must not wait for those.
 */
import { membersOf, type Section, sectionsOf, type Word } from '../smi/ast.js';
import { resolveDefault } from './defaults.js';
import type { DefaultValue, Mention, Module, OidNode } from './model.js';

export interface MentionInModule extends Mention {
  readonly moduleName: string;
}

/** A GROUP, OBJECT or VARIATION clause. */
export interface Clause extends Section {
  readonly subject: MentionInModule;
  /** CREATION-REQUIRES. */
  readonly members: readonly Mention[] | undefined;
  readonly resolvedDefault: DefaultValue | undefined;
}

/** What a compliance demands of one module, or what capabilities offer of it: a MODULE or SUPPORTS and its clauses. */
export interface ModulePart {
  readonly statement: OidNode;
  /** Undefined if a clause comes before any MODULE. */
  readonly heading: Section | undefined;
  readonly moduleName: string;
  readonly module: Module | undefined;
  /** MANDATORY-GROUPS or INCLUDES. */
  readonly groups: MentionInModule[];
  readonly clauses: Clause[];
}

/** What a group or a notification lists. */
export const resolveMembers = ({ module, definition }: OidNode): Mention[] =>
  (membersOf(definition) ?? []).map(({ text, at }) => ({ text, at, node: module.nodeNamed(text) }));

/** The other modules that these statements are about. */
export function modulesNamedBy(statements: readonly OidNode[]): string[] {
  const parts = statements.flatMap((statement) => partsOf(statement));
  return [
    ...new Set(parts.flatMap(({ statement, moduleName }) => (moduleName === statement.module.name ? [] : moduleName))),
  ];
}

export const modulesOfCompliances = ({ nodes }: Module): string[] =>
  modulesNamedBy(nodes.filter(({ kind }) => kind === 'compliance'));

/** `consulted` has those of `modulesNamedBy` that were found. Imported modules are known without it. */
export function partsOf(statement: OidNode, consulted: readonly Module[] = []): ModulePart[] {
  const { module: own, definition } = statement;
  const parts: ModulePart[] = [];
  let part: ModulePart | undefined;
  for (const section of sectionsOf(definition)) {
    const { kind, defaultValue } = section;
    const heading = kind === 'MODULE' || kind === 'SUPPORTS' ? section : undefined;
    if (heading || !part) {
      const moduleName = heading?.subject?.text ?? own.name;
      const module = [own, ...consulted, ...own.imports].find(({ name }) => name === moduleName);
      part = { statement, heading, moduleName, module, groups: [], clauses: [] };
      parts.push(part);
    }
    const { module = own, moduleName } = part;
    const mention = (word: Word): MentionInModule => ({
      ...word,
      moduleName,
      node: module.nodeNamed(word.text) ?? own.nodeNamed(word.text),
    });
    // MANDATORY-GROUPS may come too late, after a GROUP or an OBJECT.
    const members = section.members?.map(mention);
    if (kind !== 'VARIATION') for (const group of members ?? []) part.groups.push(group);
    if (heading || !section.subject) continue;
    const subject = mention(section.subject);
    part.clauses.push({
      ...section,
      subject,
      members: kind === 'VARIATION' ? members : undefined,
      resolvedDefault: defaultValue && resolveDefault(defaultValue, subject.node?.type, (name) => own.nodeNamed(name)),
    });
  }
  return parts;
}

export const clausesOf = (kind: Section['kind'], ...parts: ModulePart[]): Clause[] =>
  parts.flatMap(({ clauses }) => clauses.filter((clause) => clause.kind === kind));

/** The mandatory groups, then the conditional ones. */
export const groupsOf = (part: ModulePart): Mention[] => [
  ...part.groups,
  ...clausesOf('GROUP', part).map(({ subject }) => subject),
];
