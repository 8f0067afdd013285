/** What a compliance statement asks for (RFC 2580 section 5.4), of its own module and of others. */
import type { Module, OidNode } from '../model/model.js';
import { type Section, sectionsOf, type Word } from '../smi/ast.js';

export interface Requirement {
  readonly kind: 'mandatory' | 'optional' | 'refined';
  /** The name of the module that the clause is about. */
  readonly about: string;
  readonly subject: Word;
  /** The group or the object, if it was found. */
  readonly node: OidNode | undefined;
  readonly section: Section;
}

/** A MODULE clause needs no import. */
export function modulesComplied({ name, nodes }: Module): string[] {
  const names = nodes
    .flatMap(({ definition }) => sectionsOf(definition))
    .flatMap(({ kind, subject }) => (kind === 'MODULE' && subject && subject.text !== name ? subject.text : []));
  return [...new Set(names)];
}

/** In the order of the source. */
export function requirementsOf({ module, definition }: OidNode, consulted: readonly Module[]): Requirement[] {
  let about = module.name;
  return sectionsOf(definition).flatMap((section) => {
    if (section.kind === 'MODULE') about = section.subject?.text ?? module.name;
    const home = [module, ...consulted].find(({ name }) => name === about);
    const required = (kind: Requirement['kind'], subject: Word): Requirement => {
      const node = home?.nodeNamed(subject.text) ?? module.nodeNamed(subject.text);
      return { kind, about, subject, node, section };
    };
    if (section.kind === 'MODULE') return (section.members ?? []).map((group) => required('mandatory', group));
    return section.subject ? required(section.kind === 'GROUP' ? 'optional' : 'refined', section.subject) : [];
  });
}
