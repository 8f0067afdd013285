/**
 * The values that a leaf allows, worked out from the YANG statements that the mapping writes for it. Data that is
 * checked against this cannot drift apart from its schema.
 */

import { INT32, INT64, type Interval, UINT32, UINT64 } from '../model/intervals.js';
import { childOf, childrenOf, type Statement } from '../yang/statement.js';

export interface ValueSpace {
  /** One of YANG's built-in types. */
  readonly base: string;
  /** The typedefs that lead to it. */
  readonly names: readonly string[];
  /** The ranges of a number, or the lengths of anything else. A value must lie in each. */
  readonly bounds: readonly (readonly Interval[])[];
  readonly patterns: readonly RegExp[];
  /** The name of each enum or bit. */
  readonly labels: ReadonlyMap<number, string>;
  /** Of a union. */
  readonly members: readonly ValueSpace[];
}

/** The mapping takes the first that holds a range, so the last two occur only in the IETF's typedefs. */
export const INTEGER_LIMITS: ReadonlyMap<string, Interval> = new Map([
  ['int32', INT32],
  ['uint32', UINT32],
  ['int64', INT64],
  ['uint64', UINT64],
  ['uint8', { low: 0n, high: 255n }],
  ['uint16', { low: 0n, high: 65535n }],
]);

/** Gives the statement of a YANG module by its name. */
export type FindModule = (name: string) => Statement | undefined;

function intervalsOf(argument: string): Interval[] {
  const limit = (text = ''): bigint => (text === 'min' ? INT64.low : text === 'max' ? UINT64.high : BigInt(text));
  return argument.split('|').map((part) => {
    const [low, high = low] = part.trim().split('..');
    return { low: limit(low), high: limit(high) };
  });
}

function labelsOf(type: Statement): [number, string][] {
  return childrenOf(type, 'enum', 'bit').map((label) => [
    Number((childOf(label, 'value') ?? childOf(label, 'position'))?.argument),
    label.argument,
  ]);
}

function typedefOf(
  name: string,
  module: Statement,
  find: FindModule,
): { typedef: Statement; home: Statement } | undefined {
  const [local = '', prefix] = name.split(':').reverse();
  const imported = childrenOf(module, 'import').find((entry) => childOf(entry, 'prefix')?.argument === prefix);
  const home = imported ? find(imported.argument) : module;
  const typedef = home && childrenOf(home, 'typedef').find(({ argument }) => argument === local);
  return home && typedef && { typedef, home };
}

/** `type` is a statement of `module`. */
export function valueSpaceOf(type: Statement, module: Statement, find: FindModule): ValueSpace {
  const chain = [type];
  let [last, home] = [type, module];
  for (let next = typedefOf(last.argument, home, find); next; next = typedefOf(last.argument, home, find)) {
    const inner = childOf(next.typedef, 'type');
    if (!inner) break;
    [last, home] = [inner, next.home];
    chain.push(inner);
  }
  const argumentsOf = (keyword: string): string[] =>
    chain.flatMap((step) => childrenOf(step, keyword).map(({ argument }) => argument));
  const limits = INTEGER_LIMITS.get(last.argument);
  return {
    base: last.argument,
    names: chain.map(({ argument }) => argument.replace(/.*:/, '')),
    bounds: [...(limits ? [[limits]] : []), ...[...argumentsOf('range'), ...argumentsOf('length')].map(intervalsOf)],
    // A pattern of XSD must match the whole value.
    patterns: argumentsOf('pattern').map((pattern) => new RegExp(`^(?:${pattern})$`, 'u')),
    labels: new Map(labelsOf(last)),
    members: childrenOf(last, 'type').map((member) => valueSpaceOf(member, home, find)),
  };
}
