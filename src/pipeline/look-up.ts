/** Reads a query, and answers it with a definition. */
import { Mib2yangError } from '../diagnostics/failure.js';
import { quote } from '../diagnostics/findings.js';
import { isLeaf } from '../model/model.js';
import { ROOT_ARCS } from '../model/standard-names.js';
import { describeDefinition } from '../views/definition.js';
import type { LookupResult } from '../views/json-types.js';
import { qualifiedName } from '../views/smi-text.js';
import { Finder } from './finder.js';
import type { Run } from './run.js';

const QUERY = /^(?:(?:(\w[\w.-]*)::)?(?!\d+(?:\.|$))(\w[\w-]*)|\.?(\d{1,10}))((?:\.\d{1,10}){0,128})$/;

/** `query` is `MODULE::name`, `name` or an OID; each may have further arcs, such as those of an instance. */
export async function lookUp(run: Run, query: string): Promise<LookupResult> {
  const [matched, moduleName, name, firstArc, suffix = ''] = QUERY.exec(String(query).trim()) ?? [];
  if (!matched)
    throw new Mib2yangError('usage', `expected a name, MODULE::name or an OID, found ${quote(String(query))}`);
  const finder = new Finder(run);
  const arcs = suffix.split('.').slice(1).map(Number);
  if (name === undefined) return finder.byOid([Number(firstArc), ...arcs].join('.'));
  const root = moduleName ? undefined : ROOT_ARCS.get(name);
  if (root !== undefined) return finder.byOid([root, ...arcs].join('.'));

  const { entry, alsoIn } = await finder.byName(moduleName, name);
  if (arcs.length === 0 || ('oid' in entry && isLeaf(entry))) return describeDefinition(entry, arcs, alsoIn);
  if ('oid' in entry && entry.oid) return finder.byOid([entry.oid, ...arcs].join('.'));
  throw new Mib2yangError('not-found', `${qualifiedName(entry)} has no OID`);
}
