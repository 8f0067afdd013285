import type { OidNode } from '../../../translator/model/model.js';
import { convertedIndex } from '../conversion.js';
import type { Rule } from '../rule.js';
import { describe, isNode } from '../subject.js';

function indexOf({ definition, indexes }: OidNode, newNames?: ReadonlyMap<string, string>): string {
  const current = (name: string): string => newNames?.get(name) ?? name;
  if (definition.kind === 'OBJECT-TYPE' && definition.augments)
    return `AUGMENTS { ${current(definition.augments.text)} }`;
  const items = indexes.map(({ name, type, implied }) => `${implied ? 'IMPLIED ' : ''}${current(name ?? type.base)}`);
  return items.length > 0 ? `INDEX { ${items.join(', ')} }` : 'no index';
}

const clauseOf = ({ definition }: OidNode): { at: number } | undefined =>
  definition.kind === 'OBJECT-TYPE' ? (definition.augments ?? definition.index?.[0]?.type) : undefined;

/** RFC 2578 section 10.2 allows no change of INDEX or AUGMENTS. */
export const rowIndex: Rule = (old, new_, report, { newNames }) => {
  if (!isNode(old) || !isNode(new_) || old.kind !== 'row' || new_.kind !== 'row') return;
  if (indexOf(old, newNames) !== indexOf(new_))
    report(
      'index-changed',
      `${describe(new_)} has ${indexOf(new_)} instead of ${indexOf(old)}`,
      { old: clauseOf(old), new: clauseOf(new_) },
      undefined,
      convertedIndex(old, new_),
    );
};
