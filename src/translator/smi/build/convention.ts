/** Builds TEXTUAL-CONVENTION (RFC 2579 section 3). */
import type { Convention, Draft } from '../ast.js';
import type { Plan, Reader } from '../grammar/reader.js';
import { addDocumentation, ClauseOrder, eachClause, once } from './clauses.js';
import { buildType } from './types.js';

export function buildConvention(reader: Reader, plan: Plan<'TextualConvention'>): Convention {
  const node: Draft<Convention> = {
    kind: 'TEXTUAL-CONVENTION',
    name: reader.text(plan),
    at: reader.at(plan),
    end: reader.endOf(plan),
    damaged: false,
    status: undefined,
    description: undefined,
    reference: undefined,
    displayHint: undefined,
    syntax: undefined,
    units: undefined,
  };
  const { conventionClauses: clauses } = plan.parts;
  const order = new ClauseOrder(reader, clauses, node.kind);
  eachClause(reader, clauses, node, (clause) => {
    order.check(clause);
    switch (clause.rule) {
      case 'DisplayHint':
        node.displayHint = once(reader, clause, node.displayHint, reader.word(clause.parts.text));
        break;
      case 'Syntax':
        node.syntax = once(reader, clause, node.syntax, buildType(reader, clause.parts.type));
        break;
      case 'Units':
        node.units = once(reader, clause, node.units, reader.word(clause.parts.unitsText));
        break;
      default:
        addDocumentation(reader, clause, node);
    }
  });
  return node;
}
