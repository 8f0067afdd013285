/** Pieces of SMI as text, for the views. */
import { formatIntervals } from '../model/intervals.js';
import type { NamedType, OidNode, Type } from '../model/model.js';
import { isOctets } from '../model/standard-names.js';
import type { RangeSyntax, TypeSyntax } from '../smi/ast.js';

export const qualifiedName = ({ module, name }: OidNode | NamedType): string => `${module.name}::${name}`;

/** The labels, ranges or sizes that a type has and its parent has not. */
export function ownRestriction({ base, bounds, labels, parent }: Type): string {
  const ownLabels =
    labels && labels !== parent?.type.labels
      ? `{ ${labels.map(({ name, value }) => `${name}(${value})`).join(', ')} }`
      : '';
  if (!bounds || bounds === parent?.type.bounds) return ownLabels;
  return `${ownLabels} ${isOctets(base) ? `(SIZE (${formatIntervals(bounds)}))` : `(${formatIntervals(bounds)})`}`.trim();
}

/** A type as it was written, for the clauses that the model leaves unresolved. */
export function syntaxText(syntax: TypeSyntax): string {
  if (syntax.kind === 'sequenceOf') return `SEQUENCE OF ${syntax.row.text}`;
  if (syntax.kind !== 'simple')
    return `${syntax.kind.toUpperCase()} { ${syntax.members.map(({ name, type }) => `${name.text} ${syntaxText(type)}`).join(', ')} }`;
  const list = (ranges: readonly RangeSyntax[]): string =>
    ranges.map(({ low, high }) => (low === high ? low : `${low}..${high}`)).join(' | ');
  const { name, labels, ranges, sizes } = syntax;
  const parts = [
    name,
    labels && `{ ${labels.map((label) => `${label.name}(${label.value})`).join(', ')} }`,
    ranges && `(${list(ranges)})`,
    sizes && `(SIZE (${list(sizes)}))`,
  ];
  return parts.filter(Boolean).join(' ');
}
