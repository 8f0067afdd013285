/** Reads a query, and answers it with a definition. */
import { beforeEquals } from '../../tools/data/walks/line-start.js';
import type { LookupResult } from '../../tools/formats/json-types.js';
import { Mib2yangError } from '../../translator/diagnostics/failure.js';
import { quote } from '../../translator/diagnostics/findings.js';
import { looksLikePath } from '../../translator/yang/path.js';
import type { Run } from '../run.js';
import { Finder } from './finder.js';
import { OidFinder } from './look-up-oid.js';
import { PathFinder } from './look-up-path.js';

/** Well above what the 128 arcs of an OID take, even as names. */
const MAX_LENGTH = 4096;

/** Of a whole line of a walk, only the OID is looked up. */
const withoutValue = (line: string): string => beforeEquals(line)?.oid ?? line;

/** Answers queries, one at a time. What it has found for one serves the next. */
export class LookUps {
  private readonly oids: OidFinder;
  private readonly paths: PathFinder;

  constructor(run: Run) {
    this.oids = new OidFinder(new Finder(run));
    this.paths = new PathFinder(run);
  }

  /** `query` is a name, an OID in any form that Net-SNMP prints, a line of a walk, or a YANG path. */
  async find(query: string): Promise<LookupResult> {
    const line = String(query).trim();
    const isPath = looksLikePath(line);
    const text = isPath ? line : withoutValue(line.slice(0, 2 * MAX_LENGTH));
    if (text.length > MAX_LENGTH)
      throw new Mib2yangError('usage', `the query ${quote(text)} is longer than ${MAX_LENGTH} characters`);
    return isPath ? this.paths.find(text) : this.oids.find(text);
  }
}
