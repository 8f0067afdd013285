/** The standard modules by name, and by the subtrees that they define. */

import { RootIndex } from '../root-index.js';
import { IETF_AND_IANA, OTHER_COMMON } from './outlines/standard-roots.js';

/** A line starts with a module's name. Its OIDs may go on in the next lines. */
const entriesOf = (table: string): string[][] =>
  table
    .trim()
    .split(/\s+(?=[A-Za-z])/)
    .map((entry) => entry.split(/\s+/));

export const standardSet = (): string[] => entriesOf(IETF_AND_IANA).flatMap(([name]) => name ?? []);

let roots: RootIndex | undefined;

export function standardRoots(): RootIndex {
  roots ??= new RootIndex(
    entriesOf(IETF_AND_IANA + OTHER_COMMON).flatMap(([module = '', ...oids]) => oids.map((oid) => ({ module, oid }))),
  );
  return roots;
}
