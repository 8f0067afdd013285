/** Builds MODULE-IDENTITY and OBJECT-IDENTITY (RFC 2578 sections 5 and 6). */
import type { Draft, ModuleIdentity, ObjectIdentity, RevisionClause } from '../ast.js';
import type { Plan, Reader } from '../grammar/reader.js';
import { addDocumentation, buildDescription, ClauseOrder, eachClause, joined } from './clauses.js';
import { withPolicyClause } from './policy.js';
import { buildRegistration } from './values.js';

export function buildModuleIdentity(reader: Reader, plan: Plan<'ModuleIdentity'>): ModuleIdentity {
  const revisions: RevisionClause[] = [];
  const node: Draft<ModuleIdentity> = {
    kind: 'MODULE-IDENTITY',
    name: reader.text(plan),
    at: reader.at(plan),
    end: reader.endOf(plan),
    damaged: false,
    oid: undefined,
    status: undefined,
    description: undefined,
    reference: undefined,
    lastUpdated: undefined,
    organization: undefined,
    contactInfo: undefined,
    revisions,
    policy: undefined,
  };
  const { moduleIdentityClauses: clauses, value } = plan.parts;
  const order = new ClauseOrder(reader, clauses, node.kind);
  let revision: Draft<RevisionClause> | undefined;
  eachClause(reader, clauses, node, (clause) => {
    // A second DESCRIPTION after a REVISION is the module's, if that has none yet.
    if (revision && clause.rule === 'Description' && (!revision.description || node.description)) {
      revision.description = buildDescription(reader, clause, revision.description);
      return;
    }
    revision = undefined;
    if (clause.rule === 'LastUpdated' && node.lastUpdated) {
      reader.findings.add('clause-repeated', reader.at(clause), 'a second LAST-UPDATED is read as a REVISION');
      const meant = { date: reader.word(clause.parts.date), description: undefined };
      revisions.push(meant);
      if (node.description) revision = meant;
      return;
    }
    order.check(clause);
    switch (clause.rule) {
      case 'SubjectCategories':
        node.policy = withPolicyClause(reader, clause, node.policy);
        break;
      case 'LastUpdated':
        node.lastUpdated = reader.word(clause.parts.date);
        break;
      case 'Organization':
        node.organization = joined(reader, clause, node.organization);
        break;
      case 'ContactInfo':
        node.contactInfo = joined(reader, clause, node.contactInfo);
        break;
      case 'Revision':
        revision = { date: reader.word(clause.parts.date), description: undefined };
        revisions.push(revision);
        break;
      default:
        addDocumentation(reader, clause, node);
    }
  });
  node.oid = buildRegistration(reader, value);
  return node;
}

export function buildObjectIdentity(reader: Reader, plan: Plan<'ObjectIdentity'>): ObjectIdentity {
  const node: Draft<ObjectIdentity> = {
    kind: 'OBJECT-IDENTITY',
    name: reader.text(plan),
    at: reader.at(plan),
    end: reader.endOf(plan),
    damaged: false,
    oid: undefined,
    status: undefined,
    description: undefined,
    reference: undefined,
  };
  const { objectIdentityClauses: clauses, value } = plan.parts;
  const order = new ClauseOrder(reader, clauses, node.kind);
  eachClause(reader, clauses, node, (clause) => {
    order.check(clause);
    addDocumentation(reader, clause, node);
  });
  node.oid = buildRegistration(reader, value);
  return node;
}
