/** Phase 3: gives each node its OID. Chains of any length are walked without recursion. */
import { quote } from '../diagnostics/findings.js';
import { type Arc, isConformance, isNotification, trapNumberOf } from '../smi/ast.js';
import { Gap, reportedGap } from './gaps.js';
import { isPlaceholder, ROOT_ARCS } from './standard-names.js';
import type { Unit, UnitNode } from './unit.js';

const SNMP = '1.3.6.1.2.1.11';
export const SNMP_TRAPS = '1.3.6.1.6.3.1.1.5';

/** An OID value as the node or number it starts from, and the numbers after that. */
interface Path {
  readonly node: UnitNode;
  readonly start: UnitNode | Gap | number;
  readonly at: number;
  /** The numbers that follow are those of `arcs` from this index on. */
  readonly from: number;
  readonly arcs: readonly Arc[];
}

const isNode = (start: Path['start']): start is UnitNode => typeof start !== 'number' && !(start instanceof Gap);

function startOf(node: UnitNode, { name, number, at }: Arc): UnitNode | Gap | number {
  if (name === undefined) return number ?? 0;
  const { nodeNames, typeNames } = node.module;
  const found = nodeNames.find(name, at);
  if (found && found !== node && number === undefined) return found;
  const root = ROOT_ARCS.get(name);
  if (root !== undefined) return number ?? root;
  if (number !== undefined) return (found !== node && found) || nodeNames.standard(name) || number;
  // `acme ::= { acme 1 }` can only mean an imported acme.
  if (found) return nodeNames.imported.get(name) ?? found;
  if (typeNames.own.get(name)?.definition.kind === 'broken') return reportedGap();
  return nodeNames.resolve(name, at, 'object-identifier-unknown');
}

/** The tree has three roots: ccitt(0), iso(1) and joint-iso-ccitt(2). */
function checkedRoot(node: UnitNode, start: Path['start'], at: number): Path['start'] {
  if (typeof start !== 'number' || start <= 2) return start;
  const describe = (): string =>
    `no OID starts with ${start}; the parent of ${quote(node.name)} is missing from its value`;
  return node.module.gap('object-identifier-unknown', at, describe);
}

function pathOf(node: UnitNode): Path {
  const { definition, module } = node;
  const isTrap = isNotification(definition) && definition.trapNumber !== undefined;
  const arcs = (isTrap ? definition.enterprise : definition.oid) ?? [];
  const first = Math.max(
    0,
    arcs.findLastIndex(({ number }) => number === undefined),
  );
  const arc = arcs[first];
  if (!arc) {
    const describe = (): string => `${quote(node.name)} has a number for its value, but no ENTERPRISE`;
    const start = definition.damaged ? reportedGap() : module.gap('object-identifier-unknown', definition.at, describe);
    return { node, start, at: definition.at, from: 0, arcs: [] };
  }
  const start = checkedRoot(node, startOf(node, arc), arc.at);
  if (first > 0 && !(start instanceof Gap) && !node.inline) {
    module.report.add(
      'object-identifier-not-prefix',
      arc.at,
      `only the first arc may be a bare name; the OID is taken from ${quote(arc.name ?? '')} on`,
    );
  }
  return { node, start, at: arc.at, from: first + 1, arcs };
}

function append(node: UnitNode, number: number): void {
  node.parentOid = node.oid ?? '';
  node.oid = node.oid === undefined ? `${number}` : `${node.oid}.${number}`;
  node.lastArc = number;
  node.arcCount++;
}

function assign({ node, start, at, from, arcs }: Path, maxArcs: number): void {
  node.progress = 'done';
  if (start instanceof Gap) {
    node.oidGap = start;
    return;
  }
  if (isNode(start) && start.oidGap) {
    node.oidGap = node.module.gapThrough(start, start.oidGap, at);
    return;
  }
  const trapNumber = trapNumberOf(node.definition);
  if ((isNode(start) ? start.arcCount : 1) + arcs.length - from + (trapNumber === undefined ? 0 : 2) > maxArcs) {
    const describe = (): string =>
      `the OID of ${quote(node.name)} has more than ${maxArcs} arcs, the limit that max-arcs sets`;
    node.oidGap = node.module.gap('limit-exceeded', at, describe);
    return;
  }
  if (isNode(start)) {
    node.anchor = start;
    node.oid = start.oid;
    node.parentOid = start.parentOid;
    node.lastArc = start.lastArc;
    node.arcCount = start.arcCount;
  } else {
    append(node, start);
  }
  for (let index = from; index < arcs.length; index++) append(node, arcs[index]?.number ?? 0);
  if (trapNumber === undefined) return;
  // RFC 3584 section 2.1.2
  const generic = node.oid === SNMP;
  if (generic) Object.assign(node, { oid: SNMP_TRAPS, arcCount: 9, anchor: undefined });
  else append(node, 0);
  append(node, generic ? trapNumber + 1 : trapNumber);
}

/** Ends a cycle, with one report in each module that it passes through. */
function breakCycle(cycle: readonly Path[]): void {
  const gaps = new Map<Unit, Gap>();
  for (const { node, at } of cycle.toSorted((a, b) => a.at - b.at)) {
    const describe = (): string => `the OID of ${quote(node.name)} depends on itself`;
    node.oidGap = gaps.get(node.module) ?? node.module.gap('definition-cycle', at, describe);
    node.progress = 'done';
    gaps.set(node.module, node.oidGap);
  }
}

/** A draft's MODULE-IDENTITY has no OID to lose, and all else of it reaches the module's header. */
function needsOid(node: UnitNode): boolean {
  const unassigned =
    node === node.module.identity && node.definition.oid?.some(({ name }) => name && isPlaceholder(name));
  return !node.inline && !unassigned && !isConformance(node.definition.kind);
}

export function resolveOids(unit: Unit, maxArcs: number): void {
  const chain: Path[] = [];
  for (const node of unit.nodes) {
    let next: Path['start'] = node;
    while (isNode(next) && next.progress === 'waiting') {
      next.progress = 'resolving';
      const path = pathOf(next);
      chain.push(path);
      next = path.start;
    }
    if (isNode(next) && next.progress === 'resolving') {
      breakCycle(chain.splice(chain.findIndex((path) => path.node === next)));
    }
    for (let path = chain.pop(); path; path = chain.pop()) assign(path, maxArcs);
    if (node.oidGap && needsOid(node)) node.oidGap.costs(node.name);
  }
}
