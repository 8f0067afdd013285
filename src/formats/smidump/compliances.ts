/** What a MODULE-COMPLIANCE requires (RFC 2580 section 5). smidump runs its MODULE sections together. */

import { accessOf } from '../../model/clause-values.js';
import { partsOf } from '../../model/conformance.js';
import type { Access, Module, OidNode } from '../../model/model.js';
import type { TypeSyntax, Word } from '../../smi/ast.js';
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

/** Names of other modules that compliances and capabilities use. They need no import, but smidump lists them as such. */
export function impliedImportsOf(module: Module): Pointer[] {
  const parts = module.nodes.flatMap((node) => partsOf(node)).filter(({ moduleName }) => moduleName !== module.name);
  return parts.flatMap(({ moduleName, groups, clauses }) =>
    [...groups, ...clauses.map(({ subject }) => subject)].map(({ text }) => ({ module: moduleName, name: text })),
  );
}

export function requirementsOf(context: Context, compliance: OidNode): Requirements {
  const { module, findings } = context;
  const mandatory: Mention[] = [];
  const optional: Optional[] = [];
  const refinements: Refinement[] = [];
  for (const { heading, moduleName, groups, clauses } of partsOf(compliance)) {
    const mention = (word: Word): Mention =>
      moduleName === module.name ? mentionOf(module, word) : { module: moduleName, name: word.text, at: word.at };
    if (heading?.description) context.omit(heading.description.at, 'the DESCRIPTION of a MODULE section');
    for (const group of groups) mandatory.push(mention(group));
    for (const clause of clauses) {
      const described = { ...mention(clause.subject), description: context.prose(clause.description) };
      if (clause.kind === 'GROUP') {
        optional.push(described);
        continue;
      }
      const refined = (type: TypeSyntax | undefined): Derivation | undefined =>
        type && refinedTypeOf(context, type, clause.subject.node);
      const access = accessOf(clause.access, findings);
      refinements.push({
        ...described,
        syntax: refined(clause.syntax),
        writeSyntax: refined(clause.writeSyntax),
        access: access && ACCESS_WORDS[access],
      });
    }
  }
  return { mandatory, optional, refinements };
}
