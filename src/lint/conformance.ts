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

/** What a compliance statement demands of one module. */
interface CompliancePart {
  readonly compliance: OidNode;
  readonly about: Module | undefined;
  readonly mandatory: readonly Word[];
  readonly optional: Word[];
  readonly refined: Word[];
}

export const complianceParts = memoised((module: Module): CompliancePart[] =>
  nodesOf(module, 'compliance').flatMap((compliance) => {
    const parts: CompliancePart[] = [];
    for (const section of sectionsOf(compliance.definition)) {
      const { kind, subject, members: mandatory = [] } = section;
      if (kind === 'MODULE')
        parts.push({ compliance, about: moduleOf(module, section), mandatory, optional: [], refined: [] });
      else if (subject) parts.at(-1)?.[kind === 'GROUP' ? 'optional' : 'refined'].push(subject);
    }
    return parts;
  }),
);

/** The VARIATION clauses whose subject is known. */
export function variations(module: Module): { subject: OidNode; section: Section }[] {
  let about: Module | undefined;
  return nodesOf(module, 'capabilities')
    .flatMap(({ definition }) => sectionsOf(definition))
    .flatMap((section) => {
      if (section.kind === 'SUPPORTS') about = moduleOf(module, section);
      const subject = section.kind === 'VARIATION' && section.subject && about?.nodeNamed(section.subject.text);
      return subject ? [{ subject, section }] : [];
    });
}
