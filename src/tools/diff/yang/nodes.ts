/** RFC 7950 section 11 on two revisions of one node. Whatever that section does not allow is breaking. */
import { quote } from '../../../translator/diagnostics/findings.js';
import { joinAdjacent, OCTETS, within } from '../../../translator/model/intervals.js';
import { chainOf, type Type } from '../../../translator/model/model.js';
import { childOf, isProse, type Statement } from '../../../translator/yang/statement.js';
import { type Subject, wordsOf } from '../subject.js';
import { changesMeaning, haveSameLimits } from '../wire.js';
import { breaking, compatible, type Difference } from './difference.js';
import type { YangNode } from './tree.js';
import { compareValues } from './values.js';

const STATUSES = ['current', 'deprecated', 'obsolete'];

const argumentOf = ({ statement }: YangNode, keyword: string): string | undefined =>
  childOf(statement, keyword)?.argument;
const statusOf = (node: YangNode): string => node.place?.status ?? argumentOf(node, 'status') ?? 'current';
const addressOf = ({ path, statement }: YangNode): string => path ?? statement.argument;
const isExtension = (keyword: string): boolean => keyword.includes(':');

function differIn(old: YangNode, new_: YangNode, isWanted: (keyword: string) => boolean): boolean {
  const wantedOf = ({ statement }: YangNode): Statement['children'] =>
    statement.children.filter((child) => child && isWanted(child.keyword));
  const [before, after] = [wantedOf(old), wantedOf(new_)];
  return before.length !== after.length || before.some((child, index) => child?.argument !== after[index]?.argument);
}

/** A pattern follows from a hint and a size alone, so the same hint with more sizes takes all that it took before. */
function onlyGainsSizes(old: Type | undefined, new_: Type | undefined): boolean {
  if (!old || !new_) return false;
  const stepsOf = (type: Type): Type[] => [type, ...chainOf(type).map((named) => named.type)];
  const [before, after] = [stepsOf(old), stepsOf(new_)];
  const gains = ({ hint, bounds = [OCTETS] }: Type, index: number): boolean =>
    hint?.format === after[index]?.hint?.format && within(bounds, joinAdjacent(after[index]?.bounds ?? [OCTETS]));
  return before.length === after.length && before.every(gains);
}

/** A limit that held anyway takes no value from a client (RFC 4181 section 4.9). */
const allowsSame = (old: Subject, new_: Subject): boolean =>
  old.type?.base === new_.type?.base && old.type?.hint?.format === new_.type?.hint?.format && haveSameLimits(old, new_);

function* compareTypes(old: YangNode, new_: YangNode): Iterable<Difference> {
  if (old.target !== new_.target)
    yield new_.target ? breaking('target', `now refers to ${new_.target}`) : compatible('target', 'is no leafref now');
  if (!old.values || !new_.values) return;
  const isWrittenAlike = old.values.names.join() === new_.values.names.join();
  const [before, after] = [old.object ?? old.owner, new_.object ?? new_.owner];
  const differences = compareValues(old.values, new_.values, isWrittenAlike && onlyGainsSizes(before.type, after.type));
  for (const difference of differences) {
    const isLimit = difference.aspect === 'bounds' || (difference.aspect === 'pattern' && isWrittenAlike);
    yield isLimit && allowsSame(before, after) ? { ...difference, verdict: 'compatible' } : difference;
  }
  const isReplaced = old.values.names[0] !== new_.values.names[0];
  if (isReplaced && before.type && after.type && changesMeaning(before.type, after.type))
    yield breaking('base', `is of type ${new_.values.names[0]}, which has another meaning`);
}

export function* compareNodes(old: YangNode, new_: YangNode): Iterable<Difference> {
  if (addressOf(old) !== addressOf(new_)) yield breaking('path', `is now ${addressOf(new_)}`);

  const [oldKeys = '', newKeys = ''] = [argumentOf(old, 'key'), argumentOf(new_, 'key')];
  if (oldKeys !== newKeys) yield breaking('keys', `has the key ${quote(newKeys)} instead of ${quote(oldKeys)}`);

  if (old.isConfiguration && !new_.isConfiguration) yield breaking('config', 'is no longer configuration');
  if (!old.isConfiguration && new_.isConfiguration) yield compatible('config', 'is now configuration');

  const ageing = STATUSES.indexOf(statusOf(new_)) - STATUSES.indexOf(statusOf(old));
  if (ageing < 0) yield breaking('status', `went back from ${statusOf(old)} to ${statusOf(new_)}`);
  if (ageing > 0) yield compatible('status', `is now ${statusOf(new_)}`);

  const [oldUnits, newUnits] = [wordsOf(argumentOf(old, 'units')), wordsOf(argumentOf(new_, 'units'))];
  if (oldUnits !== newUnits)
    yield oldUnits ? breaking('units', `is no longer in ${quote(oldUnits)}`) : compatible('units', 'now has units');

  yield* compareTypes(old, new_);
  if (differIn(old, new_, isExtension)) yield compatible('annotation', 'has other annotations');
  if (differIn(old, new_, isProse)) yield compatible('text', 'has another text');
}
