/** Phase 1: a node or a named type for each definition of a module. */
import { quote } from '../diagnostics/findings.js';
import {
  type Constant,
  type Definition,
  type DefinitionKind,
  documentationOf,
  type ModuleSyntax,
  type NodeDefinition,
  type OidAssignment,
  oidOf,
  type TypeDefinition,
} from '../smi/ast.js';
import { accessOf, reportMissingClauses, reportMixedVersions, statusOf } from './clause-values.js';
import { isBrokenType } from './definers.js';
import { MAX_ARCS, type NodeKind } from './model.js';
import type { Namespace } from './namespace.js';
import { descriptionOf } from './policy.js';
import { revisionsOf } from './revisions.js';
import { isEarlyConvention, ROOT_ARCS } from './standard-names.js';
import { UNKNOWN_TYPE } from './types.js';
import type { Unit, UnitNode, UnitType } from './unit.js';

/** Shared by every node until it gets a list of its own. */
const NONE: never[] = [];

const NODE_KINDS: Partial<Record<DefinitionKind, NodeKind>> = {
  'OBJECT-TYPE': 'scalar',
  'OBJECT-IDENTITY': 'identity',
  'NOTIFICATION-TYPE': 'notification',
  'TRAP-TYPE': 'notification',
  'OBJECT-GROUP': 'group',
  'NOTIFICATION-GROUP': 'group',
  'MODULE-COMPLIANCE': 'compliance',
  'AGENT-CAPABILITIES': 'capabilities',
};

export const nodeKindOf = (macro: DefinitionKind): NodeKind | undefined => NODE_KINDS[macro];

/** False for a word-for-word repeat of an earlier definition, which adds nothing. */
function define<Entry extends UnitNode | UnitType>(unit: Unit, names: Namespace<Entry, Unit>, entry: Entry): boolean {
  const earlier = names.own.get(entry.name);
  if (earlier) {
    const wording = ({ at, end }: Definition): string => unit.syntax.source.text.slice(at, end).replace(/\s+/g, '');
    const same = wording(earlier.definition) === wording(entry.definition);
    const outcome = same ? 'in the same words' : 'and differently; both are kept';
    unit.report.add('identifier-redefined', entry.definition.at, `${quote(entry.name)} is defined again, ${outcome}`);
    if (same) return false;
  }
  names.define(entry, earlier);
  return true;
}

/** A class, because V8 would convert each copy of an object literal once an arc has needed more than 31 bits. */
class DeclaredNode implements UnitNode {
  readonly name: string;
  readonly ordinal: number;
  kind: NodeKind;
  oid: UnitNode['oid'];
  position: UnitNode['position'];
  parentOid = '';
  unknownAnchor: UnitNode['unknownAnchor'];
  lastArc: number;
  arcCount = 0;
  anchor: UnitNode['anchor'];
  parent: UnitNode['parent'];
  children: UnitNode[] = NONE;
  status: UnitNode['status'];
  description: UnitNode['description'];
  reference: UnitNode['reference'];
  units: UnitNode['units'];
  displayHint: UnitNode['displayHint'];
  defaultValue: UnitNode['defaultValue'];
  access: UnitNode['access'];
  type: UnitNode['type'];
  indexes: UnitNode['indexes'] = NONE;
  baseRow: UnitNode['baseRow'];
  objects: UnitNode['objects'] = NONE;
  progress: UnitNode['progress'] = 'waiting';
  oidGap: UnitNode['oidGap'];
  typeGap: UnitNode['typeGap'];
  missingOid: UnitNode['missingOid'];

  constructor(
    readonly module: Unit,
    readonly definition: NodeDefinition,
    readonly inline: boolean,
  ) {
    const { description, reference } = documentationOf(definition);
    const object = definition.kind === 'OBJECT-TYPE' ? definition : undefined;
    this.name = definition.name;
    this.ordinal = module.nodes.length;
    this.kind = NODE_KINDS[definition.kind] ?? 'node';
    this.lastArc = 0;
    this.status = statusOf(definition, module.report);
    this.description = module.syntax.language === 'SPPI' ? descriptionOf(definition) : description;
    this.reference = reference;
    this.units = object?.units;
    this.displayHint = object?.displayHint;
    this.access = accessOf(object?.access, module.report);
  }
}

