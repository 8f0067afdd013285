/** Phases 5 and 6: finds each node's parent, and tells tables, rows, columns and scalars apart. */

import { quote } from '../diagnostics/findings.js';
import { groupBy } from '../diagnostics/group-by.js';
import { syntaxOf } from '../smi/ast.js';
import { Gap } from './gaps.js';
import { isStructured, rowOf, type Type } from './model.js';
import { ASN1_TYPES, SMI_TYPES } from './standard-names.js';
import { UNKNOWN_TYPE } from './types.js';
import type { Unit, UnitNode } from './unit.js';

const isObject = (node: UnitNode): boolean => node.definition.kind === 'OBJECT-TYPE';
const hasIndex = ({ definition }: UnitNode): boolean =>
  definition.kind === 'OBJECT-TYPE' && (definition.index !== undefined || definition.augments !== undefined);
const typeOf = (object: UnitNode): Type => object.type ?? UNKNOWN_TYPE;

function canBranch(node: UnitNode): boolean {
  if (!isObject(node)) return node.kind === 'node' || node.kind === 'identity';
  const type = typeOf(node);
  return isStructured(type) || type.base === 'Unknown' || hasIndex(node);
}

export function indexBranches(unit: Unit): void {
  const imported = [...unit.nodeNames.imported.values()].filter((node): node is UnitNode => !(node instanceof Gap));
  const visible = [...unit.nodes, ...imported.filter(({ module }) => module !== unit)];
  unit.branches = groupBy(visible.filter(canBranch), ({ position }) => position);
}

function parentOf(node: UnitNode): UnitNode | undefined {
  const { anchor, parentOid, module } = node;
  const direct = anchor?.arcCount === node.arcCount - 1 ? anchor : undefined;
  if (direct && (isObject(direct) || !isObject(node))) return direct;
  let candidates = module.branchesAt(parentOid);
  if (candidates.length === 0 && anchor) candidates = anchor.module.branchesAt(parentOid);
  // A column may name its row through an alias.
  return candidates.slice(0, 8).find(isObject) ?? direct ?? candidates[0];
}

const byLastArc = (a: UnitNode, b: UnitNode): number => a.lastArc - b.lastArc;

export function linkParents(unit: Unit): void {
  const parents: UnitNode[] = [];
  for (const node of unit.nodes) {
    if (node.position === undefined) continue;
    const parent = parentOf(node);
    node.parent = parent;
    if (parent?.module !== unit || !isObject(node)) continue;
    if (parent.children.length === 0) {
      parent.children = [];
      parents.push(parent);
    }
    parent.children.push(node);
  }
  for (const { children } of parents) children.sort(byLastArc);
}

/** By its SYNTAX if that is as it should be, and else by its place in the tree. */
function structureOf(node: UnitNode): 'table' | 'row' | 'scalar' {
  const type = typeOf(node);
  const { children, parent } = node;
  const underTable = parent?.type?.base === 'SequenceOf';
  if (children.length === 0) {
    if (type.base === 'SequenceOf') return underTable && hasIndex(node) ? 'row' : 'table';
    return type.base === 'Sequence' || (type.base === 'Unknown' && hasIndex(node)) ? 'row' : 'scalar';
  }
  const holdsRowsOnly = children.every(
    (child) => child.type?.base === 'Sequence' || (hasIndex(child) && child.children.length > 0),
  );
  if (type.base === 'SequenceOf')
    return !holdsRowsOnly && hasIndex(node) && !children.some(canBranch) ? 'row' : 'table';
  if (holdsRowsOnly && !underTable && canBranch(node)) return 'table';
  return type.base === 'Sequence' || hasIndex(node) || underTable ? 'row' : 'scalar';
}

export function findTablesAndRows(unit: Unit): void {
  for (const node of unit.nodes) {
    if (!isObject(node)) continue;
    node.kind = structureOf(node);
    const { base } = typeOf(node);
    if (node.kind === 'scalar') {
      node.typeGap?.addAffected(node.name);
      if (hasIndex(node))
        unit.report.add(
          'table-irregular',
          node.definition.at,
          `${quote(node.name)} is no row, so its INDEX is passed over`,
        );
    } else if (base !== 'Unknown' && base !== (node.kind === 'table' ? 'SequenceOf' : 'Sequence')) {
      unit.report.add(
        'table-irregular',
        node.definition.at,
        `${quote(node.name)} stands where a ${node.kind} does and is read as one, in spite of its SYNTAX`,
      );
    }
  }
}

export function findColumns(unit: Unit): void {
  for (const node of unit.nodes) {
    if (node.kind === 'scalar' && node.parent?.kind === 'row') node.kind = 'column';
    else if (node.kind === 'row' && node.position !== undefined && node.parent?.kind !== 'table') {
      unit.report.add('table-irregular', node.definition.at, `the row ${quote(node.name)} has no table above it`);
    }
  }
}

/** The type after SEQUENCE OF, if it is known to be no SEQUENCE. */
function plainTypeListedBy({ definition, module }: UnitNode): string | undefined {
  const syntax = syntaxOf(definition);
  if (syntax?.kind !== 'sequenceOf') return undefined;
  const { text } = syntax.row;
  const type = module.typeNamed(text)?.type;
  const isPlain = type ? type.base !== 'Unknown' && !isStructured(type) : ASN1_TYPES.has(text) || SMI_TYPES.has(text);
  return isPlain ? text : undefined;
}

/** RFC 2578 section 7.1.12 */
export function checkTables({ nodes, report }: Unit): void {
  // What cannot be read may be the row, and has its own report.
  const aboveBroken = new Set(
    nodes.filter(({ definition }) => definition.kind === 'broken').map(({ parent }) => parent),
  );
  for (const table of nodes) {
    if (table.kind !== 'table' || table.position === undefined || aboveBroken.has(table)) continue;
    const row = rowOf(table);
    const plain = plainTypeListedBy(table);
    if (row && !plain) continue;
    const fault = `${quote(table.name)} is ${plain ? `a SEQUENCE OF the plain type ${quote(plain)}` : 'a table with no row'}`;
    const { at } = table.definition;
    if (row) report.add('table-irregular', at, `${fault}; ${quote(row.name)} is read as its row`);
    else report.add('row-missing', at, `${fault}, so it gets no list or leaf; any objects under it become scalars`);
  }
}
