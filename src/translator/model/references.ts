/** Phases 7 and 8: resolves INDEX, AUGMENTS and the OBJECTS of notifications. */
import { quote } from '../diagnostics/findings.js';
import {
  type IndexItem,
  type Member,
  membersOf,
  type ObjectType,
  syntaxOf,
  type TypeSyntax,
  type Word,
} from '../smi/ast.js';
import { Gap } from './gaps.js';
import { isLeaf, type ObjectReference } from './model.js';
import type { SizeLimits } from './size-limits.js';
import { ASN1_TYPES, SMI_TYPES } from './standard-names.js';
import { resolveType, UNKNOWN_TYPE } from './types.js';
import type { Unit, UnitNode } from './unit.js';

function findNode(owner: UnitNode, { text, at }: Word): UnitNode | Gap {
  // Where names repeat, a row means its own column.
  return owner.children.find(({ name }) => name === text) ?? owner.module.nodeNames.resolve(text, at, 'object-unknown');
}

function referenceTo(owner: UnitNode, word: Word, implied: boolean): ObjectReference {
  const unit = owner.module;
  const { text: name, at } = word;
  const found = findNode(owner, word);
  let isUnknown = true;
  if (found instanceof Gap) {
    found.addAffected(owner.name);
  } else if (isLeaf(found)) {
    if (found.typeGap && found.module !== unit) unit.gapThrough(found, found.typeGap, at).addAffected(owner.name);
    return { name: found.name, at, object: found, type: found.type ?? UNKNOWN_TYPE, implied };
  } else if (found.definition.kind !== 'broken' || found.module !== unit) {
    const code = owner.kind === 'row' || found.definition.kind === 'broken' ? 'object-unknown' : 'object-without-value';
    isUnknown = code === 'object-unknown';
    unit.report.add(
      code,
      at,
      `${quote(name)} is no scalar or column, so it has no type for ${quote(owner.name)} to use`,
    );
  }
  return { name, at, object: undefined, type: UNKNOWN_TYPE, implied, isUnknown };
}

function keyOfType(row: UnitNode, syntax: TypeSyntax, implied: boolean): ObjectReference {
  const { type, gap } = resolveType(row.module, syntax);
  gap?.addAffected(row.name);
  return { name: undefined, at: syntax.at, object: undefined, type, implied, syntax };
}

function sequenceMember(row: UnitNode, name: string): Member | undefined {
  const sequence = row.type?.parent?.module === row.module ? syntaxOf(row.type.parent.definition) : undefined;
  return sequence?.kind === 'sequence' ? sequence.members.find((member) => member.name.text === name) : undefined;
}

function resolveIndexItem(row: UnitNode, { type: syntax, implied }: IndexItem): ObjectReference {
  const unit = row.module;
  if (syntax.kind === 'simple') {
    const { name, at } = syntax;
    const namesType = ASN1_TYPES.has(name) || SMI_TYPES.has(name) || unit.typeNamed(name) !== undefined;
    const member = unit.nodeNames.find(name) ? undefined : sequenceMember(row, name);
    if (member && unit.nodeNames.resolveQuietly(name, at) === undefined) {
      unit.report.add(
        'index-undefined',
        at,
        `${quote(name)} has no OBJECT-TYPE; its key has the type that the SEQUENCE gives`,
      );
      return { ...keyOfType(row, member.type, implied), name, at };
    }
    if (unit.nodeNamed(name) || !namesType) return referenceTo(row, { text: name, at }, implied);
  }
  // RFC 1212 section 4.1.6
  return keyOfType(row, syntax, implied);
}

const gapInPosition = (unit: Unit, node: UnitNode, at: number): Gap | undefined =>
  node.position === undefined && node.oidGap ? unit.gapThrough(node, node.oidGap, at) : undefined;

/** The row that AUGMENTS names, which may augment another in turn. */
function augmentedRow(row: UnitNode, word: Word): UnitNode | undefined {
  const unit = row.module;
  const found = unit.nodeNames.resolve(word.text, word.at, 'object-unknown');
  const gap = found instanceof Gap ? found : gapInPosition(unit, found, word.at);
  if (found instanceof Gap || gap) {
    gap?.addAffected(row.name);
    return undefined;
  }
  if (found.kind === 'row') return found;
  const inner = found.kind === 'table' ? found.children.find(({ kind }) => kind === 'row') : undefined;
  if (inner)
    unit.report.add(
      'table-irregular',
      word.at,
      `${quote(word.text)} is a table; its row ${quote(inner.name)} is augmented`,
    );
  else
    unit.report.add(
      'object-unknown',
      word.at,
      `${quote(word.text)} is no row, so ${quote(row.name)} cannot augment it`,
    );
  return inner;
}

function resolveRow(row: UnitNode, definition: ObjectType, { maxIndexLength }: SizeLimits): void {
  const { parent, module } = row;
  const misplaced = !definition.index && !definition.augments && parent?.module === module && parent.kind === 'table';
  const { index, augments } = misplaced && parent.definition.kind === 'OBJECT-TYPE' ? parent.definition : definition;
  if (misplaced && (index || augments)) {
    module.report.add('table-irregular', definition.at, `${quote(row.name)} takes the INDEX that its table has`);
  }
  if (index && augments)
    module.report.add('clause-conflict', augments.at, `${quote(row.name)} has both INDEX and AUGMENTS; INDEX is used`);
  if (index && index.length > maxIndexLength) {
    const message = `the INDEX of ${quote(row.name)} has more than ${maxIndexLength} objects, the limit that max-index-length sets`;
    module.report.add('limit-exceeded', definition.at, message);
  } else if (index) row.indexes = index.map((item) => resolveIndexItem(row, item));
  else if (augments) row.baseRow = augmentedRow(row, augments);
  if (!index?.length && !augments && !definition.damaged) {
    module.report.add(
      'index-missing',
      definition.at,
      `the row ${quote(row.name)} has no INDEX, so its list has no key`,
    );
  }
  row.progress = row.baseRow ? 'waiting' : 'done';
}

export function resolveReferences(unit: Unit, limits: SizeLimits): void {
  for (const node of unit.nodes) {
    if (node.kind === 'row' && node.definition.kind === 'OBJECT-TYPE') resolveRow(node, node.definition, limits);
    else if (node.kind === 'notification')
      node.objects = (membersOf(node.definition) ?? []).map((word) => referenceTo(node, word, false));
  }
}

export function followAugmentations(unit: Unit): void {
  for (const row of unit.nodes) {
    if (row.progress === 'done') continue;
    const chain: UnitNode[] = [];
    let next = row;
    for (; next.progress === 'waiting' && next.baseRow; next = next.baseRow) {
      next.progress = 'resolving';
      chain.push(next);
    }
    const base = next.progress === 'resolving' ? undefined : (next.baseRow ?? next);
    for (const link of chain) {
      link.progress = 'done';
      link.baseRow = base;
      if (base) link.indexes = base.indexes;
      else
        link.module.report.add(
          'definition-cycle',
          link.definition.at,
          `the AUGMENTS of ${quote(link.name)} lead round in a circle`,
        );
    }
  }
}
