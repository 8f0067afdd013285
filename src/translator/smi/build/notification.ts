/** Builds NOTIFICATION-TYPE (RFC 2578 section 8) and TRAP-TYPE (RFC 1215). */
import { quote } from '../../diagnostics/findings.js';
import type { Arc, Draft, Notification } from '../ast.js';
import type { Plan, Reader } from '../grammar/reader.js';
import { addDocumentation, ClauseOrder, eachClause, once } from './clauses.js';
import { arcNamed, buildArcNumber, buildNames, buildOid } from './values.js';

function buildEnterprise(reader: Reader, { parts: { enterpriseValue: value } }: Plan<'Enterprise'>): Arc[] {
  return value.rule === 'name' ? [arcNamed(reader.word(value))] : buildOid(reader, value);
}

function addValue(reader: Reader, value: Plan<'Value'>, node: Draft<Notification>): void {
  if (value.rule === 'number') {
    node.trapNumber = buildArcNumber(reader, value);
    return;
  }
  const arcs = buildOid(reader, value);
  const [only] = arcs;
  if (node.enterprise && only && only.name === undefined && arcs.length === 1) {
    reader.findings.add('mark-misspelt', only.at, `'{ ${only.number} }' is read as the trap number ${only.number}`);
    node.trapNumber = only.number;
  } else {
    const message = `${quote(node.name)} has an OID where its trap number belongs; that OID is used, and not its ENTERPRISE`;
    if (node.kind === 'TRAP-TYPE') reader.findings.add('trap-with-oid', reader.at(value), message);
    node.oid = arcs;
  }
}

export function buildNotification(reader: Reader, plan: Plan<'NotificationType' | 'TrapType'>): Notification {
  const node: Draft<Notification> = {
    kind: plan.rule === 'TrapType' ? 'TRAP-TYPE' : 'NOTIFICATION-TYPE',
    name: reader.text(plan),
    at: reader.at(plan),
    end: reader.endOf(plan),
    damaged: false,
    oid: undefined,
    status: undefined,
    description: undefined,
    reference: undefined,
    members: undefined,
    enterprise: undefined,
    trapNumber: undefined,
  };
  const clauses = plan.rule === 'TrapType' ? plan.parts.trapClauses : plan.parts.notificationClauses;
  const order = new ClauseOrder(reader, clauses, node.kind);
  eachClause(reader, clauses, node, (clause) => {
    order.check(clause);
    switch (clause.rule) {
      case 'Objects':
      case 'Variables':
        node.members = once(reader, clause, node.members, buildNames(reader, clause.parts.nameList));
        break;
      case 'Enterprise':
        node.enterprise = once(reader, clause, node.enterprise, buildEnterprise(reader, clause));
        break;
      default:
        addDocumentation(reader, clause, node);
    }
  });
  addValue(reader, plan.parts.value, node);
  return node;
}
