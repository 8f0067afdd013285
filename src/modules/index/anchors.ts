/**
 * Where a module's definitions may hang in the OID tree, as far as its own text tells. This may name too many places,
 * since the model confirms each one.
 */
import { groupBy } from '../../translator/diagnostics/group-by.js';
import { SNMP, SNMP_TRAPS } from '../../translator/model/oids.js';
import { isLanguageModule, TRUNK } from '../../translator/model/standard-names.js';
import type { Fact, ModuleFacts } from './facts.js';

/** A definition may lie `arcs` below a node that is called `start`. The three roots are called by their numbers too. */
export interface Anchor {
  readonly fact: Fact;
  readonly start: string;
  readonly arcs: string;
}

export const joinArcs = (first: string, second: string): string =>
  first && second ? `${first}.${second}` : first || second;

/** The model mends the letter case of a name, and RFC 2578 section 3.2 allows `MODULE.name`. */
export const keyOf = (name: string): string => name.slice(name.lastIndexOf('.') + 1).toLowerCase();

/** RFC 3584 section 2.1.2 puts the traps of the enterprise `snmp` elsewhere. */
function mayBeGenericTrap({ startName = '', arcs }: Fact, { definitions }: ModuleFacts): boolean {
  const endsLikeSnmp = (written: string): boolean => written !== '' && SNMP.endsWith(`.${written.split('.').at(-1)}`);
  if (arcs !== '') return endsLikeSnmp(arcs);
  return keyOf(startName) === 'snmp' || definitions.some((own) => own.name === startName && endsLikeSnmp(own.arcs));
}

function anchorsOf(fact: Fact, module: ModuleFacts): Anchor[] {
  const { startName, startNumber, trapNumber } = fact;
  const arcs = trapNumber === undefined ? fact.arcs : joinArcs(fact.arcs, `0.${trapNumber}`);
  const anchors: Anchor[] = [];
  if (startName !== undefined) anchors.push({ fact, start: keyOf(startName), arcs });
  if (startNumber !== undefined) anchors.push({ fact, start: `${startNumber}`, arcs });
  if (trapNumber !== undefined && mayBeGenericTrap(fact, module))
    anchors.push({ fact, start: SNMP_TRAPS.charAt(0), arcs: `${SNMP_TRAPS.slice(2)}.${trapNumber + 1}` });
  return anchors;
}

const anchorsByStart = new WeakMap<ModuleFacts, ReadonlyMap<string, readonly Anchor[]>>();

export function anchorsFrom(module: ModuleFacts, start: string): readonly Anchor[] {
  const all = (): Anchor[] => module.definitions.flatMap((fact) => anchorsOf(fact, module));
  const byStart = anchorsByStart.get(module) ?? groupBy(all(), (anchor) => anchor.start);
  anchorsByStart.set(module, byStart);
  return byStart.get(start) ?? [];
}

/** Hundreds of modules define `enterprises` and the nodes above it again, and a look-up need not read them all. */
const repeatsTrunk = ({ fact, start, arcs }: Anchor): boolean =>
  TRUNK.has(fact.name) && TRUNK.get(fact.name) === joinArcs(TRUNK.get(start) ?? start, arcs);

/** The anchors by which a module is found. The rest of its definitions hang from these. */
export function outerAnchorsOf(module: ModuleFacts): Anchor[] {
  const nodes = module.definitions.filter(({ kind }) => kind !== 'type');
  const own = new Set(nodes.map(({ name }) => name));
  const isInner = ({ fact: { name, startName = '' }, start }: Anchor): boolean =>
    own.has(startName) && startName !== name && start === keyOf(startName) && !TRUNK.has(startName);
  return nodes
    .flatMap((fact) => anchorsOf(fact, module))
    .filter((anchor) => !isInner(anchor) && (isLanguageModule(module.name) || !repeatsTrunk(anchor)));
}