function declareNode(unit: Unit, definition: NodeDefinition, inline: boolean): void {
  const node = new DeclaredNode(unit, definition, inline);
  if (!define(unit, unit.nodeNames, node)) return;
  unit.nodes.push(node);
  if (definition.kind !== 'MODULE-IDENTITY') return;
  if (unit.identity) {
    unit.report.add(
      'module-identity-repeated',
      definition.at,
      `${quote(node.name)} is a second MODULE-IDENTITY; it becomes an alias`,
    );
  } else {
    unit.identity = node;
    unit.header = definition.policy ? { ...definition, description: node.description } : definition;
    unit.revisions = revisionsOf(definition, unit.report);
  }
}

function declareType(unit: Unit, definition: TypeDefinition): void {
  const { name } = definition;
  const convention = definition.kind === 'TEXTUAL-CONVENTION' ? definition : undefined;
  const status = statusOf(definition, unit.report);
  const type: UnitType = {
    name,
    module: unit,
    definition,
    status,
    description: convention?.description,
    reference: convention?.reference,
    units: convention?.units,
    displayHint: definition.kind === 'broken' ? undefined : definition.displayHint,
    offeredHint: undefined,
    isReplacedByStandard: isEarlyConvention(unit.name, name),
    type: UNKNOWN_TYPE,
    progress: 'waiting',
    gap: undefined,
    plainUse: undefined,
  };
  if (define(unit, unit.typeNames, type)) unit.types.push(type);
}

function declareConstant({ constants, report }: Unit, { name, value, at }: Constant): void {
  const earlier = constants.get(name);
  if (earlier === undefined) {
    constants.set(name, value);
    report.add(
      'asn1-untranslated',
      at,
      `YANG has no constants; a range or size that names ${quote(name)} gets ${value}`,
    );
  } else {
    const code = earlier === value ? 'identifier-redefined' : 'clause-conflict';
    report.add(code, at, `${quote(name)} is defined again; its first value, ${earlier}, is used`);
  }
}

/** `{ iso org(3) 6 }` names a node too, unless the module has that name already. */
function inlineNodesOf({ definitions, imports }: ModuleSyntax): OidAssignment[] {
  const nodes: OidAssignment[] = [];
  let taken: Set<string> | undefined;
  for (const definition of definitions) {
    const oid = oidOf(definition);
    if (!oid || oid.length < 3) continue;
    for (const [index, { name, number, at }] of oid.slice(0, Math.min(oid.length - 1, MAX_ARCS)).entries()) {
      if (index === 0 || name === undefined || number === undefined) continue;
      taken ??= new Set([
        ...ROOT_ARCS.keys(),
        ...imports.flatMap(({ symbols }) => symbols.map(({ text }) => text)),
        ...definitions.flatMap((other) => ('oid' in other ? other.name : [])),
      ]);
      if (taken.has(name)) continue;
      taken.add(name);
      nodes.push({ kind: 'OBJECT IDENTIFIER', name, at, end: at, damaged: false, oid: oid.slice(0, index + 1) });
    }
  }
  return nodes;
}

export function declare(unit: Unit): void {
  for (const definition of unit.syntax.definitions) {
    const { kind } = definition;
    reportMissingClauses(definition, unit.syntax.language, unit.report);
    if (kind === 'type' || kind === 'TEXTUAL-CONVENTION') declareType(unit, definition);
    else if (kind === 'broken' && isBrokenType(definition)) declareType(unit, definition);
    else if (kind === 'constant') declareConstant(unit, definition);
    else if (kind !== 'MACRO') declareNode(unit, definition, false);
  }
  for (const node of inlineNodesOf(unit.syntax)) declareNode(unit, node, true);
  reportMixedVersions(unit.syntax.definitions, unit.report);
}
