/** A notification as a TRAP-TYPE, with the enterprise and the number of RFC 3584 section 3.2. */
import type { OidNode } from '../../../translator/model/model.js';
import { block, clause, list, prose } from '../smiv2/clauses.js';
import { comment, type Losses } from './losses.js';
import { isOmitted, type SmiV1Symbols } from './symbols.js';

/** From coldStart to egpNeighborLoss, under snmpTraps. */
const GENERIC_TRAP = /^1\.3\.6\.1\.6\.3\.1\.1\.5\.[1-6]$/;

/** The name of the node that the first `arcCount` arcs of a notification lead to. */
function enterpriseOf(node: OidNode, arcCount: number, symbols: SmiV1Symbols): string {
  const oid = node.oid?.split('.').slice(0, arcCount).join('.') ?? '';
  let above = node.anchor;
  while (above && above.arcCount > arcCount) above = above.anchor;
  const known = [above, ...node.module.branchesAt(oid)].find((other) => other?.oid === oid && symbols.canName(other));
  if (known) return symbols.of(known);
  return symbols.addName(`${symbols.of(node)}Enterprise`, { oid, arcCount, anchor: above });
}

export function trap(node: OidNode, symbols: SmiV1Symbols, losses: Losses): string {
  const { oid = '', parentOid, arcCount, lastArc, objects, status } = node;
  const isGeneric = GENERIC_TRAP.test(oid);
  const hasZero = parentOid.endsWith('.0');
  const variables = objects
    .filter(({ object }) => !object || !isOmitted(object))
    .map(({ object, name = '' }) => (object ? symbols.of(object) : symbols.node(name)));
  if (!isGeneric && !hasZero) losses.note('trapOid', node);
  if (variables.length < objects.length) losses.note('wideVariable', node);
  if (status !== 'current') losses.note('trapStatus', node);
  return block(
    `${symbols.define(node)} ${symbols.language('TRAP-TYPE')}`,
    clause('ENTERPRISE', isGeneric ? symbols.snmp() : enterpriseOf(node, arcCount - (hasZero ? 2 : 1), symbols)),
    variables.length > 0 && clause('VARIABLES', list(variables)),
    status !== 'current' && comment(`STATUS ${status}`, '    '),
    prose('DESCRIPTION', node.description?.text),
    prose('REFERENCE', node.reference?.text),
    `    ::= ${isGeneric ? lastArc - 1 : lastArc}`,
  );
}
