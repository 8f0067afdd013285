/**
 * Resolves groups, compliances and capabilities (RFC 2580). It is done on demand: they name modules that need no
 * import, and a translation must not wait for those.
 */
import { membersOf, type Section, sectionsOf, type Word } from '../smi/ast.js';
import { resolveDefault } from './defaults.js';
import type { DefaultValue, Mention, Module, OidNode } from './model.js';

/** A GROUP, OBJECT or VARIATION clause. */
export interface Clause extends Section {
  readonly subject: Mention;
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
  readonly groups: Mention[];
  readonly clauses: Clause[];
}

const isHeading = ({ kind }: Section): boolean => kind === 'MODULE' || kind === 'SUPPORTS';

/** What a group or a notification lists. */
export const resolveMembers = ({ module, definition }: OidNode): Mention[] =>
  (membersOf(definition) ?? []).map(({ text, at }) => ({ text, at, node: module.nodeNamed(text) }));

/** The other modules that these statements are about. */
export function modulesNamedBy(statements: readonly OidNode[]): string[] {
  const names = statements.flatMap(({ module, definition }) =>
    sectionsOf(definition).flatMap((section) => {
      const name = isHeading(section) ? section.subject?.text : undefined;
      return name && name !== module.name ? name : [];
    }),
  );
  return [...new Set(names)];
}

export const modulesOfCompliances = ({ nodes }: Module): string[] =>
  modulesNamedBy(nodes.filter(({ kind }) => kind === 'compliance'));

/** `consulted` has those of `modulesNamedBy` that were found. Imported modules are known without it. */
export function partsOf(statement: OidNode, consulted: readonly Module[] = []): ModulePart[] {
  const { module: own, definition } = statement;
  const parts: ModulePart[] = [];
  let part: ModulePart | undefined;
  const mention = ({ text, at }: Word): Mention => ({
    text,
    at,
    node: part?.module?.nodeNamed(text) ?? own.nodeNamed(text),
  });
  for (const section of sectionsOf(definition)) {
    const heading = isHeading(section) ? section : undefined;
    if (heading || !part) {
      const moduleName = heading?.subject?.text ?? own.name;
      const module = [own, ...consulted, ...own.imports].find(({ name }) => name === moduleName);
      part = { statement, heading, moduleName, module, groups: [], clauses: [] };
      parts.push(part);
    }
    const { kind, defaultValue } = section;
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

export const clausesOf = ({ clauses }: ModulePart, kind: Section['kind']): Clause[] =>
  clauses.filter((clause) => clause.kind === kind);

/** The mandatory groups, then the conditional ones. */
export const groupsOf = (part: ModulePart): Mention[] => [
  ...part.groups,
  ...clausesOf(part, 'GROUP').map(({ subject }) => subject),
];
