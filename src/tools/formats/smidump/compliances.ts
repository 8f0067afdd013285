/** What a MODULE-COMPLIANCE requires (RFC 2580 section 5). smidump runs its MODULE sections together. */

import { accessOf } from '../../../translator/model/clause-values.js';
import { type Clause, clausesOf, type MentionInModule, partsOf } from '../../../translator/model/conformance.js';
import type { Module, OidNode } from '../../../translator/model/model.js';
import type { Word } from '../../../translator/smi/ast.js';
import type { Mention, Optional, Pointer, Refinement, Requirements } from './contents.js';
import type { Context } from './context.js';
import { ACCESSES } from './notation.js';
import { importSources, refinedTypeOf } from './types.js';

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
  const parts = partsOf(compliance);
  for (const { heading } of parts)
    if (heading?.description) context.omit(heading.description.at, 'the DESCRIPTION of a MODULE section');
  const mention = ({ text, at, moduleName }: MentionInModule): Mention =>
    moduleName === module.name ? mentionOf(module, { text, at }) : { module: moduleName, name: text, at };
  const described = ({ subject, description }: Clause): Optional => ({
    ...mention(subject),
    description: context.prose(description),
  });
  const refinements = clausesOf('OBJECT', ...parts).map((clause): Refinement => {
    const access = accessOf(clause.access, findings);
    const [syntax, writeSyntax] = [clause.syntax, clause.writeSyntax].map(
      (type) => type && refinedTypeOf(context, type, clause.subject.node),
    );
    return { ...described(clause), syntax, writeSyntax, access: access && ACCESSES[access].word };
  });
  const mandatory = parts.flatMap(({ groups }) => groups).map(mention);
  return { mandatory, optional: clausesOf('GROUP', ...parts).map(described), refinements };
}
