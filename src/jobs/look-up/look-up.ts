/** Reads a query, and answers it with a definition. */

import { beforeEquals } from '../../tools/data/walks/line-start.js';
import { csvLine } from '../../tools/formats/csv.js';
import { nodeAsData } from '../../tools/formats/json.js';
import type { LookupResult } from '../../tools/formats/json-types.js';
import { pathRows } from '../../tools/formats/paths.js';
import { bareOid } from '../../tools/look-up/bare-oid.js';
import { isFailure, Mib2yangError } from '../../translator/diagnostics/failure.js';
import { quote } from '../../translator/diagnostics/findings.js';
import { looksLikePath, parsePath } from '../../translator/yang/path.js';
import type { Run } from '../run.js';
import { Finder } from './finder.js';
import { OidFinder } from './look-up-oid.js';
import { PathFinder } from './look-up-path.js';
import { Subtrees } from './subtree.js';

/** Well above what the 128 arcs of an OID take, even as names. */
const MAX_LENGTH = 4096;

/** Of a whole line of a walk, only the OID is looked up. */
const withoutValue = (line: string): string => beforeEquals(line)?.oid ?? line;

function readQuery(query: string): { text: string; isPath: boolean } {
  const line = bareOid(String(query)) ?? String(query).trim();
  const isPath = looksLikePath(line);
  const text = isPath ? line : withoutValue(line.slice(0, 2 * MAX_LENGTH));
  if (text.length > MAX_LENGTH)
    throw new Mib2yangError('usage', `the query ${quote(text)} is longer than ${MAX_LENGTH} characters`);
  return { text, isPath };
}

/** A module may give a name, or an OID, to several definitions. */
const keyOf = ({ name, oid, line }: Pick<LookupResult, 'name' | 'oid' | 'line'>): string => `${name} ${oid} ${line}`;

/** Answers queries, one at a time. What it has found for one serves the next. */
export class LookUps {
  private readonly finder: Finder;
  private readonly oids: OidFinder;
  private readonly paths: PathFinder;
  private readonly subtrees: Subtrees;
  private readonly rowsByModule = new Map<string, ReadonlyMap<string, string>>();

  constructor(private readonly run: Run) {
    this.finder = new Finder(run);
    this.oids = new OidFinder(this.finder);
    this.paths = new PathFinder(run);
    this.subtrees = new Subtrees(run, this.finder);
  }

  /** `query` is a name, an OID in any form that Net-SNMP prints, a line of a walk, or a YANG path. */
  async find(query: string): Promise<LookupResult> {
    const { text, isPath } = readQuery(query);
    return isPath ? this.paths.find(text) : this.oids.find(text);
  }

  /** Every definition at or below the query, in the order of their OIDs. */
  async subtree(query: string): Promise<LookupResult[]> {
    const { text, isPath } = readQuery(query);
    let top: LookupResult;
    try {
      top = await this.find(query);
    } catch (error) {
      // A node that has no name may still have definitions below it.
      const oid = isFailure(error, 'not-found') && !isPath ? await this.oids.oidOf(text) : undefined;
      const results = oid ? await this.subtrees.below(oid) : [];
      if (results.length === 0) throw error;
      return results;
    }
    const { module, name, kind, oid, instance, missingImport } = top;
    if (kind === 'scalar' || kind === 'column' || kind === 'type') return [top];
    const isAtTop = (path: string | null): boolean => parsePath(path ?? '')?.length === 1;
    // The container that is named after the module is no definition's own path.
    if (isPath && isAtTop(text) && !isAtTop(top.path)) return this.subtrees.ofModule(module);
    if (!oid) {
      const cause = missingImport ? `. It needs ${missingImport}, which was not found` : '';
      const message = `${module}::${name} has no OID, so its subtree is not known${cause}`;
      throw new Mib2yangError('not-found', message, missingImport ? [missingImport] : []);
    }
    const namesModule = isPath || text.includes('::');
    return this.subtrees.below(oid, namesModule ? module : undefined, instance?.suffix.split('.').map(Number));
  }

  /** The line that the format `paths` has for an answer. That format has none for a type. */
  async csvRowOf(found: LookupResult): Promise<string> {
    let rows = this.rowsByModule.get(found.module);
    if (!rows) {
      const module = await this.finder.resolved(found.module);
      const lines = module ? pathRows(module, this.run.options, module.syntax.pathsInFile) : [];
      rows = new Map(lines.map(([node, line]) => [keyOf(nodeAsData(node)), line]));
      this.rowsByModule.set(found.module, rows);
    }
    return rows.get(keyOf(found)) ?? csvLine(['', found.module, found.name, found.kind, '', '', '', '']);
  }
}
