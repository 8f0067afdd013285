/** Questions about groups, compliance statements and capabilities (RFC 2580). */
import { memoised } from '../model/memo.js';
import type { Module, OidNode } from '../model/model.js';
import { membersOf, type Section, sectionsOf, type Word } from '../smi/ast.js';
import { nodesOf } from './queries.js';

/** The members of groups, as far as they are known. */
export const groupMembers = memoised((module: Module): { group: OidNode; member: OidNode; at: number }[] =>
  nodesOf(module, 'group').flatMap((group) =>
    (membersOf(group.definition) ?? []).flatMap(({ text, at }) => {
      const member = module.nodeNamed(text);
      return member && member.definition.kind !== 'broken' ? [{ group, member, at }] : [];
    }),
  ),
);

/** The module that a MODULE or SUPPORTS clause is about, if it is this one or an imported one. */
function moduleOf(module: Module, { subject }: Section): Module | undefined {
  return subject ? [module, ...module.imports].find(({ name }) => name === subject.text) : module;
}

interface PlacedSection {
  readonly statement: OidNode;
  readonly section: Section;
  /** The module whose definitions the section names. */
  readonly about: Module | undefined;
}

/** The sections of every compliance and capabilities statement. */
export const placedSections = memoised((module: Module): PlacedSection[] =>
  nodesOf(module, 'compliance', 'capabilities').flatMap((statement) => {
    let about: Module | undefined;
    return sectionsOf(statement.definition).map((section) => {
      if (section.kind === 'MODULE' || section.kind === 'SUPPORTS') about = moduleOf(module, section);
      return { statement, section, about };
    });
  }),
);

/** What a compliance statement demands of one module. */
interface CompliancePart {
  readonly compliance: OidNode;
  readonly about: Module | undefined;
  readonly mandatory: readonly Word[];
  readonly optional: Word[];
  readonly refined: Word[];
}

export const complianceParts = memoised((module: Module): CompliancePart[] => {
  const parts: CompliancePart[] = [];
  for (const { statement: compliance, section, about } of placedSections(module)) {
    const { kind, subject, members: mandatory = [] } = section;
    if (kind === 'MODULE') parts.push({ compliance, about, mandatory, optional: [], refined: [] });
    const part = parts.at(-1);
    if (!subject || part?.compliance !== compliance) continue;
    if (kind === 'GROUP') part.optional.push(subject);
    if (kind === 'OBJECT') part.refined.push(subject);
  }
  return parts;
});

/** The VARIATION clauses whose subject is known. */
export function variations(module: Module): { subject: OidNode; section: Section }[] {
  return placedSections(module).flatMap(({ section, about }) => {
    const subject = section.kind === 'VARIATION' && section.subject && about?.nodeNamed(section.subject.text);
    return subject ? [{ subject, section }] : [];
  });
}
