/** Phase 3: gives each node its OID, or under an unknown root at least its position. Chains of any length are walked without recursion. */
import { quote } from '../diagnostics/findings.js';
import { type Arc, type Definition, isConformance, isNotification, oidOf, trapNumberOf } from '../smi/ast.js';
import { Gap, reportedGap } from './gaps.js';
import { isPlaceholder, ROOT_ARCS } from './standard-names.js';
import type { Unit, UnitNode } from './unit.js';

export const SNMP = '1.3.6.1.2.1.11';
export const SNMP_TRAPS = '1.3.6.1.6.3.1.1.5';
/** egpNeighborLoss, RFC 3584 section 3.1 */
const LAST_GENERIC_TRAP = 5;

export interface OidSettings {
  readonly maxArcs: number;
  /** The OID that the user gives for each of some names, in case it cannot be resolved. */
  readonly assumedOids: ReadonlyMap<string, string>;
}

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

/** A definition's OID value, or a trap's ENTERPRISE. `first` is the arc that it starts from: the last with no number. */
export function writtenValueOf(definition: Definition): { arcs: readonly Arc[]; first: number } {
  const isTrap = isNotification(definition) && definition.trapNumber !== undefined;
  const arcs = (isTrap ? definition.enterprise : oidOf(definition)) ?? [];
  const lastBareName = arcs.findLastIndex(({ number }) => number === undefined);
  return { arcs, first: Math.max(0, lastBareName) };
}

function pathOf(node: UnitNode): Path {
  const { definition, module } = node;
  const { arcs, first } = writtenValueOf(definition);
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
  node.parentOid = node.position ?? '';
  node.position = node.position === undefined ? `${number}` : `${node.position}.${number}`;
  node.lastArc = number;
  node.arcCount++;
}

function startAtNode(node: UnitNode, start: UnitNode): void {
  node.anchor = start;
  node.position = start.position;
  node.parentOid = start.parentOid;
  node.lastArc = start.lastArc;
  node.arcCount = start.arcCount;
  node.missingOid = start.missingOid;
}

function startAtOid(node: UnitNode, oid: string): void {
  for (const arc of oid.split('.')) append(node, Number(arc));
}

/** Makes the node a root of its own, for want of anything that it could hang from. */
function standAlone(node: UnitNode, gap: Gap): void {
  node.oidGap = gap;
  node.position = `?${node.name}`;
  node.arcCount = 1;
}

/** A value that starts from an unknown name, or from a number that is no root. */
function startAtGap({ node, from, arcs }: Path, gap: Gap, assumed: OidSettings['assumedOids']): void {
  const lead = arcs.slice(0, from).map((arc) => arc.name ?? arc.number);
  const name = `${lead.at(-1)}`;
  const oid = assumed.get(name);
  if (oid) {
    gap.recordAssumedOid(name, oid);
    startAtOid(node, oid);
  } else {
    // A draft's `xxx` is no name that a user would think of, and may stand for several numbers.
    node.missingOid = isPlaceholder(name) || typeof lead.at(-1) === 'number' ? node.name : name;
    gap.setMissingOid(node.missingOid);
    node.oidGap = gap;
    node.position = `?${lead.join('/')}`;
    node.arcCount = 1;
  }
  node.unknownAnchor = { name, position: node.position ?? '' };
}

/** RFC 3584 section 2.1.2 */
function appendTrapNumber(node: UnitNode, trapNumber: number): void {
  const isGeneric = node.position === SNMP;
  if (isGeneric && trapNumber > LAST_GENERIC_TRAP) {
    const message = `${quote(node.name)} has ENTERPRISE snmp and the number ${trapNumber}, but the generic traps end at ${LAST_GENERIC_TRAP}; an agent may send it under another OID than ${SNMP_TRAPS}.${trapNumber + 1}`;
    node.module.report.add('trap-not-generic', node.definition.at, message);
  }
  if (isGeneric) Object.assign(node, { position: SNMP_TRAPS, arcCount: 9, anchor: undefined });
  else append(node, 0);
  append(node, isGeneric ? trapNumber + 1 : trapNumber);
}

function place(path: Path, { maxArcs, assumedOids }: OidSettings): void {
  const { node, start, at, from, arcs } = path;
  const trapNumber = trapNumberOf(node.definition);
  if (isNode(start) && start.oidGap) {
    node.oidGap = node.module.gapThrough(start, start.oidGap, at);
    node.oidGap.setMissingOid(start.missingOid);
  }
  if (isNode(start) && start.position === undefined) return;
  if ((isNode(start) ? start.arcCount : 1) + arcs.length - from + (trapNumber === undefined ? 0 : 2) > maxArcs) {
    const describe = (): string =>
      `the OID of ${quote(node.name)} has more than ${maxArcs} arcs, the limit that max-arcs sets`;
    node.oidGap = node.module.gap('limit-exceeded', at, describe);
    return;
  }
  if (isNode(start)) startAtNode(node, start);
  else if (typeof start === 'number') append(node, start);
  else if (arcs.length > 0) startAtGap(path, start, assumedOids);
  else standAlone(node, start);
  for (let index = from; index < arcs.length; index++) append(node, arcs[index]?.number ?? 0);
  if (trapNumber !== undefined) appendTrapNumber(node, trapNumber);
}

function assign(path: Path, settings: OidSettings): void {
  const { node } = path;
  node.progress = 'done';
  place(path, settings);
  const assumed = node.oidGap && settings.assumedOids.get(node.name);
  if (assumed) {
    node.oidGap?.recordAssumedOid(node.name, assumed);
    Object.assign(node, {
      oidGap: undefined,
      position: undefined,
      arcCount: 0,
      anchor: undefined,
      unknownAnchor: undefined,
    });
    startAtOid(node, assumed);
  }
  if (!node.oidGap) node.oid = node.position;
}

/** Ends a cycle, with one report in each module that it passes through. */
function breakCycle(cycle: readonly Path[]): void {
  const gaps = new Map<Unit, Gap>();
  for (const { node, at } of cycle.toSorted((a, b) => a.at - b.at)) {
    const describe = (): string => `the OID of ${quote(node.name)} depends on itself`;
    const gap = gaps.get(node.module) ?? node.module.gap('definition-cycle', at, describe);
    gaps.set(node.module, gap);
    standAlone(node, gap);
    node.progress = 'done';
  }
}

/** A draft's MODULE-IDENTITY has no OID to lose, and all else of it reaches the module's header. */
function needsOid(node: UnitNode): boolean {
  const unassigned =
    node === node.module.identity && node.definition.oid?.some(({ name }) => name && isPlaceholder(name));
  return !node.inline && !unassigned && !isConformance(node.definition.kind);
}

export function resolveOids(unit: Unit, settings: OidSettings): void {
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
    for (let path = chain.pop(); path; path = chain.pop()) assign(path, settings);
    if (node.oidGap && needsOid(node)) node.oidGap.addAffected(node.name);
  }
}
