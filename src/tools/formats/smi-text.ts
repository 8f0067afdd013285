/** Pieces of SMI as text, for the views. */
import { formatIntervals } from '../../translator/model/intervals.js';
import type { Module, Type } from '../../translator/model/model.js';
import { isOctets } from '../../translator/model/standard-names.js';
import type { TypeSyntax } from '../../translator/smi/ast.js';

/** A revision with no date can only be a paragraph of the module's description. */
export function descriptionWithUndated({ header, revisions }: Module): string {
  const undated = revisions
    .filter(({ date }) => !date)
    .map(({ written, descriptions }) => `Revision ${written}: ${descriptions.join('\n')}`);
  return [header?.description?.text ?? '', ...undated].join('\n\n');
}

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
  const { name, labels, ranges, sizes } = syntax;
  const parts = [
    name,
    labels && `{ ${labels.map((label) => `${label.name}(${label.value})`).join(', ')} }`,
    ranges && `(${formatIntervals(ranges)})`,
    sizes && `(SIZE (${formatIntervals(sizes)}))`,
  ];
  return parts.filter(Boolean).join(' ');
}
