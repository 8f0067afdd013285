/** RFC 3584 section 2.1.1: what a move from SMIv1 to SMIv2 may do to an object, beyond what any revision may. */
import type { OidNode } from '../../translator/model/model.js';
import type { Facts } from './rule.js';
import { isNode, type Subject } from './subject.js';
import { haveSameIndex, isIndex, keepsValues } from './wire.js';

const keywordOf = ({ definition }: Subject): string | undefined =>
  definition.kind === 'OBJECT-TYPE' ? definition.accessKeyword : undefined;

const allowedIf =
  (isAllowed: (old: OidNode, new_: OidNode) => boolean) =>
  (old: Subject, new_: Subject): Facts => {
    const isConverted = keywordOf(old) === 'ACCESS' && keywordOf(new_) === 'MAX-ACCESS';
    return isConverted && isNode(old) && isNode(new_) && isAllowed(old, new_)
      ? { allowedBy: 'RFC 3584 section 2.1.1' }
      : {};
  };

/** Item 4. */
export const convertedBase = allowedIf(
  ({ type: before }, { type: after }) =>
    before?.base === 'Gauge32' && after?.base === 'Unsigned32' && keepsValues(before, after),
);

/** Item 5. An index that cannot be read makes "protocol sense" by RFC 2578 section 7.7. */
export const convertedAccess = allowedIf((old, new_) =>
  new_.access === 'read-create'
    ? old.access === 'read-write' && new_.kind === 'column'
    : new_.access === 'not-accessible' && isIndex(new_),
);

/** Items 8 and 9, and item 6 of the desirable changes. */
export const convertedIndex = allowedIf(
  (old, new_) => old.indexes.length === 0 || haveSameIndex(old, new_) || gainsOnlyKindObjects(old, new_),
);

/** Items 2 and 3 of the desirable changes. */
export const convertedBounds = allowedIf(({ type }) => type?.bounds === undefined);

function gainsOnlyKindObjects(old: OidNode, new_: OidNode): boolean {
  const expected = old.indexes.flatMap(({ name, type }) => (type.hasKindArc ? [undefined, name] : [name]));
  const isExpected = ({ name }: OidNode['indexes'][number], index: number): boolean =>
    (expected[index] ?? name) === name;
  return (
    expected.length > old.indexes.length && expected.length === new_.indexes.length && new_.indexes.every(isExpected)
  );
}
