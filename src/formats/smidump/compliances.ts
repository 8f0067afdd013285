/** What a MODULE-COMPLIANCE requires (RFC 2580 section 5). smidump runs its MODULE sections together. */
import { accessOf } from '../../model/clause-values.js';
import type { Access, Module } from '../../model/model.js';
import { type Section, sectionsOf, type TypeSyntax, type Word } from '../../smi/ast.js';
import type { Derivation, Mention, Optional, Pointer, Refinement, Requirements } from './contents.js';
import type { Context } from './context.js';
import { importSources, refinedTypeOf } from './types.js';

export const ACCESS_WORDS: Readonly<Record<Access, string>> = {
  'not-accessible': 'noaccess',
  'accessible-for-notify': 'notifyonly',
  'read-only': 'readonly',
  'read-write': 'readwrite',
  'read-create': 'readwrite',
};

export function mentionOf(module: Module, { text, at }: Word): Mention {
  return {
    module: module.nodeNamed(text)?.module.name ?? importSources(module).get(text) ?? module.name,
    name: text,
    at,
  };
}

/** Each section with the name of the module that it is about. */
function withModules(module: Module, sections: readonly Section[]): { section: Section; about: string }[] {
  let about = module.name;
  return sections.map((section) => {
    if (section.kind === 'MODULE' || section.kind === 'SUPPORTS') about = section.subject?.text ?? module.name;
    return { section, about };
  });
}

/** Names of other modules that compliances and capabilities use. They need no import, but smidump lists them as such. */
export function impliedImportsOf(module: Module): Pointer[] {
  const sections = module.nodes.flatMap(({ definition }) => withModules(module, sectionsOf(definition)));
  return sections.flatMap(({ section: { kind, subject, members }, about }) => {
    const names = kind === 'MODULE' || kind === 'SUPPORTS' ? members : subject && [subject];
    return about === module.name ? [] : (names ?? []).map(({ text }) => ({ module: about, name: text }));
  });
}

export function requirementsOf(context: Context, sections: readonly Section[]): Requirements {
  const { module, findings } = context;
  const mandatory: Mention[] = [];
  const optional: Optional[] = [];
  const refinements: Refinement[] = [];
  for (const { section, about } of withModules(module, sections)) {
    const mention = (word: Word): Mention =>
      about === module.name ? mentionOf(module, word) : { module: about, name: word.text, at: word.at };
    const { kind, subject, members, syntax, writeSyntax } = section;
    for (const member of members ?? []) mandatory.push(mention(member));
    if (kind === 'MODULE' || !subject) {
      if (section.description) context.omit(section.description.at, 'the DESCRIPTION of a MODULE section');
      continue;
    }
    const described = { ...mention(subject), description: context.prose(section.description) };
    if (kind === 'GROUP') {
      optional.push(described);
      continue;
    }
    const imported = module.imports.find(({ name }) => name === about);
    const refined = (type: TypeSyntax | undefined): Derivation | undefined =>
      type && refinedTypeOf(context, type, (imported ?? module).nodeNamed(subject.text));
    const access = accessOf(section.access, findings);
    refinements.push({
      ...described,
      syntax: refined(syntax),
      writeSyntax: refined(writeSyntax),
      access: access && ACCESS_WORDS[access],
    });
  }
  return { mandatory, optional, refinements };
}
