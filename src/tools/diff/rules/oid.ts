import { plural } from '../../../translator/diagnostics/findings.js';
import type { OidNode } from '../../../translator/model/model.js';
import { isNotification, oidOf } from '../../../translator/smi/ast.js';
import { causeOfMove } from '../moves.js';
import type { Rule } from '../rule.js';
import { describe, isNode, placeIn } from '../subject.js';

/** A TRAP-TYPE has an ENTERPRISE in place of an OID value. */
const clauseOf = ({ definition }: OidNode): { at: number } =>
  oidOf(definition)?.[0] ?? (isNotification(definition) ? definition.enterprise?.[0] : undefined) ?? definition;

/** The number of a TRAP-TYPE is its last clause. */
function changedClauseOf(node: OidNode, other: OidNode): { at: number } {
  const hasNewTrapNumber = !oidOf(node.definition) && node.parentOid === other.parentOid;
  return hasNewTrapNumber ? { at: node.definition.end - 1 } : clauseOf(node);
}

/** RFC 4181 section 4.9: the OID of a definition must not be changed. */
export const oid: Rule = (old, new_, report, { moves, newNames }) => {
  const movedAlong = moves.get(old);
  if (!movedAlong || !isNode(old) || !isNode(new_)) return;
  const [from, to] = [old, new_].map(({ position }) => position?.replace('?', ''));
  const others = movedAlong.length > 0 ? `, and ${plural(movedAlong.length, 'definition')} with it` : '';
  const movedNames = movedAlong.map(({ name }) => newNames.get(name) ?? name);
  const [was, is] = causeOfMove(old, new_);
  const places = { old: placeIn(was.module, clauseOf(was).at), new: placeIn(is.module, clauseOf(is).at) };
  const cause = is === new_ ? undefined : { name: is.name, ...places };
  const clauses = { old: changedClauseOf(old, new_), new: changedClauseOf(new_, old) };
  const message = `${describe(new_)} moved from ${from} to ${to}${others}`;
  report('oid-changed', message, clauses, undefined, { movedAlong, movedNames, cause });
};
