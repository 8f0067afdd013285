/** Builds OBJECT-TYPE (RFC 2578 section 7, RFC 1212 section 4, RFC 3159 section 7). */
import type { Draft, IndexItem, ObjectType, Word } from '../ast.js';
import { type Plan, type Reader, SyntaxFault } from '../grammar/reader.js';
import { addDocumentation, ClauseOrder, eachClause, once } from './clauses.js';
import { conversionIndex, withPolicyClause } from './policy.js';
import { eachSeparated } from './separators.js';
import { buildType } from './types.js';
import { buildDefaultValue, buildNames, buildRegistration } from './values.js';

function buildIndex(reader: Reader, { parts }: Plan<'Index' | 'PibIndex'>): IndexItem[] {
  const items: IndexItem[] = [];
  eachSeparated(reader, parts.indexItems, (item) => {
    const implied = item.rule === 'ImpliedItem';
    items.push({ type: buildType(reader, implied ? item.parts.type : item), implied });
  });
  return items;
}

function buildAugments(reader: Reader, { rule, parts }: Plan<'Augments' | 'Extends'>): Word {
  const [row, extra] = buildNames(reader, parts.nameList);
  if (row && !extra) return row;
  throw new SyntaxFault(
    extra?.at ?? reader.at(parts.nameList),
    `expected the name of one row in ${rule.toUpperCase()}`,
  );
}

export function buildObjectType(reader: Reader, plan: Plan<'ObjectType'>): ObjectType {
  const node: Draft<ObjectType> = {
    kind: 'OBJECT-TYPE',
    name: reader.text(plan),
    at: reader.at(plan),
    end: reader.endOf(plan),
    damaged: false,
    oid: undefined,
    status: undefined,
    description: undefined,
    reference: undefined,
    syntax: undefined,
    units: undefined,
    access: undefined,
    accessKeyword: undefined,
    index: undefined,
    augments: undefined,
    policy: undefined,
    defaultValue: undefined,
    displayHint: undefined,
  };
  const { objectTypeClauses: clauses, value } = plan.parts;
  const order = new ClauseOrder(reader, clauses, node.kind);
  let pibIndex: IndexItem[] | undefined;
  eachClause(reader, clauses, node, (clause) => {
    order.check(clause);
    switch (clause.rule) {
      case 'Syntax':
        node.syntax = once(reader, clause, node.syntax, buildType(reader, clause.parts.type));
        break;
      case 'Units':
        node.units = once(reader, clause, node.units, reader.word(clause.parts.unitsText));
        break;
      case 'MaxAccess':
      case 'Access':
        node.access = once(reader, clause, node.access, reader.word(clause.parts.name));
        node.accessKeyword = clause.rule === 'Access' ? 'ACCESS' : 'MAX-ACCESS';
        break;
      case 'Index':
        node.index = once(reader, clause, node.index, buildIndex(reader, clause));
        break;
      case 'Augments':
        node.augments = once(reader, clause, node.augments, buildAugments(reader, clause));
        break;
      case 'DefVal_braced':
      case 'DefVal_bare':
        node.defaultValue = once(reader, clause, node.defaultValue, buildDefaultValue(reader, clause));
        break;
      case 'DisplayHint':
        node.displayHint = once(reader, clause, node.displayHint, reader.word(clause.parts.text));
        break;
      case 'PibIndex':
        pibIndex = once(reader, clause, pibIndex, buildIndex(reader, clause));
        break;
      case 'Extends':
        if (node.augments) once(reader, clause, node.augments, buildAugments(reader, clause));
        else {
          node.augments = buildAugments(reader, clause);
          node.policy = [...(node.policy ?? []), { keyword: 'EXTENDS', items: [node.augments] }];
        }
        break;
      case 'PibAccess':
      case 'PibReferences':
      case 'PibTag':
      case 'InstallErrors':
      case 'Uniqueness':
        node.policy = withPolicyClause(reader, clause, node.policy);
        break;
      default:
        addDocumentation(reader, clause, node);
    }
  });
  if (pibIndex) {
    if (node.index) node.policy = [...(node.policy ?? []), conversionIndex(node.index)];
    node.index = pibIndex;
  }
  node.oid = buildRegistration(reader, value);
  return node;
}
