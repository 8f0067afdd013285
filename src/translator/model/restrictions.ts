/** Applies labels, ranges and sizes to the type that they follow (RFC 2578 section 9 and appendix A). */
import { type Findings, quote } from '../diagnostics/findings.js';
import type { Label, RangeSyntax, SimpleTypeSyntax } from '../smi/ast.js';
import {
  formatIntervals,
  holds,
  hull,
  INT32,
  INT64,
  type Interval,
  merge,
  UINT32,
  UINT64,
  within,
} from './intervals.js';
import { makeType, type Type } from './model.js';
import { isInteger, isOctets, limitsOf } from './standard-names.js';

const isName = (limit: RangeSyntax['low']): boolean => typeof limit === 'string' && limit !== 'MIN' && limit !== 'MAX';

/** The same type, with the values of constants in place of their names. */
export function withConstants(syntax: SimpleTypeSyntax, constants: ReadonlyMap<string, bigint>): SimpleTypeSyntax {
  if (constants.size === 0) return syntax;
  const valueFor = (limit: RangeSyntax['low']) => (typeof limit === 'string' ? (constants.get(limit) ?? limit) : limit);
  const resolve = ({ low, high, at }: RangeSyntax): RangeSyntax => ({ low: valueFor(low), high: valueFor(high), at });
  return { ...syntax, ranges: syntax.ranges?.map(resolve), sizes: syntax.sizes?.map(resolve) };
}

function toIntervals(ranges: readonly RangeSyntax[], limits: Interval, floor: bigint, findings: Findings): Interval[] {
  const intervals = ranges.map((range) => {
    const bound = (written: RangeSyntax['low'], widest: bigint): bigint => {
      if (isName(written)) {
        findings.add(
          'range-limit-unknown',
          range.at,
          `${quote(`${written}`)} is no known constant; the limit of the type, ${widest}, is used`,
        );
        return widest;
      }
      if (typeof written === 'string') {
        const value = written === 'MIN' ? limits.low : limits.high;
        findings.add('range-min-max', range.at, `the SMI has no ${written}; it is read as ${value}`);
        return value;
      }
      if (written >= floor && written <= UINT64.high) return written;
      const value = written < floor ? floor : UINT64.high;
      findings.add('range-bounds', range.at, `no value can reach ${written}; it is read as ${value}`);
      return value;
    };
    const low = bound(range.low, limits.low);
    const high = range.high !== range.low ? bound(range.high, limits.high) : isName(range.high) ? limits.high : low;
    if (low <= high) return { low, high };
    findings.add('range-exchanged', range.at, `${low}..${high} is read as ${high}..${low}`);
    return { low: high, high: low };
  });
  if (intervals.length === 1) return intervals;
  const merged = merge(intervals);
  if (merged.length < intervals.length) {
    findings.add(
      'range-overlap',
      ranges[0]?.at ?? 0,
      `these ranges overlap and are read as ${formatIntervals(merged)}`,
    );
  }
  return merged;
}

function reportImpossibleBits(labels: readonly Label[], findings: Findings): void {
  for (const { name, value, at } of labels) {
    if (holds(UINT32, { low: value, high: value })) continue;
    const message = `a bit's position must be in ${formatIntervals([UINT32])}; ${quote(name)} is left out`;
    findings.add('labels-lost', at, message);
  }
}

function withLabels(type: Type, labels: readonly Label[], syntax: SimpleTypeSyntax, findings: Findings): Type {
  const { base } = type;
  if (base === 'Unknown') return type;
  const numeric = base === 'Enumeration' || isInteger(base);
  if (!numeric && base !== 'Bits' && base !== 'OctetString') {
    findings.add('labels-lost', syntax.at, `${quote(syntax.name)} cannot have labels`);
    return type;
  }
  if (base !== 'Enumeration' && base !== 'Bits' && syntax.name !== 'INTEGER') {
    findings.add(
      'restriction-form',
      syntax.at,
      `${quote(syntax.name)} with labels is read as ${numeric ? 'an enumeration' : 'BITS'}`,
    );
  }
  if (!numeric) reportImpossibleBits(labels, findings);
  return makeType(numeric ? 'Enumeration' : 'Bits', { parent: type.parent, labels });
}

/** A range on an enumeration either picks some of its labels, or allows numbers beside them. */
function enumerationWithRanges(
  type: Type,
  syntax: SimpleTypeSyntax,
  ranges: readonly RangeSyntax[],
  findings: Findings,
): Type {
  const bounds = toIntervals(ranges, INT32, INT64.low, findings);
  const all = type.labels ?? [];
  const labels = syntax.labels ? all : all.filter(({ value }) => within([{ low: value, high: value }], bounds));
  const labelled = new Set(
    labels.map(({ value }) => value).filter((value) => within([{ low: value, high: value }], bounds)),
  );
  const allLabelled = bounds.reduce((sum, { low, high }) => sum + high - low + 1n, 0n) === BigInt(labelled.size);
  findings.add(
    'restriction-form',
    syntax.at,
    `an enumeration cannot have a range; it is read as ${allLabelled ? 'the labels in it' : 'labels and numbers'}`,
  );
  return makeType(type.base, {
    parent: type.parent,
    bounds: allLabelled ? undefined : bounds,
    labels: labels.length === all.length ? all : labels,
  });
}

function withBounds(type: Type, syntax: SimpleTypeSyntax, findings: Findings): Type {
  const { base } = type;
  const { ranges, sizes, name, at } = syntax;
  if (base === 'Unknown') return type;
  if (base === 'Enumeration' && ranges) return enumerationWithRanges(type, syntax, ranges, findings);
  const written = isOctets(base) ? (sizes ?? ranges) : isInteger(base) ? ranges : undefined;
  if (!written) {
    findings.add(
      'subtype-illegal',
      at,
      `${sizes ? 'SIZE' : 'a range'} means nothing for ${quote(name)} and is passed over`,
    );
    return type;
  }
  if (isOctets(base) && !sizes) findings.add('restriction-form', at, `a range on ${quote(name)} is read as its SIZE`);
  const allowed = type.bounds ? hull(type.bounds) : limitsOf(base);
  const bounds = toIntervals(written, allowed, isOctets(base) ? 0n : INT64.low, findings);
  // 65535 octets is a limit of the SMI, but none of YANG.
  if (!holds(allowed, hull(bounds)) && (type.bounds || !isOctets(base))) {
    findings.add(
      'range-bounds',
      at,
      `${formatIntervals(bounds)} goes beyond ${quote(name)}; a type that holds it is used`,
    );
  }
  return makeType(base, { parent: type.parent, bounds, labels: type.labels, hint: type.hint });
}

export function restrict(unrestricted: Type, syntax: SimpleTypeSyntax, findings: Findings): Type {
  let type = unrestricted;
  if (syntax.labels) type = withLabels(type, syntax.labels, syntax, findings);
  if (syntax.ranges || syntax.sizes) type = withBounds(type, syntax, findings);
  return type;
}
