/** Questions about groups and capabilities (RFC 2580). */
import { type Clause, clausesOf, type ModulePart, resolveMembers } from '../../translator/model/conformance.js';
import { memoised } from '../../translator/model/memo.js';
import type { Module, OidNode } from '../../translator/model/model.js';
import { nodesOf } from './queries.js';

/** The members of groups, as far as they are known. */
export const groupMembers = memoised((module: Module): { group: OidNode; member: OidNode; at: number }[] =>
  nodesOf(module, 'group').flatMap((group) =>
    resolveMembers(group).flatMap(({ node: member, at }) =>
      member && member.definition.kind !== 'broken' ? [{ group, member, at }] : [],
    ),
  ),
);

export const ofCompliances = (parts: readonly ModulePart[]): ModulePart[] =>
  parts.filter(({ statement }) => statement.kind === 'compliance');

export const notificationVariations = (parts: readonly ModulePart[]): Clause[] =>
  clausesOf('VARIATION', ...parts).filter(({ subject }) => subject.node?.kind === 'notification');
