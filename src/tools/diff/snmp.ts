/** What a change does to a program that polls the old OIDs. It knows numbers, and no names. */
import { type Access, isLeaf, isWritable, type OidNode, type Type } from '../../translator/model/model.js';
import type { SnmpVerdict } from './change.js';
import { CHANGE_KINDS, type ChangeCode } from './codes.js';
import type { Edit } from './edits.js';
import { hasLostBaseRow } from './not-compared.js';
import { isNode, kindOf, type Subject, wordsOf } from './subject.js';
import {
  changesMeaning,
  haveSameIndex,
  haveSameLimits,
  isIndex,
  isSent,
  keepsValues,
  startsWithSame,
  tagOf,
} from './wire.js';

const CONFORMANCE_KINDS = ['group', 'compliance', 'capabilities'];
/** Each allows all that those before it do (RFC 2578 section 7.3). */
const ACCESSES: readonly (Access | undefined)[] = [
  'not-accessible',
  'accessible-for-notify',
  'read-only',
  'read-write',
  'read-create',
];

const breaksIf = (isBreaking: boolean): SnmpVerdict => (isBreaking ? 'breaking' : 'compatible');

/** A value that is gone matters only to a program that sends it: in a SET, or as a part of an OID. */
const isOnlyRead = (subject: Subject): boolean => isNode(subject) && !isWritable(subject) && !isIndex(subject);

/** An index of one fixed size has no arc for its length (RFC 2578 section 7.7). */
function hasFixedSize({ base, bounds = [] }: Type): boolean {
  return base === 'OctetString' && bounds.length === 1 && bounds[0]?.low === bounds[0]?.high;
}

function ofValues(old: Subject, new_: Subject): SnmpVerdict {
  const [before, after] = [old.type, new_.type];
  if (!before || !after) return 'none';
  if (tagOf(before) !== tagOf(after) || changesMeaning(before, after)) return 'breaking';
  if (isIndex(old) && hasFixedSize(before) !== hasFixedSize(after)) return 'breaking';
  if (before.base === after.base && !before.labels && haveSameLimits(old, new_)) return 'none';
  if (!keepsValues(before, after)) return breaksIf(!isOnlyRead(old));
  return keepsValues(after, before) ? 'none' : 'compatible';
}

const ofHint = ({ type: before }: Subject, { type: after }: Subject): SnmpVerdict =>
  before && after && changesMeaning(before, after) ? 'breaking' : 'none';

function ofUnits(old: Subject, new_: Subject): SnmpVerdict {
  const [before, after] = [old, new_].map(({ units }) => wordsOf(units?.text).toLowerCase());
  return after && before !== after ? 'breaking' : 'none';
}

function ofNodes(judge: (old: OidNode, new_: OidNode) => SnmpVerdict): (old: Subject, new_: Subject) => SnmpVerdict {
  return (old, new_) => (isNode(old) && isNode(new_) ? judge(old, new_) : 'none');
}

/** The verdicts that depend on more than the code. */
const JUDGES: Partial<Record<ChangeCode, (old: Subject, new_: Subject) => SnmpVerdict>> = {
  'kind-changed': (old) => (isSent(old) ? 'breaking' : 'none'),
  'access-changed': ofNodes((old, new_) =>
    isLeaf(old) ? breaksIf(ACCESSES.indexOf(new_.access) < ACCESSES.indexOf(old.access)) : 'none',
  ),
  'base-type-changed': ofValues,
  'type-replaced': ofValues,
  'range-changed': ofValues,
  'size-changed': ofValues,
  'label-removed': (old) => breaksIf(!isOnlyRead(old)),
  'hint-changed': ofHint,
  'units-changed': ofUnits,
  'index-changed': ofNodes((old, new_) =>
    haveSameIndex(old, new_) || hasLostBaseRow(old) || hasLostBaseRow(new_) ? 'none' : 'breaking',
  ),
  // An agent may always append objects to a notification (RFC 3416 section 4.2.6).
  'members-changed': ofNodes((old, new_) => breaksIf(!startsWithSame(old.objects, new_.objects))),
};

const isConformance = (subject: Subject): boolean => CONFORMANCE_KINDS.includes(kindOf(subject));

/** A node with nothing under it is there to be a value, such as that of sysObjectID. */
function ofMove(subject: Subject, movedAlong: readonly Subject[]): SnmpVerdict {
  const isUnseen = movedAlong.some(isConformance) && !isSent(subject) && !movedAlong.some(isSent);
  return isUnseen ? 'none' : 'breaking';
}

export function snmpVerdictOf({ code, subject, old, new: new_, movedAlong = [], formerHolder }: Edit): SnmpVerdict {
  if (isConformance(formerHolder ?? old ?? subject)) return 'none';
  if (code === 'oid-changed') return ofMove(subject, movedAlong);
  if (code === 'definition-added') return isSent(subject) ? 'compatible' : 'none';
  if (code === 'definition-removed') return isSent(subject) ? 'breaking' : 'none';
  return (old && new_ && JUDGES[code]?.(old, new_)) ?? CHANGE_KINDS[code].snmp;
}
