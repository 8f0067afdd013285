/** What the AGENT-CAPABILITIES statements of one device say it implements (RFC 2580 section 6). */
import { type Findings, quote } from '../diagnostics/findings.js';
import { type Clause, clausesOf, type MentionInModule, type ModulePart, resolveMembers } from './conformance.js';
import { isLeaf, type Module, type OidNode, type Type } from './model.js';
import { resolveRefinement } from './types.js';

export type SupportedPart = ModulePart & { readonly module: Module };

export interface Claims {
  /** The objects and notifications that the device lacks, with the description of the variation that says so. */
  readonly absent: Map<OidNode, string | undefined>;
  readonly readOnly: Set<OidNode>;
  /** An object has several types if several statements refine it. */
  readonly refined: Map<OidNode, Type[]>;
}

const membersOf = (group: OidNode): OidNode[] => resolveMembers(group).flatMap(({ node }) => node ?? []);

function reportUnknown(
  { module }: SupportedPart,
  what: string,
  { text, at }: MentionInModule,
  findings: Findings,
): void {
  const ours = module.syntax.outline ? 'the built-in outline' : 'this revision';
  const message = `${ours} of ${module.name} has no ${what} ${quote(text)}, so it is passed over; give the revision that the device has`;
  findings.add('capabilities-mismatch', at, message);
}

function includedBy(part: SupportedPart, findings: Findings): OidNode[] {
  return part.groups.flatMap((group) => {
    if (group.node?.kind === 'group') return membersOf(group.node);
    reportUnknown(part, 'group', group, findings);
    return [];
  });
}

function applyVariation(claims: Claims, part: SupportedPart, variation: Clause, findings: Findings): void {
  const { subject, access, syntax, description } = variation;
  const { node } = subject;
  // A variation of a row only says how it is created.
  if (node?.kind === 'row' || node?.kind === 'table') return;
  if (!node || !(isLeaf(node) || node.kind === 'notification')) {
    reportUnknown(part, 'object', subject, findings);
    return;
  }
  if (access?.text === 'not-implemented') claims.absent.set(node, description?.text);
  if (access?.text === 'read-only' || access?.text === 'accessible-for-notify') claims.readOnly.add(node);
  const scopes = [part.statement.module, part.module];
  const type = syntax && node.type && resolveRefinement(node.type, syntax, scopes, findings);
  if (type) claims.refined.set(node, [...(claims.refined.get(node) ?? []), type]);
}

/** `findingsOf` gives the findings of the module that holds a statement. */
export function claimsOf(parts: readonly SupportedPart[], findingsOf: (module: Module) => Findings): Claims {
  const claims: Claims = { absent: new Map(), readOnly: new Set(), refined: new Map() };
  const included = new Set(parts.flatMap((part) => includedBy(part, findingsOf(part.statement.module))));
  for (const module of new Set(parts.map((part) => part.module))) {
    const grouped = module.nodes.filter(({ kind }) => kind === 'group').flatMap(membersOf);
    for (const node of grouped) if (node.module === module && !included.has(node)) claims.absent.set(node, undefined);
  }
  for (const part of parts)
    for (const variation of clausesOf('VARIATION', part))
      applyVariation(claims, part, variation, findingsOf(part.statement.module));
  return claims;
}
