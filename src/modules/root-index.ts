/** Says which modules to get for an OID, from the OIDs at which their subtrees start. */
import { groupBy } from '../translator/diagnostics/group-by.js';
import { TRUNK } from '../translator/model/standard-names.js';

export interface Root {
  readonly module: string;
  readonly oid: string;
}

/** A line of the file that `fetchIndex` names. Further fields are ignored. */
const CSV_LINE = /^[ \t]*"?([A-Za-z][\w.-]*)"?[ \t]*,[ \t]*"?\.?(\d+(?:\.\d+)+)"?[ \t]*(?:,|$)/gm;

export class RootIndex {
  private readonly byOid: ReadonlyMap<string, readonly Root[]>;

  constructor(roots: Iterable<Root>) {
    this.byOid = groupBy(roots, ({ oid }) => oid);
  }

  static fromCsv(text: string): RootIndex {
    const roots = [...text.matchAll(CSV_LINE)].map(([, module = '', oid = '']) => ({ module, oid }));
    // A module whose identity is misplaced on `enterprises` or the like would claim every OID.
    const trunk = new Set(TRUNK.values());
    return new RootIndex(roots.filter(({ oid }) => !trunk.has(oid)));
  }

  get isEmpty(): boolean {
    return this.byOid.size === 0;
  }

  /** The deepest root at or above the OID. Several modules may claim it. */
  rootsAbove(oid: string): readonly Root[] {
    for (let end = oid.length; end > 0; end = oid.lastIndexOf('.', end - 1)) {
      const roots = this.byOid.get(oid.slice(0, end));
      if (roots) return roots;
    }
    return [];
  }
}
