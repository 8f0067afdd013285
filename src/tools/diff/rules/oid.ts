import { plural } from '../../../translator/diagnostics/findings.js';
import type { Rule } from '../rule.js';
import { describe, isNode } from '../subject.js';

/** RFC 4181 section 4.9: the OID of a definition must not be changed. */
export const oid: Rule = (old, new_, report, { moves }) => {
  const movedAlong = moves.get(old);
  if (!movedAlong || !isNode(old) || !isNode(new_)) return;
  const [from, to] = [old, new_].map(({ position }) => position?.replace('?', ''));
  const others = movedAlong.length > 0 ? `, and ${plural(movedAlong.length, 'definition')} with it` : '';
  report('oid-changed', `${describe(new_)} moved from ${from} to ${to}${others}`, {}, undefined, { movedAlong });
};
