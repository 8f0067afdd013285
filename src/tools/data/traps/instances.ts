/** Mends the instances in a trap. Agents send none, `.0` for a column, or a row's number after a scalar. */
import { arcsOfIndex, indexesOf, isNumeric } from '../../../translator/model/instances.js';
import type { ObjectReference } from '../../../translator/model/model.js';
import { isValidIndex } from '../../look-up/read-index.js';
import type { Cell, Walked } from '../values/cell.js';
import type { ValueCounts } from '../values/value-counts.js';
import { bytesOf, dottedArcs, isIntegerKind } from '../values/varbind.js';

const cellsAt = (oid: string | undefined, all: readonly Walked[]): Cell[] =>
  all.flatMap(({ object, cells }) => (object.oid === oid ? cells : []));

/** The arcs that a key's value stands for, if the trap has just one value of that key. */
function arcsOfKeyIn(all: readonly Walked[], index: ObjectReference): readonly number[] | undefined {
  const [key, ...others] = cellsAt(index.object?.oid, all);
  if (!key || key.fault || others.some(({ text }) => text !== key.text)) return undefined;
  if (isIntegerKind(key.kind) !== isNumeric(index)) return undefined;
  const value = key.kind === 'OctetString' ? [...bytesOf(key.text)] : dottedArcs(key.text);
  return value && arcsOfIndex(index, value);
}

/** Undefined if the instance is right, or if the trap does not say which is meant. */
function meantSuffix(
  { object }: Walked,
  { suffix, hasUnknownOctets }: Cell,
  all: readonly Walked[],
): string | undefined {
  // A scalar without its .0 is mended as in a walk.
  if (object.kind === 'scalar') return suffix === '0' || suffix === '' ? undefined : '0';
  const indexes = indexesOf(object);
  if (indexes.length === 0 || hasUnknownOctets) return undefined;
  // Most rows are numbered, and then the trap's key says the same as the instance.
  const isOwnKey = (one: Walked): boolean => one.object === indexes[0]?.object && one.cells[0]?.text === suffix;
  if (indexes.length === 1 && indexes.every(isNumeric) && all.some(isOwnKey)) return undefined;
  if (suffix !== '' && isValidIndex(indexes, suffix.split('.').map(Number))) return undefined;
  const keys = indexes.map((index) => arcsOfKeyIn(all, index));
  if (!keys.every((arcs) => arcs !== undefined)) return undefined;
  return isValidIndex(indexes, keys.flat()) ? keys.flat().join('.') : undefined;
}

export function withMendedInstances(all: readonly Walked[], counts: ValueCounts): Walked[] {
  return all.map((walked) => {
    const { object, leaf, cells } = walked;
    const [cell] = cells;
    // Several values of one object are of several rows, and nothing pairs them with their keys.
    const suffix = cell && cells.length === 1 ? meantSuffix(walked, cell, all) : undefined;
    if (!cell || suffix === undefined || cellsAt(object.oid, all).some((other) => other.suffix === suffix))
      return walked;
    const why = object.kind === 'scalar' ? 'the index of a scalar is 0' : `the trap's keys say that it is ${suffix}`;
    counts.note('index-mended', leaf, cell, why);
    return { ...walked, cells: [{ ...cell, suffix }] };
  });
}
